import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";

export const json = (response, value, headers = {}, status = 200) =>
  response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(value));

/** Answers each request with its number. */
export const counting = (headers) => (_, response, nth) => json(response, nth, headers);

/** A loopback server that lives as long as the test `t`. `seen` lists its requests, each with its `response`. */
export async function serve(t, reply = (_, response) => json(response, {})) {
  const seen = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const [path, search] = url.split("?");
    const entry = { method, url, path, query: new URLSearchParams(search), headers, closed: false, response };
    const chunks = [];
    response.on("close", () => (entry.closed = true));
    try {
      for await (const chunk of request) chunks.push(chunk);
    } catch {
      return; // The client left before it had sent everything.
    }
    entry.bytes = Buffer.concat(chunks);
    entry.body = entry.bytes.toString();
    reply(entry, response, seen.push(entry));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => {
    server.closeAllConnections();
    server.close();
  });
  return { seen, origin: `http://127.0.0.1:${server.address().port}` };
}

/** Waits for a state rather than for a time, so that a busy machine only makes a test slower. */
export async function until(isDone) {
  for (let tries = 0; !(await isDone()); tries++) {
    assert.ok(tries < 4000, `never happened: ${isDone}`);
    await sleep(5);
  }
}

/** Stops `Date.now` until the test `t` ends, and gives a function that moves it on by some seconds. */
export function fakeClock(t) {
  let now = Date.now();
  t.mock.method(Date, "now", () => now);
  return (seconds) => (now += seconds * 1000);
}
