import assert from "node:assert/strict";
import { test } from "node:test";
import { bridge, BridgeSyntaxError, prettyPrintToSource } from "../dist/index.js";
import { sample } from "./support/programs.js";

function assertBody(body, expected) {
  const indented = expected.replace(/^(?=.)/gm, "  ");
  const formatted = prettyPrintToSource(`version 1.5 define d { with input as i with t\n${body}\n}`);
  assert.equal(formatted, `version 1.5\n\ndefine d {\n  with input as i\n  with t\n${indented}\n}\n`);
}

test("a tidy file is left as it is, and an untidy copy becomes it", () => {
  assert.equal(prettyPrintToSource(sample), sample);
  assert.equal(prettyPrintToSource(`\uFEFF${sample.replace(/^ +/gm, "\t").replaceAll("\n", "  \r\n")}`), sample);
});

test("each statement gets a line", () => {
  assertBody(
    ".a{.b=1 ...<-i}.c<-i.l [] as e{.d<-e}??[] .e{ }",
    ".a {\n  .b = 1\n  ... <- i\n}\n.c <- i.l[] as e {\n  .d <- e\n} ?? []\n.e {}",
  );
});

test("operators are spaced, and pipes and signs are not", () => {
  assertBody(".a<-i.a?( t : i.b ):- t : i.c*-1 -i[ 0 ]", ".a <- i.a ? (t:i.b) : -t:i.c * -1 - i[0]");
  assertBody("with u @ 1.0 as v", "with u@1.0 as v");
});

test("keywords are put in lower case, and names and constants are not", () => {
  assertBody(
    "WITH Version AS v .a <- NOT INPUT.Or OR v .b = OR",
    "with Version as v\n.a <- not input.Or or v\n.b = OR",
  );
});

test("literals and parentheses keep their spelling", () => {
  const body = '.a = 1.50E+2\n.b = "\\u0041\\/"\n.c <- ((i["a"])) + "{ i.a+1 }"\nalias i.a as v';
  assertBody(body, body);
});

test("JSON stays on one line, or gets one line per key", () => {
  assertBody('.a={"b":[1,2],"c":{}}', '.a = { "b": [1, 2], "c": {} }');
  assertBody('.a={"b":[1,2,\n3],\n"c":1,"d":2}', '.a = {\n  "b": [\n    1, 2,\n    3\n  ],\n  "c": 1,\n  "d": 2\n}');
});

test("a long source wraps where its author wrapped it", () => {
  assertBody(".a <- i.a\n? 1\n: 2\ncatch\n3", ".a <- i.a\n  ? 1\n  : 2\n  catch\n  3");
});

test("single blank lines stay, except at the ends of a body", () => {
  assertBody("\n\n\n.a {\n\n.b = 1\n\n}\n.c = 2\n\n", "\n.a {\n  .b = 1\n}\n.c = 2");
});

test("comments stay on their lines", () => {
  assertBody(
    ".a {   # why\n# inside\n}\n.b <- # first\ni.b   #last",
    ".a { # why\n  # inside\n}\n.b <- # first\n  i.b #last",
  );
});

test("a block with a body is set off, together with its comment", () => {
  const formatted = prettyPrintToSource(
    "version 1.5 const a = 1 const b = 2 # two\n# About d\ndefine d { .a = 1 } tool t from u\n# end",
  );
  const expected = bridge`
    version 1.5

    const a = 1
    const b = 2 # two

    # About d
    define d {
      .a = 1
    }

    tool t from u
    # end
  `;
  assert.equal(formatted, `${expected}\n`);
});

test("source that does not parse is refused", () => {
  for (const source of ["version 1.5 define d {", "version 1.5 // note", "version 1.5 define d { .a <- nope }"]) {
    assert.throws(() => prettyPrintToSource(source), BridgeSyntaxError);
  }
});
