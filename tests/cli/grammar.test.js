// The TextMate grammar, run by the engine that VS Code uses.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { BridgeLanguageService } from "@bridgelang/parser";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { findPages, readPage } from "../docs/pages.js";
import { root } from "./support.js";

const read = (...path) => readFileSync(join(root, ...path), "utf8");
const [{ scopeName, path }] = JSON.parse(read("editors/vscode/package.json")).contributes.grammars;

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => JSON.parse(read("editors/vscode", path)),
}).loadGrammar(scopeName);

/** For each line, the scope that colours each of its characters. */
function scopesOf(source) {
  let state = textmate.INITIAL;
  return source.split("\n").map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.flatMap(({ startIndex, endIndex, scopes }) => {
      const scope = scopes.findLast((name) => !name.startsWith("punctuation.definition.string"));
      return Array(endIndex - startIndex).fill(scope);
    });
  });
}

const FITTING = {
  comment: /^comment/,
  string: /^(string|constant.character.escape|punctuation.definition.template)/,
  number: /^constant.numeric/,
  keyword: /^(keyword|storage|variable.language)/,
  operator: /^(keyword.operator|punctuation|source|meta|constant.numeric)/,
  variable: /^(variable|entity)/,
  property: /^(variable.other.property|string|constant.numeric)/,
  function: /^(entity.name.function|variable.other)/,
  type: /^entity.name.type/,
  constant: /^(constant.language|variable.other)/,
};

function disagreements(source) {
  const service = new BridgeLanguageService();
  service.update(source);
  const scopes = scopesOf(source);
  const lines = source.split("\n");
  return service.getTokens().flatMap(({ kind, range: { start, end } }) => {
    const wrong = scopes[start.line].slice(start.character, end.character).find((scope) => !FITTING[kind].test(scope));
    const text = lines[start.line].slice(start.character, end.character);
    return wrong && text.trim() ? `${text} is ${kind}, not ${wrong}, in: ${lines[start.line].trim()}` : [];
  });
}

test("it agrees with the parser on every example and every sample in the manual", () => {
  const examples = ["backend-for-frontend", "egress-gateway", "rule-engine"].flatMap((name) =>
    readdirSync(join(root, "examples", name), { recursive: true })
      .filter((file) => file.endsWith(".bridge"))
      .map((file) => read("examples", name, file)),
  );
  const blocks = findPages().flatMap((page) => readPage(page).blocks.filter(({ info }) => info[0] === "bridge"));
  const sources = [read("packages/parser/test/support/sample.bridge"), ...examples, ...blocks.map(({ text }) => text)];
  assert.ok(sources.length > 10);
  assert.deepEqual(sources.flatMap(disagreements), []);
});

const CASES = [
  ['o.a <- "x {i.name} y"', "name", "variable.other.property"],
  ['o.a <- "x {i.name} y"', "y", "string.quoted.double.template"],
  ['o.a <- "{i.a ?? \\"none\\"} #1"', "none", "string.quoted.double"],
  ['o.a <- "{i.a ?? \\"none\\"} #1"', "#1", "string.quoted.double.template"],
  ['o.a <- "\\{name} {} {open"', "open", "string.quoted.double.template"],
  ['o.a <- "\\q"', "\\q", "invalid.illegal.escape"],
  ['o.a = "{name}"', "name", "string.quoted.double"],
  ['o.a <- { "k": ["{name}"] }', "name", "string.quoted.double"],
  ['o.a <- i.b ?? {\n "k": "{name}" }', "name", "string.quoted.double"],
  [".method = GET .path = /v1/users .id <- it.id", "/v1/users", "string.unquoted"],
  [".method = GET .path = /v1/users .id <- it.id", "path", "variable.other.property"],
  [".method =\n  # usual\n  GET", "GET", "string.unquoted"],
  ["o.a <- it.from", "from", "variable.other.property"],
  ["o.a <- i.a OR i.b", "OR", "keyword.operator.word"],
  ["o.a <- not-found", "not-found", "variable.other.readwrite"],
  ["o.größe <- 1 # note", "größe", "variable.other.property"],
  ["with geo.find@2.1 as g", "geo.find", "entity.name.function"],
  ['o.a <- "unclosed\nforce x', "force", "keyword.control"],
  ["bridge Query.a { o.a = }\nbridge Query.b {}", "Query.b", "entity.name.type"],
];

for (const [source, text, scope] of CASES) {
  test(`${text} is ${scope} in ${JSON.stringify(source)}`, () => {
    const lines = source.split("\n");
    const line = lines.findLastIndex((each) => each.includes(text));
    const from = lines[line].lastIndexOf(text);
    assert.deepEqual([...new Set(scopesOf(source)[line].slice(from, from + text.length))], [`${scope}.bridge`]);
  });
}
