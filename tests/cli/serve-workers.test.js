import assert from "node:assert/strict";
import { once } from "node:events";
import { get } from "node:http";
import { json } from "node:stream/consumers";
import { test } from "node:test";
import { TOOLS } from "./fixtures.js";
import { program, project, until } from "./support.js";

const version = (n) =>
  program(`bridge Query.who { with pid output.pid <- pid output.v = ${n} } bridge Query.held with hold`);
const FILES = { "p.bridge": version(1), "tools.mjs": `${TOOLS}\nexport const pid = () => process.pid;` };
const COMMAND = "p.bridge --tools tools.mjs --timeout 0 --workers 2";

/** Each on a new connection, since a connection stays with its worker. */
const fetchAlone = async (url) => json((await once(get(url, { agent: false }), "response"))[0]);

async function askBoth(url) {
  const versions = new Map();
  await until(async () => {
    const { pid, v } = await fetchAlone(`${url}/Query.who`);
    return versions.set(pid, v).size === 2;
  });
  return versions;
}

const isAlive = (pid) => {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
};

test("workers reload together, and one that dies is replaced with the last good version", async (t) => {
  const { serve, write } = project(t, FILES);
  const { url, logged, child } = await serve(`${COMMAND} --watch`);
  const first = await askBoth(url);
  assert.ok(!first.has(child.pid));
  write("p.bridge", version(2));
  await logged(/Reloaded/);
  assert.deepEqual([...(await askBoth(url)).values()], [2, 2]);

  write("p.bridge", "broken");
  await logged(/Still serving/);
  const [killed, stopped] = first.keys();
  process.kill(killed, "SIGKILL");
  process.kill(stopped, "SIGTERM");
  await logged(/is replaced[^]*is replaced/);
  const next = await askBoth(url);
  assert.deepEqual([next.has(killed), next.has(stopped), ...next.values()], [false, false, 2, 2]);
  assert.deepEqual(await fetchAlone(`${url}/health`), { status: "ok" });
});

test("SIGTERM drains every worker", async (t) => {
  const { serve, write } = project(t, FILES);
  const { url, logged, child, exited } = await serve(COMMAND);
  const pids = [...(await askBoth(url)).keys()];
  const held = ["a", "b"].map((name) => fetchAlone(`${url}/Query.held?until=${name}`));
  await logged(/holding .[^]*holding ./);
  child.kill("SIGTERM");
  await until(() =>
    fetchAlone(`${url}/health`).then(
      () => false,
      ({ code }) => code === "ECONNREFUSED",
    ),
  );
  for (const name of ["a", "b"]) write(name, "");
  assert.deepEqual(
    (await Promise.all(held)).map((body) => body.until),
    ["a", "b"],
  );
  assert.equal((await exited).code, 0);
  assert.deepEqual(pids.filter(isAlive), []);
});

test("workers that cannot start end the command with their reason", async (t) => {
  const tools = `import cluster from "node:cluster"; if (cluster.isWorker) throw new Error("No database");`;
  const { code, stderr } = await project(t, { ...FILES, "tools.mjs": tools }).bridge(`serve ${COMMAND} --port 0`);
  assert.match(stderr, /error: Cannot load the tools in tools.mjs: No database/);
  assert.equal(code, 1);
});
