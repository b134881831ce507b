import assert from "node:assert/strict";
import { test } from "node:test";
import { importDescription } from "@bridgelang/openapi";
import { gives, object, openapi, parameter, read, readFiles, ref, serve, string, takes } from "./support.js";

const YAML = `openapi: 3.0.3
info: { title: Library, version: 1.10 }
x-shared: &shared
  in: query
  required: yes
paths:
  /books:
    get:
      parameters:
        - <<: *shared
          name: shelf
          schema: { type: string, enum: [no, 007, 1.0, 2024-01-01, true] }
      responses:
        200:
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Book" }
components:
  schemas:
    Book:
      properties:
        title: { type: string }
`;

const yaml = (text) => readFiles({ "openapi.yaml": text });
const filesOf = async (reading) => Object.fromEntries(importDescription(await reading).files);

test("YAML keeps the spelling of versions and codes, and has merge keys", async () => {
  const files = await filesOf(yaml(YAML));
  assert.match(files["api.bridge"], /^# Library 1\.10$/m);
  assert.match(files["schema.graphql"], /getBooks\(shelf: GetBooksShelf!\): Book/);
  for (const value of ["007", "1.0", "2024-01-01", "true"])
    assert.ok(files["spellings.bridge"].includes(`: "${value}"`), value);
});

test("a file reads the same however it is saved", async () => {
  const expected = await filesOf(yaml(YAML));
  const saved = [
    `\uFEFF${YAML}`,
    YAML.replaceAll("\n", "\r\n"),
    Buffer.from(`\uFEFF${YAML}`, "utf16le"),
    `---\n${YAML}...\n`,
  ];
  for (const text of saved) assert.deepEqual(await filesOf(yaml(text)), expected);
  assert.deepEqual(await filesOf(readFiles({ "openapi.json": YAML })), expected);
});

test("references lead to other files, from the folder of the file that holds them", async () => {
  const files = await filesOf(
    readFiles({
      "my api/main.json": openapi(
        { "/books": { $ref: "paths/books.yaml" } },
        { "A/b c": object({ name: string }) },
        { "x-example": { $ref: "absent.json" } },
      ),
      "my api/paths/books.yaml": JSON.stringify({ get: gives({ $ref: "../../shared%20types/book.json" }) }),
      "shared types/book.json": object({
        author: { $ref: "../my api/main.json#/components/schemas/A~1b%20c" },
        sequel: { $ref: "#" },
      }),
    }),
  );
  assert.match(files["schema.graphql"], /type Book \{\n {2}author: ABC\n {2}sequel: Book\n\}/);
});

test("a reference may lead through a path with braces, or to an $anchor or an $id", async () => {
  const shared = { $ref: "#/paths/~1a~1%7Bid%7D/get/parameters/0" };
  const schemas = {
    A: object({ a: string }, { $anchor: "first" }),
    B: object({ b: string }, { $id: "https://example.com/b" }),
  };
  const paths = {
    "/a/{id}": { get: { parameters: [parameter("query", "q")], ...gives({ $ref: "#first" }) } },
    "/b": { get: { parameters: [shared], ...gives({ $ref: "https://example.com/b" }) } },
  };
  const { "schema.graphql": sdl } = await filesOf(readFiles({ "100% #1/a.json": openapi(paths, schemas) }));
  assert.match(sdl, /getB\(q: String\): GetBResult[^]*a: String[^]*b: String/);
});

test("nothing is fetched, and an operation that cannot be handled is left out with its reason", async (t) => {
  const { origin, seen } = await serve(t);
  const paths = {
    "/fine": { get: {}, trace: {} },
    "/remote": { get: { operationId: "far", ...gives(ref("Far")) } },
    "/style": { get: { parameters: [parameter("query", "a", string, { style: "wavy" })] } },
    "/body": { get: takes(string) },
    "/typo": { get: gives({ type: "strng" }) },
  };
  const { operations, warnings } = importDescription(
    await read(openapi(paths, { Far: object({ a: { $ref: `${origin}/a.json` } }) })),
  );
  assert.deepEqual([operations, seen], [["Query.getFine", "Query.getTypo"], []]);
  const expected = [
    /^"type" is no type of JSON Schema.*#\/paths\/~1typo\/get/,
    /^far \(GET \/remote\) is left out\. It refers to http:.*nothing is fetched/,
    /^GET \/style is left out\. "style" is "wavy"/,
    /^TRACE \/fine is left out/,
    /^GET \/body is left out\. A GET request cannot have a body/,
  ];
  assert.equal(warnings.length, expected.length);
  expected.forEach((pattern, n) => assert.match(warnings[n], pattern));
});

const levels = Array.from({ length: 30 }, (_, n) => `x-${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`);
const merges = Array.from({ length: 3000 }, (_, n) => `x-${n + 1}: &a${n + 1} { <<: *a${n}, k${n}: 1 }`);
const book = (text) => YAML.replace(/ {6}properties:[^]*/, text);

const BROKEN = [
  ["bad YAML", YAML.replace("    get:", "    get: [:"), /not valid YAML: .*\n {2}--> .*openapi\.yaml:\d+:\d+/],
  ["a repeated key", `${YAML}paths: {}`, /duplicated mapping key.*\n.*:23:1/],
  ["no-break spaces", YAML.replace("    get:", "  \u00a0\u00a0get:"), /no-break space.*\n.*:8:\d/],
  [
    "a no-break space after a key",
    YAML.replace("title: { type: string }", "title:\n          type:\u00a0string"),
    /no-break space.*\n.*:23:11/,
  ],
  ["a code fence", `\`\`\`yaml\n${YAML}`, /Markdown code block/],
  ["text for a schema", YAML.replace(/schema: \{ \$ref.*/, "schema: Book"), /"schema" must be an object[^]*:17:15/],
  ["two documents", `${YAML}---\n${YAML}`, /more than one YAML document/],
  ["an empty file", "# Nothing\n", /openapi\.yaml is empty/],
  ["another kind of file", "name: x", /There is no "openapi" or "swagger" key/],
  ["another version", YAML.replace("3.0.3", "4.0.0"), /Version "4.0.0" is not supported[^]*:1:1/],
  ["a list for an object", "openapi: 3.1.0\npaths: []", /"paths" must be an object[^]*:2:1/],
  ["a parameter without a place", YAML.replace("  in: query\n", ""), /This needs "in"[^]*parameters\/0\/in\n.*:9:11/],
  [
    "a misspelt reference",
    YAML.replace('/Book"', '/Bok"'),
    /"#\/components\/schemas\/Bok" leads nowhere.*Did you mean "Book"\?[^]*:17:25/,
  ],
  ["an inherited name", YAML.replace('/Book"', '/constructor"'), /There is no "constructor"/],
  ["a missing file", book("      $ref: book.yaml"), /Cannot read .*book\.yaml: no such file[^]*openapi\.yaml:21:7/],
  ["a folder for a file", book("      $ref: ./"), /it is not a file/],
  ["a reference to itself", book('      $ref: "#/components/schemas/Book"'), /form a loop[^]*:21:7/],
  [
    "a loop of references",
    book('      $ref: "#/x-b"\nx-b: { $ref: "#/x-c" }\nx-c: { $ref: "#/x-b" }'),
    /loop.*#\/x-c -> #\/x-b -> #\/x-c/,
  ],
  ["an alias bomb", `${YAML}x-0: &a0 [1]\n${levels.join("\n")}`, /aliases here expand to more than[^]*:3\d:1/],
  ["a merge bomb", `${YAML}x-0: &a0 { k: 1 }\n${merges.join("\n")}`, /merge/],
  ["an alias inside itself", `${YAML}x-a: &a [*a]`, /alias/],
];

for (const [name, text, message] of BROKEN) {
  test(`${name} is refused with its cause`, () => assert.rejects(yaml(text), { name: "DescriptionError", message }));
}

test("bad JSON is refused at its place, in whichever file it is", async () => {
  const refused = (files, message) => assert.rejects(readFiles(files), { name: "DescriptionError", message });
  await refused({ "a.json": '{\n"openapi": "3.1.0"\n"paths": {}}' }, /not valid JSON: comma expected\.\n.*a\.json:3:1/);
  await refused({ "a.json": '{"paths": {},\n "paths": {}}' }, /"paths" is there twice\.\n.*a\.json:2:2/);
  await refused({ "a.json": `{"a":${"[".repeat(100_000)}` }, /nested more than 500 deep/);
  await refused({ "a.json": openapi({ "/a": { $ref: "b.json" } }), "b.json": "{\n,}" }, /b\.json:2:1[^]*a\.json:9:\d/);
  await refused(
    { "a.json": openapi({ "/a": { $ref: "b.json" } }), "b.json": { $ref: "a.json#/paths/~1a" } },
    /form a loop/,
  );
});

test("only takes a tag, an operationId or a path, with *", async () => {
  const library = openapi({
    "/books": { get: { operationId: "books.list", tags: ["a", "shelf"] } },
    "/books/{id}": { get: { operationId: "getBook" } },
    "/loans": { get: { operationId: "listLoans" } },
  });
  const chosen = async (...only) => importDescription(await read(library, { only })).operations.join();
  assert.equal(await chosen("shelf"), "Query.booksList");
  assert.equal(await chosen("/books*"), "Query.booksList,Query.getBook");
  assert.equal(await chosen("list*", "/books/{id}"), "Query.getBook,Query.listLoans");
  await assert.rejects(chosen("getBok"), /matches "getBok"\. Did you mean "getBook"\?/);
});
