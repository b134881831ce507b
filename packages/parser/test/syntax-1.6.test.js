import assert from "node:assert/strict";
import { test } from "node:test";
import { mergeBridgeDocuments } from "@bridgelang/core";
import { parseBridge, prettyPrintToSource, serializeBridge } from "../dist/index.js";
import { meaning, problemsIn, statementsOf, wrap } from "./support/helpers.js";
import { newerSample } from "./support/programs.js";

const sourceOf = (text, version = "1.6") => meaning(statementsOf(`o.x <- ${text} with t`, version)[0].value);

for (const [plain, grouped] of [
  ["i.a + 1 in i.b and i.c", "((i.a + 1) in i.b) and i.c"],
  ["not i.a not in i.b", "not (i.a not in i.b)"],
  ["i.l[] as e => e.a ?? 1 catch 2", "i.l[] as e => ((e.a ?? 1) catch 2)"],
  ["i.l[] as e where e.a or e.b => e", "i.l[] as e where (e.a or e.b) => e"],
  ["i.l[] as e where e.a ?? []", "(i.l[] as e where e.a) ?? []"],
  ["i.l[] as e => e[] as f => f", "i.l[] as e => (e[] as f => f)"],
  ["1 + i.l[] as e => e + 2", "1 + (i.l[] as e => (e + 2))"],
  ["i.a ? i.l[] as e => e : i.b", "i.a ? (i.l[] as e => e) : i.b"],
  ["i.a ?? i.b catch e => i.c catch f => 1", "(i.a ?? i.b) catch e => (i.c catch f => 1)"],
  ["i.a ? { k: t:i.b } : t(k: t:i.b)", "i.a ? { k: (t:i.b) } : t(k: (t:i.b))"],
  ["t(i.a).b[] as e => e", "(t(i.a).b)[] as e => e"],
  ["[1, 2,]", "[1, 2]"],
]) {
  test(`${plain} is ${grouped}`, () => assert.deepEqual(sourceOf(plain), sourceOf(grouped)));
}

test("a name and a colon at the start of an argument name it, and parentheses make a pipe", () => {
  assert.deepEqual(sourceOf("t(t:i.a)").arguments[0].name, { text: "t" });
  assert.equal(sourceOf("t((t:i.a))").value.kind, "pipe");
});

test("a reserved word is ordinary after a dot, as a key and as an argument's name", () => {
  assert.equal(sourceOf("{ where: i.when }").entries[0].key, "where");
  assert.deepEqual(sourceOf("i.require.else").path, [{ key: "require" }, { key: "else" }]);
  assert.equal(sourceOf("t(from.in: 1)").arguments[0].name.text, "from.in");
});

test("in 1.5 the new words are names", () => {
  const body =
    "alias where <- 1 alias in <- 2 with t as after with t as require after.a = 1 require { .b <- where + in }";
  assert.deepEqual(problemsIn(wrap(body)), []);
});

test("a string in a list is a template in 1.6, and text in 1.5 or after =", () => {
  assert.equal(sourceOf('["{i.a}"]').items[0].kind, "template");
  assert.deepEqual(sourceOf('["{i.a}"]', "1.5").value, ["{i.a}"]);
  assert.deepEqual(statementsOf('o.x = ["{i.a}"]', "1.6")[0].value.value, ["{i.a}"]);
  assert.equal(sourceOf('{ "{i.a}": 1 }').entries[0].key, "{i.a}");
});

test("a pattern's count is text in 1.6, and a placeholder in 1.5", () => {
  assert.equal(sourceOf('"a{3}b{2,}c{2,5}"').value, "a{3}b{2,}c{2,5}");
  assert.equal(sourceOf('"a{3}"', "1.5").kind, "template");
});

test("a document says the earliest format that holds it", () => {
  assert.deepEqual(
    ["1.5", "1.6"].map((version) => parseBridge(`version ${version}`).formatVersion),
    [1, 2],
  );
});

test("a mix of versions is not serialized, and the refusal names a block of each", () => {
  const [old, recent] = [parseBridge("version 1.5 define old {}"), parseBridge("version 1.6 define recent {}")];
  assert.throws(() => serializeBridge(mergeBridgeDocuments(old, recent)), /"old".*1\.5.*"recent".*1\.6/);
  assert.match(serializeBridge(mergeBridgeDocuments(old, parseBridge("version 1.6"))), /^version 1\.5/);
});

test("the sample serializes to itself, and is formatted", () => {
  const document = parseBridge(newerSample);
  assert.deepEqual(meaning(parseBridge(serializeBridge(document))), meaning(document));
  assert.equal(prettyPrintToSource(newerSample), newerSample);
});

for (const [untidy, tidy] of [
  [".x<-[ i.a ,... i.b,-1,[] ]", ".x <- [i.a, ...i.b, -1, []]"],
  [".x<-{In :t : i,[ i.k ] : i?1:2,... i}", ".x <- { In: t:i, [i.k]: i ? 1 : 2, ...i }"],
  [".x<-t( i ,From.a :-1 )[0].b", ".x <- t(i, From.a: -1)[0].b"],
  [".x<-i[]AS( e,n )WHERE e NOT IN[]=>-n", ".x <- i[] as (e, n) where e not in [] => -n"],
  [".x<-i CATCH e=>throw{message:e.message}", ".x <- i catch e => throw { message: e.message }"],
  ['REQUIRE(i)\nELSE panic"no"', 'require (i)\n    else panic "no"'],
  [
    "with t as u AFTER t ,v force u WHEN -i>1 alias v<-1",
    "with t as u after t, v\n  force u when -i > 1\n  alias v <- 1",
  ],
  [".x <- { a: 1, # why\nb: i\n?? 2 }", ".x <- {\n    a: 1, # why\n    b: i\n      ?? 2\n  }"],
  [".x <- t(\ni,\na: 1)", ".x <- t(\n    i,\n    a: 1\n  )"],
  [".x <- [i[] as e { .a <- e }]", ".x <- [i[] as e {\n    .a <- e\n  }]"],
]) {
  test(`formats ${JSON.stringify(untidy)}`, () => {
    const file = (body) => `version 1.6\n\ndefine d {\n  with input as i\n  with t\n  ${body}\n}\n`;
    assert.equal(prettyPrintToSource(file(untidy)), file(tidy));
  });
}
