import assert from "node:assert/strict";
import { test } from "node:test";
import { BridgeGrammar } from "../dist/grammar/blocks.js";
import { bridge, parseBridge, serializeBridge } from "../dist/index.js";
import { meaning, statementsOf, textAt, wrap } from "./support/helpers.js";
import { sample } from "./support/programs.js";

const sourceOf = (text) => statementsOf(`o.x <- ${text} with t`)[0].value;
const reprinted = (text) =>
  /o\.x (?:<-|=) ([^]*)\n {2}with t/.exec(serializeBridge(parseBridge(wrap(`o.x <- ${text} with t`))))[1];

test("Chevrotain finds no ambiguity in the grammar", () => {
  assert.doesNotThrow(() => new BridgeGrammar(true));
});

for (const [plain, grouped] of [
  ["i.a + i.b * 2", "i.a + (i.b * 2)"],
  ["i.a - i.b - 1", "(i.a - i.b) - 1"],
  ["-i.a * 2", "(-i.a) * 2"],
  ["i.a < i.b == i.c", "(i.a < i.b) == i.c"],
  ["not i.a == 1 and i.b or i.c", "((not (i.a == 1)) and i.b) or i.c"],
  ["i.a || i.b ?? i.c", "(i.a || i.b) ?? i.c"],
  ["i.a ? 1 : i.b ? 2 : 3 ?? 4", "(i.a ? 1 : (i.b ? 2 : 3)) ?? 4"],
  ["i.a ? i.b ? t : i.c : t:i.d", "i.a ? (i.b ? t : i.c) : (t:i.d)"],
  ["i.a ?? i.b catch i.c ?? 1", "(i.a ?? i.b) catch (i.c ?? 1)"],
  ["t:t.in:i.a + 1", "(t:(t.in:i.a)) + 1"],
  ["-t:i.l[] as e {}", "-((t:i.l)[] as e {})"],
  ["i.a catch 100 > 80", "(i.a catch 100) > 80"],
  ["i.a ?? i.b catch -1 > 0 and i.c ? 1 : 2", "((((i.a ?? i.b) catch -1) > 0) and i.c) ? 1 : 2"],
  ['i.a catch "x" == i.b catch 1 > 2 catch 3', '((((i.a catch "x") == i.b) catch 1) > 2) catch 3'],
  ["i.a catch i.b > 80", "i.a catch (i.b > 80)"],
  ["i.a catch 100 + 1 > 80", "i.a catch ((100 + 1) > 80)"],
  ['i.a catch "{i.b}" > 80', 'i.a catch ("{i.b}" > 80)'],
]) {
  test(`${plain} groups as ${grouped}, and is printed without parentheses`, () => {
    assert.deepEqual(meaning(sourceOf(plain)), meaning(sourceOf(grouped)));
    assert.equal(reprinted(grouped), plain);
  });
}

for (const text of [
  "i.a - (i.b - 1)",
  "(not i.a) == 1",
  "i.a ? (t:i.b) : t:i.c",
  "i.a ? (i.b ?? 1) : (i.c ?? 2)",
  "i.a catch (100 > 80)",
  "1 + (i.a catch 1) > 2",
  "i.b and (i.a catch 1) > 2",
  "(i.a catch 1) catch 2",
  "t:(-i.a)",
  "- 1",
  'i["a b"]?.[-1][i.k]["\\{x}"]',
  '"\\{x} {i.a ?? \\"\\\\{y}\\"}"',
]) {
  test(`${text} is printed as it stands`, () => assert.equal(reprinted(text), text));
}

test("white space ends a path, and a hyphen does not", () => {
  const [first, second] = statementsOf(".id <- i.a-1 .name <- i.a -1");
  assert.deepEqual(first.value.path, [{ key: "a-1" }]);
  assert.deepEqual([second.target.path, second.value.operator], [["name"], "-"]);
});

test("only the keywords that are values or controls mind their letter case", () => {
  const [, wire, constant] = statementsOf("ALIAS True <- INPUT.Or o.x <- True OR NOT true o.y = Null");
  assert.deepEqual([wire.value.left.name.text, wire.value.right.operand.value], ["True", true]);
  assert.equal(constant.value.value, "Null");
  assert.equal(sourceOf("INPUT.Or").name.text, "input");
});

