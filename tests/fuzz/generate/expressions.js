// Right-hand sides.
import { deeper, form, head, LEVEL, namesOf, operand, reference, template, within } from "./forms.js";
import { COMPARABLE } from "./inputs.js";
import { call, condition, list, membership, namedCatch, object, pathFromValue, throwObject } from "./newer.js";
import { freshName, isName, json, key, keyword, step } from "./words.js";

const ORDERS = ["<", "<=", ">", ">="];
const OPERATORS = { sum: ["+", "-"], product: ["*", "/", "%"], compare: ["==", "!=", ...ORDERS] };

function pipe(at, value = () => operand(at, LEVEL.pipe)) {
  const { choose } = at;
  const handle = choose.pick(namesOf(at, "tool", "std", "define"));
  const hasPath = choose.chance(at.names[handle] === "std" ? 2 : 45);
  const path = hasPath ? choose.many(1, 2, () => key(choose)).filter(isName) : [];
  return form("pipe", `${[handle, ...path].join(".")}:${value()}`);
}

/** A placeholder is escaped unless it reads only constants, and a call that is given only constants still counts. */
export function templateOfCall(at) {
  const constant = () => (at.consts.length > 0 ? `const${step(at.choose.pick(at.consts))}` : json(at.choose, 0));
  const inside = (inner) =>
    at.choose.oneOf("placeholder", {
      constant: [1, () => `(${constant()})`],
      pipe: [namesOf(at, "tool", "std", "define").length > 0 && 4, () => pipe(inner, constant).source],
      call: [at.isStrict && 3, () => call(inner, constant)],
    });
  return template(at, 1, inside);
}

function mapping(at) {
  const { choose } = at;
  const items = choose.oneOf("list", {
    sure: [12, () => `${choose.pick(namesOf(at, "iterator", "input", "context"))}.list`],
    likely: [8, () => `${head(at).replace(/^\((.*)\)$/, "context")}${choose.pick([".list", ".list", "?.list"])}`],
    literal: [2, () => `[${choose.many(0, 3, () => json(choose, 2, at.isStrict)).join(", ")}]`],
    any: [3, () => operand(at, LEVEL.pipe)],
  });
  const iterator = freshName(choose, [], ["it", "el", "p"]);
  const position = choose.chance(25) && at.isStrict && freshName(choose, [iterator], ["n", "q"]);
  const own = { [iterator]: "iterator", ...(position && { [position]: "position" }) };
  const opening = `${items}[] ${keyword(choose, "as")} ${position ? `(${iterator}, ${position})` : iterator}`;
  const inner = { ...at, depth: Math.max(at.depth - 1, Number(choose.chance(30))), loops: at.loops + 1 };
  const hasWhere = choose.chance(30) && at.isStrict;
  const where = (seen) => ` ${keyword(choose, "where")} ${condition(seen)}`;
  const names = Object.assign(Object.create(null), at.names, own);
  const bare = { ...inner, names, declared: [...at.declared, ...Object.keys(own)] };
  // What follows `where` or `=>` reaches as far as it can, so these two bind as loosely as anything.
  return choose.oneOf("mapping", {
    body: [10, () => form("mapping", opening + at.body(inner, own, hasWhere ? where : () => ""))],
    value: [
      at.isStrict && 8,
      () =>
        form(
          "source",
          `${opening}${hasWhere ? where(bare) : ""} => ${expression({ ...bare, depth: bare.depth + Number(choose.chance(30)) }).source}`,
        ),
    ],
    whereOnly: [at.isStrict && 2, () => form("source", opening + where(bare))],
  });
}

