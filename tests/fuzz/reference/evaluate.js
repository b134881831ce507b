// A second reading of the language, as an oracle for the fuzzer. Both engines run one plan, so their agreement says
// nothing about the planner. This shares no code with core: it walks the document, one thing at a time, and is slow.
import { fingerprint } from "../fingerprint.js";
import { TIMEOUT_MS } from "../host.js";
import { costOf, filtersOf, namesRead, wiresReachTool } from "./analysis.js";
import { ALL, below, through } from "./demand.js";
import { neededParts, passedOn } from "./layers.js";
import { bySource, Failure, failure, Halt, hasFailed, isValue, obstacleIn } from "./results.js";
import { Partial, placed, readAt, Signal, whole } from "./results.js";
import { Scope } from "./scope.js";
import { asText, BINARY, guarded, ownEntries, readKey, UNARY } from "./values.js";

function evaluate(node, scope, demand = ALL, escape) {
  const operand = (inner) => whole(evaluate(inner, scope));
  const branch = (kind, inner) => {
    scope.run.take(kind, inner.loc);
    return evaluate(inner, scope, demand, escape);
  };
  const apply = (compute, ...inner) => {
    const results = inner.map(operand);
    return obstacleIn(results) ?? compute(...results);
  };
  const { kind, operator, loc } = node;
  switch (kind) {
    case "literal":
      return node.value;
    case "template":
      return template(node, scope, escape);
    case "reference":
      return reference(node, scope, demand);
    case "pipe":
      return pipe(node, scope, demand, escape);
    case "mapping":
      return mapping(node, scope, demand);
    case "unary":
      return apply(UNARY[operator], node.operand);
    case "binary":
      if (operator === "and") return apply((left) => (left ? apply(Boolean, node.right) : false), node.left);
      if (operator === "or") return apply((left) => (left ? true : apply(Boolean, node.right)), node.left);
      return apply(BINARY[operator], node.left, node.right);
    case "ternary":
      return apply((holds) => (holds ? branch("then", node.whenTrue) : branch("else", node.whenFalse)), node.condition);
    case "fallback": {
      const left = evaluate(node.left, scope, demand, escape);
      if (operator === "catch") return hasFailed(left) ? branch("catch", node.right) : left;
      return (operator === "||" ? !left : left == null) ? branch("fallback", node.right) : left;
    }
    case "throw":
      return apply((message) => failure(message, loc), node.message);
    case "panic":
      return apply((message) => {
        throw new Halt(message);
      }, node.message);
    default: {
      let element = scope;
      for (let level = 1; level < node.levels; level++) element = element.outer;
      return new Signal(kind, element.loop);
    }
  }
}

function template({ parts }, scope, escape) {
  const texts = parts.map((part) => {
    const result = typeof part === "string" ? part : whole(evaluate(part, scope));
    return isValue(result) ? guarded(part.loc, () => asText(result)) : result;
  });
  const isEscaped = (part) => escape && part.kind && namesRead(part, scope).some(({ kind }) => kind !== "const");
  const append = (before, text, n) => {
    if (!isEscaped(parts[n])) return before + text;
    scope.run.note("escaped placeholder");
    return before + escape(text, before);
  };
  return obstacleIn(texts) ?? texts.reduce(append, "");
}

function reference({ name, path, loc }, scope, demand) {
  const declaration = scope.find(name);
  const { kind } = declaration;
  let current = valueOf(declaration, through(path, demand));
  if (path[0]?.optional && hasFailed(current)) return undefined;
  if (current instanceof Partial && kind !== "alias") {
    // The fields of a define fail one by one, so a path to the part that holds the failures keeps them apart.
    const leadsTo = (error) => path.every(({ key }, n) => error.path[n] === key);
    if (current.errors.every(leadsTo)) {
      const errors = current.errors.map((error) => ({ ...error, path: error.path.slice(path.length) }));
      const data = path.reduce((holder, { key }) => holder[key], current.data);
      return new Partial(data, errors, current.first);
    }
  }
  if (path.length > 0 || kind === "tool") current = readAt(current, loc);

  for (const [n, { key, optional }] of path.entries()) {
    if (optional || (n === 0 && kind === "iterator")) {
      if (!isValue(current)) return current;
      if (current == null) return undefined;
    }
    const index = key.kind ? whole(evaluate(key, scope)) : key;
    const isOwnOnly = key.kind !== undefined || (typeof key === "number" && key < 0);
    current = obstacleIn([current, index]) ?? readKey(current, index, { isOwnOnly, optional, loc });
  }
  return current;
}

function valueOf(declaration, demand) {
  const { kind, scope, wires } = declaration;
  const { run } = scope;
  if (kind === "iterator") return scope.item;
  if (kind === "alias") return scope.once(declaration, () => firstValue(wires, ALL));
  if (kind === "tool" || kind === "define") return node(scope, declaration, declaration, [], demand);
  if (kind === "const") return run.consts();
  if (kind !== "input" || !scope.inputs) return run.options[kind];
  return perDemand(scope.outermost(), "input", demand, () => build(scope.inputs, demand));
}

