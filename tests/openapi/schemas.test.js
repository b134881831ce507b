// The types of an imported program, and what it makes of replies.
import assert from "node:assert/strict";
import { test } from "node:test";
import { importDescription } from "@bridgelang/openapi";
import { prettyPrintToSource } from "@bridgelang/parser";
import { boolean, content, gives, imported, integer, list, object, openapi, parameter, ref } from "./support.js";
import { read, servedTest, string, takes } from "./support.js";

const echo = (schemas, name = Object.keys(schemas)[0]) =>
  openapi({ "/it": { get: gives(ref(name)), post: { ...takes(ref(name)), ...gives(ref(name)) } } }, schemas);

test("each kind of schema has its type", async () => {
  const properties = {
    small: { ...integer, format: "int32" },
    bounded: { ...integer, maximum: 100 },
    long: { ...integer, format: "int64", maximum: 100 },
    unsized: integer,
    ratio: { type: "number" },
    maybe: { oneOf: [{ type: "null" }, boolean] },
    old: { ...string, nullable: true },
    grid: list(list(string)),
    map: { type: "object", additionalProperties: string },
    mixed: { anyOf: [string, ref("Thing")] },
    wrapped: { allOf: [ref("Thing")], description: "The same type." },
    kind: { oneOf: [{ const: "a" }, { const: "b" }] },
    id: { ...string, readOnly: true },
    secret: { ...string, writeOnly: true },
  };
  const { fieldsOf } = await imported(echo({ Thing: object(properties, { required: Object.keys(properties) }) }));
  const both = { maybe: "Boolean", old: "String" };
  assert.deepEqual(fieldsOf("Thing"), {
    ...both,
    small: "Int",
    bounded: "Int",
    long: "BigInt",
    unsized: "BigInt",
    ratio: "Float",
    grid: "[[String]]",
    map: "JSON",
    mixed: "JSON",
    wrapped: "Thing",
    kind: "ThingKind",
    id: "String",
  });
  assert.deepEqual(fieldsOf("ThingInput"), {
    ...both,
    small: "Int!",
    bounded: "Int!",
    long: "BigInt!",
    unsized: "BigInt!",
    ratio: "Float!",
    grid: "[[String!]!]!",
    map: "JSON!",
    mixed: "JSON!",
    wrapped: "ThingInput",
    kind: "ThingKind!",
    secret: "String!",
  });
});

test("allOf joins its parts, and the choices of oneOf or a discriminator make one type", async () => {
  const subtype = (key) => ({ allOf: [ref("Pet"), object({ [key]: boolean }, { required: [key] })] });
  const base = object({ name: string }, { required: ["name"] });
  for (const choice of [{ oneOf: [ref("Cat"), ref("Dog")] }, { discriminator: { propertyName: "name" } }]) {
    const schemas = {
      Home: object({ pet: ref("Pet"), cat: ref("Cat") }),
      Pet: { ...base, ...choice },
      Cat: subtype("purrs"),
      Dog: subtype("barks"),
    };
    const { fieldsOf } = await imported(echo(schemas));
    assert.deepEqual(fieldsOf("Home"), { pet: "Pet", cat: "Cat" });
    assert.deepEqual(fieldsOf("PetInput"), { name: "String!", purrs: "Boolean", barks: "Boolean" });
    assert.deepEqual(fieldsOf("CatInput"), { name: "String!", purrs: "Boolean!" });
  }
});

test("names that clash or are reserved are kept apart", async () => {
  const names = ["Query", "String", "JSON", "my-book", "my.book", "MyBook", "MyBookInput", "2fa", "__Type", "本"];
  const schemas = Object.fromEntries(names.map((name, n) => [name, object({ [`f${n}`]: string })]));
  const all = object(Object.fromEntries(names.map((name, n) => [`f${n}`, ref(name)])));
  const ids = ["get-it", "getIt", "GET_IT", "version", "tool", "__proto__", "1st"];
  const paths = ids.map((operationId, n) => [
    `/p${n}`,
    { get: { operationId, tags: [["api", "API", "con", "../x"][n % 4]] } },
  ]);
  const description = echo({ All: all, ...schemas });
  const { fieldsOf, files, operations } = await imported({
    ...description,
    paths: { ...Object.fromEntries(paths), ...description.paths },
  });
  for (const type of ["All", "AllInput"]) {
    assert.deepEqual(
      Object.values(fieldsOf(type)).flatMap((inner) => Object.keys(fieldsOf(inner))),
      Object.keys(all.properties),
    );
  }
  assert.deepEqual(
    operations.slice(0, 7),
    ["getIt2", "getIt", "getIt3", "version", "tool", "proto", "_1st"].map((name) => `Query.${name}`),
  );
  assert.deepEqual(
    [...files.keys()],
    ["api.bridge", "api-more.bridge", "con-more.bridge", "x.bridge", "it.bridge", "schema.graphql"],
  );
});

