import { at, type Built, type Item } from "./model";

export function nameOf(built: Built, symbol: number): string {
  return at(built.symbols, symbol).name;
}

export function namesOf(built: Built, symbols: number[], most = Infinity): string {
  const shown = symbols.slice(0, most).map((symbol) => nameOf(built, symbol));
  return shown.join(" ") + (symbols.length > most ? ` and ${symbols.length - most} more` : "");
}

export function ruleText(built: Built, rule: number): string {
  const { head, body } = at(built.rules, rule);
  return `${nameOf(built, head)} → ${body.length > 0 ? namesOf(built, body) : "ε"}`;
}

export function itemText(built: Built, { rule, dot }: Item): string {
  const { head, body } = at(built.rules, rule);
  const words = body.map((symbol) => nameOf(built, symbol));
  words.splice(dot, 0, "•");
  return `${nameOf(built, head)} → ${words.join(" ")}`;
}

export function lookaheadText(built: Built, { lookaheads }: Item, most: number): string {
  return lookaheads === null ? "" : namesOf(built, at(built.lookaheads, lookaheads), most);
}

const ruler = new OffscreenCanvas(1, 1).getContext("2d");

/** In pixels, in the font of page.css's drawings. */
export function widthOf(text: string): number {
  if (!ruler) return 0;
  ruler.font = "12px monospace";
  return Math.ceil(ruler.measureText(text).width);
}
