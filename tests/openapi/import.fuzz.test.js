import { test } from "node:test";
import { prepareBridge } from "@bridgelang/core";
import { DescriptionError } from "@bridgelang/openapi";
import fc from "fast-check";
import { fuzzSettings } from "../../packages/stdlib/test/fuzz-settings.js";
import { content, imported, openapi, ref } from "./support.js";

const NAMES =
  'a A a-b aB a_b a.b a[b] a[] in not input from path headers Cookie Authorization http true null +1 0 __x constructor prototype __proto__ toString é 本 {x} " \\ $ref'
    .split(" ")
    .concat("", "a b");
const MEDIA_TYPES = [
  "application/json",
  "application/x-www-form-urlencoded",
  "multipart/form-data",
  "text/plain",
  "*/*",
  "image/*",
];
const STYLES = ["simple", "label", "matrix", "form", "spaceDelimited", "pipeDelimited", "deepObject"];
const SCHEMAS = ["A", "Query", "a-b"];

const { constant, constantFrom, record, array, boolean } = fc;
const name = constantFrom(...NAMES);
const some = (item, maxLength = 3) => array(item, { maxLength });
const keyed = (key, value) => some(fc.tuple(key, value)).map(Object.fromEntries);
const partly = (model, ...requiredKeys) => record(model, { requiredKeys });

const { schema } = fc.letrec((tie) => ({
  schema: fc.oneof(
    { maxDepth: 3 },
    constantFrom(...SCHEMAS).map(ref),
    partly({
      type: constantFrom("string", "integer", "number", ["string", "null"]),
      format: constantFrom("binary", "int64"),
      readOnly: boolean(),
    }),
    record({ enum: some(name) }),
    record({ type: constant("array"), items: tie("schema") }),
    partly(
      {
        properties: keyed(name, tie("schema")),
        required: some(name),
        additionalProperties: boolean(),
        discriminator: constant({}),
      },
      "properties",
    ),
    fc.tuple(constantFrom("allOf", "oneOf", "anyOf"), some(tie("schema"))).map(([key, parts]) => ({ [key]: parts })),
  ),
}));

const offer = fc
  .tuple(schema, constantFrom(...MEDIA_TYPES), boolean())
  .map(([held, type, required]) => ({ ...content(held, type), required }));
const place = constantFrom("path", "query", "header", "cookie");
const parameter = partly(
  { name, in: place, schema, style: constantFrom(...STYLES), explode: boolean(), required: boolean() },
  "name",
  "in",
);
const security = some(name.map((key) => ({ [key]: [] })));
const operation = partly(
  {
    operationId: name,
    tags: some(name),
    parameters: some(parameter),
    requestBody: offer,
    security,
    responses: record({ 200: offer }),
  },
  "responses",
);
const scheme = fc.oneof(
  record({ type: constant("apiKey"), in: constantFrom("query", "header", "cookie"), name }),
  record({ type: constantFrom("http", "oauth2"), scheme: constantFrom("basic", "bearer", "Token") }),
);

const description = fc
  .tuple(operation, operation, operation, fc.tuple(schema, schema, schema), keyed(name, scheme))
  .map(([get, post, put, schemas, securitySchemes]) => {
    const named = Object.fromEntries(SCHEMAS.map((key, n) => [key, schemas[n]]));
    return openapi({ "/x/{a}": { get, post }, "/y/{a-b}.{in}": { put } }, named, { securitySchemes });
  });

/** With the value at one place replaced. */
function damaged(data, position, replacement) {
  const copy = JSON.parse(JSON.stringify(data));
  const slotsOf = (holder) =>
    Object.entries(holder).flatMap(([key, value]) => [
      [holder, key],
      ...(Object(value) === value ? slotsOf(value) : []),
    ]);
  const slots = slotsOf(copy);
  const [holder, key] = slots[position % slots.length];
  Object.defineProperty(holder, key, { value: replacement });
  return copy;
}

async function importsOrIsRefused(data) {
  try {
    const { document, operations } = await imported(data);
    for (const each of operations) prepareBridge({ document, operation: each });
  } catch (error) {
    if (!(error instanceof DescriptionError)) throw error;
  }
}

test("any description imports as a program that passes every check, or is refused with a cause", async () => {
  await fc.assert(fc.asyncProperty(description, importsOrIsRefused), fuzzSettings(30));
});

test("so does a damaged one", async () => {
  const junk = constantFrom(null, true, 5, "", "x", [], [5], {}, { $ref: "#" }, { $ref: "#/paths" }, { $ref: 5 });
  const broken = fc.tuple(description, fc.noBias(fc.nat()), junk).map((given) => damaged(...given));
  await fc.assert(fc.asyncProperty(broken, importsOrIsRefused), fuzzSettings(30));
});