const odd = {
  Page: object({
    "content-type": string,
    contentType: string,
    "+1": integer,
    "-1": integer,
    __typename: string,
    constructor: string,
    ["__proto__"]: string,
    state: ref("State"),
    lines: list(ref("Line")),
    line: ref("Line"),
  }),
  Line: object({ "@id": string, states: list(ref("State")), plain: string }),
  State: { type: "string", enum: ["in-stock", "in_stock", "true", "", "2x"] },
};

servedTest("fields and enum values that GraphQL does not allow are mapped both ways", echo(odd), async (ask) => {
  const service = {
    "content-type": "a",
    contentType: "b",
    "+1": 1,
    "-1": 2,
    __typename: "c",
    state: "in-stock",
    lines: [{ "@id": "d", states: ["in_stock", "true", "", "2x"], plain: "e" }],
  };
  const page = {
    contentType2: "a",
    contentType: "b",
    plus1: 1,
    minus1: 2,
    typename: "c",
    state: "in_stock2",
    lines: [{ id: "d", states: ["in_stock", "TRUE", "EMPTY", "_2x"], plain: "e" }],
  };
  const query =
    "mutation ($page: PageInput!) { postIt(input: $page) { contentType2 contentType plus1 minus1 typename constructor proto state lines { id states plain } } }";
  const given = (fields) => ({ page: Object.assign(Object.create(null), fields) });
  const { data, request } = await ask(query, { variables: given(page), reply: service });
  assert.deepEqual(JSON.parse(request.body), service);
  assert.deepEqual(data.postIt, { ...page, constructor: null, proto: null });

  const cleared = await ask(query, { variables: given({ plus1: null, line: null, state: null, constructor: "c" }) });
  assert.deepEqual(JSON.parse(cleared.request.body), { "+1": null, line: null, state: null, constructor: "c" });
});

const finding = openapi(
  {
    "/state/{state}": {
      get: {
        operationId: "find",
        parameters: [parameter("path", "state", ref("State")), parameter("query", "or", list(ref("State")))],
        ...gives(list(ref("State"))),
      },
    },
  },
  odd,
);

servedTest(
  "an enum is mapped in a parameter and as a whole reply, and a stray value is an error",
  finding,
  async (ask) => {
    const { data, errors, request } = await ask("{ find(state: in_stock2, or: [TRUE]) }", {
      reply: ["2x", "new"],
      mayFail: true,
    });
    assert.deepEqual([request.url, data.find], ["/state/in-stock?or=true", ["_2x", null]]);
    assert.match(errors[0].message, /cannot represent value: "new"/);
  },
);

const tree = { Node: object({ "node-id": string, children: list(ref("Node")) }) };

servedTest(
  "a recursive type is mapped at any depth of a reply, and is JSON where an input leads back",
  echo(tree),
  async (ask, { fieldsOf }) => {
    const reply = { "node-id": "a", children: [{ "node-id": "b", children: [{ "node-id": "c" }] }] };
    const query =
      'mutation ($children: JSON) { postIt(input: { nodeId: "a", children: $children }) { children { children { nodeId } } } }';
    const { data, request } = await ask(query, { reply, variables: { children: reply.children } });
    assert.deepEqual(data.postIt, { children: [{ children: [{ nodeId: "c" }] }] });
    assert.deepEqual(JSON.parse(request.body), reply);
    assert.deepEqual(fieldsOf("NodeInput"), { nodeId: "String", children: "JSON" });
  },
);

const chain = Array.from({ length: 40 }, (_, n) => [
  `T${n}`,
  object({ "a-b": string, left: ref(`T${n + 1}`), right: ref(`T${n + 1}`) }),
]);

servedTest(
  "mappings that double at each level stay within the language's limits",
  echo({ ...Object.fromEntries(chain), T40: string }),
  async (ask) => {
    const { request } = await ask('mutation { postIt(input: { aB: "x" }) { aB } }');
    assert.equal(request.body, '{"a-b":"x"}');
  },
);

test("a chain of schemas longer than the call stack is imported", async () => {
  const links = Array.from({ length: 5000 }, (_, n) => [`T${n}`, object({ next: ref(`T${(n + 1) % 5000}`) })]);
  const { fieldsOf } = await imported(openapi({ "/it": { get: gives(ref("T0")) } }, Object.fromEntries(links)));
  assert.deepEqual(fieldsOf("T4999"), { next: "T0" });
});

