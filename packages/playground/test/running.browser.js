import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { useBrowser } from "./browser.js";
import { EXPECTED } from "./expected.js";

const test = useBrowser();

/** Tall, since an editor holds only the lines in view. */
const TALL = { viewport: { width: 1200, height: 2600 } };

test(
  "every example runs on both engines, offline",
  async ({ open, context, requests, url }) => {
    const playground = await open();
    await playground.page.evaluate(() => document.fonts.ready);
    await context.setOffline(true);
    const ids = await playground.page.locator(".picker option").evaluateAll((all) => all.map(({ value }) => value));
    assert.deepEqual(ids, Object.keys(EXPECTED));

    for (const id of ids) {
      const check = async (state) => {
        assert.equal(state, "done", id);
        assert.deepEqual(await playground.data(), EXPECTED[id].data);
        assert.deepEqual(await playground.nodeStates("tool"), EXPECTED[id].tools);
      };
      await check(await playground.openExample(id));
      await playground.choose("Interpreter");
      await check(await playground.run());
    }
    assert.deepEqual(
      requests.filter((address) => !address.startsWith(`${url}assets/`) && !address.endsWith(".svg")),
      [url],
    );
  },
  TALL,
);

test("the field picker changes the calls, the dimming and the generated code", async ({ open }) => {
  const playground = await open();
  const { page } = playground;
  const dimmed = async () => (await page.locator(".not-taken").allTextContents()).join("\n");
  await playground.openExample("demand");
  assert.match(await dimmed(), /points: loyalty\.balance/);
  assert.doesNotMatch(await dimmed(), /avatar/);
  const unusedWire = page.locator('.wire[data-state="skipped"] .line').first();
  assert.notEqual(await unusedWire.evaluate((line) => getComputedStyle(line).strokeDasharray), "none");

  await page.getByRole("checkbox", { name: "points" }).check();
  await page.getByRole("checkbox", { name: "avatar" }).uncheck();
  await page.getByText("Out of date").waitFor();
  await playground.run();
  assert.deepEqual(await playground.data(), { name: "Ada Lovelace", orderCount: 4, points: 1280 });
  assert.deepEqual(await page.locator(".call b").allTextContents(), ["user", "orders", "loyalty"]);
  assert.match(await dimmed(), /avatars\(email: user\.email\)/);
  assert.doesNotMatch(await dimmed(), /loyalty/);

  await playground.tab("JavaScript");
  await playground.editor("Generated JavaScript").getByText("@bridgelang/core").first().waitFor();
  const code = await playground.textOf("Generated JavaScript");
  assert.match(code, /club/);
  assert.doesNotMatch(code, /avatar/);
});

test("a mock route can be edited, made to fail, and made to hang until Stop", async ({ open }) => {
  const playground = await open();
  const { page } = playground;
  await playground.openExample("tools");
  await playground.tab("Mock backend");
  await page.getByLabel("Timeout").fill("0");
  await playground.button("Edit the reply").click();
  await playground.write("Reply", '{ "1": { "name": "Edited" } }');
  await playground.run();
  assert.equal((await playground.data()).name, "Edited");

  await page.getByLabel("Outcome").selectOption("503");
  assert.equal(await playground.run(), "failed");
  assert.match(await page.locator(".problem").textContent(), /503[^]*alias user <- users.*\n.*\^{9}/);
  assert.equal(await page.locator(".failed-here").textContent(), 'users(path: "/users/{input.id}")');

  await page.getByLabel("Outcome").selectOption("hang");
  await playground.button("Run").click();
  await page.locator('.node[data-state="pending"]').waitFor();
  await playground.button("Stop").click();
  assert.equal(await playground.settled(), "failed");
  assert.match(await page.locator(".problem").textContent(), /aborted|Stopped/);
});

test("pages show in the waterfall, and a route's page size can be changed", async ({ open }) => {
  const playground = await open();
  const { page } = playground;
  await playground.openExample("pages");
  assert.equal(await page.locator(".call small").textContent(), "3 pages");
  await playground.tab("Mock backend");
  await playground.button("Edit the reply").click();
  await page.getByLabel("Send a list in pages of").fill("2");
  await playground.run();
  assert.equal(await page.locator(".page-turn").count(), 3);
  assert.match(await page.locator('.node[data-kind="tool"]').textContent(), /4 pages/);
});

