import { Heading, Paged } from "../controls";
import { at } from "../model";
import { markedRules, markIf, type ViewProps } from "../picking";
import { namesOf } from "../spelling";

export function Sets({ built, picked }: ViewProps) {
  const first = built.symbols.findIndex(({ is_token }) => !is_token);
  const heads = markedRules(built, picked).map((rule) => at(built.rules, rule).head - first);
  return (
    <>
      <p class="hint">
        FIRST holds the tokens that can start a nonterminal, and FOLLOW those that can come after it. $ is the end.
      </p>
      <Paged things="nonterminals" count={built.symbols.length - first - 1} wanted={heads[0]}>
        {(indices) => (
          <table class="list">
            <Heading columns={["Nonterminal", "Can be empty", "FIRST", "FOLLOW"]} />
            <tbody>
              {indices.map((i) => {
                const symbol = at(built.symbols, first + i);
                return (
                  <tr key={i} class={markIf(heads.includes(i))}>
                    <th>{symbol.name}</th>
                    <td>{symbol.nullable ? "yes" : "no"}</td>
                    <td>{namesOf(built, symbol.first)}</td>
                    <td>{namesOf(built, symbol.follow)}</td>
                  </tr>
                );
              })}
            </tbody>
          </table>
        )}
      </Paged>
    </>
  );
}
