import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { checkBridge, executeBridge, formatBridgeError, mergeBridgeDocuments, parseBridge } from "@bridgelang/bridge";
import { project } from "../cli/support.js";
import { wrap } from "../support/cases.js";
import { ENTRY_POINTS, storedCopy } from "./support.js";

const GUARDED = wrap(`alias ok <- i.cents > 0 or throw "no"\nforce ok\no.paid = true`);
const operation = "Query.q";

const stored = (body, version, blocks) => storedCopy(parseBridge(wrap(body, blocks, version)));
const edited = (document, from, to) => {
  const text = JSON.stringify(document);
  assert.notEqual(text.replace(from, to), text, "the edit found nothing to change");
  return JSON.parse(text.replace(from, to));
};
const assertDamaged = (document, message) =>
  assert.throws(() => checkBridge(document), { name: "BridgeRuntimeError", kind: "program", message });

for (const [name, use] of Object.entries(ENTRY_POINTS)) {
  test(`${name} refuses a statement of no known kind, and names its place`, async () => {
    const document = edited(parseBridge(GUARDED, { filename: "pay.bridge" }), '"force"', '"Force"');
    await assert.rejects(async () => use(document, { operation, input: { cents: -5 } }), {
      name: "BridgeRuntimeError",
      message: /at instructions\[0\]\.body\[3\]\.kind \(pay\.bridge:7\): expected a statement, found "Force"/,
    });
  });
}

test("the error has a frame from the file that the block came from", () => {
  const merged = mergeBridgeDocuments(
    stored("", "1.5", "const k = 1"),
    parseBridge("version 1.5\ndefine d { force x with x }"),
  );
  assert.throws(
    () => checkBridge(edited(merged, '"force"', '"Force"')),
    (error) => /2 \| define d \{ force x with x \}\n +\| +\^{7}$/.test(formatBridgeError(error)),
  );
});

test("a parsed document that is changed before its first use is checked too", () => {
  const document = parseBridge(GUARDED);
  delete document.instructions[0].body[3].name;
  assertDamaged(document, /body\[3\]\.name .*expected an object, found nothing/);
});

const DAMAGE = {
  "a misspelt condition": ["with a\nforce a when i.x", '"when"', '"When"', /body\[3\]\.When .*no such key/],
  "a misspelt after": ["with a\nwith b after a", '"after"', '"After"', /After/],
  "an unknown operator": ["o <- i.a < 1", '"<"', '"=<"', /operator .*found "=<"/],
  "a flag that is false": ["with a\nforce a catch null", '"catchNull":true', '"catchNull":false', /catchNull/],
  "a flag as text": ["o <- i.a?.b", '"optional":true', '"optional":"false"', /path\[1\]\.optional/],
  "a name that is source text": ["alias x <- 1", '"text":"x"', '"text":"x <- 2 alias y"', /expected a name/],
  "no loops to leave": ["o <- i.l[] as x => break", '"levels":1', '"levels":0', /levels/],
  "on error outside a tool block": ["... <- i", '"spread"', '"onError"', /found "onError"/],
  "a statement for an expression": ["o <- [...i]", '"spreadItem"', '"spread"', /items\[0\]\.kind/],
  "a require that gives a value": ['require i.x else throw "no"', '"throw"', '"literal"', /otherwise\.kind/],
  "a message that is no text": ['o <- throw "no"', '"value":"no"', '"value":1', /message must be text/],
  "an empty after": ["with a\nwith b after a", /"after":\[.*?\]/, '"after":[]', /not empty/],
  "a mapping with two results": ["o <- i.l[] as x => 1", '"iterator"', '"body":[],"iterator"', /one body or one value/],
  "a target with no place": ["o <- 1", /"handle":\{.*?\}\},/, "", /neither a handle nor a path/],
  "a version that is a number": ["", '"version":"1.6"', '"version":1.6', /at version: expected a version/],
  "a file that is not there": ["", '"kind":"bridge"', '"kind":"bridge","file":0', /instructions\[0\]\.file/],
  "a body behind a passthrough": ["", /"type":"Query"(?=.*?"name":(\{"text".*?\}\}))/, '$&,"passthrough":$1', /both/],
};

for (const [name, [body, from, to, message]] of Object.entries(DAMAGE)) {
  test(`${name} is damage`, () => assertDamaged(edited(stored(body, "1.6"), from, to), message));
}

