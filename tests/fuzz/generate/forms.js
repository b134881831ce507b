// What the generators of expressions share: precedence, references and templates.
// `at` says what may be used: { choose, style, isStrict, names, consts, loops, depth, … }.
import { escapeText, key, quote, step, text } from "./words.js";

const LEVELS = "source chain ternary or and not compare sum product unary mapping pipe atom".split(" ");
export const LEVEL = Object.fromEntries(LEVELS.map((name, level) => [name, level]));
const FAILURE_KEYS = ["kind", "message", "code", "status", "body", "details"];

export const form = (level, source) => ({ level: LEVEL[level], source });
export const deeper = (at) => ({ ...at, depth: at.depth - 1 });
export const namesOf = (at, ...kinds) => Object.keys(at.names).filter((name) => kinds.includes(at.names[name]));

/** Parentheses only where the grammar needs them. */
export const within = (level, inner) => (inner.level < level ? `(${inner.source})` : inner.source);
export const operand = (at, level) => within(level, at.expression(deeper(at)));

export function pathStep(at, optionalChance) {
  const { choose } = at;
  const next = choose.oneOf("step", {
    key: [88, () => step(key(choose))],
    index: [6, () => `[${choose.pick([0, 1, -1, -2, 7])}]`],
    computed: [at.depth >= 0 && 6, () => `[${choose.chance(50) ? quotedKey(at) : operand(at, LEVEL.source)}]`],
  });
  return choose.chance(optionalChance) ? `?.${next.replace(/^\./, "")}` : next;
}

const quotedKey = (at) => `${operand(at, LEVEL.or)} ? ${quote(key(at.choose))} : ${at.choose.pick([0, -1, '"a"'])}`;

/** A name, and for `const` the constant too. Nodes and iterators are favoured, being where the engines have work. */
export function head(at) {
  const { choose, consts } = at;
  const among = (weight, ...kinds) => {
    const names = namesOf(at, ...kinds);
    return [names.length > 0 && weight, () => choose.pick(names)];
  };
  return choose.oneOf("head", {
    input: among(20, "input"),
    host: among(5, "context", "parent"),
    iterator: among(40, "iterator"),
    position: among(8, "position"),
    tool: among(at.style.detached ? 200 : 60, "tool", "std"),
    define: among(70, "define"),
    alias: among(at.style.detached ? 100 : 25, "alias"),
    failure: among(150, "failure"),
    const: [consts.length > 0 && 6, () => choose.pick(namesOf(at, "const")) + step(choose.pick(consts))],
    everyConst: [0.3, () => `(${choose.pick(namesOf(at, "const"))})`],
  });
}

export function reference(at) {
  const { choose } = at;
  const start = head(at);
  if (start.startsWith("(") || at.names[start] === "position") return form("atom", start);
  if (at.names[start] === "failure" && choose.chance(70)) return form("atom", `${start}.${choose.pick(FAILURE_KEYS)}`);
  const path = choose.oneOf("path", {
    none: [20, () => ""],
    one: [62, () => pathStep(at, 20)],
    two: [15, () => pathStep(at, 25) + pathStep(at, 55)],
    three: [3, () => pathStep(at, 25) + pathStep(at, 55) + pathStep(at, 55)],
  });
  return form("atom", start + path);
}

export function template(at, least = 1, inside = (inner) => operand(inner, LEVEL.source)) {
  const { choose } = at;
  const placeholder = () => JSON.stringify(inside({ ...at, isQuoted: true })).slice(1, -1);
  const braces = at.isStrict ? ["{}", "{3}", "{2,}", "{2,5}"] : ["{}"];
  const piece = () => (choose.chance(4) ? choose.pick(braces) : escapeText(text(choose)));
  const parts = choose.many(least, 2, () => `${piece()}{${placeholder()}}`);
  return `"${parts.join("")}${piece()}"`;
}

/** With commas between, and now and then after. */
export const separated = ({ choose }, items) => items.join(", ") + (items.length > 0 && choose.chance(5) ? "," : "");