export function control(at) {
  const { choose, loops } = at;
  const failures = namesOf(at, "failure");
  const levels = () => choose.pick(["", "", " 1", " 2", " 2", " 3"].filter((count) => Number(count) <= loops));
  const word = choose.oneOf("control", {
    throw: [4, () => `throw ${template(at, 0)}`],
    throwObject: [at.isStrict && 3, () => throwObject(at)],
    rethrow: [failures.length > 0 && 25, () => `throw ${choose.pick(failures)}`],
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
export function arm(at) {
  const isControl = at.choose.chance(at.loops > 0 || namesOf(at, "failure").length > 0 ? 25 : 10);
  return isControl ? control(deeper(at)) : expression(deeper(at));
}

/** Two values picked at random seldom have an order, so these come from one family. */
function ordering(at) {
  const { choose } = at;
  const written = Object.values(COMPARABLE[at.family]).filter((value) => ["string", "number"].includes(typeof value));
  const side = (name) =>
    choose.chance(70) ? `${choose.pick(namesOf(at, "context"))}.${name}` : JSON.stringify(choose.pick(written));
  return form("compare", `${side("x")} ${choose.pick(ORDERS)} ${side("y")}`);
}

function infix(at, level, operator) {
  return form(level, `${operand(at, LEVEL[level])} ${operator} ${operand(at, LEVEL[level] + 1)}`);
}

/** Objects are equal only to themselves, so this shows whether a value is made once or on each read. */
function selfComparison(at) {
  const side = operand(at, LEVEL.sum);
  return form("compare", `${side} == ${side}`);
}

function ternary(at) {
  const test = operand(at, LEVEL.or);
  const whenTrue = at.choose.group("arm", () => arm(at));
  const first = within(whenTrue.source.includes(":") ? Infinity : LEVEL.ternary, whenTrue);
  const whenFalse = at.choose.group("arm", () => arm(at));
  return form("ternary", `${test} ? ${first} : ${within(LEVEL.ternary, whenFalse)}`);
}

/** Where the two versions' equality differs. */
function absentSides(at) {
  const { choose } = at;
  const side = () =>
    choose.pick([`${choose.pick(namesOf(at, "context"))}.${choose.pick(["none", "a"])}`, "null", "(null ?? null)"]);
  return form("compare", `${side()} ${choose.pick(["==", "!="])} ${side()}`);
}

export function expression(at) {
  const { choose, depth, loops, style } = at;
  const inner = (weight) => depth > 0 && weight;
  const newer = (weight) => at.isStrict && depth >= 0 && weight * (depth > 0 ? 1 : 0.3);
  const left = () => operand(at, LEVEL.chain);
  const binary = (level) => () => infix(at, level, choose.pick(OPERATORS[level]));
  const logic = (word) => () => infix(at, word, keyword(choose, word));
  const catchLiteral = () => `${left()} catch ${json(choose, 0)} > ${operand(at, LEVEL.sum)}`;
  return choose.oneOf("expression", {
    literal: [8, () => form("atom", json(choose, 2, at.isStrict))],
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
    pipe: [depth >= 0 && namesOf(at, "tool", "std", "define").length > 0 && 8, () => pipe(at)],
    template: [depth >= 0 && 5, () => form("atom", template(at))],
    sum: [inner(2), binary("sum")],
    product: [inner(2), binary("product")],
    compare: [inner(4), binary("compare")],
    ordering: [depth >= 0 && 4, () => ordering(at)],
    absentSides: [depth >= 0 && 1, () => absentSides(at)],
    selfComparison: [inner(1), () => selfComparison(at)],
    and: [inner(1.5), logic("and")],
    or: [inner(1.5), logic("or")],
    not: [inner(1), () => form("not", `${keyword(choose, "not")} ${operand(at, LEVEL.not)}`)],
    negate: [inner(1), () => form("unary", `- ${operand(at, LEVEL.unary)}`)],
    control: [depth >= 0 && 0.7, () => control(deeper(at))],
    list: [newer(5), () => form("atom", list(at))],
    object: [newer(style.object ?? 9), () => form("atom", object(at))],
    call: [newer(9), () => form("atom", call(at))],
    pathFromValue: [newer(5), () => form("atom", pathFromValue(at))],
    membership: [newer(5), () => membership(at)],
    namedCatch: [newer(7), () => namedCatch(at)],
    parentheses: [inner(1), () => form("atom", `(${operand(at, LEVEL.source)})`)],
  });
}
