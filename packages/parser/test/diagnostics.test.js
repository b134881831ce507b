import assert from "node:assert/strict";
import { test } from "node:test";
import { BridgeSyntaxError, parseBridge, parseBridgeDiagnostics } from "../dist/index.js";
import { problemsIn, textInRange, wrap } from "./support/helpers.js";

const summary = (source) => problemsIn(source).map(({ code, range }) => [code, textInRange(source, range)]);

// Each gives one diagnostic, and the statement after it is still read.
for (const [body, code, at, message] of [
  ["o.x = “a # b”", "wrong-quotes", "“a # b”", /Curly quotes/],
  ["o.x = 'a'", "wrong-quotes", "'a'", /Single quotes.*double/],
  ["o.x <- `a`", "wrong-quotes", "`a`", /Backticks/],
  ['o.x = "a”', "unclosed-string", '"a”', /curly quote/],
  ['o.x = "abc', "unclosed-string", '"abc', /Unclosed string/],
  ['o.x = "\\q"', "invalid-string", '"\\q"', /escape/],
  ['o.x = "a\tb"', "invalid-string", '"a\tb"', /\\t/],
  ["// it's a note", "wrong-comment", "//", /"#"/],
  ["/* a\nnote */", "wrong-comment", "/*", /"#"/],
  ["o.x <- i.a && i.b", "wrong-operator", "&&", /"and"/],
  ["o.x <- !i.a", "wrong-operator", "!", /"not"/],
  ["o.x <- i.a === 1", "wrong-operator", "===", /"=="/],
  ["o.x <- i.a !== 1", "wrong-operator", "!==", /"!="/],
  ["i.a -> o.x", "wrong-operator", "->", /<-/],
  ["i.a->o.x", "wrong-operator", "->", /<-/],
  ["o.x = 1;", "unexpected-character", ";", /Remove/],
  ["o.x = $", "unexpected-character", "$", /"\$"/],
  ["o.x = 01", "invalid-number", "01", /double quotes/],
  ["o.x = 1e999", "invalid-number", "1e999", /too large/],
  ["o.x <- i.l.0", "invalid-path", ".0", /\[0\]/],
  ["o.x <- i.", "invalid-path", ".", /name/],
  ["o.x <- i ?.a", "invalid-path", "?.", /white space/],
  ["o.x <- i .a", "unexpected-token", ".a", /white space/],
  ["o.x <-", "unexpected-token", "<-", /Expected a value/],
  ["o.x <- i.a +", "unexpected-token", "+", /Expected a value/],
  ["o.x <- (i.a", "unexpected-token", ".a", /"\)"/],
  ["o.x <- i.a<-1", "unexpected-token", "<-", /a < -1/],
  ["o.x <- i.a = 1", "unexpected-token", "=", /"=="/],
  ["o.x = i.a", "unexpected-token", "i.a", /"<-"/],
  ["o.x = https://example.com", "unexpected-token", "https:", /double quotes/],
  ["o.x = { a: 1 }", "unexpected-token", "a", /double quotes/],
  ["o.x = [1,]", "unexpected-token", "]", /trailing comma/],
  ['o.x = { "a": 1', "unexpected-token", "1", /"}"/],
  ["o.x <- {\n.a <- i.a\n}", "unexpected-token", "{", /no arrow/],
  ["o.x <- i.l as e {\n.a <- e\n}", "unexpected-token", "as", /list\[\] as item/],
  ['o.x <- "\\n{i.a i.b}"', "unexpected-token", "i", /\\\{/],
  ['o.x <- "{i.l[] as e { .a <- }}"', "unexpected-token", "}", /Expected a value/],
  ["o.x <- i.a catch 1 catch 2", "unexpected-token", "catch", /parentheses/],
  ["o.x <- i.a == not i.b", "unexpected-token", "not", /parentheses/],
  ["with t o.x <- i.a ? t:i.b : 2", "pipe-non-tool", "i", /parentheses/],
  ["with t o.x <- t:-i.a", "unexpected-token", "i", /parentheses/],
  ["on error = 1", "unexpected-token", "on error", /tool block/],
  ["with", "unexpected-token", "with", /a name/],
  ["with t as", "unexpected-token", "as", /a name/],
  ["alias v = 1\no.x <- v", "unexpected-token", "=", /alias name <- source/],
  ["alias i.a && i.b as v\no.x <- v", "wrong-operator", "&&", /"and"/],
  ["wiht t as u\no.x <- u", "missing-keyword", "wiht", /"with"/],
  ["with t as From\nFrom.a = 1\no.x <- From.b", "reserved-word", "From", /reserved/],
  ["with t as input", "reserved-word", "input", /reserved/],
  ["with mail.from", "reserved-word", ".from", /"as"/],
  ["alias not <- 1", "reserved-word", "not", /alias/],
  ["o.x <- i.l[] as tool {\n.a <- tool.a\n}", "reserved-word", "tool", /iterator/],
  ["o.x <- i.l[] as e { .a <- continue 0 }", "invalid-number", "0", /from 1/],
  ["o.x <- i.a ? 1", "unexpected-token", "1", /condition \? a : b/],
  ["o.x <- i.a ?: 1", "unexpected-token", ":", /"\?\?"/],
  ["o.x <- i.a <> 1", "unexpected-token", ">", /"!="/],
  ["o.x <- i.a =< 1", "unexpected-token", "=", /"<="/],
  ["o.x <- i.a ** 2", "unexpected-token", "*", /each side/],
  ["o.x <- i.a in [1]", "needs-newer-version", "in", /1\.6/],
  ["o.x <- i.a)", "unexpected-token", ")", /closes nothing/],
  ["o.x <- 1,000", "unexpected-token", ",", /no other separator/],
  ["o.x <- /users", "unexpected-token", "/", /"= \/path"/],
  ["o.x <- throw i.why", "unexpected-token", "i", /placeholders/],
  ['o.x <- "{i.a ?? "none"}"', "unexpected-token", "none", /written \\"/],
  ['o.x <- { "a": i.a }', "needs-newer-version", "i", /from wires/],
  ["o.x <- i.l[].name", "unexpected-token", ".name", /list\[\] as item/],
  ["o.x <- i.l[] as e", "unexpected-token", "e", /list\[\] as item/],
  ["o.x <- i.l[] as e { continue }", "unexpected-token", "continue", /needs a wire/],
  ["o.x[0] <- i.a", "unexpected-token", "0", /fixed keys/],
  ["o.x == 1", "unexpected-token", "==", /to set a constant/],
  ["o.x = two words", "unexpected-token", "words", /double quotes/],
  ["...i", "unexpected-token", "i", /"\.\.\. <- source"/],
  ["with t force t.a", "unexpected-token", ".a", /"force name"/],
  ["with t u", "unexpected-token", "u", /with name as handle/],
  ["with t memoise", "missing-keyword", "memoise", /"memoize"/],
  ["let v = 1\no.x <- v", "unexpected-token", "v", /alias name <- source/],
  ["  const v = 1\no.x <- v", "unexpected-token", "v", /alias name <- source/],
  ["-- note", "unexpected-token", "-", /"#"/],
  ["o.x <- i.2fa", "invalid-path", ".2fa", /\["2fa"\]/],
  ["o.x <\u2011 i.a", "wrong-operator", "<\u2011", /plain hyphen/],
  ["o.x <- i.a ≥ 1", "unexpected-character", "≥", /Write >=/],
  ["o.x ＝ 1", "unexpected-character", "＝", /Write =/],
  ["o.x <- i.a\u200e", "unexpected-character", "\u200e", /U\+200E.*may not show/],
  ["o.x &lt;- i.a", "unexpected-character", "&lt;", /HTML/],
  ["<<<<<<< HEAD", "unexpected-character", "<<<<<<< HEAD", /merge conflict/],
  ["if (i.a) { o.x = 1 }", "unexpected-token", "if", /condition \? a : b/],
  ["for e in i.l { o.x <- e }", "unexpected-token", "for", /list\[\] as item/],
  ["return i.a", "unexpected-token", "return", /output <- source/],
  ["o.x <- i.a is null", "unexpected-token", "is", /"=="/],
  ["o.x <- i.l.map(f)", "needs-newer-version", "(", /list\[\] as item/],
  ["o.x <- i.a.trim()", "needs-newer-version", "(", /pipe/],
  ["o.x <- i.l[0:2]", "unexpected-token", ":", /std\.arr\.slice/],
  ['o.x <- "a" "b"', "unexpected-token", '"b"', /template/],
  ["with t { .a = 1 }", "unexpected-token", "{", /no body/],
  ["  tool t from base {\n    .a = 1\n  }", "unexpected-token", "tool", /top level/],
  ["o.x <- i.l[] as e { o.id <- e }", "outer-write", "o", /write "\.id"/],
  ["o.x <- i.l[] as e { id <- e }", "undeclared-name", "id", /"\.id"/],
  ["o.x <- std.str.trim:i.a", "undeclared-name", "std", /"with std\.str\.trim".*"trim:value"/],
  ["o.x <- ctx.token", "undeclared-name", "ctx", /"with context as ctx"/],
  ["total <- i.a", "undeclared-name", "total", /"output\.total"/],
  ["o.x <- True", "undeclared-name", "True", /"true" in lower case/],
  ["o.x <- undefined", "undeclared-name", "undefined", /"null"/],
  ["o.x <- pending", "undeclared-name", "pending", /double quotes/],
  ['o.x <- "Hi {name}"', "undeclared-name", "name", /"input\.name".*\\\{/],
  ["alias total <- 1 o.x <- totl", "undeclared-name", "totl", /Did you mean "total"\?$/],
  ["o.x <- i.l[] as e { name <- e }", "undeclared-name", "name", /"\.name"/],
]) {
  test(`near miss: ${JSON.stringify(body)}`, () => {
    const source = wrap(`${body}\no.after <- nope`);
    assert.deepEqual(summary(source), [
      [code, at],
      ["undeclared-name", "nope"],
    ]);
    assert.match(problemsIn(source)[0].message, message);
  });
}

for (const [source, code, at, message] of [
  ["", "missing-version", "", /version 1\.5/],
  ["bridge Query.q {}", "missing-version", "bridge", /version 1\.5/],
  ["verison 1.5\nbridge Query.q {}", "missing-version", "verison", /version 1\.5/],
  ["version 2.0\nquery { new: syntax }", "unsupported-version", "2.0", /2\.0.*1\.5/],
  ["version 1.5\nQuery.q {\nwith input as i\n}", "missing-keyword", "Query", /bridge Query\.q/],
  ["version 1.5\napi from std.httpCall", "missing-keyword", "api", /tool api/],
  ["version 1.5\nbrigde Query.q {}", "missing-keyword", "brigde", /"bridge"/],
  ["version 1.5\ndefine input {}", "reserved-word", "input", /reserved/],
  ["version 1.5\ndefine d {}\n}", "unexpected-token", "}", /closes nothing/],
  ["version 1.5\ndefine d {\ndefine e {}", "unclosed-brace", "{", /Unclosed/],
  ['version 1.5\ndefine d { .a = "x }', "unclosed-string", '"x }', /Unclosed/],
  ["version 1.5\nconst k = GET\ndefine d { .a <- const.k }", "unexpected-token", "GET", /double quotes/],
  ['version "1.5"', "unexpected-token", '"1.5"', /the string "1\.5".*"version 1\.6"/],
  ["```bridge\nversion 1.5\n```", "unexpected-character", "```bridge", /Markdown/],
  ["version 1.5\nbridge Query.q(id) {}", "unexpected-token", "(", /"input"/],
  ["version 1.5\ntool api extends base {}", "unexpected-token", "extends", /tool api from/],
  ["version 1.5\nconst k = 1 + 2", "unexpected-token", "+", /const name = JSON/],
  ["version 1.5\ntool api from base { headers.key = 1 }", "undeclared-name", "headers", /"\.headers\.key"/],
  ["version 1.5\ndefine d { o.a = 1 }", "undeclared-name", "o", /"with output as o"/],
  ["version 1.5\nconst k = 1 define d { .a <- k }", "undeclared-name", "k", /"const\.k"/],
  ["version 1.5\ntool api from base define d { .a <- api.a }", "undeclared-name", "api", /add "with api"/],
  ["version 1.5\ntool api from base { .id <- i.id }", "undeclared-name", "i", /has no input/],
  ["version 1.5\ntool api from base { api.key = 1 }", "undeclared-name", "api", /"\.key"/],
  ["version 1.5\ntool api from base { on error null }", "unexpected-token", "null", /on error = JSON/],
  ['version 1.5\nimport "./other.bridge"', "unexpected-token", "import", /merges files/],
  ["version 1.5\ntool api from base { onError = 1 }", "undeclared-name", "onError", /"on error"/],
]) {
  test(`near miss in a file: ${JSON.stringify(source)}`, () => {
    assert.deepEqual(summary(source), [[code, at]]);
    assert.match(problemsIn(source)[0].message, message);
  });
}

test("indentation picks out the brace that was left open", () => {
  const [problem, ...rest] = problemsIn("version 1.5\ndefine d {\n  .a {\n    .b = 1\n  .c = 2\n}\n");
  assert.deepEqual([problem.code, problem.range.start, rest], ["unclosed-brace", { line: 2, character: 5 }, []]);
});

test("syntax and name problems come in one pass, in order, also on one line", () => {
  const source = wrap("o.a <- nope o.b <- <- 1 o.c <- i.l[] as e { .d <- ! .e <- nada }");
  assert.deepEqual(
    summary(source).map(([, at]) => at),
    ["nope", "<-", "!", "nada"],
  );
});

test("the document keeps the statements around a broken one", () => {
  const { document } = parseBridgeDiagnostics(wrap("o.a = 1\no.b <- ?\no.c = 2"));
  assert.deepEqual(
    document.instructions[0].body.slice(2).map(({ target }) => target.path[0]),
    ["a", "c"],
  );
});

test("the error shows the first problem in its file, and holds them all", () => {
  assert.throws(
    () => parseBridge(wrap("o.a <- i.a && i.b\no.b <- nope"), { filename: "q.bridge" }),
    (error) => {
      assert.ok(error instanceof BridgeSyntaxError);
      assert.equal(error.name, "BridgeSyntaxError");
      assert.match(
        error.message,
        /^"&&".*\n +--> q\.bridge:3:12\n[^]*3 \| o\.a <- i\.a && i\.b\n +\| {12}\^\^\n.*1 more problem/,
      );
      assert.deepEqual(
        error.diagnostics.map(({ filename }) => filename),
        ["q.bridge", "q.bridge"],
      );
      return true;
    },
  );
});

test("what only fails a run is a diagnostic, and does not throw", () => {
  const source = wrap("o.a <- const.later\no.b <- i.constructor\nalias a <- b alias b <- a");
  assert.deepEqual(
    problemsIn(source).map(({ code }) => code),
    ["unknown-const", "unsafe-key", "cycle"],
  );
  assert.equal(parseBridge(source).instructions.length, 1);
});

test("a huge token is cut short in its message", () => {
  const [{ message }] = problemsIn(wrap(`force "${"a".repeat(100_000)}"`));
  assert.ok(message.length < 200);
});

test("a wrong operator's range ends with its line", () => {
  const [{ range }] = parseBridgeDiagnostics("!\nin").diagnostics;
  assert.deepEqual(range, { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } });
});