function pipe(expression, scope, demand, escape) {
  const { handle, path, value, loc } = expression;
  const wire = { path: path.length > 0 ? path : ["in"], value, loc, scope, escape, isPiped: true };
  const result = node(scope, expression, scope.find(handle), [{ wires: [wire] }], demand);
  return result instanceof Failure ? readAt(result, loc) : result;
}

/** The node that `scope` keeps for `key`: a handle's own, or one made by a pipe. */
function node(scope, key, { kind, statement, wires }, piped, demand) {
  const { run } = scope;
  if (kind === "tool") return scope.once(key, () => call(run, statement, wires, piped));
  const { body } = run.block("define", statement.name.text);
  const define = scope.once(key, () => new Scope(run, body, { inputs: [{ wires }, ...piped] }));
  return perDemand(define, "output", demand, () => objectOf(define, demand));
}

/** Reading the same part of a define twice gives the same object, which `==` can tell. */
function perDemand(define, side, demand, compute) {
  return define.once(`${side} ${JSON.stringify(demand)}`, compute);
}

/** `wires`, each with the tool's escape for its path. */
function escaping(wires, metadata) {
  return wires.map((wire) => {
    const [, escape = wire.escape] = Object.entries(metadata?.escape ?? {}).find(([key]) => key === wire.path[0]) ?? [];
    return { ...wire, escape };
  });
}

function call(run, statement, wires, piped) {
  const { blocks, fn, host } = run.toolOf(statement);
  const scopes = blocks.map(({ body }) => new Scope(run, body));
  const layers = [
    ...scopes.map((scope) => ({ wires: scope.wires, lastWins: true })),
    { wires, pinned: blocks.length > 0 ? host?.metadata?.pinned : [] },
    ...piped,
  ].map((layer) => ({ ...layer, wires: escaping(layer.wires, host?.metadata) }));
  const input = checked(scopes, ALL, () => buildObject(layers, ALL));
  if (!isValue(input)) return whole(input);
  if (!host) return failure(`No tool found for "${fn}"`);

  const invoke = () => {
    if (!host.isBundled) run.calls.push({ name: fn, input });
    if (!host.timesOut) return guarded(undefined, () => host.answer(input));
    run.note("timeout");
    return new Failure("BridgeTimeoutError", `Tool "${statement.name.text}" timed out after ${TIMEOUT_MS}ms`);
  };
  const result = statement.memoize
    ? run.shared(statement, fingerprint(input, { sorted: true, byIdentity: true }), invoke)
    : invoke();
  const rescuer = scopes.findLast(({ onError }) => onError);
  if (!hasFailed(result) || !rescuer) return result;
  run.note("on error applied");
  run.take("catch", rescuer.onError.loc);
  return whole(evaluate(rescuer.onError, rescuer));
}

/** The value of the wires to one target. */
function firstValue(wires, demand) {
  const results = [];
  for (const { value, scope, loc, escape, isPiped } of wires.toSorted((a, b) => costOf(a) - costOf(b))) {
    if (results.length > 0) scope.run.note("overdefinition moved on");
    if (!isPiped) scope.run.take("primary", loc);
    const result = evaluate(value, scope, demand, escape);
    if (result != null && !hasFailed(result)) return result;
    results.push(result);
  }
  return results.find(hasFailed) ?? results.at(-1);
}

/** A result in its place in the source, which is that of its wire. An object that wires build has no one place. */
function ranked(result, loc) {
  if (!hasFailed(result)) return result;
  const { data, errors } = placed(result, []);
  const partial = new Partial(
    data,
    errors.map((error) => ({ ...error, loc })),
    whole(result),
  );
  return Object.assign(partial, { loc });
}

function build(layers, demand) {
  const wires = passedOn(layers);
  return wires ? ranked(firstValue(wires, demand), wires[0].loc) : buildObject(layers, demand);
}

/** `Partial`s as one, which fails with the first of them in the source. */
function combine(data, errors, partials) {
  const [{ first, loc }] = partials.toSorted(bySource);
  return Object.assign(new Partial(data, errors.toSorted(bySource), first), { loc });
}

