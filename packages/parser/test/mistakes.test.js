import assert from "node:assert/strict";
import { test } from "node:test";
import { problemsIn, textInRange, wrap } from "./support/helpers.js";

/** The mistake gives one diagnostic, and the statement after it is still read. */
function assertReported(body, version, code, at, message) {
  const source = wrap(`${body}\no.last <- nope`, "", version);
  const problems = problemsIn(source);
  assert.deepEqual(
    problems.map((problem) => [problem.code, textInRange(source, problem.range)]),
    [
      [code, at],
      ["undeclared-name", "nope"],
    ],
  );
  assert.match(problems[0].message, message);
}

for (const [body, at, message, code = "unexpected-token"] of [
  ["o.x <- i.l.map(r => r.a)", "=>", /no functions.*list\[\] as item => item\.key/],
  ["o.x <- i.l.map((r, n) => ({ a: r.a }))", ",", /no functions.*list\[\] as item =>/],
  ["o.x <- i.l.map(function (r) { return r.a })", "(", /no functions/],
  ["o.x <- i.l?.map(r => r.a)", "(", /list\[\] as item =>/],
  ["o.x <- i.l.filter(r => r.a > 1).map(r => r.b)", "=>", /as item where condition/],
  ["o.x <- arr.find(i.l, r => r.a)", "r", /arr\.first\(list\[\] as item where/],
  ["o.x <- i.l.reduce((a, b) => a + b, 0)", ",", /arr\.sum/],
  ["alias f <- r => r.a", "=>", /no functions/],
  ["alias f <- () => 1", ")", /no functions/],
  ["o.x <- i.a.trim()", "i.a.trim", /no methods.*"str\.trim\(…\)"/, "unknown-callee"],
  ["o.x <- i.l[0].trim()", "(", /no methods.*"str\.trim\(…\)"/],
  ["o.x <- i.l.includes(1)", "i.l.includes", /value in list/, "unknown-callee"],
  ["o.x <- arr.concat(i.l)", "arr.concat", /"\[\.\.\.a, \.\.\.b\]"/, "unknown-callee"],
  ["o.x <- Math.round(i.a)", "Math.round", /num\.round/, "unknown-callee"],
  ["o.x <- trim(i.a)", "trim", /Did you mean "str\.trim"/, "unknown-callee"],
  ["o.x <- str.trimm(i.a)", "str.trimm", /Did you mean "str\.trim"/, "unknown-callee"],
  ["o.x <- double(2)", "double", /with double/, "unknown-callee"],
  ["o.x <- str.trim:i.a", "str", /"str\.trim\(value\)"/, "undeclared-name"],
  ["o.x <- str.trim (i.a)", "(", /no space/],
  ['o.x <- str.split(i.a, ",")', '","', /first argument.*"separator: value"/],
  ['o.x <- str.split(i.a, separator = ",")', "separator", /"name: value"/],
  ["o.x <- str.trim(...i.a)", "...", /cannot be spread/],
  ["o.x <- str.trim(i.a, in: 1)", "in", /already sets "in"/, "duplicate-key"],
  ["o.x <- str.trim(i.a", ".a", /"\)"/],
  ['o.x <- "{arr.join(i.l, separator: ", ")}"', ",", /inside its placeholder.*written \\"/],
  ['o.x <- "{arr.join(i.l, separator: ";")}"', ";", /inside its placeholder/],
  ['o.x <- "{arr.join(i.l, separator: " ")}"', '")}"', /inside its placeholder/],
  ["o.x <- new Date()", "new", /not JavaScript/],
  ["o.x <- if i.a then 1 else 2", "if", /condition \? a : b/],
  ["o.x <- 1 if i.a else 2", "if", /condition \? a : b/],
  ["if (i.a) {\no.x = 1\n} else {\no.x = 2\n}", "if", /condition \? a : b.*"require"/],
  ["o.x <- i.a when i.b", "when", /Only a force/],
  ["o.x <- i.l where i.b", "where", /list\[\] as item where/],
  ["o.x <- i.l[] as r if r.a", "if", /list\[\] as item where/],
  ["o.x <- i.l[] as r => r.a where r.b", "where", /directly after/],
  ["o.x <- i.l[] as r where r.a || r.b", "r", /write "or"/, "undeclared-name"],
  ["o.x <- i.l[] as r where r.a ?? true => r.b", "=>", /condition in parentheses/],
  ["o.x <- i.l[] as r -> r.a", "->", /"=>"/],
  ["o.x <- i.l[] as r, n => r.a", ",", /\(item, n\)/],
  ["o.x <- i.l[] as r => {\n  .a <- r.a\n}", "{", /A body holds wires/],
  ["o.x <- i.l[] as r {\n  a: r.a,\n  b: r.b\n}", ":", /A body holds wires/],
  ["o.x <- i.l[] as r", "r", /"where", "=>" or "\{"/],
  ["o.x <- [r.a for r in i.l]", "for", /list\[\] as item =>/],
  ["o.x <- { a, b }", ",", /"a: a"/],
  ["o.x <- { a <- i.a }", "<-", /"key: value"/],
  ["o.x <- {\n  a: 1\n  b: 2\n}", "b", /comma/],
  ["o.x <- { a: 1, a: 2 }", "a: 2", /"a"/, "duplicate-key"],
  ["o.x <- { ... <- i.a }", "<-", /"\.\.\.source"/],
  ["o.x = [i.a]", "i", /only JSON.*"<-"/],
  ["i.a => o.x", "=>", /target <- source/],
  ["require i.a", ".a", /require condition else throw/],
  ['require i.a else "no"', '"no"', /require condition else throw/],
  ['require(i.a, "no")', ",", /require condition else throw/],
  ['requier i.a else throw "no"', "requier", /"require"/, "missing-keyword"],
  ["assert i.a", "assert", /require condition/],
  ['throw "no" when i.a', "throw", /require condition else throw/],
  ["with t force t if i.a", "if", /"when"/],
  ["with t force t(a: 1)", "(", /alias done/],
  ["with t with u force u after t", "after", /belongs to a "with"/],
  ["with t with u after t memoize", "memoize", /The order is/],
  ["o.x <- i.a catch (e) => e.message", "=>", /catch e => fallback/],
  ["o.x <- i.a catch e.message", "e", /catch e => fallback/, "undeclared-name"],
  ['o.x <- throw Error("no")', "Error", /throw \{ message/],
  ["o.x <- i.a !in i.l", "!in", /"not in"/, "wrong-operator"],
  ["o.x <- i.a in (1, 2)", ",", /\[a, b\]/],
  ...["in", "where", "when", "after", "require", "else"].map((word) => [
    `alias ${word} <- 1`,
    word,
    /reserved/,
    "reserved-word",
  ]),
]) {
  test(`in 1.6: ${JSON.stringify(body)}`, () => assertReported(body, "1.6", code, at, message));
}

for (const [body, at] of [
  ["o.x <- [i.a, i.b]", "i"],
  ["o.x <- [...i.a]", "..."],
  ["o.x <- [1 + 2]", "+"],
  ["o.x <- { a: 1 }", "a"],
  ["o.x <- str.trim(i.a)", "("],
  ["o.x <- (i.a).b", ".b"],
  ["o.x <- i.l[] as e => e", "=>"],
  ["o.x <- i.l[] as e where e.a { .a <- e }", "where"],
  ["o.x <- i.l[] as (e, n) {}", "("],
  ["o.x <- i.a in i.l ? 1 : 2", "in"],
  ["o.x <- (i.a in i.l)", "in"],
  ["o.x <- i.a not in i.l", "not in"],
  ['require not i.a else throw "no"', "require"],
  ['require i.a\n  else throw { message: "no" }', "require"],
  ["with t force t when i.a", "when"],
  ["with t with u after t", "after"],
  ["o.x <- i.a catch e => 1", "e"],
  ['o.x <- throw { message: "no" }', "{"],
  ["alias e <- 1 o.x <- throw e", "e"],
  ['o.x <- "a{2,}"', ","],
]) {
  test(`in 1.5: ${JSON.stringify(body)}`, () => {
    assertReported(body, "1.5", "needs-newer-version", at, /"version 1\.6"/);
    assert.deepEqual(
      problemsIn(wrap(body, "", "1.6")).filter(({ code }) => code !== "throw-non-failure"),
      [],
    );
  });
}
