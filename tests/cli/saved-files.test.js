// Files as editors, Windows shells and web pages leave them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { HELLO } from "./fixtures.js";
import { project } from "./support.js";

const INPUT = '{\n  "name": "zoë\u00a0“k”",\n  "id": 7\n}\n';
const RESULT = { greeting: "Grüße, ZOË\u00a0“K”", id: 7 };
const RUN = "run a.bridge --input @in.json";

const crlf = (text) => text.replaceAll("\n", "\r\n");
const SAVED_AS = {
  "UTF-8 with a byte-order mark": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16 with CRLF, as PowerShell writes": (text) => Buffer.from(`\uFEFF${crlf(text)}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "UTF-16 without a mark": (text) => Buffer.from(text, "utf16le"),
  CRLF: (text) => Buffer.from(crlf(text)),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
};
const pasted = (text) => text.replace(/^ {2}/gm, "\u00a0\u00a0\u200b");

for (const [form, save] of Object.entries({ ...SAVED_AS, "text pasted from a page": pasted })) {
  test(`${form} gives the same result`, async (t) => {
    const { bridge } = project(t, { "a.bridge": save(HELLO), "in.json": save(INPUT) });
    assert.deepEqual(JSON.parse((await bridge(RUN)).stdout), RESULT);
    assert.deepEqual(JSON.parse((await bridge("run a.bridge --input -", { stdin: save(INPUT) })).stdout), RESULT);
  });
}

for (const [form, save] of Object.entries(SAVED_AS)) {
  test(`fmt keeps ${form}, and check reads it`, async (t) => {
    const { bridge, read } = project(t, {
      "a.bridge": save(HELLO.replaceAll(" <- ", "<-")),
      "schema.graphql": save(
        "type Query {\n hello(name: String, id: ID): Hello }\ntype Hello { greeting: String id: ID }",
      ),
    });
    await bridge("fmt a.bridge");
    assert.deepEqual(read("a.bridge", null), save(HELLO));
    assert.equal((await bridge("check a.bridge --schema schema.graphql --json")).stdout, "[]\n");
  });
}

const REFUSED = [
  ["a.bridge", Buffer.from(HELLO, "latin1"), /Windows-1252[^]*a.bridge:6:25/],
  ["a.bridge", HELLO.replace(/"(.*)"/, "“$1”"), /curly[^]*a.bridge:6:22/i],
  ["in.json", Buffer.from('{\n "name": "zoë" }', "latin1"), /Windows-1252[^]*in.json:2:13/],
  ["in.json", '{\r\n "name": “zoe” }', /curly quote[^]*in.json:2:10/],
  ["in.json", "{ 'name': 1 }", /double quotes, not single[^]*in.json:1:3/],
  ["in.json", '{ "id": 1, }', /comma cannot follow the last item/],
  ["in.json", '{ "id": 1 // the id\n}', /no comments/],
  ["in.json", '{ "id": −1 }', /typographic dash/],
  ["in.json", '{ "id": True }', /true, false and null/],
  ["in.json", '{ "id": 007 }', /cannot start with 0/],
  ["in.json", '{ "name": "C:\\Users" }', /Write a backslash as/],
  ["in.json", '```json\n{ "id": 1 }\n```', /Markdown code block/],
  ["in.json", "{ &quot;id&quot;: 1 }", /HTML entity/],
  ["in.json", '{ "id": 1 }\n{ "id": 2 }', /only one[^]*in.json:2:1/],
  ["in.json", '{ "id": ', /ends before the value is complete/],
  ["in.json", "", /It is empty/],
  ["in.json", "[".repeat(100_000), /nested too deeply/],
];

for (const [name, contents, message] of REFUSED) {
  test(`${String(name)} is refused with ${String(message)}`, async (t) => {
    const { code, stderr } = await project(t, { "a.bridge": HELLO, "in.json": INPUT, [name]: contents }).bridge(RUN);
    assert.match(stderr, message);
    assert.equal(code, 1);
  });
}
