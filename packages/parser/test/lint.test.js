import assert from "node:assert/strict";
import { test } from "node:test";
import { mergeBridgeDocuments } from "@bridgelang/core";
import { parseBridge } from "../dist/index.js";
import { lintBridge } from "../dist/internal.js";
import { problemsIn, textInRange, wrap } from "./support/helpers.js";
import { newerSample, sample } from "./support/programs.js";

const tool = (bridge) => Object.assign(() => null, { bridge });
const tools = { slow: tool(), quick: tool({ sync: true }), many: tool({ batch: true }) };

function lint(body, blocks, version) {
  const source = wrap(`o.used <- i\n${body}`, blocks, version);
  return lintBridge(parseBridge(source), { tools }).map((warning) => ({
    ...warning,
    at: textInRange(source, warning.range),
  }));
}

const inLoop = (body) => `o.l <- i.l[] as e { ${body} }`;
const lookUp = "define lookUp { with slow as inner output <- inner }";

for (const [body, code, at, message, blocks] of [
  ["with slow as s", "unused-handle", "s", /"s" is never used/],
  ["with context", "unused-handle", "context", /never used/],
  [inLoop("alias v <- e.a"), "unused-alias", "v", /force v/],
  ["with slow slow.a = 1", "unread-tool", "slow", /never called.*force slow/],
  ["with std.str.toUppercase as up o.x <- up:i", "unknown-std-tool", "std.str.toUppercase", /"std\.str\.toUpperCase"/],
  ["", "unknown-std-tool", "std.httpcall", /"std\.httpCall"/, "tool api from std.httpcall"],
  ["o.x <- i.count-1", "hyphen-in-name", "i.count-1", /"count - 1"/],
  ['o.x <- "{i.a-i.b}"', "hyphen-in-name", "i.a-i.b", /"a - i"/],
  ["alias fee <- 1 o.fee <- fee o.x <- i.total-fee", "hyphen-in-name", "i.total-fee", /"total - fee"/],
  ['o.x <- i.first + " " + i.last', "text-in-sum", '" "', /template/],
  ['o.x <- "Dear {i.first}" + i.last', "text-in-sum", '"Dear {i.first}"', /NaN/],
  ['o.x = "Bearer {context.token}"', "constant-text", '"Bearer {context.token}"', /"<-"/],
  ["o.x = False", "constant-text", "False", /write false/],
  ["o.x = undefined", "constant-text", "undefined", /write null/],
  [inLoop(".a = e"), "constant-text", "e", /iterator/],
  ["o.x <- i.a > 1 || i.b > 1 ? 2 : 3", "misleading-operator", "i.a > 1 || i.b > 1 ? 2 : 3", /"or"/],
  ["o.x <- 1 < i.a <= 5", "misleading-operator", "1 < i.a <= 5", /range/],
  ['o.x <- i.a or "none"', "misleading-operator", 'i.a or "none"', /"\|\|"/],
  ["o.x <-- i.a", "misleading-operator", "- i.a", /negates/],
  ["with input.user as u o.x <- u", "value-as-tool", "input.user", /alias u <- input\.user/],
  ["with limits o.x <- limits", "value-as-tool", "limits", /const\.limits/, "const limits = 1"],
  ["", "unknown-http-input", ".baseURL = x", /"baseUrl"/, "tool a from std.httpCall tool b from a { .baseURL = x }"],
  ["with std.httpCall as h h.http.retries = 1 o.x <- h", "unknown-http-input", "h.http.retries = 1", /"retry"/],
  ["", "unknown-http-input", ".Accept = x", /"headers"/, "tool a from std.httpCall { .header { .Accept = x } }"],
  [inLoop("with slow .a <- slow"), "call-per-element", "slow", /batch.*memoize/],
  [inLoop("with std.httpCall as h force h"), "call-per-element", "h", /std\.httpCall/],
  [`with slow as s ${inLoop(".a <- s:e")}`, "call-per-element", "s", /"slow"/],
  [inLoop("with api .a <- api"), "call-per-element", "api", /"api"/, "tool api from slow"],
  [inLoop("with lookUp .a <- lookUp"), "call-per-element", "lookUp", /"slow".*through "lookUp"/, lookUp],
]) {
  test(`${code}: ${body || blocks}`, () => {
    const warnings = lint(body, blocks);
    assert.deepEqual(
      warnings.map((warning) => [warning.code, warning.severity, warning.at]),
      [[code, "warning", at]],
    );
    assert.match(warnings[0].message, message);
  });
}

