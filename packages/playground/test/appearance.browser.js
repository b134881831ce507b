import assert from "node:assert/strict";
import axe from "axe-core";
import { useBrowser } from "./browser.js";

const test = useBrowser();

async function violationsOf(page) {
  await page.evaluate(axe.source);
  // Branches not taken are faint on purpose.
  const { violations } = await page.evaluate(() => globalThis.axe.run({ exclude: [".not-taken"] }));
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

for (const colorScheme of ["light", "dark"]) {
  test(
    `the ${colorScheme} theme follows the system and passes an accessibility audit`,
    async ({ open }) => {
      const playground = await open();
      const { page } = playground;
      const theme = () => page.evaluate(() => getComputedStyle(document.documentElement).colorScheme);
      assert.equal(await theme(), colorScheme);
      await playground.openExample("graphql");
      assert.deepEqual(await violationsOf(page), []);
      await playground.openExample("tools");
      await playground.tab("Mock backend");
      await page.getByLabel("Outcome").selectOption("500");
      await playground.run();
      assert.deepEqual(await violationsOf(page), []);

      await page.getByRole("button", { name: /theme$/ }).click();
      await page.reload();
      await playground.editor("Program").waitFor();
      assert.equal(await theme(), colorScheme === "dark" ? "light" : "dark");
    },
    { colorScheme, reducedMotion: "reduce" },
  );
}

test("the keyboard alone runs, leaves each editor, walks the circuit and switches tabs", async ({ open }) => {
  const playground = await open();
  const { page } = playground;
  await playground.openExample("tools");
  const focused = () =>
    page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent.trim());
  const tabTo = async (name) => {
    for (let presses = 0; presses < 40 && !(await focused()).startsWith(name); presses++)
      await page.keyboard.press("Tab");
    assert.ok((await focused()).startsWith(name), `Tab never reached ${name}`);
  };

  await playground.editor("Program").focus();
  const source = await playground.textOf("Program");
  assert.equal(await playground.afterNextRun(() => page.keyboard.press("ControlOrMeta+Enter")), "done");
  await tabTo("Circuit:");
  assert.equal(await playground.textOf("Program"), source);

  await page.keyboard.press("ArrowRight");
  while (!(await focused()).startsWith("tool user")) {
    assert.match(await focused(), /^input /);
    await page.keyboard.press("ArrowRight");
  }
  await page.keyboard.press("Enter");
  assert.equal(await page.locator(".spotlight").textContent(), 'users(path: "/users/{input.id}")');

  await tabTo("Waterfall");
  await page.keyboard.press("ArrowRight");
  await page.getByText("Nothing was logged.").waitFor();
});

test(
  "on a narrow screen nothing spills sideways, and Run brings the circuit into view",
  async ({ open }) => {
    const playground = await open();
    const { page } = playground;
    await playground.openExample("graphql");
    for (const tab of ["Request", "Schema", "Mock backend", "JavaScript", "Circuit"]) {
      await playground.tab(tab);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340, tab);
    }
    await page.evaluate(() => scrollTo(0, 0));
    await playground.run();
    const { y, height } = await page.locator(".board").boundingBox();
    assert.ok(y >= 0 && y + height <= 700);
  },
  { viewport: { width: 340, height: 700 } },
);
