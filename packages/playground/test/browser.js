// Serves the built page on loopback and drives it in Chromium.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { preview } from "vite";

const PATIENCE_MS = 60_000;
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // What the route below does not see still cannot find another host.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

function findChromium() {
  const folders = process.env.PATH.split(delimiter);
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const found = process.env.CHROMIUM ?? names.flatMap((name) => folders.map((at) => join(at, name))).find(existsSync);
  assert.ok(found, "Chromium is not on PATH. Install it, or set CHROMIUM to its executable.");
  return found;
}

export async function launch() {
  const root = fileURLToPath(new URL("..", import.meta.url));
  const server = await preview({ root, logLevel: "error", preview: { host: "127.0.0.1", port: 0 } });
  const url = `http://127.0.0.1:${server.httpServer.address().port}/`;
  const close = () => server.close();
  try {
    const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
    return { url, browser, close: () => browser.close().finally(close) };
  } catch (error) {
    await close();
    throw error;
  }
}

/** One visitor with empty storage. `faults` gathers page errors, and requests that tried to leave loopback. */
export async function newVisitor({ browser, url }, options) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, ...options });
  context.setDefaultTimeout(PATIENCE_MS);
  const [faults, requests] = [[], []];
  await context.route(/^https?:/, (route) => {
    const address = route.request().url();
    requests.push(address);
    if (new URL(address).hostname === "127.0.0.1") return route.continue();
    faults.push(`A request left loopback: ${address}`);
    return route.abort();
  });
  context.on("weberror", (error) => faults.push(String(error.error().stack)));
  context.on("console", (message) => {
    const isAboutRequest = /^(Failed to load resource|Access to fetch)/.test(message.text());
    if (message.type() === "error" && !isAboutRequest) faults.push(message.text());
  });
  const open = async (address = url) => {
    const playground = new Playground(await context.newPage());
    await playground.page.goto(address);
    await playground.editor("Program").waitFor();
    return playground;
  };
  return { context, faults, requests, open, url };
}

/** Returns a `test` whose body gets a new visitor, and which fails on any of that visitor's faults. */
export function useBrowser() {
  let site;
  before(async () => (site = await launch()));
  after(() => site?.close());
  return (name, body, options) => {
    return test(name, async (t) => {
      const visitor = await newVisitor(site, options);
      t.after(() => visitor.context.close());
      await body(visitor, t);
      assert.deepEqual(visitor.faults, []);
    });
  };
}

class Playground {
  constructor(page) {
    this.page = page;
    this.result = page.getByRole("region", { name: "Result" });
  }

  editor(name) {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  tab(name) {
    return this.page.getByRole("tab", { name }).click();
  }

  choose(name) {
    return this.page.getByRole("radio", { name }).check();
  }

  /** Only the lines in view are in the page, so this is for short texts. */
  async textOf(name) {
    return (await this.editor(name).locator(".cm-line").allTextContents()).join("\n");
  }

  async write(name, text) {
    await this.editor(name).focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  /** The state that the run ends in. */
  async settled() {
    await this.page.locator('.result:not([data-state="running"], [data-state="idle"])').waitFor();
    return this.result.getAttribute("data-state");
  }

  async afterNextRun(start) {
    const last = await this.result.getAttribute("data-run");
    await start();
    await this.page.locator(`.result[data-run]:not([data-run="${last}"])`).waitFor();
    return this.settled();
  }

  run() {
    return this.afterNextRun(() => this.button("Run").click());
  }

  async openExample(id) {
    const picker = this.page.getByRole("combobox", { name: "Example or draft" });
    return (await picker.inputValue()) === id ? this.settled() : this.afterNextRun(() => picker.selectOption(id));
  }

  async data() {
    return JSON.parse(await this.textOf("Data"));
  }

  /** The state of each node of one kind, by its label. */
  async nodeStates(kind) {
    const nodes = this.page.locator(`.node[data-kind="${kind}"]`);
    return Object.fromEntries(
      await nodes.evaluateAll((all) => all.map(({ dataset }) => [dataset.label, dataset.state])),
    );
  }

  async shareLink({ withContext = false } = {}) {
    await this.button("Share").click();
    await this.page.getByRole("checkbox", { name: "Include the context" }).setChecked(withContext);
    await this.page.locator("dialog .primary:enabled").waitFor();
    const link = await this.editor("Link").inputValue();
    await this.page.keyboard.press("Escape");
    return link;
  }
}