function buildObject(layers, demand) {
  const fields = new Map();
  const spreads = [];
  const results = [];
  const object = {};
  for (const { key, wires, omit, ...part } of neededParts(layers, demand)) {
    if (wires) {
      const [{ loc }] = wires;
      const value = whole(firstValue(wires, part.demand));
      const entries = isValue(value) ? guarded(loc, () => ownEntries(value)) : value;
      if (isValue(entries)) Object.assign(object, Object.fromEntries(entries.filter(([name]) => !omit.includes(name))));
      else spreads.push(ranked(entries, loc));
      results.push(entries);
    } else {
      if (!fields.has(key)) fields.set(key, build(part.layers, part.demand));
      results.push((object[key] = fields.get(key)));
    }
  }
  const signal = results.find((result) => result instanceof Signal);
  const failed = [...fields].filter(([, result]) => hasFailed(result));
  if (signal || failed.length + spreads.length === 0) return signal ?? object;

  const partials = [...failed.map(([, result]) => result), ...spreads];
  if (spreads.length > 0) return spoilt(spreads, partials);
  for (const [key, { data }] of failed) object[key] = data;
  const errors = failed.flatMap(([key, result]) => placed(result, [key]).errors);
  return combine(object, errors, partials);
}

/** An object of which nothing stands, because of the first of `causes`. */
function spoilt(causes, partials) {
  const [{ first, loc }] = causes.toSorted(bySource);
  return combine(null, [{ path: [], failure: first, loc }], partials);
}

function forcesOf(scope) {
  return scope.forces.map(({ name, catchNull, loc }) => {
    const declaration = scope.find(name);
    const value = () => readAt(valueOf(declaration, ALL), loc);
    if (catchNull) return { loc, evaluate: () => scope.once(loc, () => void scope.run.background.push(value)) };
    return { loc, evaluate: value, isGuard: declaration.kind === "alias" && !wiresReachTool(declaration.wires, ALL) };
  });
}

function filtersIn(scope, demand) {
  return filtersOf(scope).map(({ wires, loc, declaration }) => {
    const [{ value, path }] = wires;
    const isGuard = !wiresReachTool(wires, ALL);
    // A filter that is only a mapping drops the same rows whatever is wanted of its elements.
    const isTrimmed = !isGuard && !declaration && wires.length === 1 && value.kind === "mapping";
    const metadata = declaration?.kind === "tool" && scope.run.toolOf(declaration.statement).host?.metadata;
    const evaluate = () => {
      if (declaration?.kind === "alias") return valueOf(declaration, ALL);
      return firstValue(escaping(wires, metadata), isTrimmed ? path.reduce(below, demand) : ALL);
    };
    return { loc, evaluate, isGuard, isFilter: true };
  });
}

/** What `make` gives, unless a guard, filter or force of the scopes stops it. */
function checked(scopes, demand, make) {
  const checks = scopes.flatMap((scope) => [...forcesOf(scope), ...filtersIn(scope, demand)]).sort(bySource);
  let guardFailure;
  for (const guard of checks.filter(({ isGuard }) => isGuard)) {
    const result = guard.evaluate();
    if (result instanceof Signal) return Object.assign(new Signal(result.word, result.loop), { guardOf: scopes[0] });
    if (hasFailed(result)) guardFailure ??= whole(result);
  }
  if (guardFailure) return guardFailure;

  const others = checks.filter(({ isGuard }) => !isGuard).map((check) => ({ ...check, result: check.evaluate() }));
  const made = make();
  const results = [...others.filter(({ isFilter }) => isFilter), ...others].map(({ result }) => result);
  const signal = [...results, made].find((result) => result instanceof Signal);
  const failed = others.filter(({ result }) => hasFailed(result)).map(({ result, loc }) => ranked(result, loc));
  if (signal || failed.length === 0) return signal ?? made;
  return spoilt(failed, hasFailed(made) ? [...failed, made] : failed);
}

export function objectOf(scope, demand) {
  return checked([scope], demand, () => build([{ wires: scope.wires }], demand));
}

function mapping(loop, outer, demand) {
  const { run } = outer;
  const elements = outer.once(loop, () => {
    const list = whole(evaluate(loop.list, outer));
    if (!Array.isArray(list)) return isValue(list) ? null : list;
    if (list.length === 0) run.take("empty-array", loop.loc);
    return Array.from(list, (item) => new Scope(run, loop.body, { outer, loop, item }));
  });
  if (!Array.isArray(elements)) return elements;

  const results = [];
  const ends = (result) => result instanceof Signal && (result.word === "break" || result.loop !== loop);
  for (const element of elements) {
    const result = objectOf(element, demand);
    results.push(result);
    if (result instanceof Signal) run.note(`${result.word} by a ${result.guardOf === element ? "guard" : "filter"}`);
    if (ends(result) && result.guardOf === element) break;
  }
  const end = results.findIndex(ends);
  if (end >= 0 && results[end].loop !== loop) {
    run.note("outer element dropped");
    return results[end];
  }
  const kept = results.slice(0, end < 0 ? undefined : end).filter((result) => !(result instanceof Signal));
  const parts = kept.map((result, index) => placed(result, [index]));
  const data = parts.map((part) => part.data);
  const errors = parts.flatMap((part) => part.errors);
  return errors.length > 0 ? new Partial(data, errors, whole(kept.find(hasFailed))) : data;
}
