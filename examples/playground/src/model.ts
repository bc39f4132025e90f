// What the engine answers. docs/reports.md describes these members of `report::json` and `trace::json`.

export const methods = { lr0: "LR(0)", slr: "SLR(1)", lalr: "LALR(1)", ielr: "IELR(1)", lr1: "LR(1)" };
export type Method = keyof typeof methods;

export interface Item {
  rule: number;
  dot: number;
  in_kernel: boolean;
  lookaheads: number | null;
}

export interface State {
  core: number;
  items: Item[];
  transitions: Partial<Record<number, number>>;
  cells: Partial<Record<number, string>>;
}

export interface TreeNode {
  symbol: number | null;
  children?: number[];
  is_disputed?: boolean;
}

export interface Construction {
  summary: string;
  symbols: { name: string; is_token: boolean; nullable: boolean; first: number[]; follow: number[] }[];
  rules: { head: number; body: number[] }[];
  states: State[];
  lookaheads: number[][];
  settlements: { state: number; token: number; rule: number; choice: string; reason: string }[];
  conflicts: { state: number; token: number; rule: number; explanation: number | null }[];
  explanations: { kind: string; shifts: boolean; text: string; trees: TreeNode[][] }[];
  classes: { name: string; obstacle: string }[];
}

export interface Trace {
  input: number[];
  nodes: (TreeNode & { state: number; below: number })[];
  steps: { top: number; position: number; action: string; rule: number | null }[];
  failure: string;
}

export interface Answers {
  construction: Construction;
  explanations: Construction;
  trace: Trace;
  railroad: string;
  header: string;
}

export interface Question<Topic extends keyof Answers = keyof Answers> {
  topic: Topic;
  grammar: string;
  method: Method;
  tokens?: string;
}

/** Lines and columns count from 1. */
export interface Place {
  line: number;
  column: number;
}

/** There is one of the kind `rule` for each rule but the added one, in their order. */
export interface Note {
  kind: "error" | "warning" | "rule";
  from: Place;
  to: Place;
  words: string;
}

/** It has no answer if a note is an error. */
export interface Reply<Answer> {
  answer?: Answer;
  notes: Note[];
}

/** A construction, with the text and the method that it was made from. */
export interface Built extends Construction {
  grammar: string;
  method: Method;
}

export function at<T>(all: readonly T[], index: number): T {
  const found = all[index];
  if (found === undefined) throw new RangeError(`there is no element ${index}`);
  return found;
}
