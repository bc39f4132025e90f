import { useLayoutEffect, useRef } from "preact/hooks";
import { CellButton, Heading, Paged, RuleButton, StateButton } from "../controls";
import { at } from "../model";
import { markIf, rulesInCell, type ViewProps } from "../picking";
import { nameOf } from "../spelling";

// A wider table leaves out the columns that are empty on its page.
const mostEmptyColumns = 40;
const mostColumns = 250;

const arrows: Partial<Record<string, [number, number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function Grid({ built, picked, pick, states }: ViewProps & { states: number[] }) {
  const all = built.symbols.slice(0, -1).map((_, symbol) => symbol);
  const isUsed = (symbol: number) =>
    symbol === picked.symbol || states.some((state) => at(built.states, state).cells[symbol]);
  const used = all.length > mostEmptyColumns ? all.filter(isUsed) : all;
  const symbols = used.filter((symbol, i) => i < mostColumns || symbol === picked.symbol);
  const tokenCount = symbols.filter((symbol) => at(built.symbols, symbol).is_token).length;

  const grid = useRef<HTMLTableElement>(null);
  useLayoutEffect(() => {
    if (document.activeElement === grid.current)
      grid.current?.querySelector("td.marked")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [picked]);

  const move = (event: KeyboardEvent) => {
    const [down, right] = arrows[event.key] ?? [];
    if (down === undefined || right === undefined) return;
    event.preventDefault();
    const isInGrid = picked.state !== undefined && picked.symbol !== undefined;
    const state = (picked.state ?? at(states, 0)) + (isInGrid ? down : 0);
    const symbol = symbols[isInGrid ? symbols.indexOf(picked.symbol ?? 0) + right : 0];
    if (state in built.states && symbol !== undefined) pick({ state, symbol });
  };

  const classOf = (state: number, symbol: number, cell = "") => {
    const hasRule = picked.rule !== undefined && rulesInCell(cell).includes(picked.rule);
    const kind = cell.includes("/")
      ? "conflict"
      : cell.startsWith("r")
        ? "reduce"
        : cell.startsWith("s")
          ? "shift"
          : "";
    return `${kind} ${markIf(hasRule || (state === picked.state && symbol === picked.symbol))}`;
  };

  return (
    <>
      {symbols.length < used.length && (
        <p class="hint">Only the first {mostColumns} columns that are in use are shown.</p>
      )}
      <table class="grid" role="grid" aria-label="ACTION and GOTO" tabIndex={0} ref={grid} onKeyDown={move}>
        <colgroup span={1} />
        <colgroup span={tokenCount} />
        <colgroup span={symbols.length - tokenCount} />
        <Heading columns={["State", ...symbols.map((symbol) => nameOf(built, symbol))]} />
        <tbody>
          {states.map((state) => (
            <tr key={state} class={state === picked.state ? "row marked" : ""}>
              <th onClick={() => pick({ state })}>{state}</th>
              {symbols.map((symbol) => {
                const cell = at(built.states, state).cells[symbol];
                return (
                  <td key={symbol} class={classOf(state, symbol, cell)} onClick={() => pick({ state, symbol })}>
                    {cell}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

function Settlements(view: ViewProps) {
  const { built } = view;
  return (
    <>
      <h2>Settled by precedence</h2>
      <Paged things="choices" count={built.settlements.length}>
        {(indices) => (
          <table class="list">
            <Heading columns={["State", "Token", "Rule", "Choice", "Reason"]} />
            <tbody>
              {indices.map((i) => {
                const { state, token, rule, choice, reason } = at(built.settlements, i);
                return (
                  <tr key={i}>
                    <td>
                      <StateButton {...view} state={state} />
                    </td>
                    <td>
                      <CellButton {...view} state={state} symbol={token}>
                        {nameOf(built, token)}
                      </CellButton>
                    </td>
                    <td>
                      <RuleButton {...view} rule={rule} />
                    </td>
                    <td>{choice}</td>
                    <td>{reason}</td>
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

export function Table(view: ViewProps) {
  return (
    <>
      <p class="hint">
        s5 shifts to state 5, and r2 reduces by rule 2. GOTO is shaded. In a conflict, the parser takes the first
        action.
      </p>
      <Paged things="states" count={view.built.states.length} wanted={view.picked.state}>
        {(states) => <Grid {...view} states={states} />}
      </Paged>
      {view.built.settlements.length > 0 && <Settlements {...view} />}
    </>
  );
}
