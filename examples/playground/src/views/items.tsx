import { Paged } from "../controls";
import { at } from "../model";
import { isItemMarked, markIf, type ViewProps } from "../picking";
import { itemText, lookaheadText } from "../spelling";

// A state that is picked shows more.
const mostItems = 30;
const mostItemsIfPicked = 1000;
const mostLookaheads = 8;

function ItemSet({ built, picked, pick, state }: ViewProps & { state: number }) {
  const { items, transitions } = at(built.states, state);
  const isPicked = state === picked.state;
  const shown = items.slice(0, isPicked ? mostItemsIfPicked : mostItems);
  const hasConflict = built.conflicts.some((conflict) => conflict.state === state);
  return (
    <table class={`card ${markIf(isPicked)} ${hasConflict ? "conflict" : ""}`}>
      <caption>
        <button class="word" onClick={() => pick({ state })}>
          State {state}
        </button>
        {hasConflict && " has a conflict"}
      </caption>
      <tbody>
        {shown.map((item, i) => {
          const next = at(built.rules, item.rule).body[item.dot];
          const target = next === undefined ? undefined : transitions[next];
          return (
            <tr key={i} class={`${item.in_kernel ? "kernel" : ""} ${markIf(isItemMarked(built, picked, state, item))}`}>
              <td>
                <button class="word" tabIndex={isPicked ? 0 : -1} onClick={() => pick({ state, rule: item.rule })}>
                  {itemText(built, item)}
                </button>
              </td>
              <td class="lookaheads">{lookaheadText(built, item, isPicked ? Infinity : mostLookaheads)}</td>
              <td>
                {target !== undefined && (
                  <button class="word goto" tabIndex={isPicked ? 0 : -1} onClick={() => pick({ state: target })}>
                    go to {target}
                  </button>
                )}
              </td>
            </tr>
          );
        })}
        {shown.length < items.length && (
          <tr>
            <td class="hint">and {items.length - shown.length} more</td>
          </tr>
        )}
      </tbody>
    </table>
  );
}

export function Items(view: ViewProps) {
  return (
    <>
      <p class="hint">The kernel is bold, and the closure follows it. Lookaheads are green.</p>
      <Paged things="states" count={view.built.states.length} wanted={view.picked.state}>
        {(states) => (
          <div class="cards">
            {states.map((state) => (
              <ItemSet key={state} {...view} state={state} />
            ))}
          </div>
        )}
      </Paged>
    </>
  );
}