test("the std tools that load a library on first use work offline", async ({ open, context }) => {
  const playground = await open();
  await playground.settled();
  await playground.page.evaluate(() => document.fonts.ready);
  await context.setOffline(true);
  await playground.write(
    "Program",
    `version 1.6
bridge Query.a {
  output <- [str.matches("abc", pattern: "b+"), xml.parse("<a>1</a>").a, jwt.verify("x", secret: "s") catch e => e.status]
}`,
  );
  await playground.run();
  assert.deepEqual(await playground.data(), [true, "1", 401]);
});

test("a program that only computes can be stopped, and the next run works", async ({ open }) => {
  const playground = await open();
  await playground.button("New draft").click();
  const source = await playground.textOf("Program");
  await playground.write(
    "Program",
    `version 1.5
bridge Query.busy {
  output <- input.list[] as a {
    .b <- input.list[] as b {
      alias found <- input.list[] as c {
        .n <- a + b + c < 0 ? c : continue
      }
      .n <- found.length > 0 ? b : continue
    }
  }
}`,
  );
  await playground.write("Input", JSON.stringify({ name: "Ada", list: Array.from({ length: 20_000 }, () => 1) }));
  await playground.button("Run").click();
  await playground.button("Stop").click();
  assert.equal(await playground.settled(), "failed");
  assert.match(await playground.result.textContent(), /Stopped/);

  await playground.write("Program", source);
  await playground.run();
  assert.deepEqual(await playground.data(), { greeting: "Hello, Ada!" });
});

test("GraphQL mode checks the query against the schema, and the query is the demand", async ({ open }) => {
  const playground = await open();
  await playground.openExample("graphql");
  await playground.write("Query", "{ customer(id: 2) { pointz } }");
  assert.equal(await playground.editor("Query").locator(".cm-lintRange-error").textContent(), "pointz");
  await playground.write("Query", "{ customer(id: 2) { points } }");
  await playground.run();
  assert.deepEqual(await playground.data(), { customer: { points: 1280 } });
  assert.deepEqual(await playground.page.locator(".call b").allTextContents(), ["loyalty"]);
});

test("a real URL works where CORS allows it, and the error says so where it does not", async ({
  open,
  requests,
}, t) => {
  const server = createServer(({ url }, response) => {
    const cors = url === "/open" ? { "access-control-allow-origin": "*" } : {};
    response.writeHead(200, { "content-type": "application/json", ...cors }).end('{ "from": "the server" }');
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());

  const playground = await open();
  await playground.button("New draft").click();
  await playground.write(
    "Program",
    `version 1.5
tool api from std.httpCall { .baseUrl = "http://127.0.0.1:${server.address().port}" }
bridge Query.real {
  with api
  with input as i
  with output as o
  api.path <- "/{i.path}"
  o.from <- api.from
}`,
  );
  await playground.write("Input", '{ "path": "open" }');
  await playground.run();
  assert.deepEqual(await playground.data(), { from: "the server" });
  await playground.page.getByText("1 real request").waitFor();
  // So the guard against leaving loopback does see what the worker sends.
  assert.ok(requests.includes(`http://127.0.0.1:${server.address().port}/open`));

  await playground.write("Input", '{ "path": "closed" }');
  assert.equal(await playground.run(), "failed");
  assert.match(await playground.result.textContent(), /CORS/);
});

test("text from a program or a reply stays text", async ({ open }) => {
  const markup = "<img src=x id=injected>";
  const playground = await open();
  const { page } = playground;
  await playground.openExample("tools");
  await playground.write(
    "Program",
    `version 1.5
const tag = "${markup}"
bridge Query.user {
  with std.httpCall as user
  with std.audit as audit
  with input as i
  with output as o
  user.baseUrl = "https://users.example/users/1"
  audit.name <- user.name
  force audit
  o.name <- user.name
  o.key <- i["${markup}"] ?? throw "${markup}"
}`,
  );
  await page.getByRole("checkbox", { name: "Partial success" }).check();
  await playground.tab("Mock backend");
  await playground.button("Edit the reply").click();
  await playground.write("Reply", JSON.stringify({ 1: { name: markup } }));
  assert.equal(await playground.run(), "partial");
  await playground.editor("Program").getByText("tag", { exact: true }).hover();

  for (const place of [".hover", ".problem p", ".problem pre", ".result .cm-content", ".call dl", ".log", ".board"]) {
    assert.ok((await page.locator(place).textContent()).includes(markup), place);
  }
  assert.equal(await page.locator("#injected").count(), 0);
});
