import assert from "node:assert/strict";
import { test } from "node:test";
import { createHttpCall, std } from "@bridgelang/stdlib";
import { engines } from "../support/engines.js";
import { documentFor, json, serve } from "./support.js";

const ids = Array.from({ length: 5000 }, (_, id) => id);
const loop = `o <- i.ids[] as id { with api as item item.path <- "/{id}" .id <- item.id }`;

const toolTimeoutMs = 9_000_000;

/** Takes over the engine's timers, known by their length. Node's mock timers would also take over those of fetch. */
function fakeTimeouts(t) {
  const real = { setTimeout, clearTimeout };
  const pending = new Set();
  let now = 0;
  const clock = {
    timersSet: 0,
    advance(ms) {
      now += ms;
      for (const timer of pending) if (timer.at <= now && pending.delete(timer)) timer.callback();
    },
  };
  globalThis.clearTimeout = (timer) => pending.delete(timer) || real.clearTimeout(timer);
  globalThis.setTimeout = (callback, ms, ...rest) => {
    if (!(ms > toolTimeoutMs / 2)) return real.setTimeout(callback, ms, ...rest);
    const timer = { callback, at: now + ms };
    pending.add(timer);
    clock.timersSet++;
    return timer;
  };
  t.after(() => Object.assign(globalThis, real));
  return clock;
}

for (const [engine, execute] of Object.entries(engines)) {
  test(
    `5,000 elements keep 64 calls in flight, and none times out in the queue (${engine})`,
    { timeout: 300_000 },
    async (t) => {
      let inFlight = 0;
      let peak = 0;
      const httpCall = createHttpCall((url, init) => {
        peak = Math.max(peak, ++inFlight);
        return fetch(url, init).finally(() => inFlight--);
      });

      // On this clock each wave of 64 takes a third of the timeout, so the last call queues for 26 timeouts.
      const clock = fakeTimeouts(t);
      const wave = [];
      const { origin, seen } = await serve(t, (request, _, nth) => {
        if (wave.push(request) < 64 && nth < ids.length) return;
        clock.advance(toolTimeoutMs / 3);
        for (const { url, response } of wave.splice(0)) json(response, { id: Number(url.split("/")[2]) });
      });

      const { data } = await execute({
        document: documentFor(origin, loop),
        operation: "Query.q",
        input: { ids },
        tools: { std: { ...std, httpCall } },
        toolTimeoutMs,
        signal: t.signal,
      });
      assert.deepEqual(
        data,
        ids.map((id) => ({ id })),
      );
      assert.deepEqual([peak, seen.length], [64, ids.length]);
      assert.ok(clock.timersSet > 0);
    },
  );
}
