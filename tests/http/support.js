import { test } from "node:test";
import { parseBridge } from "@bridgelang/parser";
import { createHttpCall, std } from "@bridgelang/stdlib";
import { serve } from "../../packages/stdlib/test/server.js";
import { engines } from "../support/engines.js";

export { counting, json, serve, until } from "../../packages/stdlib/test/server.js";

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

/**
 * Adds a test per engine against a server that answers with `reply`. `body` is given `run(wires, input, options)`,
 * and `call(inputs, options)`, which wires each of `inputs` to the tool by name and gives its whole result.
 */
export function httpTest(name, reply, body) {
  for (const [engine, execute] of Object.entries(engines)) {
    test(`${name} (${engine})`, async (t) => {
      const { origin, seen } = await serve(t, reply);
      const tools = { std: { ...std, httpCall: createHttpCall() } };
      const run = async (wires, input = {}, options = {}) =>
        (await execute({ document: documentFor(origin, wires), operation: "Query.q", input, tools, ...options })).data;
      const call = (inputs = {}, options = {}) =>
        run([...Object.keys(inputs).map((key) => `api.${key} <- i.${key}`), "o <- api"].join("\n"), inputs, options);
      await body({ t, run, call, execute, origin, seen });
    });
  }
}