test("each construct of 1.6 is damage in a block of 1.5", () => {
  const constructs = [
    "[i.a]",
    "{ a: i.a }",
    "str.trim(i.a)",
    "(i.a ?? i.b).c",
    "i.a in i.b",
    "i.a not in i.b",
    "i.a catch e => 1",
    "i.l[] as x => x",
    "i.l[] as x where x {}",
    "i.l[] as (x, n) {}",
    'throw { message: "no" }',
  ].map((source) => `o <- ${source}`);
  for (const body of [
    ...constructs,
    'require i.a else throw "no"',
    "with a force a when i.a",
    "with a with b after a",
  ]) {
    const message = /needs version 1\.6, but its block is in 1\.5/;
    assertDamaged({ ...stored(body, "1.6"), version: "1.5" }, message);
    assertDamaged({ ...stored(body, "1.6"), formatVersion: 1 }, message);
    const merged = mergeBridgeDocuments(parseBridge("version 1.5"), stored(body, "1.6"));
    checkBridge(merged);
    assertDamaged(edited(merged, '"file":1', '"file":0'), message);
  }
});

test("a merged file cannot lose its version, nor its blocks their file", () => {
  const merged = mergeBridgeDocuments(stored("o <- i.a == i.b", "1.5"), parseBridge("version 1.6"));
  assertDamaged(edited(merged, '{"version":"1.5",', "{"), /files\[0\]\.version/);
  assertDamaged(edited(merged, '{"version":"1.5",', '{"version":"1.9",'), /files\[0\]: it is later/);
  assertDamaged(edited(merged, ',"file":0', ""), /instructions\[0\]\.file/);
  assertDamaged(edited(merged, '"files"', '"Files"'), /instructions\[0\]\.file/);
});

test("nesting without end is refused, in a short message", () => {
  const nestings = {
    unary: (inner, loc) => ({ kind: "unary", operator: "not", operand: inner, loc }),
    list: (inner, loc) => ({ kind: "list", items: [inner], loc }),
    json: (inner, loc) => ({ kind: "literal", value: [inner.value], loc }),
  };
  for (const nest of Object.values(nestings)) {
    const document = stored("o <- 1", "1.6");
    const wire = document.instructions[0].body[2];
    for (let n = 0; n < 50_000; n++) wire.value = nest(wire.value, wire.loc);
    assertDamaged(document, /^.{0,300}nested too deeply/);
  }
  const document = stored("o { .a = 1 }", "1.5");
  const block = document.instructions[0].body[2];
  block.body.push(block);
  assertDamaged(document, /nested too deeply/);
});

test("the deepest programs that parse are sound", () => {
  const nested = (open, close, times) => `${open.repeat(times)}i${close.repeat(times)}`;
  const sources = [nested("not ", "", 1000), nested("", " + 1", 1000), nested("[", "]", 64), nested("i[", "]", 64)];
  sources.push(nested("{ a: ", "}", 64), nested("str.trim(", ")", 64), nested("i[] as x { .a <- ", "}", 64));
  for (const source of sources) assert.deepEqual(checkBridge(stored(`o <- ${source}`, "1.6")), []);
});

test("a sound document opens from another realm, with a store's own keys, and without its source", async () => {
  const sample = readFileSync(new URL("../../packages/parser/test/support/sample-1.6.bridge", import.meta.url));
  assert.deepEqual(checkBridge(storedCopy(parseBridge(sample))), []);
  const text = JSON.stringify({ ...stored('o = { "a": [1] }', "1.5"), _id: 7, source: null, filename: null });
  const document = runInNewContext("JSON.parse(text)", { text });
  assert.equal(JSON.stringify((await executeBridge({ document, operation })).data), '{"a":[1]}');
});

test("a document is read through once, however often it is used", () => {
  const document = stored("o <- 1", "1.5");
  let reads = 0;
  const { loc } = document.instructions[0].body[2].value;
  Object.defineProperty(loc, "endLine", { enumerable: true, get: () => ++reads });
  for (let n = 0; n < 3; n++) mergeBridgeDocuments(document);
  assert.equal(reads, 1);
});

test("the command names the damaged file, and reads a stored number as the source does", async (t) => {
  const { bridge } = project(t, {
    "pay.json": JSON.stringify(edited(parseBridge(GUARDED), '"force"', '"Force"')),
    "cap.json": JSON.stringify(parseBridge(wrap("o <- const.cap", "const cap = 10000000000000000"))),
  });
  for (const command of ["run", "check"]) {
    const { code, stderr } = await bridge(`${command} pay.json`);
    assert.match(stderr, /pay\.json: The document is damaged at instructions\[0\]\.body\[3\]\.kind/);
    assert.equal(code, 1);
  }
  assert.equal((await bridge("run cap.json")).stdout, "10000000000000000\n");
});
