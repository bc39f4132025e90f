// node benchmarks/playground.mjs: how soon the playground's views follow a key. Build the page first.

import { openClassroom, realGrammar } from "../examples/playground/tests/student.js";

const rounds = 21;
const views = ["FIRST, FOLLOW", "Item sets", "Automaton", "Table", "Parse", "Conflicts", "Merges", "Diagrams", "C++"];

/** In the page: the milliseconds from the next key until a frame has been drawn with no view behind. */
function timeNextKey() {
  window.timing = new Promise((resolve) => {
    addEventListener(
      "keydown",
      ({ timeStamp }) => {
        const watcher = new MutationObserver(() => {
          if (document.body.getAttribute("aria-busy") === "true") return;
          watcher.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
        });
        watcher.observe(document.body, { attributeFilter: ["aria-busy"] });
      },
      { once: true, capture: true },
    );
  });
}

// The key adds a token to the last rule, or takes it away again.
async function timesOf(student, grammar, view) {
  await student.replaceGrammar(grammar.replace(/\s*;\s*$/, " "));
  await student.show(view);
  await student.page.getByRole("textbox", { name: "Grammar" }).press("ControlOrMeta+End");
  const times = [];
  for (let round = 0; round < rounds; ++round) {
    await student.page.evaluate(timeNextKey);
    await student.page.keyboard.press(round % 2 === 0 ? "z" : "Backspace");
    times.push(await student.page.evaluate(() => window.timing));
  }
  times.sort((one, other) => one - other);
  return `${times[(rounds - 1) / 2].toFixed(0)} (${times.at(-1).toFixed(0)})`;
}

const grammars = ["%token id\n%%\nE : E '+' T | T ;\nT : T '*' F | F ;\nF : '(' E ')' | id ;", realGrammar("c11")];
const classroom = await openClassroom();
const student = await classroom.admit("#method=lalr");
console.log("| First view | Expressions | C11 |\n| --- | ---: | ---: |");
for (const view of views) {
  const cells = [];
  for (const grammar of grammars) cells.push(await timesOf(student, `%token z\n${grammar}`, view));
  console.log(`| ${view} | ${cells.join(" | ")} |`);
}
await classroom.close();