for (const [body, blocks] of [
  ["with slow slow.a = 1 force slow"],
  ["with slow slow.a = 1 o.x <- slow:i"],
  ["alias v <- i.a force v"],
  ['o.x = "{ user { name } }" o.y = "\\{i.a}" o.z <- "\\{i.a}" o.w = "True"'],
  ['o.x <- i.a > 1 || (i.b ? 2 : 3) o.y <- i.name || i.b ? "a" : "b" o.z <- i.a or throw "no" o.w <- -i.a'],
  ["with slow o.x <- slow", "const slow = 1"],
  ["", "tool a from slow { .baseURL = x } tool b from std.httpCall { .header.title = x .http.query.a = 1 }"],
  ['o.x <- "1.5" + "{i.whole}.{i.cents}"'],
  [inLoop("alias kept <- e.a ?? continue")],
  [inLoop("with std.xml.parse with std.crypto.sha256 .a <- parse:e .b <- sha256:e")],
  ['o.sha-1 <- i["sha-1"] ?? i.User-Agent ?? const.v-2', "const v-2 = 1"],
  [inLoop("with quick with many with slow memoize .a <- quick + many + slow")],
  [inLoop("with notGiven .a <- notGiven")],
  [`with slow ${inLoop(".a <- slow")}`],
  ["with slow o.l <- slow:i[] as e {}"],
  [inLoop("with cached .a <- cached"), "define cached { with slow memoize output <- slow }"],
  ["with std.mine as m o.x <- m", "tool std.mine from slow bridge Query.r with slow"],
]) {
  test(`no warning: ${body}`, () => assert.deepEqual(lint(body, blocks), []));
}

for (const [body, code, at, message, blocks] of [
  ["with slow o.x <- i.l[] as e => slow(e)", "call-per-element", "slow", /"slow"/],
  ["o.x <- i.l[] as e where api(e).ok", "call-per-element", "api", /"api"/, "tool api from slow"],
  ["o.x <- i.l[] as e => lookUp(e)", "call-per-element", "lookUp", /through "lookUp"/, lookUp],
  ["o.x <- i.l[] as e where e.a || i.b", "misleading-operator", "i.l[] as e where e.a || i.b", /"or"/],
  ["o.x <- i.l[] as e where e.a ?? true", "misleading-operator", "i.l[] as e where e.a ?? true", /parentheses/],
  ["o.x <- i.l[] as e where e.a ? i.b : i.c", "misleading-operator", "i.l[] as e where e.a ? i.b : i.c", /whole list/],
  [
    "with slow force slow when i.a catch null",
    "misleading-operator",
    "force slow when i.a catch null",
    /catch null when/,
  ],
  ["o.x <- i.a in i.b || i.c ? 1 : 2", "misleading-operator", "i.a in i.b || i.c ? 1 : 2", /"or"/],
  ["o.x <- i.l[] as (e, n) => e.rank-n", "hyphen-in-name", "e.rank-n", /"rank - n"/],
  ["o.x <- arr.first(i.l).count-1", "hyphen-in-name", "arr.first(i.l).count-1", /"count - 1"/],
  ["o.x <- i.l[] as (e, n) { .a = n }", "constant-text", "n", /position/],
  ['o.x <- "{arr.join(i.l, separator: "-")}"', "unescaped-quote", '"{arr.join(i.l, separator: "', /written \\"/],
  [
    'o.x <- ["{i.a} {arr.join(i.l, separator: ", ")}"]',
    "unescaped-quote",
    '"{i.a} {arr.join(i.l, separator: "',
    /written \\"/,
  ],
  ['o.x <- i.a + "px"', "text-in-sum", '"px"', /fail/],
  ["with std.arr.map as m o.x <- m", "unknown-std-tool", "std.arr.map", /"std.arr.map"\. To map a list/],
]) {
  test(`1.6, ${code}: ${body}`, () => {
    const warnings = lint(body, blocks, "1.6");
    assert.deepEqual(
      warnings.map((warning) => [warning.code, warning.at]),
      [[code, at]],
    );
    assert.match(warnings[0].message, message);
  });
}

for (const body of [
  "o.x <- i.l[] as (e, n) => e",
  "o.x <- i.a catch e => 1",
  'o.x <- ["{", "}", "\\{a", "b}", "{arr.join(i.l, separator: \\"-\\")}", { a: "{b" }]',
  "with slow slow.a = 1 o.x <- slow(b: 2)",
  "with slow with quick after slow slow.a = 1 o.x <- quick",
  "alias ok <- i.a > 1 with quick after ok force quick when i.b",
  'alias ok <- i.a > 1 require ok else throw "no"',
  "with many o.x <- i.l[] as e where str.trim(e) != null => many(e)",
  "o.x <- i.l[] as e where e.a ?? []",
  "o.x <- i.l[] as e where (e.a || e.b)",
  "o.x <- (i.l[] as e where e.a) || i.m",
  "with slow force slow catch null when i.a catch false",
]) {
  test(`1.6, no warning: ${body}`, () => assert.deepEqual(lint(body, "", "1.6"), []));
}

test("the samples have none", () => {
  for (const source of [sample, newerSample]) assert.deepEqual(lintBridge(parseBridge(source)), []);
});

test("in a merged document each warning names its file", () => {
  const first = parseBridge(wrap(inLoop("with api .a <- api")), { filename: "a.bridge" });
  const second = parseBridge("version 1.5 tool api from slow { with context }", { filename: "b.bridge" });
  const warnings = lintBridge(mergeBridgeDocuments(first, second), { tools });
  assert.deepEqual(
    warnings.map(({ filename, code }) => [filename, code]),
    [
      ["a.bridge", "call-per-element"],
      ["b.bridge", "unused-handle"],
    ],
  );
});

test("parsing gives no lint", () => assert.deepEqual(problemsIn(wrap("with slow")), []));
