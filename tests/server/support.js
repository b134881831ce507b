import { parseBridge } from "@bridgelang/parser";
import { createBridgeServer } from "@bridgelang/server";
import { buildSchema } from "graphql";

export const ENGINES = ["interpreter", "compiler"];

export const documentOf = (blocks) => parseBridge(`version 1.6\n${blocks}`);

/** Serves the blocks for the length of the test `t`. `schema` is a schema or its text, or absent for JSON routes. */
export async function serve(t, blocks, { schema, ...options } = {}) {
  const logged = [];
  const server = await createBridgeServer(
    { document: documentOf(blocks), schema: typeof schema === "string" ? buildSchema(schema) : schema },
    { onError: (error) => logged.push(error), ...options },
  );
  const url = await server.listen(0);
  t.after(() => server.drain());

  async function call(target, init) {
    const response = await fetch(url + target, init);
    const text = await response.text();
    const isJson = /json/.test(response.headers.get("content-type"));
    return { status: response.status, headers: response.headers, text, body: isJson ? JSON.parse(text) : undefined };
  }
  function post(target, body, headers) {
    const text = typeof body === "string" ? body : JSON.stringify(body);
    return call(target, { method: "POST", headers: { "content-type": "application/json", ...headers }, body: text });
  }
  const ask = async (query, variables) => (await post("/graphql", { query, variables })).body;
  return { server, url, logged, call, post, ask };
}

/** A tool that answers when the test says so. `called` resolves once it has had `count` calls. */
export function heldTool(count = 1) {
  let release, arrive;
  const released = new Promise((resolve) => (release = resolve));
  const called = new Promise((resolve) => (arrive = resolve));
  return { release, called, tool: () => (--count === 0 && arrive(), released) };
}
