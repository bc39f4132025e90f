// What has been picked, and so what each view marks.

import { at, type Built, type Item } from "./model";

/** A state, a rule, or with both a state and a symbol a cell of the table. */
export interface Picked {
  state?: number;
  symbol?: number;
  rule?: number;
}

export interface ViewProps {
  built: Built;
  picked: Picked;
  pick: (picked: Picked) => void;
}

/** A cell such as `s7/r2` reduces by rule 2. */
export function rulesInCell(cell = ""): number[] {
  return cell
    .split("/")
    .filter((action) => action.startsWith("r"))
    .map((action) => Number(action.slice(1)));
}

export function markedRules(built: Built, { state, symbol, rule }: Picked): number[] {
  if (rule !== undefined) return [rule];
  if (state === undefined || symbol === undefined) return [];
  return rulesInCell(built.states[state]?.cells[symbol]);
}

/** For a cell, those are the items that its actions come from. */
export function isItemMarked(built: Built, picked: Picked, state: number, item: Item): boolean {
  if (picked.symbol === undefined) return item.rule === picked.rule;
  if (state !== picked.state) return false;
  const next = at(built.rules, item.rule).body[item.dot];
  if (next !== undefined) return next === picked.symbol;
  const accepts = item.rule === 0 && built.states[state]?.cells[picked.symbol]?.startsWith("acc") === true;
  return accepts || markedRules(built, picked).includes(item.rule);
}

export function markIf(isMarked: boolean): string {
  return isMarked ? "marked" : "";
}

/** For an answer that goes with this construction. If that is out of date, its numbers must not meet the present ones. */
export function viewOf(built: Built, present: ViewProps): ViewProps {
  return built === present.built ? present : { built, picked: {}, pick: () => undefined };
}
