import { CellButton, Paged } from "../controls";
import { useAnswer } from "../helper";
import { at, type Built, type Construction, type TreeNode } from "../model";
import { viewOf, type ViewProps } from "../picking";
import { nameOf } from "../spelling";
import { Forest } from "./forest";

const mostListedCells = 24;

function Example({ built, nodes, title }: { built: Built; nodes: TreeNode[]; title: string }) {
  const stressed = nodes.flatMap(({ is_disputed }, id) => (is_disputed ? [id] : []));
  return (
    <figure>
      <figcaption>{title}</figcaption>
      {nodes.length === 0 ? (
        <p class="hint">There is no example of this move.</p>
      ) : (
        <Forest built={built} nodes={nodes} roots={[nodes.length - 1]} stressed={stressed} label={title} />
      )}
    </figure>
  );
}

function Cells({ conflicts, ...view }: ViewProps & { conflicts: Construction["conflicts"] }) {
  return (
    <p class="cells">
      {conflicts.slice(0, mostListedCells).map(({ state, token }, i) => (
        <CellButton key={i} {...view} state={state} symbol={token}>
          State {state} on {nameOf(view.built, token)}
        </CellButton>
      ))}
      {conflicts.length > mostListedCells && `and ${conflicts.length - mostListedCells} more`}
    </p>
  );
}

function Explanations(present: ViewProps) {
  const found = useAnswer("explanations", present.built);
  if (typeof found === "string") return <p class="hint">{found}</p>;
  const view = viewOf(found.built, present);
  const { conflicts, explanations } = found.answer;
  const conflictsOf = (index: number | null) => conflicts.filter(({ explanation }) => explanation === index);
  return (
    <>
      <Paged things="explanations" count={explanations.length}>
        {(indices) =>
          indices.map((i) => {
            const { shifts, text, trees } = at(explanations, i);
            const [headline, ...details] = text.trimEnd().split("\n");
            const titles = shifts ? ["If it shifts", "If it reduces"] : ["By the first rule", "By the second rule"];
            return (
              <article key={i}>
                <h2>{headline}</h2>
                <Cells {...view} conflicts={conflictsOf(i)} />
                <div class="examples">
                  {trees.map((nodes, side) => (
                    <Example key={side} built={view.built} nodes={nodes} title={at(titles, side)} />
                  ))}
                </div>
                <pre>{details.join("\n")}</pre>
              </article>
            );
          })
        }
      </Paged>
      {conflictsOf(null).length > 0 && (
        <article>
          <h2>These are not explained, as there are too many</h2>
          <Cells {...view} conflicts={conflictsOf(null)} />
        </article>
      )}
    </>
  );
}

export function Conflicts(view: ViewProps) {
  if (view.built.conflicts.length === 0) return <p class="hint">This method leaves no conflict.</p>;
  return (
    <>
      <p class="hint">
        In each tree, the node that the disputed move makes is stressed. The fixes are in the words of a ctlr grammar.
      </p>
      <Explanations {...view} />
    </>
  );
}