test("choices that differ about their fields are not merged without end", async () => {
  const next = (n, step) => ref(`T${(n * step + 1) % 101}`);
  const types = Array.from({ length: 101 }, (_, n) => [
    `T${n}`,
    object({ a: { oneOf: [next(n, 2), next(n, 3)] }, b: next(n, 5), c: next(n, 7) }),
  ]);
  const { files } = importDescription(
    await read(openapi({ "/it": { get: gives(ref("T0")) } }, Object.fromEntries(types))),
  );
  assert.match(files.get("schema.graphql"), /^type T0 \{\n {2}a: T1\n[^]*: JSON$/m);
});

const replies = openapi({
  "/gone": { get: { responses: { 204: {} } }, delete: { responses: { 204: {} } } },
  "/some": { get: { responses: { 200: content(list(string)), 204: {} } } },
  "/text": { get: gives(string, "text/plain") },
  "/file": { get: gives({ ...string, format: "binary" }, "image/png") },
  "/lines": { get: gives({}, "application/x-ndjson") },
});

servedTest("replies that are empty, text or bytes", replies, async (ask) => {
  const answer = async (query, status, type, body) => {
    const reply = (response) => response.writeHead(status, type && { "content-type": type }).end(body);
    const { data, request } = await ask(query, { reply });
    return [Object.values(data)[0], request.headers.accept];
  };
  assert.deepEqual(await answer("{ getGone }", 204), [true, "application/json"]);
  assert.deepEqual(await answer("mutation { deleteGone }", 204), [true, "application/json"]);
  assert.deepEqual(await answer("{ getSome }", 204), [null, "application/json"]);
  assert.deepEqual(await answer("{ getText }", 200, "text/plain", "[1]"), ["[1]", "text/plain"]);
  assert.deepEqual(await answer("{ getFile }", 200, "image/png", Buffer.from([255, 0])), ["/wA=", "image/png"]);
  assert.deepEqual(await answer("{ getLines }", 200, "application/x-ndjson", "1\n2\n"), [
    [1, 2],
    "application/x-ndjson",
  ]);
  const failed = await ask("{ getGone }", { reply: (response) => response.writeHead(404).end(), mayFail: true });
  assert.deepEqual([failed.data, failed.errors.length], [{ getGone: null }, 1]);
});

const HOSTILE = 'x" {context.secret} \\ """ */\n}\rbridge Query.evil { output = 1 }\u2028# \u001b[2J\ud800';
const hostile = openapi(
  {
    '/it/"}': {
      post: {
        summary: HOSTILE,
        description: HOSTILE,
        tags: [HOSTILE],
        parameters: [parameter("query", HOSTILE.slice(0, -1), string, { description: HOSTILE })],
        operationId: "it",
        ...takes(ref("Thing")),
        ...gives(ref("Thing")),
      },
    },
  },
  { Thing: object({ [HOSTILE]: { type: "string", enum: [HOSTILE], description: HOSTILE } }) },
  {
    info: { title: HOSTILE, version: HOSTILE },
    servers: [{ url: HOSTILE }],
    securitySchemes: { [HOSTILE]: { type: "apiKey", in: "cookie", name: "sid" } },
  },
);

servedTest("text from a description stays text", hostile, async (ask, { schema, document, files }) => {
  const [field] = Object.values(schema.getType("Thing").getFields());
  const [{ name: value }] = field.type.getValues();
  const [{ name: argument }] = schema.getMutationType().getFields().it.args;
  const query = `mutation { it(${argument}: "1", input: { ${field.name}: ${value} }) { got: ${field.name} } }`;
  const { data, request } = await ask(query, { reply: { [HOSTILE]: HOSTILE }, auth: { [HOSTILE]: "s" } });
  assert.deepEqual(
    [data.it.got, JSON.parse(request.body), request.headers.cookie],
    [value, { [HOSTILE]: HOSTILE }, "sid=s"],
  );
  assert.deepEqual([...new URLSearchParams(request.url.split("?")[1])], [[HOSTILE.slice(0, -1), "1"]]);
  assert.equal((await ask("{ describedVersion }")).data.describedVersion, HOSTILE);
  assert.ok(!document.instructions.some((block) => block.field === "evil"));
  for (const [name, text] of files) {
    assert.doesNotMatch(text, /[^\P{Cc}\n]/u);
    if (name.endsWith(".bridge")) assert.equal(prettyPrintToSource(text), text);
  }
});
