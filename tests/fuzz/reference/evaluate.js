// A second reading of the language, as an oracle for the fuzzer. Both engines run one plan, so their agreement says
// nothing about the planner. This shares no code with core: it walks the document, one thing at a time, and is slow.
import { leftDemand, namesRead } from "./analysis.js";
import { objectOf } from "./checks.js";
import { ALL, through } from "./demand.js";
import { invoke, valueOf } from "./nodes.js";
import { objectInPlace } from "./objects.js";
import { binary, unary } from "./operators.js";
import { Failure, failure, Halt, hasFailed, isPartial, isSignal, isValue, listOf, obstacleIn } from "./results.js";
import { Partial, readAt, Signal, whole } from "./results.js";
import { isNode } from "./scope.js";
import { asText, guarded, isMissing, notAList, readKey, typeName } from "./values.js";

/**
 * `place` is what the value is for: the `demand` on it, the `escape` of the tool input that it is wired to (or all of
 * the tool's `escapes`), and `isCheck` when it is only asked whether it drops its element.
 */
export function evaluate(node, scope, place = { demand: ALL }) {
  const branch = (kind, inner) => {
    scope.run.take(kind, inner.loc);
    return evaluate(inner, scope, place);
  };
  const apply = (compute, ...inner) => {
    const results = inner.map((operand) => whole(evaluate(operand, scope)));
    return obstacleIn(results) ?? compute(...results);
  };
  const { kind, operator, loc } = node;
  switch (kind) {
    case "literal":
      return node.value;
    case "template":
      return template(node, scope, place.escape);
    case "reference":
      return reference(node, scope, place.demand);
    case "path":
      return pathFromValue(node, scope, place);
    case "list":
      return list(node, scope, place);
    case "object":
      return objectInPlace(node, scope, place);
    case "pipe":
    case "call":
      return invoke(node, scope, place);
    case "mapping":
      return mapping(node, scope, place);
    case "unary":
      return apply((operand) => unary(node, scope, operand), node.operand);
    case "binary":
      if (operator === "and") return apply((left) => (left ? apply(Boolean, node.right) : false), node.left);
      if (operator === "or") return apply((left) => (left ? true : apply(Boolean, node.right)), node.left);
      return apply((left, right) => binary(node, scope, left, right), node.left, node.right);
    case "ternary":
      return apply((holds) => (holds ? branch("then", node.whenTrue) : branch("else", node.whenFalse)), node.condition);
    case "fallback": {
      const left = evaluate(node.left, scope, { ...place, isCheck: place.isCheck && operator !== "catch" });
      if (operator === "catch") return hasFailed(left) ? branch("catch", node.right) : left;
      return (operator === "||" ? !left : left == null) ? branch("fallback", node.right) : left;
    }
    case "catchAs":
      return namedCatch(node, scope, place);
    case "throw":
      return apply((message) => new Failure("throw", message, loc), node.message);
    case "throwObject":
      return apply((given) => raised(given, loc, scope.run), node.value);
    case "rethrow":
      scope.run.note("failure thrown again");
      return scope.find(node.name).caught;
    case "panic":
      return apply((message) => {
        throw new Halt(message);
      }, node.message);
    case "continue":
    case "break":
      return new Signal(kind, scope.loops.at(-node.levels));
    default:
      throw new Error(`The reference evaluator does not know "${kind}"`);
  }
}

function template({ parts }, scope, escape) {
  const texts = parts.map((part) => {
    const result = typeof part === "string" ? part : whole(evaluate(part, scope));
    return isValue(result) ? guarded(part.loc, () => asText(result)) : result;
  });
  const append = (before, text, n) => {
    const read = escape && parts[n].kind ? namesRead(parts[n], scope).filter(({ kind }) => kind !== "const") : [];
    if (read.length === 0) return before + text;
    const isOnlyCalls = read.length === 1 && isNode(read[0]) && parts[n].kind !== "reference";
    scope.run.note(isOnlyCalls ? "escaped result of a pipe or call" : "escaped placeholder");
    return before + escape(text, before);
  };
  return obstacleIn(texts) ?? texts.reduce(append, "");
}

/** The fields of a define fail one by one, so a path to the part that holds the failures keeps them apart. */
function partAt(result, path) {
  const leadsTo = (error) => path.every(({ key }, n) => error.path[n] === key);
  if (!isPartial(result) || !result.errors.every(leadsTo)) return undefined;
  const errors = result.errors.map((error) => ({ ...error, path: error.path.slice(path.length) }));
  const data = path.reduce((holder, { key }) => holder[key], result.data);
  return new Partial(data, errors, result.first);
}

