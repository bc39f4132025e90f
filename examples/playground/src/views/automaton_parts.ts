// The boxes and the arrows of the automaton, with their sizes.

import { at, type Built, type Item } from "../model";
import { itemText, lookaheadText, nameOf, widthOf } from "../spelling";

export const lineHeight = 15;
export const padding = 5;

const mostStatesShownWhole = 40;
const mostArrowsShownWhole = 200;
const mostPredecessors = 8;
const mostSuccessors = 60;
const mostItems = 6;
const mostLookaheads = 4;
const longestLine = 64;

export type Drawing = ReturnType<typeof drawingOf>;

function arrowsFrom(built: Built, from: number) {
  return Object.entries(at(built.states, from).transitions).map(([key, to = 0]) => ({ from, to, symbol: Number(key) }));
}

export function isShownWhole(built: Built): boolean {
  if (built.states.length > mostStatesShownWhole) return false;
  return built.states.flatMap((_, state) => arrowsFrom(built, state)).length <= mostArrowsShownWhole;
}

function arrowsAround(built: Built, middle: number) {
  const incoming = built.states.flatMap(({ transitions }, from) =>
    from !== middle && Object.values(transitions).includes(middle) ? [from] : [],
  );
  return [
    ...incoming.slice(0, mostPredecessors).flatMap((from) => arrowsFrom(built, from).filter(({ to }) => to === middle)),
    ...arrowsFrom(built, middle).slice(0, mostSuccessors),
  ];
}

function lineOf(built: Built, item: Item): string {
  // Where states are split, only their lookaheads tell them apart.
  const isTelling = built.method === "lr1" || built.method === "ielr";
  const lookaheads = isTelling ? lookaheadText(built, item, mostLookaheads) : "";
  const text = itemText(built, item) + (lookaheads && `, ${lookaheads}`);
  return text.length > longestLine ? `${text.slice(0, longestLine)}…` : text;
}

function boxOf(built: Built, id: number) {
  const kernel = at(built.states, id).items.filter(({ in_kernel }) => in_kernel);
  const hasConflict = built.conflicts.some(({ state }) => state === id);
  const lines: { text: string; item?: Item }[] = [
    { text: hasConflict ? `${id}: conflict` : String(id) },
    ...kernel.slice(0, mostItems).map((item) => ({ text: lineOf(built, item), item })),
  ];
  if (kernel.length > mostItems) lines.push({ text: `and ${kernel.length - mostItems} more` });
  const width = Math.max(...lines.map(({ text }) => widthOf(text))) + 2 * padding;
  return { id, lines, hasConflict, width, height: lines.length * lineHeight + 2 * padding };
}

/** The whole automaton, or else what lies next to the state in the middle. */
export function drawingOf(built: Built, middle?: number) {
  const found =
    middle === undefined ? built.states.flatMap((_, from) => arrowsFrom(built, from)) : arrowsAround(built, middle);
  const states = [...new Set(found.flatMap(({ from, to }) => [from, to]))].sort((one, other) => one - other);
  const arrows = found.map((arrow) => {
    const label = nameOf(built, arrow.symbol);
    return { ...arrow, label, width: widthOf(label), height: lineHeight };
  });
  return { built, middle, boxes: states.map((state) => boxOf(built, state)), arrows };
}
