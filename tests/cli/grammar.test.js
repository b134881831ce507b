// The TextMate grammar, run by the engine that VS Code uses.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { BridgeLanguageService } from "@bridgelang/parser";
import javascript from "@shikijs/langs/javascript";
import typescript from "@shikijs/langs/typescript";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { findPages, readPage } from "../docs/pages.js";
import { root } from "./support.js";

const read = (...path) => readFileSync(join(root, ...path), "utf8");
const { grammars } = JSON.parse(read("editors/vscode/package.json")).contributes;

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  async loadGrammar(scope) {
    const own = grammars.find(({ scopeName }) => scopeName === scope);
    return own
      ? JSON.parse(read("editors/vscode", own.path))
      : [...javascript, ...typescript].find(({ scopeName }) => scopeName === scope);
  },
  getInjections: (scope) =>
    grammars.filter(({ injectTo }) => injectTo?.includes(scope)).map(({ scopeName }) => scopeName),
});
const bridge = await registry.loadGrammar("source.bridge");

/** For each line, the scope that colours each of its characters. */
function scopesOf(source, grammar = bridge) {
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
  const samples = ["sample", "sample-1.6"].map((name) => read(`packages/parser/test/support/${name}.bridge`));
  const blocks = findPages().flatMap((page) => readPage(page).blocks.filter(({ info }) => info[0] === "bridge"));
  const sources = [...samples, ...examples, ...blocks.map(({ text }) => text)];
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
  ['version 1.5 o.a <- { "k": ["{name}"] }', "name", "string.quoted.double"],
  ['version 1.5 o.a <- i.b ?? {\n "k": "{name}" }', "name", "string.quoted.double"],
  ["version 1.5\no.a <- where + in", "where", "variable.other.readwrite"],
  ['version 1.6 o.a <- { "k": ["{name}"] }', "name", "variable.other.readwrite"],
  ['o.a <- { "{key}": 1 }', "key", "string.quoted.double"],
  ["o.a <- { from: 1, where: 2 }", "where", "variable.other.property"],
  ["o.a <- str.split(i.a, with: 1)", "with", "variable.other.property"],
  ["o.a <- str.split(i.a)", "str.split", "entity.name.function"],
  ["o.a <- not(i.a)", "not", "keyword.operator.word"],
  ["o.a <- [...input.a]", "input", "variable.language"],
  ["o.a <- i.l[] as e where e not in i.m => e", "where", "keyword.control"],
  ["o.a <- i.l[] as e => name", "name", "variable.other.readwrite"],
  ['o.a <- "a{2,5}"', "2,5", "string.quoted.double.template"],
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

/** The scopes of the last `text` in a source. */
function scopesAt(source, text, grammar) {
  const lines = source.split("\n");
  const line = lines.findLastIndex((each) => each.includes(text));
  const from = lines[line].lastIndexOf(text);
  return [...new Set(scopesOf(source, grammar)[line].slice(from, from + text.length))];
}

for (const [source, text, scope] of CASES) {
  test(`${text} is ${scope} in ${JSON.stringify(source)}`, () =>
    assert.deepEqual(scopesAt(source, text), [`${scope}.bridge`]));
}

for (const language of ["js", "ts"]) {
  test(`in source.${language}, a bridge template is Bridge, and what is around it is not`, async () => {
    const host = await registry.loadGrammar(`source.${language}`);
    const source = [
      "const program = parse(bridge`",
      "  version 1.6",
      '  define d { .a <- "\\` ${first} {input.x}" require ${second} else panic "no" }',
      "  # a note`);",
      "let third = bridge`version 1.5 const k = { `; var fourth = other`force`;",
      "// bridge`alias",
      "while (true) {}",
    ].join("\n");
    for (const [text, scope] of [
      ["require", /^keyword.control.bridge/],
      ["input", /^variable.language.bridge/],
      ["note", /^comment.*bridge/],
      ["first", /^variable.other.readwrite.ts/],
      ["second", /^variable.other.readwrite.ts/],
      ["let", /^storage.type.[jt]s/],
      ["var", /^storage.type.[jt]s/],
      ["force", /^string.template/],
      ["alias", /^comment.*[jt]s$/],
      ["while", /^keyword.control.loop/],
    ]) {
      assert.match(scopesAt(source, text, host).join(), scope, text);
    }
  });
}
