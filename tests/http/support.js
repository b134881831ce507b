import { test } from "node:test";
import { createNodeHttpCall } from "@bridgelang/bridge/node";
import { parseBridge } from "@bridgelang/parser";
import { createHttpCall, std } from "@bridgelang/stdlib";
import { serve } from "../../packages/stdlib/test/server.js";
import { engines } from "../support/engines.js";

export { counting, fakeClock, json, serve, until } from "../../packages/stdlib/test/server.js";

/** Each makes the tool from `{ cacheStore, ...options }`. */
export const transports = {
  fetch: ({ cacheStore, ...options } = {}) => createHttpCall(undefined, cacheStore, options),
  undici: createNodeHttpCall,
};

/** `Query.q`, with the handles `i`, `o` and `api`, an HTTP tool for `origin`/v1. */
export const documentFor = (origin, wires) =>
  parseBridge(`version 1.5
    tool api from std.httpCall { .baseUrl = "${origin}/v1" }
    bridge Query.q {
      with input as i
      with output as o
      with api
      ${wires}
    }`);

/** Adds a test per engine and transport. `body` is given `execute`, `createClient`, and `tools` that hold one client. */
export function clientTest(name, body) {
  for (const [engine, execute] of Object.entries(engines)) {
    for (const [transport, createClient] of Object.entries(transports)) {
      test(`${name} (${engine}, ${transport})`, (t) =>
        body({ t, execute, transport, createClient, tools: { std: { ...std, httpCall: createClient() } } }));
    }
  }
}

/**
 * `run(wires, input, options)` gives the data of `Query.q`, and `outcome` its whole result. `call(inputs, options)` wires
 * each of `inputs` to the tool by name.
 */
export function runnersFor({ execute, tools }, origin) {
  const outcome = (wires, input = {}, options = {}) =>
    execute({ document: documentFor(origin, wires), operation: "Query.q", input, tools, ...options });
  const run = async (...given) => (await outcome(...given)).data;
  const call = (inputs = {}, options = {}) =>
    run([...Object.keys(inputs).map((key) => `api.${key} <- i.${key}`), "o <- api"].join("\n"), inputs, options);
  return { outcome, run, call };
}

/** A `clientTest` against a server that answers with `reply`. `body` is also given the runners, `origin` and `seen`. */
export function httpTest(name, reply, body) {
  clientTest(name, async (given) => {
    const { origin, seen } = await serve(given.t, reply);
    await body({ ...given, ...runnersFor(given, origin), origin, seen });
  });
}

/** Asynchronous and JSON-only, like a store in another process. */
export function jsonStore() {
  const entries = new Map();
  return {
    get: async (key) => JSON.parse(entries.get(key) ?? null),
    set: (key, value) => entries.set(key, JSON.stringify(value)),
  };
}
