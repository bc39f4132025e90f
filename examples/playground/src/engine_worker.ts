// Puts each question to engine/engine.cpp.

import load from "engine";
import type { Note, Question, Reply } from "./model";
import { serve } from "./serve";

// The page would stall on taking in more.
const longestAnswer = 12_000_000;
const longestGrammar = 500_000;

const loading = load();

function noteOf(line: string): Note {
  const [kind, ...rest] = line.split(" ");
  const [fromLine = 1, fromColumn = 1, toLine = 1, toColumn = 1] = rest.splice(0, 4).map(Number);
  return {
    kind: kind as Note["kind"],
    from: { line: fromLine, column: fromColumn },
    to: { line: toLine, column: toColumn },
    words: rest.join(" "),
  };
}

serve(async ({ topic, method, grammar, tokens = "" }: Question): Promise<Reply<unknown>> => {
  if (grammar.length > longestGrammar) throw new Error(`it has over ${longestGrammar} characters`);
  const engine = await loading;
  const copies: number[] = [];
  const copy = (text: string) => {
    const address = engine.stringToNewUTF8(text);
    copies.push(address);
    return address;
  };
  const sized = (text: string) => [copy(text), engine.lengthBytesUTF8(text)];
  const text = engine.UTF8ToString(engine._answer(copy(topic), copy(method), ...sized(grammar), ...sized(tokens)));
  for (const address of copies) engine._free(address);
  if (text.length > longestAnswer) throw new Error(`its views take over ${longestAnswer} characters`);

  const notes = engine.UTF8ToString(engine._notes()).split("\n").filter(Boolean).map(noteOf);
  if (text === "") return { notes };
  return { notes, answer: topic === "railroad" || topic === "header" ? text : (JSON.parse(text) as unknown) };
});
