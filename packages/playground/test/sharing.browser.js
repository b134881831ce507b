import assert from "node:assert/strict";
import { useBrowser } from "./browser.js";

const test = useBrowser();

test("a shared link restores, leaves out the context, and waits for Run", async ({ open, requests }) => {
  const sender = await open();
  await sender.openExample("tools");
  await sender.write("Input", '{ "id": 2 }');
  const source = await sender.textOf("Program");
  const [link, linkWithContext] = [await sender.shareLink(), await sender.shareLink({ withContext: true })];
  await sender.page.evaluate(() => localStorage.clear());
  await sender.page.close();

  const receiver = await open(link);
  const { page } = receiver;
  const assertWaiting = async () => {
    await page.getByText("runs only when you press Run").waitFor();
    assert.equal(await receiver.result.getAttribute("data-state"), "idle");
    assert.equal(await receiver.textOf("Program"), source);
  };
  await assertWaiting();
  await page.reload();
  await assertWaiting();
  await receiver.tab("Context");
  assert.equal(await receiver.textOf("Context"), "{}\n");

  // In a page that is open already, only the fragment changes.
  await page.goto(linkWithContext);
  await page.locator(".picker option", { hasText: "from a link" }).nth(1).waitFor({ state: "attached" });
  await assertWaiting();
  assert.equal(await receiver.run(), "done");
  assert.equal((await receiver.data()).name, "Grace Hopper");
  await receiver.tab("Context");
  assert.match(await receiver.textOf("Context"), /demo-token/);
  assert.deepEqual(
    requests.filter((address) => address.includes("share")),
    [],
  );
});

test("a link that was cut short says so, and the user's work stays", async ({ open }) => {
  const sender = await open();
  await sender.write("Input", '{ "mine": true }');
  const receiver = await open((await sender.shareLink()).slice(0, -40));
  await receiver.page.getByText("This link cannot be opened: it is damaged or was cut short.").waitFor();
  assert.equal(await receiver.textOf("Input"), '{ "mine": true }');
});
