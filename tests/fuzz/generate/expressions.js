// Right-hand sides. `at` says what may be used: { choose, style, names, consts, loops, depth, body }.
import { escapeText, freshName, isName, json, key, keyword, quote, step, text } from "./words.js";

const LEVELS = "source chain ternary or and not compare sum product unary mapping pipe atom".split(" ");
const LEVEL = Object.fromEntries(LEVELS.map((name, level) => [name, level]));
const OPERATORS = { sum: ["+", "-"], product: ["*", "/", "%"], compare: ["==", "!=", "<", "<=", ">", ">="] };

const form = (level, source) => ({ level: LEVEL[level], source });
const deeper = (at) => ({ ...at, depth: at.depth - 1 });
const namesOf = (at, ...kinds) => Object.keys(at.names).filter((name) => kinds.includes(at.names[name]));

/** Parentheses only where the grammar needs them. */
const within = (level, inner) => (inner.level < level ? `(${inner.source})` : inner.source);
const operand = (at, level) => within(level, expression(deeper(at)));

function pathStep(at, optionalChance) {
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
function head(at) {
  const { choose, consts } = at;
  const among = (weight, ...kinds) => {
    const names = namesOf(at, ...kinds);
    return [names.length > 0 && weight, () => choose.pick(names)];
  };
  return choose.oneOf("head", {
    input: among(20, "input"),
    host: among(5, "context", "parent"),
    iterator: among(40, "iterator"),
    tool: among(at.style.detached ? 200 : 60, "tool"),
    define: among(70, "define"),
    alias: among(at.style.detached ? 100 : 25, "alias"),
    const: [consts.length > 0 && 6, () => choose.pick(namesOf(at, "const")) + step(choose.pick(consts))],
    everyConst: [0.3, () => `(${choose.pick(namesOf(at, "const"))})`],
  });
}

function reference(at) {
  const start = head(at);
  if (start.startsWith("(")) return form("atom", start);
  const path = at.choose.oneOf("path", {
    none: [20, () => ""],
    one: [62, () => pathStep(at, 20)],
    two: [15, () => pathStep(at, 25) + pathStep(at, 55)],
    three: [3, () => pathStep(at, 25) + pathStep(at, 55) + pathStep(at, 55)],
  });
  return form("atom", start + path);
}

function template(at, least = 1) {
  const { choose } = at;
  const placeholder = () => JSON.stringify(operand({ ...at, isQuoted: true }, LEVEL.source)).slice(1, -1);
  const piece = () => (choose.chance(4) ? "{}" : escapeText(text(choose)));
  const parts = choose.many(least, 2, () => `${piece()}{${placeholder()}}`);
  return `"${parts.join("")}${piece()}"`;
}

function pipe(at) {
  const { choose } = at;
  const handle = choose.pick(namesOf(at, "tool", "define"));
  const path = choose.chance(45) ? choose.many(1, 2, () => key(choose)).filter(isName) : [];
  return form("pipe", `${[handle, ...path].join(".")}:${operand(at, LEVEL.pipe)}`);
}

function mapping(at) {
  const { choose } = at;
  const list = choose.oneOf("list", {
    sure: [12, () => `${choose.pick(namesOf(at, "iterator", "input", "context"))}.list`],
    likely: [8, () => `${head(at).replace(/^\((.*)\)$/, "context")}${choose.pick([".list", ".list", "?.list"])}`],
    literal: [2, () => `[${choose.many(0, 3, () => json(choose)).join(", ")}]`],
    any: [3, () => operand(at, LEVEL.pipe)],
  });
  const iterator = freshName(choose, [], ["it", "el", "p"]);
  const depth = Math.max(at.depth - 1, Number(choose.chance(30)));
  const body = at.body({ ...at, depth, loops: at.loops + 1 }, iterator);
  return form("mapping", `${list}[] ${keyword(choose, "as")} ${iterator} ${body}`);
}

function control(at) {
  const { choose, loops } = at;
  const levels = () => choose.pick(["", "", " 1", " 2", " 2", " 3"].filter((count) => Number(count) <= loops));
  const word = choose.oneOf("control", {
    throw: [4, () => `throw ${template(at, 0)}`],
    panic: [0.4, () => `panic ${template(at, 0)}`],
    continue: [loops > 0 && 10, () => `continue${levels()}`],
    break: [loops > 0 && 6, () => `break${levels()}`],
  });
  return form("atom", word);
}

/** The usual ways to drop some elements and keep others. */
function drop(at) {
  const { choose } = at;
  const [iterators, tools] = [namesOf(at, "iterator"), namesOf(at, "tool")];
  const field = () => choose.pick(iterators) + step(key(choose));
  // A test that reads the element differs from row to row. One that can reach a tool makes a filter that is no guard.
  const test = choose.oneOf("test", {
    any: [3, () => operand(at, LEVEL.or)],
    field: [iterators.length > 0 && 2, field],
    withTool: [iterators.length > 0 && tools.length > 0 && 6, () => `${field()} and ${choose.pick(tools)}?.a != 0`],
  });
  const word = choose.group("word", () => control(deeper(at)).source);
  if (choose.chance(30)) return form("ternary", `${test} ? ${json(choose, 0)} : ${word}`);
  return form("chain", `${test} ${choose.pick(["??", "||"])} ${word}`);
}

/** What stands where it is evaluated only sometimes, which is where control words are of use. */
const arm = (at) => (at.choose.chance(at.loops > 0 ? 30 : 10) ? control(deeper(at)) : expression(deeper(at)));

function infix(at, level, operator) {
  return form(level, `${operand(at, LEVEL[level])} ${operator} ${operand(at, LEVEL[level] + 1)}`);
}

/** Objects are equal only to themselves, so this shows whether a value is made once or on each read. */
function selfComparison(at) {
  const side = operand(at, LEVEL.sum);
  return form("compare", `${side} == ${side}`);
}

function ternary(at) {
  const condition = operand(at, LEVEL.or);
  const whenTrue = at.choose.group("arm", () => arm(at));
  const first = within(whenTrue.source.includes(":") ? Infinity : LEVEL.ternary, whenTrue);
  const whenFalse = at.choose.group("arm", () => arm(at));
  return form("ternary", `${condition} ? ${first} : ${within(LEVEL.ternary, whenFalse)}`);
}

export function expression(at) {
  const { choose, depth, loops, style } = at;
  const inner = (weight) => depth > 0 && weight;
  const left = () => operand(at, LEVEL.chain);
  const binary = (level) => () => infix(at, level, choose.pick(OPERATORS[level]));
  const logic = (word) => () => infix(at, word, keyword(choose, word));
  const catchLiteral = () => `${left()} catch ${json(choose, 0)} > ${operand(at, LEVEL.sum)}`;
  return choose.oneOf("expression", {
    literal: [8, () => form("atom", json(choose))],
    reference: [42, () => reference(at)],
    fallback: [
      depth > 0 ? 15 : depth === 0 && 10,
      () => form("chain", `${left()} ${choose.pick(["??", "||"])} ${within(LEVEL.ternary, arm(at))}`),
    ],
    catch: [inner(8), () => form("source", `${left()} ${keyword(choose, "catch")} ${within(LEVEL.chain, arm(at))}`)],
    catchLiteral: [inner(0.5), () => form("source", catchLiteral())],
    ternary: [inner(7), () => ternary(at)],
    mapping: [
      loops === 0 ? inner(style.mapping) : loops < 3 && depth >= 0 && Math.min(style.mapping, 36) / loops ** 3,
      () => mapping(at),
    ],
    drop: [loops > 0 && depth >= 0 && style.drop, () => drop(at)],
    pipe: [depth >= 0 && namesOf(at, "tool", "define").length > 0 && 8, () => pipe(at)],
    template: [depth >= 0 && 5, () => form("atom", template(at))],
    sum: [inner(2), binary("sum")],
    product: [inner(2), binary("product")],
    compare: [inner(4), binary("compare")],
    selfComparison: [inner(1), () => selfComparison(at)],
    and: [inner(1.5), logic("and")],
    or: [inner(1.5), logic("or")],
    not: [inner(1), () => form("not", `${keyword(choose, "not")} ${operand(at, LEVEL.not)}`)],
    negate: [inner(1), () => form("unary", `- ${operand(at, LEVEL.unary)}`)],
    control: [depth >= 0 && 0.7, () => control(deeper(at))],
    parentheses: [inner(1), () => form("atom", `(${operand(at, LEVEL.source)})`)],
  });
}
