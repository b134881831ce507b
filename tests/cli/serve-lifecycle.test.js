import assert from "node:assert/strict";
import { once } from "node:events";
import { renameSync, rmSync } from "node:fs";
import { get } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { FILES } from "./fixtures.js";
import { program, project, until } from "./support.js";

const SHOP = "shop.bridge --tools tools.mjs --timeout 0";
const answering = (value) => program(`bridge Query.v { output = ${value} }`);

test("it does not start on a broken file, an empty one, or a taken port", async (t) => {
  const { bridge, serve } = project(t, { ...FILES, "broken.bridge": answering("<"), "empty.bridge": "version 1.5" });
  const { port } = new URL((await serve("hello.bridge")).url);
  for (const [args, message] of [
    ["broken.bridge --port 0", /--> broken.bridge:3:[^]*Cannot serve/],
    ["empty.bridge --port 0", /There is no operation/],
    [`hello.bridge --port ${port}`, /address already in use. Choose another with --port/],
  ]) {
    const { code, stderr } = await bridge(`serve ${args}`);
    assert.match(stderr, message);
    assert.equal(code, 1);
  }
});

test("--watch takes each good save, however it is made, and survives the bad ones", async (t) => {
  const { serve, write, path } = project(t, { "app/v.bridge": answering(1) });
  const { call, logged, log } = await serve("app --watch");
  const value = async () => (await call("/Query.v")).body;
  const becomes = (expected) => until(async () => (await value()) === expected, log);

  write("app/v.bridge", answering(2));
  await becomes(2);

  write("app/v.bridge", answering("<"));
  await logged(/--> app.v.bridge:3:[^]*Still serving the last good version/);
  assert.equal(await value(), 2);

  rmSync(path("app/v.bridge"));
  await logged(/no .bridge file in app[^]*Still serving/);
  assert.equal(await value(), 2);

  write("draft", answering(3));
  renameSync(path("draft"), path("app/v.bridge"));
  await becomes(3);

  write("app/more/new.bridge", program("bridge Query.added { output = 4 }"));
  await until(async () => (await call("/Query.added")).body === 4, log);
});

test("a request in flight during a reload finishes on its own version", async (t) => {
  const held = (version) => program(`bridge Query.v { with hold hold.until = go force hold output = ${version} }`);
  const { serve, write } = project(t, { ...FILES, "v.bridge": held(1) });
  const { call, logged } = await serve("v.bridge --tools tools.mjs --timeout 0 --watch");
  const early = call("/Query.v");
  await logged(/holding go/);
  write("v.bridge", held(2));
  await logged(/Reloaded/);
  write("go", "");
  assert.deepEqual([(await early).body, (await call("/Query.v")).body], [1, 2]);
});

test("SIGTERM finishes requests and fire-and-forget calls, takes no more, and exits with 0", async (t) => {
  const { serve, write } = project(t, FILES);
  const { url, call, post, child, logged, exited } = await serve(SHOP);
  const silent = connect(new URL(url).port, "127.0.0.1").on("error", () => {});
  t.after(() => silent.destroy());
  await post("/Mutation.pay", { receiptUntil: "sent" });
  const inFlight = call("/Query.held?until=go");
  await logged(/holding go/);
  child.kill("SIGTERM");
  await logged(/Stopping/);
  child.kill("SIGTERM");
  await assert.rejects(once(get(`${url}/health`, { agent: false }), "response"), { code: "ECONNREFUSED" });

  write("go", "");
  const { status, headers } = await inFlight;
  assert.deepEqual([status, headers.get("connection")], [200, "close"]);
  write("sent", "");
  const { code, stderr } = await exited;
  assert.match(stderr, /released sent/);
  assert.equal(code, 0);
});

test("a slow reader gets all of its reply through a drain", async (t) => {
  const { url, child, logged, exited } = await project(t, FILES).serve(SHOP);
  const [response] = await once(get(`${url}/Query.held?input={"bytes":30000000}`), "response");
  child.kill("SIGTERM");
  await logged(/Stopping/);
  assert.equal(JSON.parse(await text(response)).filler.length, 30_000_000);
  assert.equal((await exited).code, 0);
});

test("lost connections leave nothing for a drain to wait for", async (t) => {
  const { url, child, logged, exited } = await project(t, FILES).serve(SHOP);
  const head = (line) => `${line} HTTP/1.1\r\nHost: localhost\r\n`;
  const [halfSent, pipelined] = [0, 1].map(() => connect(new URL(url).port, "127.0.0.1"));
  halfSent.write(`${head("POST /Query.echo")}Content-Length: 100\r\n\r\n{`);
  pipelined.write(`${head("GET /Query.held?until=a")}\r\n${head("GET /Query.held?until=b")}\r\n`);
  await logged(/holding b/);
  for (const socket of [halfSent, pipelined]) socket.destroy();
  await logged(/aborted b/);
  child.kill("SIGTERM");
  assert.equal((await exited).code, 0);
});

for (const [cause, flag] of [
  ["--drain-timeout", "--drain-timeout 20"],
  ["Ctrl-C", "--drain-timeout 600000"],
]) {
  test(`${cause} cuts a drain short, with exit code 1`, async (t) => {
    const { call, child, logged, exited } = await project(t, FILES).serve(`${SHOP} ${flag}`);
    const cut = assert.rejects(call("/Query.held?until=never"));
    await logged(/holding never/);
    child.kill("SIGTERM");
    await logged(/Stopping/);
    if (cause === "Ctrl-C") child.kill("SIGINT");
    await cut;
    assert.equal((await exited).code, 1);
  });
}
