// A student finds the textbook's states and moves.

import assert from "node:assert/strict";
import { lesson } from "./lessons.js";

const textsOf = (locator) => locator.allTextContents();
const rowsOf = (table) =>
  table
    .locator("tr")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent || ".").join(" ")));

lesson("it opens with the expression grammar, and has its sets, items and table", async (student) => {
  assert.deepEqual((await rowsOf(await student.show("FIRST, FOLLOW"))).slice(1), [
    "E no id '(' '+' ')' $",
    "T no id '(' '+' '*' ')' $",
    "F no id '(' '+' '*' ')' $",
  ]);
  const items = await student.show("Item sets");
  assert.deepEqual(await rowsOf(items.getByRole("table", { name: "State 7" })), [
    "T → T '*' • F . go to 10",
    "F → • '(' E ')' . go to 4",
    "F → • id . go to 5",
  ]);
  assert.deepEqual(await rowsOf(await student.show("Table")), [
    "State id '+' '*' '(' ')' $ E T F",
    "0 s5 . . s4 . . 1 2 3",
    "1 . s6 . . . acc . . .",
    "2 . r2 s7 . r2 r2 . . .",
    "3 . r4 r4 . r4 r4 . . .",
    "4 s5 . . s4 . . 8 2 3",
    "5 . r6 r6 . r6 r6 . . .",
    "6 s5 . . s4 . . . 9 3",
    "7 s5 . . s4 . . . . 10",
    "8 . s6 . . s11 . . . .",
    "9 . r1 s7 . r1 r1 . . .",
    "10 . r3 r3 . r3 r3 . . .",
    "11 . r5 r5 . r5 r5 . . .",
  ]);
  const automaton = await student.show("Automaton");
  assert.equal(await automaton.getByRole("button").count(), 12);
  assert.equal(await automaton.locator(".arrow").count(), 22);
  assert.deepEqual(await textsOf(student.page.locator(".member")), ["It is SLR(1).", "It is LALR(1).", "It is LR(1)."]);
  assert.deepEqual(await textsOf((await student.show("Diagrams")).locator("#syntax-E text")), ["E", "T", "'+'"]);
});

// The states and the conflicts under each method, and the rules that the input is reduced by.
const methods = ["LR(0)", "SLR(1)", "LALR(1)", "IELR(1)", "LR(1)"];
const classics = {
  Expressions: ["12 2/0, 12 0/0, 12 0/0, 12 0/0, 22 0/0", "6 4 6 3 2 6 4 1"],
  "Right recursion": ["11 2/0, 11 0/0, 11 0/0, 11 0/0, 20 0/0", "4 4 2 1 5 3 2"],
  Handles: ["10 0/0, 10 0/0, 10 0/0, 10 0/0, 10 0/0", "3 2 4 1"],
  "Rules with the same body": ["9 1/0, 9 0/0, 9 0/0, 9 0/0, 9 0/0", "3 2 4 1"],
  "No need to backtrack": ["9 0/0, 9 0/0, 9 0/0, 9 0/0, 9 0/0", "2 3 1"],
  Parentheses: ["7 0/0, 7 0/0, 7 0/0, 7 0/0, 11 0/0", "3 2 2 1"],
  "Empty rules": ["8 3/0, 8 0/0, 8 0/0, 8 0/0, 13 0/0", "2 5 3 4 3 1"],
  "Assignment: LALR, but not SLR": ["10 1/0, 10 1/0, 10 0/0, 10 0/0, 14 0/0", "4 5 3 4 5 1"],
  "Merged cores: LR(1), but not LALR": ["13 0/6, 13 0/2, 13 0/2, 14 0/0, 14 0/0", "5 4"],
  "Ambiguous expressions": ["10 4/0, 10 4/0, 10 4/0, 10 4/0, 18 8/0", "4 4 4 1 2"],
  "The same with precedence": ["10 0/0, 10 0/0, 10 0/0, 10 0/0, 18 0/0", "4 4 2 4 1"],
  "The dangling else": ["9 1/0, 9 1/0, 9 1/0, 9 1/0, 16 1/0", "3 3 2 1"],
};