test("a keyword may name an operation or a host function", () => {
  const [block] = parseBridge(
    "version 1.5 bridge Input.version { with Force.run as f with version as v }",
  ).instructions;
  assert.deepEqual([block.type, block.field], ["Input", "version"]);
  assert.deepEqual(
    block.body.map(({ name }) => name.text),
    ["Force.run", "version"],
  );
});

test("names may hold combining marks and letters beyond the first plane", () => {
  assert.deepEqual(
    sourceOf("i.नाम.e\u0308.𠮷").path.map(({ key }) => key),
    ["नाम", "e\u0308", "𠮷"],
  );
});

test("a version is text", () => {
  assert.equal(parseBridge("version 1.10").version, "1.10");
  assert.equal(statementsOf("with t@2.10.0 as u")[0].version, "2.10.0");
});

test("constants are JSON, bare words or paths", () => {
  const values = statementsOf(
    'o.a = "01" o.b = GET o.c = /v1/a.b o.d = -0 o.e = [1e2, {"a": []}] o.f = "{i.a}" o.g = from',
  );
  assert.deepEqual(
    values.map(({ value }) => value.value),
    ["01", "GET", "/v1/a.b", 0, [100, { a: [] }], "{i.a}", "from"],
  );
});

test("__proto__ in JSON is an own key", () => {
  const { value } = sourceOf('{ "__proto__": { "admin": true } }');
  assert.deepEqual(Object.keys(value), ["__proto__"]);
  assert.equal(value.admin, undefined);
});

test("braces that make no placeholder stay text", () => {
  for (const [text, value] of [
    ['"{}"', "{}"],
    ['"a {b"', "a {b"],
    ['"\\{i.a\\}"', "{i.a}"],
    ['"\\u007bi.a}"', "{i.a}"],
    ['"}"', "}"],
  ]) {
    assert.deepEqual(meaning(sourceOf(text)), { kind: "literal", value });
  }
  assert.deepEqual(meaning(sourceOf('"{ {i}"')).parts, ["{ ", meaning(sourceOf("i"))]);
});

test("a brace in a string in a placeholder does not close it", () => {
  const [placeholder, rest] = sourceOf('"{i.a ?? \\"}\\"}!"').parts;
  assert.deepEqual([placeholder.right.value, rest], ["}", "!"]);
});

test("positions in placeholders are the file's, whatever is escaped", () => {
  const source = wrap('o.x <- "\\u00e9\\n{i.a ?? \\"\\\\t{i.deep}\\"} {i.b}"');
  const [, first, , second] = parseBridge(source).instructions[0].body[2].value.parts;
  assert.equal(textAt(source, first.left.loc), "i.a");
  assert.equal(textAt(source, first.right.loc), '\\"\\\\t{i.deep}\\"');
  assert.equal(textAt(source, first.right.parts[1].loc), "i.deep");
  assert.equal(textAt(source, second.loc), "i.b");
});

test("an expression's position leaves out its own parentheses, not its operands'", () => {
  const source = wrap("o.x <- ((i.a + 1) * (i.b))").replaceAll("\n", "\r\n");
  const { value, loc } = parseBridge(source).instructions[0].body[2];
  const texts = [loc, value.loc, value.left.loc, value.right.loc].map((at) => textAt(source, at));
  assert.deepEqual(texts, ["o.x <- ((i.a + 1) * (i.b))", "(i.a + 1) * (i.b)", "i.a + 1", "i.b"]);
});

test("a whole file serializes to the same document", () => {
  const stored = JSON.parse(JSON.stringify(parseBridge(sample)));
  assert.deepEqual(meaning(parseBridge(serializeBridge(stored))), meaning(stored));
});

test("the tag strips the common indent and leaves values alone", () => {
  const text = bridge`
    version 1.5

    define d {
      ${"a\n        b"}
    }
  `;
  assert.equal(text, "version 1.5\n\ndefine d {\n  a\n        b\n}");
});

test("the tag keeps Bridge's escapes and undoes only JavaScript's", () => {
  assert.equal(bridge`o.x <- "a\n\"b\" \\ \` \${i.a}"`, 'o.x <- "a\\n\\"b\\" \\\\ ` ${i.a}"');
});
