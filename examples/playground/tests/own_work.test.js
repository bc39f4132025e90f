// A student types, makes mistakes, shares, and tries too much.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { classroom, lesson } from "./lessons.js";
import { realGrammar, root, shared } from "./student.js";

const views = ["FIRST, FOLLOW", "Item sets", "Automaton", "Table", "Parse", "Conflicts", "Merges", "Diagrams", "C++"];
const faultsOf = (student) =>
  student.page.getByRole("list", { name: "Faults" }).getByRole("listitem").allTextContents();
const linkWith = (parts) => `#${new URLSearchParams(parts)}`;

lesson("faults show at their lines while a grammar is typed", async (student) => {
  await student.replaceGrammar("/* é😀 */ %token a\n%%\nS : a /* 😀 */ Missing ;");
  assert.deepEqual(await faultsOf(student), ["Line 3: Missing is not declared as a token and has no rules"]);
  assert.equal(await student.page.locator(".cm-lintRange-error").textContent(), "Missing");
  assert.match(await student.summary(), /12 states/);

  await student.page.keyboard.type("\nMissing : | Missing Missing ;");
  await student.settle();
  assert.match((await faultsOf(student))[0], /^Line 4: Missing derives itself/);

  await student.replaceGrammar("%%\nS : 'a'\n  | : ;");
  assert.match((await faultsOf(student))[0], /^Line 3: a colon must follow/);
  await student.replaceGrammar("%%\nS : 'a' ;\nT : 'b' ;");
  assert.deepEqual(await faultsOf(student), ["Line 3: T cannot be reached from the start symbol, and is left out"]);
  assert.match(await student.summary(), /3 states/);
});

lesson("the copied header compiles, and has the same states", async (student) => {
  await student.chooseMethod("LR(1)");
  await (await student.show("C++")).getByRole("button", { name: "Copy as a ctlr header" }).click();
  const input = `${await student.clipboard()}static_assert(ctlr::verify<my_grammar> && ctlr::summary<my_grammar>.states == 22);`;
  execFileSync("g++", ["-std=c++20", `-I${root}/include`, "-w", "-fsyntax-only", "-xc++", "-"], { input });
});

lesson("a link holds the grammar, the input and the method", async (student) => {
  const grammar = "%%\nS : '&' S '#' | '+' \"é %20\" ;";
  await student.replaceGrammar(grammar);
  await student.chooseMethod("IELR(1)");
  await student.page.getByLabel("Tokens").fill("& +");
  await student.page.getByRole("button", { name: "Copy a link" }).click();

  const friend = await classroom.admit(await student.clipboard());
  assert.equal((await friend.page.locator(".cm-line").allTextContents()).join("\n"), grammar);
  assert.equal(await friend.page.getByLabel("Tokens").inputValue(), "& +");
  assert.equal(await friend.summary(), await student.summary());

  await student.page.waitForURL(/ielr/);
  await student.page.reload();
  assert.match(await student.summary(), /^IELR\(1\): 7 states/);
});

// People keep links, so this one must go on working as it is.
lesson(
  "a link of the first form opens",
  async (student) => {
    assert.match(await student.summary(), /^LR\(1\): 3 states/);
    assert.equal(await student.page.getByLabel("Tokens").inputValue(), "a a");
  },
  { link: "#grammar=%25token+a%0A%25%25%0AS+%3A+%25empty+%7C+S+a+%3B&input=a+a&method=lr1" },
);

lesson(
  "a file with a byte-order mark and CR LF is read as any other, and an unknown method is ignored",
  async (student) => {
    assert.deepEqual(await faultsOf(student), []);
    assert.match(await student.summary(), /^SLR\(1\): 3 states/);
  },
  { link: linkWith({ grammar: "\ufeff%token a\r\n%%\r\nS : a ;\r\n", method: "constructor" }) },
);

const markup = ["<img src=x onerror=alert(1)>", "</text></svg><script>alert(2)</script>"];
lesson(
  "a grammar's text stays text in every view",
  async (student) => {
    for (const name of views) {
      const view = await student.show(name);
      assert.ok((await view.textContent()).includes(name === "Merges" ? "LR(1) has" : markup[0]), name);
      assert.equal(await student.page.locator("body :is(img, script)").count(), 0, name);
    }
  },
  { link: linkWith({ grammar: `%% S : S "${markup[0]}" S | "${markup[1]}" | "${markup[0]}" ;`, input: markup[0] }) },
);

