import assert from "node:assert/strict";
import { test } from "node:test";
import { parseBridge, parseBridgeDiagnostics, prettyPrintToSource, serializeBridge } from "../dist/index.js";
import { meaning, problemsIn, wrap } from "./support/helpers.js";

const codesIn = (source, options) => parseBridgeDiagnostics(source, options).diagnostics.map(({ code }) => code);
const clean = wrap('o.name <- i.größe ?? "Zoë 😀" # note');

const utf16be = (text) => Buffer.from(text, "utf16le").swap16();
for (const [name, source] of Object.entries({
  "a byte-order mark": `\uFEFF${clean}`,
  "CRLF line ends": clean.replaceAll("\n", "\r\n"),
  "CR line ends": clean.replaceAll("\n", "\r"),
  "UTF-8": Buffer.from(clean),
  "UTF-8 with a mark": Buffer.from(`\uFEFF${clean}`),
  "UTF-16LE": Buffer.from(clean, "utf16le"),
  "UTF-16LE with a mark": Buffer.from(`\uFEFF${clean}`, "utf16le"),
  "UTF-16BE": utf16be(clean),
  "UTF-16BE with a mark": utf16be(`\uFEFF${clean}`),
})) {
  test(`${name} gives the same instructions, positions too`, () => {
    assert.deepEqual(parseBridge(source).instructions, parseBridge(clean).instructions);
  });
}

test("every kind of space separates words", () => {
  for (const space of "\t\f\u00a0\u2003\u202f\u3000\u200b\u2060\uFEFF\u2028") {
    assert.equal(parseBridge(`version${space}1.5${space}define${space}d${space}{}`).instructions[0].name, "d");
  }
});

for (const [name, source] of Object.entries({
  "Latin-1": Buffer.from(clean, "latin1"),
  "UTF-32": new Uint8Array(Uint32Array.from("\uFEFFversion 1.5", (letter) => letter.codePointAt(0)).buffer),
  "UTF-16 cut short": Buffer.from(clean, "utf16le").subarray(0, 21),
  "UTF-16BE cut short": utf16be(clean).subarray(0, 21),
  "UTF-16 read as UTF-8": Buffer.from(`\uFEFF${clean}`, "utf16le").toString(),
  "UTF-16 with no mark read as UTF-8": Buffer.from(clean, "utf16le").toString(),
  "UTF-8 read as Latin-1": Buffer.from(`\uFEFF${clean}`).toString("latin1"),
  "rich text": Buffer.from(`{\\rtf1\\ansi ${clean}}`),
})) {
  test(`${name} is refused for its encoding`, () => {
    assert.deepEqual(codesIn(source), ["invalid-encoding"]);
    assert.throws(() => parseBridge(source), { name: "BridgeSyntaxError", message: /encoding/ });
  });
}

test("the first byte that is not UTF-8 is shown in its line", () => {
  const source = Buffer.from(wrap('o.a = 1\r\no.b = "Zoë"'), "latin1");
  assert.throws(() => parseBridge(source, { filename: "q.bridge" }), /q\.bridge:4:10\n[^]*4 \| o\.b = "Zo\uFFFD"/);
});

test("what is no source at all is a diagnostic", () => {
  for (const source of [undefined, null, 1, {}]) assert.deepEqual(codesIn(source), ["invalid-source"]);
});

test("size is counted in bytes", () => {
  const source = "version 1.5 # éé";
  assert.deepEqual(codesIn(source, { maxSourceBytes: 18 }), []);
  assert.deepEqual(codesIn(source, { maxSourceBytes: 17 }), ["source-too-large"]);
  assert.deepEqual(codesIn(Buffer.from(source), { maxSourceBytes: 17 }), ["source-too-large"]);
  assert.throws(() => parseBridge(" ".repeat(10 * 2 ** 20 + 1)), /10 MiB.*maxSourceBytes/);
});

for (const [name, nest] of Object.entries({
  parentheses: (n) => `o.x <- ${"(".repeat(n)}1${")".repeat(n)}`,
  arrays: (n) => `o.x = ${"[".repeat(n)}1${"]".repeat(n)}`,
  "empty arrays": (n) => `o.x = ${"[".repeat(n)}${"]".repeat(n)}`,
  objects: (n) => `o.x = ${'{"a":'.repeat(n)}1${"}".repeat(n)}`,
  indexes: (n) => `o.x <- ${"i[".repeat(n)}1${"]".repeat(n)}`,
  "path blocks": (n) => `${".a {\n".repeat(n)}${"}\n".repeat(n)}`,
  mappings: (n) => `${".a <- i[] as e {".repeat(n)}${"}".repeat(n)}`,
  "first branches": (n) => `o.x <- ${"i ? ".repeat(n)}1${" : 2".repeat(n)}`,
})) {
  test(`${name} nest 64 deep and no deeper`, () => {
    assert.deepEqual(codesIn(wrap(nest(64))), []);
    for (const depth of [65, 20_000]) assert.deepEqual(codesIn(wrap(nest(depth))), ["nesting-too-deep"]);
    assert.match(problemsIn(wrap(nest(65)))[0].message, /\b64\b/);
  });
}

for (const [name, run] of Object.entries({
  sums: (n) => `1${" + 1".repeat(n)}`,
  fallbacks: (n) => `1${" ?? 1".repeat(n)}`,
  nots: (n) => `${"not ".repeat(n)}1`,
  minuses: (n) => `${"-".repeat(n)}i`,
  pipes: (n) => `${"t:".repeat(n)}1`,
  "else branches": (n) => `${"i ? 1 : ".repeat(n)}2`,
  "regrouped catches": (n) => `i${" catch 1 > 2".repeat(n / 2)}`,
  "sums across a mapping": (n) => `i[] as e { .a <- 1${" + 1".repeat(n / 2 - 1)} }${" + 1".repeat(n / 2)}`,
})) {
  test(`${name} run to 1,000 and no further`, () => {
    const source = wrap(`with t o.x <- ${run(1000)}`);
    const expected = JSON.stringify(meaning(parseBridge(source)));
    assert.equal(JSON.stringify(meaning(parseBridge(serializeBridge(parseBridge(source))))), expected);
    assert.equal(JSON.stringify(meaning(parseBridge(prettyPrintToSource(source)))), expected);
    for (const length of [1002, 30_000]) {
      const { document, diagnostics } = parseBridgeDiagnostics(wrap(`with t o.x <- ${run(length)}`));
      assert.deepEqual(
        diagnostics.map(({ code }) => code),
        ["expression-too-deep"],
      );
      assert.match(diagnostics[0].message, /1,000/);
      assert.equal(document.instructions[0].body.length, 3);
    }
  });
}

test("a file of nothing but mistakes is given up on, and says so", () => {
  const codes = codesIn(wrap("o.x <- ?\n".repeat(20_000)));
  assert.deepEqual([codes.length, codes.at(-1)], [10_001, "too-many-problems"]);
});

test("the parser keeps nothing of its last input", { skip: !globalThis.gc && "needs --expose-gc" }, () => {
  const heap = () => {
    // Memory outside the heap is counted as free only after a second collection.
    globalThis.gc();
    globalThis.gc();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  };
  const parseLarge = () =>
    parseBridgeDiagnostics(wrap(`o.x = "${"a".repeat(9_000_000)}" o.y = 1 o.z <- !`)).diagnostics.length;
  parseBridge(clean);
  const before = heap();
  assert.equal(parseLarge(), 1);
  assert.ok(heap() - before < 4_000_000);
});
