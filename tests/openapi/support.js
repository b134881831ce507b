import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { bridgeTransform, checkBridge, checkBridgeSchema, mergeBridgeDocuments, parseBridge } from "@bridgelang/bridge";
import { checkBridgeCalls, importDescription, readDescription } from "@bridgelang/openapi";
import { lintBridge } from "@bridgelang/parser/internal";
import { buildSchema, graphql, validateSchema } from "graphql";
import { json, serve } from "../../packages/stdlib/test/server.js";

export { json, serve };

const scratch = mkdtempSync(join(tmpdir(), "bridge-openapi-"));
after(() => rmSync(scratch, { recursive: true }));

export const [string, integer, boolean] = ["string", "integer", "boolean"].map((type) => ({ type }));
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const list = (items) => ({ type: "array", items });
export const object = (properties, more) => ({ type: "object", properties, ...more });
export const content = (schema, type = "application/json") => ({ content: { [type]: { schema } } });
export const gives = (schema, type) => ({ responses: { 200: content(schema, type) } });
export const takes = (schema, type) => ({ requestBody: { required: true, ...content(schema, type) } });
export const parameter = (place, name, schema = string, more = {}) => ({ in: place, name, schema, ...more });

export const openapi = (paths, schemas = {}, { securitySchemes, ...more } = {}) => ({
  openapi: "3.1.0",
  info: { title: "Library", version: "1" },
  paths,
  components: { schemas, securitySchemes },
  ...more,
});

/** Writes the files to a folder of their own, and reads the first. */
export function readFiles(files, options) {
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [name, data] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isText = typeof data === "string" || Buffer.isBuffer(data);
    writeFileSync(join(folder, name), isText ? data : JSON.stringify(data, null, 2));
  }
  return readDescription(join(folder, Object.keys(files)[0]), options);
}

export const read = (data, options) => readFiles({ "openapi.json": data }, options);

/** Imports a description, and asserts that every check of the result passes. */
export async function imported(data) {
  const description = await read(data);
  const result = importDescription(description);
  const sources = [...result.files].filter(([name]) => name.endsWith(".bridge"));
  const document = mergeBridgeDocuments(...sources.map(([filename, text]) => parseBridge(text, { filename })));
  const sdl = result.files.get("schema.graphql");
  const schema = buildSchema(sdl);
  const findings = [
    ...validateSchema(schema),
    ...checkBridge(document),
    ...lintBridge(document, {}),
    ...checkBridgeSchema(document, schema),
    ...checkBridgeCalls(document, { api: description }).filter(({ code }) => code !== "deprecated-route"),
  ];
  assert.deepEqual(
    findings.map(({ message }) => message),
    [],
  );
  const fieldsOf = (name) =>
    Object.fromEntries(
      Object.values(schema.getType(name).getFields()).map((field) => [field.name, String(field.type)]),
    );
  return { ...result, document, schema, sdl, fieldsOf };
}

/**
 * A test per engine of an imported description in front of a service. `ask(query, { reply, auth, variables })` gives the
 * `data` and the `request` that the service saw. `reply` is a JSON value, or a function that writes the response.
 */
export function servedTest(name, data, body) {
  let importing;
  for (const engine of ["interpreter", "compiler"]) {
    test(`${name} (${engine})`, async (t) => {
      const result = await (importing ??= imported(data));
      const schema = bridgeTransform(result.schema, result.document, { engine });
      let answer;
      const { origin, seen } = await serve(t, (request, response) =>
        typeof answer === "function" ? answer(response, request) : json(response, answer),
      );
      async function ask(source, { reply = {}, auth, variables, context, mayFail } = {}) {
        answer = reply;
        seen.length = 0;
        const contextValue = context ?? { api: { baseUrl: origin, auth } };
        const outcome = await graphql({ schema, source, contextValue, variableValues: variables });
        if (!mayFail) assert.deepEqual(outcome.errors?.map(String), undefined);
        return { ...JSON.parse(JSON.stringify(outcome)), request: seen.at(-1) };
      }
      await body(ask, { ...result, origin });
    });
  }
}