function follow(start, { path, loc }, scope, mayBeMissing) {
  let current = readAt(start, loc);
  for (const [n, { key, optional }] of path.entries()) {
    if (optional || (n === 0 && mayBeMissing)) {
      if (!isValue(current)) return current;
      if (current == null) return undefined;
    }
    const index = key.kind ? whole(evaluate(key, scope)) : key;
    const isOwnOnly = key.kind !== undefined || (typeof key === "number" && key < 0);
    current = obstacleIn([current, index]) ?? readKey(current, index, { isOwnOnly, optional, loc });
  }
  return current;
}

function reference(node, scope, demand) {
  const { name, path } = node;
  const declaration = scope.find(name);
  const { kind } = declaration;
  const start = valueOf(declaration, through(path, demand));
  if (path[0]?.optional && hasFailed(start)) return undefined;
  if (path.length === 0 && kind !== "tool") return start;
  return (kind !== "alias" && partAt(start, path)) || follow(start, node, scope, kind === "iterator");
}

function pathFromValue(node, scope, { demand, escape }) {
  const { base, path } = node;
  const isDefine = base.kind === "call" && scope.usedBy(base).kind === "define";
  const start = evaluate(base, scope, { demand: isDefine ? through(path, demand) : ALL, escape });
  return (isDefine && partAt(start, path)) || follow(start, node, scope, false);
}

function list({ items }, scope, { demand, escape }) {
  const groups = items.map(({ kind, value, loc }, n) => {
    const result = evaluate(kind === "spreadItem" ? value : items[n], scope, { demand, escape });
    if (kind !== "spreadItem") return [result];
    if (!isValue(result) || isMissing(result)) return result ?? [];
    return Array.isArray(result) ? guarded(loc, () => Array.from(result)) : notAList("...", result, loc);
  });
  const results = groups.flat();
  const obstacle = obstacleIn(results);
  const failedSpread = groups.find(hasFailed);
  if (isSignal(obstacle)) return obstacle;
  return failedSpread ? new Partial(null, [{ path: [], failure: whole(failedSpread) }], obstacle) : listOf(results);
}

function namedCatch(node, scope, place) {
  const { run } = scope;
  const demand = leftDemand(node, scope, place.demand);
  const left = evaluate(node.left, scope, { ...place, demand, isCheck: false });
  if (!hasFailed(left)) return left;
  const caught = whole(left);
  const { kind, message, properties } = caught;
  run.note(`${kind} failure caught by name`);
  run.take("catch", node.right.loc);
  const value = { kind, message, ...properties };
  return evaluate(node.right, scope.handler(node, { node, demand, caught, value }), place);
}

function raised({ message, code, status, details }, loc, run) {
  const refuse = (rule, value) =>
    failure(`The ${rule}, but this is ${typeof value === "number" ? value : typeName(value)}`, loc);
  if (typeof message !== "string") return refuse("message of a throw must be text", message);
  if (!isMissing(code) && typeof code !== "string") return refuse("code of a throw must be text", code);
  if (!isMissing(status) && !(Number.isInteger(status) && status >= 400 && status < 600)) {
    return refuse("status of a throw must be from 400 to 599", status);
  }
  run.note("object thrown");
  return new Failure("throw", message, loc, { code, status, details });
}

function mapping(loop, outer, { demand, escape }) {
  const { run } = outer;
  const elements = outer.once(loop, () => {
    const given = whole(evaluate(loop.list, outer));
    if (!Array.isArray(given)) return isValue(given) ? null : given;
    const items = guarded(loop.list.loc, () => Array.from(given));
    if (!isValue(items)) return items;
    if (items.length === 0) run.take("empty-array", loop.loc);
    return items.map((item, position) => outer.element(loop, { item, position, escape }));
  });
  if (!Array.isArray(elements)) return elements;

  const results = [];
  const ends = (result) => isSignal(result) && (result.word === "break" || result.loop !== loop);
  for (const element of elements) {
    const result = objectOf(element, demand);
    results.push(result);
    if (isSignal(result)) run.note(`${result.word} by a ${result.guardOf === element ? "guard" : "filter"}`);
    if (ends(result) && result.guardOf === element) break;
  }
  const end = results.findIndex(ends);
  if (end >= 0 && results[end].loop !== loop) {
    run.note("outer element dropped");
    return results[end];
  }
  return listOf(results.slice(0, end < 0 ? undefined : end).filter((result) => !isSignal(result)));
}
