// Finds the mutants of the built code, picks some by a seed, and writes them in behind switches.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "acorn";
import { full } from "acorn-walk";
import { buildSync } from "esbuild";

const PACKAGES = ["core", "compiler", "graphql"];
const ORIGINAL = ".original";
const MARK = "/* isMutated */";
const OPERATORS = { "===": "!==", "!==": "===", "==": "!=", "!=": "==", "<": "<=", "<=": "<", ">": ">=", ">=": ">" };
Object.assign(OPERATORS, { "+": "-", "-": "+", "*": "/", "|": "&", "&": "|" });
const METHODS = { some: "every", every: "some", find: "findLast", findLast: "find", max: "min", min: "max" };

export const hashOf = (text) => createHash("sha256").update(text).digest("hex").slice(0, 10);

function builtFiles(ending, packages = PACKAGES) {
  return packages
    .flatMap((name) => {
      const folder = join("packages", name, "dist");
      return readdirSync(folder, { recursive: true }).map((path) => join(folder, path));
    })
    .filter((path) => path.endsWith(ending));
}

const sourceOf = (path) => path.replace("dist", "src").replace(/\.js$/, ".ts");

/** Each is an expression and the text that takes its place. */
function changesOf(node, textOf) {
  const { type, operator, left, right, test, expression, value } = node;
  const condition = () => ["true", "false"].map((text) => [test, text]);
  switch (type) {
    case "BinaryExpression":
      return operator in OPERATORS ? [[node, `(${textOf(left)}) ${OPERATORS[operator]} (${textOf(right)})`]] : [];
    case "LogicalExpression":
      return [left, right].map((side) => [node, textOf(side)]);
    case "UnaryExpression":
      return operator === "!" ? [[node, `!${textOf(node)}`]] : [];
    case "IfStatement":
    case "ConditionalExpression":
      return condition();
    case "Literal":
      return typeof value === "boolean" || typeof value === "number"
        ? [[node, String(value === true ? false : value === false ? true : value + 1)]]
        : [];
    case "ExpressionStatement":
      return expression.callee?.type === "Super" ? [] : [[expression, "undefined"]];
    case "CallExpression": {
      const { object, property } = node.callee;
      if (!Object.hasOwn(METHODS, property?.name ?? "")) return [];
      const after = textOf({ start: property.end, end: node.end });
      return [[node, `${textOf({ start: object.start, end: property.start })}${METHODS[property.name]}${after}`]];
    }
    default:
      return [];
  }
}

function mutantsIn(path) {
  const code = readFileSync(path, "utf8");
  const textOf = ({ start, end }) => code.slice(start, end);
  const mutants = new Map();
  full(parse(code, { ecmaVersion: "latest", sourceType: "module" }), (node) => {
    for (const [{ start, end }, replacement] of changesOf(node, textOf)) {
      const lineStart = code.lastIndexOf("\n", start) + 1;
      const line = code.slice(lineStart, code.indexOf("\n", start));
      // An id has no line number in it, so a change elsewhere leaves a seed's mutants as they were.
      const id = hashOf([sourceOf(path), line, start - lineStart, replacement].join("\n"));
      mutants.set(id, {
        id,
        path,
        source: sourceOf(path),
        start,
        end,
        line: line.trim(),
        original: code.slice(start, end),
        replacement,
      });
    }
  });
  return [...mutants.values()];
}

export const allMutants = () =>
  builtFiles(".js")
    .filter((path) => existsSync(sourceOf(path)))
    .flatMap(mutantsIn);

/** The first `count` in the order of a hash of the seed and the id, but for any that overlaps an earlier one. */
export function pick(mutants, seed, count) {
  const picked = [];
  const inOrder = mutants
    .map((mutant) => [hashOf(`${seed} ${mutant.id}`), mutant])
    .sort(([a], [b]) => a.localeCompare(b));
  for (const [, mutant] of inOrder) {
    if (picked.length === count) break;
    const overlaps = ({ path, start, end }) => path === mutant.path && start < mutant.end && mutant.start < end;
    if (!picked.some(overlaps)) picked.push(mutant);
  }
  return picked;
}

function replace(path, code) {
  renameSync(path, path + ORIGINAL);
  writeFileSync(path, MARK + code);
}

/** Loading Chevrotain's 700 modules would take half of each short run, so the parser gets them as one. */
export function bundleChevrotain(outfile) {
  const stdin = { contents: 'export * from "chevrotain";', resolveDir: "packages/parser" };
  buildSync({ stdin, outfile, bundle: true, format: "esm" });
  for (const path of builtFiles(".js", ["parser"])) {
    const code = readFileSync(path, "utf8");
    if (code.includes('from "chevrotain"'))
      replace(path, code.replace('from "chevrotain"', `from "${pathToFileURL(outfile).href}"`));
  }
}

/** A mutant is on only while probe.js says so. */
export function writeIn(mutants) {
  for (const path of new Set(mutants.map((mutant) => mutant.path))) {
    let code = readFileSync(path, "utf8");
    const fromLast = mutants.filter((mutant) => mutant.path === path).sort((a, b) => b.start - a.start);
    for (const { id, start, end, original, replacement } of fromLast) {
      code = `${code.slice(0, start)} (globalThis.isMutated?.("${id}") ? (${replacement}) : (${original}))${code.slice(end)}`;
    }
    replace(path, code);
  }
}

/** Also puts right what a run that was killed left behind, unless the file has been built again since. */
export function restore() {
  for (const kept of builtFiles(ORIGINAL, [...PACKAGES, "parser"])) {
    const path = kept.slice(0, -ORIGINAL.length);
    if (existsSync(path) && !readFileSync(path, "utf8").startsWith(MARK)) rmSync(kept);
    else renameSync(kept, path);
  }
}
