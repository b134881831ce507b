import assert from "node:assert/strict";
import { useBrowser } from "./browser.js";

const test = useBrowser();

async function openDraft(open) {
  const playground = await open();
  await playground.button("New draft").click();
  await playground.editor("Program").getByText("Query.hello").waitFor();
  return playground;
}

test("an edit shows a diagnostic, and the circuit keeps its last good shape", async ({ open }) => {
  const playground = await openDraft(open);
  const { page } = playground;
  const source = await playground.textOf("Program");
  await playground.write("Program", source.replace("o.greeting", "ouput.greeting"));
  assert.equal(await page.locator(".cm-lintRange-error").textContent(), "ouput");
  await playground.button("1 error").click();
  assert.match(await page.locator(".cm-panel-lint").textContent(), /Did you mean "output"/);
  await page.getByText("last good circuit").waitFor();
  assert.deepEqual(await playground.nodeStates("output"), { greeting: "idle" });

  await playground.write("Program", source.replace("o.greeting", "o.welcome"));
  await page.locator('.node[data-label="welcome"]').waitFor();
  await page.getByRole("checkbox", { name: "welcome" }).waitFor();
  await page.locator(".cm-lintRange-error").waitFor({ state: "detached" });
});

test("highlighting, completion, hover and formatting come from the language service", async ({ open }) => {
  const playground = await openDraft(open);
  const { page } = playground;
  const program = playground.editor("Program");
  assert.deepEqual(await program.locator(".token-keyword").first().textContent(), "version");

  await program.getByText("as o").click();
  await page.keyboard.press("End");
  await page.keyboard.type("\nwith std.str.toUpp");
  await page.getByRole("option", { name: "toUpperCase" }).click();
  await page.keyboard.type("   as   loud");
  await page.keyboard.press("Escape");
  assert.match(await playground.textOf("Program"), /\n {2}with std\.str\.toUpperCase {3}as {3}loud\n/);

  await page.keyboard.press("F1");
  assert.match(await page.locator(".hover").textContent(), /A function of the standard library/);

  await page.keyboard.press("Shift+Alt+KeyF");
  assert.match(await playground.textOf("Program"), /\n {2}with std\.str\.toUpperCase as loud\n/);
  await playground.button("Format").click();
  await page.getByText("already formatted").waitFor();
});

test("work survives a reload without running, and a reset can be undone", async ({ open }) => {
  const playground = await open();
  await playground.openExample("tools");
  await playground.write("Input", '{ "id": 2 }');
  await playground.choose("Interpreter");
  await playground.page.reload();
  await playground.page.getByText("Not run").waitFor();
  assert.equal(await playground.textOf("Input"), '{ "id": 2 }');
  assert.ok(await playground.page.getByRole("radio", { name: "Interpreter" }).isChecked());

  await playground.button("Reset example").click();
  assert.match(await playground.textOf("Input"), /"id": 1/);
  await playground.button("Undo").click();
  await playground.run();
  assert.equal((await playground.data()).name, "Grace Hopper");
});

test("two tabs on one draft keep each other's edits", async ({ open }) => {
  const [first, second] = [await open(), await open()];
  await first.write("Input", '{ "from": "first" }');
  await second.editor("Input").getByText('"first"').waitFor();
  await second.write("Program", "version 1.5\n# second");
  await first.editor("Program").getByText("# second").waitFor();
  assert.equal(await first.textOf("Input"), '{ "from": "first" }');
});

test("full storage is reported, and the page still works", async ({ open }) => {
  const playground = await open();
  await playground.settled();
  await playground.page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler ${size}`, "x".repeat(size));
      } catch {
        // The next is half the size.
      }
    }
  });
  await playground.write("Input", '{ "customer": "Bo", "item": "mug", "price": 1, "quantity": 1 }');
  await playground.page.getByRole("alert").getByText("Not saved").waitFor();
  await playground.run();
  assert.equal((await playground.data()).code, "MUG");
});

test("a large circuit is drawn only when asked for", async ({ open }) => {
  const playground = await openDraft(open);
  const wires = Array.from({ length: 110 }, (_, n) => `  o.f${n} <- i.f${n}\n`).join("");
  await playground.write(
    "Program",
    `version 1.5\nbridge Query.wide {\n  with input as i\n  with output as o\n${wires}}`,
  );
  await playground.button("Draw it").click();
  assert.equal(Object.keys(await playground.nodeStates("output")).length, 110);
});
