// A link holds the work after its #, as `grammar`, `input` and `method`. People keep links, so those names must stay.

import { cases } from "./cases";
import { methods, type Method } from "./model";

export interface Work {
  grammar: string;
  input: string;
  method: Method;
}

export function workInLink(): Work {
  const parts = new URLSearchParams(location.hash.slice(1));
  const grammar = parts.get("grammar");
  const method = parts.get("method") ?? "";
  const { grammar: firstGrammar, input: firstInput } = cases[0];
  return {
    grammar: grammar ?? firstGrammar,
    input: parts.get("input") ?? (grammar === null ? firstInput : ""),
    method: Object.hasOwn(methods, method) ? (method as Method) : "slr",
  };
}

export function linkTo({ grammar, input, method }: Work): string {
  return new URL(`#${new URLSearchParams({ grammar, input, method }).toString()}`, location.href).href;
}
