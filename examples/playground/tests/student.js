// Serves the page that has been built, and uses it in Chromium by its labels, as a person would.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { chromium } from "playwright-core";

export const root = path.join(import.meta.dirname, "../../..");
export const shared = process.env.CTLR_SHARED_DIR ?? path.join(root, "../shared");

/** One of the real grammars, as a yacc file. */
export function realGrammar(name) {
  const tool = path.join(shared, "tools/grammar.py");
  return execFileSync("python3", [tool, "y", path.join(shared, `grammars/${name}.json`)], { encoding: "utf8" });
}

class Student {
  /** What the page must never do: throw, show a dialog, break its policy or load from elsewhere. */
  mishaps = [];

  constructor(page, address) {
    this.page = page;
    page.setDefaultTimeout(30_000);
    page.on("pageerror", (error) => this.mishaps.push(error.message));
    page.on("dialog", (dialog) => this.mishaps.push(dialog.message()));
    page.on("console", (message) => message.type() === "error" && this.mishaps.push(message.text()));
    page.on("request", (request) => request.url().startsWith(address) || this.mishaps.push(request.url()));
  }

  settle() {
    return this.page.locator('body[aria-busy="false"]').waitFor();
  }

  async chooseCase(label) {
    await this.page.getByLabel("Classic grammar").selectOption({ label });
    await this.settle();
  }

  async chooseMethod(name) {
    await this.page.getByRole("radiogroup", { name: "Method" }).getByLabel(name, { exact: true }).check();
    await this.settle();
  }

  async replaceGrammar(text) {
    await this.page.getByRole("textbox", { name: "Grammar" }).press("ControlOrMeta+a");
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press("ControlOrMeta+v");
    await this.settle();
  }

  async show(name, where = "Upper") {
    await this.page
      .getByRole("radiogroup", { name: `${where} view` })
      .getByLabel(name, { exact: true })
      .check();
    const view = this.page
      .locator(".views")
      .nth(where === "Upper" ? 0 : 1)
      .getByRole("region");
    await this.settle();
    return view;
  }

  summary() {
    return this.page.locator(".summary").textContent();
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }
}

export async function openClassroom() {
  const server = spawn(process.execPath, [path.join(import.meta.dirname, "../serve.js"), "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  process.once("exit", () => server.kill());
  const address = String(await once(server.stdout, "data")).trim();
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  return {
    async admit(link = "", options = {}) {
      const permissions = ["clipboard-read", "clipboard-write"];
      const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, permissions, ...options });
      const student = new Student(await context.newPage(), address);
      await student.page.goto(new URL(link, address).href);
      await student.settle();
      return student;
    },
    async close() {
      await browser.close();
      server.kill();
    },
  };
}