lesson("each classic case has its figures under each method, and its moves", async (student) => {
  await student.show("Table");
  const parse = await student.show("Parse", "Lower");
  for (const [title, [figures, reductions]] of Object.entries(classics)) {
    await student.chooseCase(title);
    const found = [];
    for (const method of methods) {
      await student.chooseMethod(method);
      found.push((await student.summary()).replace(/.*: (\d+) states, (\d+) shift.* (\d+) reduce.*/, "$1 $2/$3"));
    }
    assert.equal(found.join(", "), figures, title);

    const slider = parse.getByRole("slider");
    await slider.press("Home");
    const rules = [];
    for (let move; (move = await parse.locator(".move").textContent()) !== "accept";) {
      assert.match(move, /^(shift|reduce) /, title);
      if (move.startsWith("reduce")) rules.push(/\d+/.exec(move)[0]);
      await slider.press("ArrowRight");
    }
    assert.equal(rules.join(" "), reductions, title);
  }
});

lesson("the parse goes forwards and backwards, with the stack, the handle, the cell and the tree", async (student) => {
  const table = await student.show("Table");
  const parse = await student.show("Parse", "Lower");
  const press = async (name, times) => {
    for (let i = 0; i < times; ++i) await parse.getByRole("button", { name }).click();
  };
  await press("Forward", 6);
  assert.deepEqual(await textsOf(parse.locator(".stack button")), [" 0", "T2", "'*'7", "F10"]);
  assert.deepEqual(await textsOf(parse.locator(".handle")), ["T2", "'*'7", "F10", "T '*' F"]);
  assert.deepEqual(await textsOf(parse.locator("dd > .word")), ["ACTION[10, '+'] = r3", "GOTO[0, T] = 2"]);
  assert.deepEqual(await textsOf(parse.locator(".forest text")), ["id", "F", "T", "'*'", "id", "F"]);
  assert.deepEqual(await textsOf(table.locator("td.marked")), ["r3"]);

  await press("Back", 3);
  assert.deepEqual(await textsOf(parse.locator(".stack button")), [" 0", "T2"]);
  assert.deepEqual(await textsOf(table.locator("td.marked")), ["s7"]);

  await parse.getByLabel("Tokens").fill("id id");
  await parse.getByText("state 5 has no action on id").waitFor();
  await parse.getByLabel("Tokens").fill("id?");
  await parse.getByText("the grammar has no token id?").waitFor();
});

lesson("LALR merges four pairs of the assignment grammar's states", async (student) => {
  await student.chooseCase("Assignment: LALR, but not SLR");
  const merges = await student.show("Merges");
  assert.match(await merges.textContent(), /LR\(1\) has 14 states, and LALR\(1\) has 10/);
  assert.deepEqual(await textsOf(merges.locator(".members b")), ["4", "11", "5", "12", "7", "13", "8", "10"]);
});

lesson("a conflict shows its example with both trees", async (student) => {
  await student.chooseCase("The dangling else");
  const table = await student.show("Table", "Lower");
  const conflicts = await student.show("Conflicts");
  assert.match(await conflicts.getByRole("heading").textContent(), /on else: the grammar is ambiguous/);
  const nodesIf = async (name) => (await textsOf(conflicts.getByRole("img", { name }).locator("text"))).join(" ");
  // Each node comes after its children.
  assert.equal(await nodesIf("If it shifts"), "if e then if e then S else S S S");
  assert.equal(await nodesIf("If it reduces"), "if e then if e then S S else S S");
  await conflicts.getByRole("button", { name: "State 6 on else" }).click();
  assert.deepEqual(await textsOf(table.locator("td.marked")), ["s7/r1"]);
});

lesson("what is picked in one view is marked in the others", async (student) => {
  const table = await student.show("Table", "Lower");
  const automaton = await student.show("Automaton");
  await automaton.getByRole("button", { name: "State 9" }).click();
  assert.equal(await table.locator("tr.marked th").textContent(), "9");
  assert.equal(await (await student.show("Item sets")).locator(".card.marked caption").textContent(), "State 9");

  await table.getByText("s11").click();
  assert.deepEqual(await textsOf((await student.show("Item sets")).locator("tr.marked td:first-child")), [
    "F → '(' E • ')'",
  ]);
  assert.equal(await (await student.show("Automaton")).locator(".taken").textContent(), "')'");

  await student.page.getByRole("region", { name: "Overview" }).getByRole("button", { name: "T → F" }).click();
  assert.deepEqual(await textsOf(table.locator("td.marked")), ["r4", "r4", "r4", "r4"]);
  assert.equal(await student.page.locator(".cm-line.marked").textContent(), "T : T '*' F | F ;");
  const diagrams = await student.show("Diagrams");
  assert.equal(await diagrams.locator("g.marked").getAttribute("id"), "syntax-T");
  await diagrams.locator("#syntax-T a").click();
  assert.equal(await diagrams.locator("g.marked").getAttribute("id"), "syntax-F");
  assert.doesNotMatch(student.page.url(), /syntax/);
});
