import assert from "node:assert/strict";
import { fork, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { test } from "node:test";
import { createClient } from "redis";
import { counting, serve, until } from "./support.js";
import { freePort } from "../support/ports.js";

const isMissing = Boolean(spawnSync("redis-server", ["--version"]).error);
const skip = isMissing && !process.env.CI && "skipped the Redis tests: redis-server is not installed";

async function startRedis(t, triesLeft = 3) {
  assert.ok(!isMissing, "redis-server must be installed in CI");
  const port = await freePort();
  const server = spawn("redis-server", ["--bind", "127.0.0.1", "--port", port, "--save", "", "--dir", tmpdir()]);
  t.after(() => server.kill("SIGKILL"));
  let output = "";
  server.stdout.on("data", (text) => (output += text));
  await until(() => output.includes("Ready to accept") || server.exitCode !== null);
  if (server.exitCode === null) return { server, url: `redis://127.0.0.1:${port}` };
  // Another test may have taken the port in the meantime.
  assert.ok(triesLeft > 0, output);
  return startRedis(t, triesLeft - 1);
}

async function startReplica(t, ...settings) {
  const child = fork(new URL("redis-replica.js", import.meta.url), settings, { execArgv: [] });
  t.after(() => child.kill());
  const exited = once(child, "exit").then(() => [undefined]);
  const nextMessage = async () => (await Promise.race([once(child, "message"), exited]))[0] ?? assert.fail("it exited");
  await nextMessage();
  return (input) => {
    child.send({ token: "hush-one", ...input });
    return nextMessage();
  };
}

async function contents(url) {
  const client = await createClient({ url }).connect();
  const read = async (key) => ({ key, value: await client.get(key), ttl: await client.ttl(key) });
  const entries = await Promise.all((await client.keys("*")).map(read));
  client.destroy();
  return entries;
}

for (const [nodeRedisEngine, ioredisEngine] of [
  ["interpreter", "compiler"],
  ["compiler", "interpreter"],
]) {
  const name = `node-redis on the ${nodeRedisEngine} and ioredis on the ${ioredisEngine}`;
  test(`two processes share one cache, and outlive it: ${name}`, { skip }, async (t) => {
    const [{ server, url }, { origin }] = await Promise.all([startRedis(t), serve(t, counting())]);
    const [a, b] = await Promise.all([
      startReplica(t, nodeRedisEngine, "redis", url, origin),
      startReplica(t, ioredisEngine, "ioredis", url, origin),
    ]);
    const expect = async (replica, input, data) => assert.deepEqual(await replica(input), { data, warnings: [] });
    const other = { token: "hush-two" };

    await t.test("each reads what the other stored, per user", async () => {
      await expect(a, {}, 1);
      await expect(b, {}, 1);
      await expect(b, other, 2);
      await expect(a, other, 2);
    });

    await t.test("keys are prefixed hashes that expire, and nothing stored holds a credential", async () => {
      const entries = await contents(url);
      assert.equal(entries.length, 2);
      for (const { key, value, ttl } of entries) {
        assert.match(key, /^bridge:[\da-f]{64}$/);
        assert.doesNotMatch(value, /hush/);
        assert.ok(ttl > 0 && ttl <= 60);
      }
    });

    await t.test("a write on either ends every user's entry on the other", async () => {
      await expect(a, { method: "PUT" }, 3);
      await expect(b, other, 4);
      await expect(b, { method: "PUT" }, 5);
      await expect(a, other, 6);
    });

    let sent = 6;
    for (const [state, signal] of [
      ["frozen", "SIGSTOP"],
      ["killed", "SIGKILL"],
    ]) {
      await t.test(`with Redis ${state}, reads and writes still succeed`, async () => {
        server.kill(signal);
        for (const replica of [a, b]) {
          for (const method of ["GET", "PUT"]) {
            const { data, warnings } = await replica({ method, cacheTimeoutMs: 50 });
            assert.deepEqual([data, warnings[0]], [++sent, "[bridge] cache store failed"]);
          }
        }
      });
    }
  });
}
