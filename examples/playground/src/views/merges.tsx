import { Heading, Paged, StateButton } from "../controls";
import { useAnswer } from "../helper";
import { at } from "../model";
import { markIf, viewOf, type ViewProps } from "../picking";
import { itemText, lookaheadText } from "../spelling";

const mostMembers = 8;
const mostLookaheads = 8;

export function Merges(present: ViewProps) {
  const found = useAnswer("construction", present.built, { method: "lr1" });
  if (typeof found === "string") return <p class="hint">{found}</p>;
  const view = viewOf(found.built, present);
  const canonical = { ...view.built, ...found.answer };

  const members: number[][] = [];
  canonical.states.forEach(({ core }, state) => (members[core] ??= []).push(state));
  const merged = members.flatMap((states, core) => (states.length > 1 ? [{ core, states }] : []));
  const pickedCore = view.built.states[view.picked.state ?? -1]?.core;
  const kernelOf = (state: number) => at(canonical.states, state).items.filter(({ in_kernel }) => in_kernel);
  // The other views may number their states as LALR does, as LR(1) does, or in a third way.
  const counterpart = (core: number) => view.built.states.findIndex((state) => state.core === core);

  return (
    <>
      <p class="hint">
        LR(1) has {canonical.states.length} states, and LALR(1) has {members.length}. It merges those that differ only
        in their lookaheads.
      </p>
      <Paged things="merges" count={merged.length} wanted={merged.findIndex(({ core }) => core === pickedCore)}>
        {(indices) =>
          indices.length > 0 && (
            <table class="list">
              <Heading columns={["LALR(1) state", "Kernel", "LR(1) states, with the lookaheads of each item"]} />
              <tbody>
                {indices.map((i) => {
                  const { core, states } = at(merged, i);
                  return (
                    <tr key={core} class={markIf(core === pickedCore)}>
                      <th>
                        <StateButton {...view} state={counterpart(core)}>
                          {String(core)}
                        </StateButton>
                      </th>
                      <td>
                        {kernelOf(at(states, 0)).map((item, k) => (
                          <div key={k}>{itemText(canonical, item)}</div>
                        ))}
                      </td>
                      <td>
                        <div class="members">
                          {states.slice(0, mostMembers).map((state) => (
                            <div key={state}>
                              <b>{view.built.method === "lr1" ? <StateButton {...view} state={state} /> : state}</b>
                              <div class="lookaheads">
                                {kernelOf(state).map((item, k) => (
                                  <div key={k}>{lookaheadText(canonical, item, mostLookaheads)}</div>
                                ))}
                              </div>
                            </div>
                          ))}
                          {states.length > mostMembers && `and ${states.length - mostMembers} more`}
                        </div>
                      </td>
                    </tr>
                  );
                })}
              </tbody>
            </table>
          )
        }
      </Paged>
    </>
  );
}