lesson("a grammar that is too large gets a message, and the page goes on", async (student) => {
  // Each subset of these nonterminals is a state.
  const numbers = [...Array(16).keys()];
  const rules = numbers.map((i) => `A${i} : b${i} ${numbers.map((j) => (i === j ? "" : `| a${j} A${i}`)).join(" ")} ;`);
  const tokens = numbers.map((i) => `a${i} b${i}`).join(" ");
  await student.replaceGrammar(
    `%token ${tokens}\n%%\nS : ${numbers.map((i) => `A${i}`).join(" | ")} ;\n${rules.join("\n")}`,
  );
  assert.match((await faultsOf(student))[0], /too large for the limit of 5000 states/);

  await student.replaceGrammar(`%% S : 'a' ; /* ${"long\n".repeat(120_000)} */`);
  assert.match(await student.page.getByRole("alert").textContent(), /over 500000 characters/);

  await student.chooseCase("Parentheses");
  assert.match(await student.summary(), /7 states/);
  await student.page.getByLabel("Tokens").fill("( ".repeat(5000));
  await student.page.getByText("Step 1 of 1001").waitFor();
  await student.page.getByRole("slider").press("End");
  await student.page.getByText("stopped at the limit of 1000 steps").waitFor();
});

/** Opens the diagrams with a worker that never answers. */
async function showEndlessDiagrams({ page }) {
  const endless = { contentType: "text/javascript", body: "onmessage = () => { for (;;); };" };
  await page.route("**/engine_worker.js", (route) => route.fulfill(endless), { times: 1 });
  const started = page.waitForEvent("worker");
  await page.getByRole("radiogroup", { name: "Upper view" }).getByLabel("Diagrams").check();
  await started;
}

lesson("work that is out of date is stopped long before its time is up", async (student) => {
  await student.page.clock.install();
  await showEndlessDiagrams(student);
  await student.page.clock.pauseAt(await student.page.evaluate(() => Date.now() + 1000));
  await student.page.getByLabel("Classic grammar").selectOption({ label: "Parentheses" });
  await student.page.getByText("7 states").waitFor();
  await student.page.clock.runFor(1000);
  await student.page.locator("g[id^=syntax-]").first().waitFor();
});

lesson("work that takes too long gets a message, and the page goes on", async (student) => {
  await student.page.clock.install();
  await showEndlessDiagrams(student);
  await student.page.clock.fastForward(20_000);
  await student.page.getByText("gave up, as it takes over 20 seconds").waitFor();
  await student.chooseCase("Parentheses");
  await student.page.locator("g[id^=syntax-]").first().waitFor();
});

lesson(
  "C11 can be studied",
  async (student) => {
    await student.chooseMethod("LALR(1)");
    await student.replaceGrammar(realGrammar("c11"));
    assert.match(await student.summary(), /479 states, 2 shift\/reduce and 0 reduce/);
    const conflicts = await student.show("Conflicts", "Lower");
    assert.equal(await conflicts.getByRole("img").count(), 4);
    const cell = conflicts.getByRole("button").last();
    const [state] = /\d+/.exec(await cell.textContent());
    await cell.click();

    assert.match(await (await student.show("Table")).locator("td.marked").textContent(), /^s\d+\/r\d+$/);
    assert.match(
      await (await student.show("Item sets")).locator(".card.marked caption").textContent(),
      /has a conflict/,
    );
    assert.equal(
      await (await student.show("Automaton")).locator(".state.marked .title").textContent(),
      `${state}: conflict`,
    );
    await student.page.getByLabel("Pick state").fill("0");
    const items = await student.show("Item sets");
    await items.getByRole("table", { name: "State 0" }).getByText("go to 42").first().click();
    const [card, pane] = [await items.locator(".card.marked").boundingBox(), await items.boundingBox()];
    assert.ok(pane.y < card.y && card.y < pane.y + pane.height, "the state that was gone to is not in sight");
    assert.equal(await (await student.show("Diagrams")).locator("g").count(), 77);
    assert.match(await (await student.show("Merges")).textContent(), /LR\(1\) has 2623 states/);
  },
  { skip: !process.env.CTLR_REQUIRE_ALL && !existsSync(`${shared}/grammars`) && "it needs the real grammars" },
);

lesson("the keyboard alone will do", async (student) => {
  const { page } = student;
  const tabTo = async (target) => {
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); ++presses) {
      assert.ok(presses < 100, "Tab never gets there");
      await page.keyboard.press("Tab");
    }
  };
  await tabTo(page.getByRole("radio", { name: "SLR(1)" }));
  await page.keyboard.press("ArrowRight");
  await page.getByText("LALR(1): 12 states").waitFor();
  await student.settle();

  await tabTo(page.getByRole("button", { name: "State 2" }));
  await page.keyboard.press("Enter");
  await tabTo(page.getByRole("radio", { name: "Parse", checked: true }));
  await page.keyboard.press("ArrowLeft");
  await tabTo(page.getByRole("grid"));
  for (let i = 0; i < 3; ++i) await page.keyboard.press("ArrowRight");
  assert.equal(await page.locator("td.marked").textContent(), "s7");
  assert.equal(await page.locator(".arrow.taken").textContent(), "'*'");
});

lesson(
  "no view is wider than a narrow screen",
  async (student) => {
    await student.chooseCase("Ambiguous expressions");
    for (const name of views) {
      await student.show(name);
      assert.equal(await student.page.evaluate(() => document.documentElement.scrollWidth), 360, name);
    }
  },
  { screen: { viewport: { width: 360, height: 640 } } },
);
