// What names stand for: calls of tools, uses of defines, aliases and the built-in handles.
import { fingerprint } from "../fingerprint.js";
import { TIMEOUT_MS } from "../host.js";
import { checked, objectOf } from "./checks.js";
import { ALL } from "./demand.js";
import { build, buildObject, escaping, firstValue } from "./objects.js";
import { Failure, hasFailed, isValue, obstacleIn, readAt, whole } from "./results.js";
import { isNode, Scope } from "./scope.js";
import { guarded } from "./values.js";

export function valueOf(declaration, demand) {
  const { kind, scope, wires } = declaration;
  const { run } = scope;
  if ("value" in declaration) return declaration.value;
  if (kind === "alias") return scope.once(declaration, () => firstValue(wires, ALL));
  if (isNode(declaration)) return node(scope, declaration, declaration, [], demand);
  if (kind === "const") return run.consts();
  if (kind !== "input" || !scope.inputs) return run.options[kind];
  return perDemand(scope.outermost(), "input", demand, () => build(scope.inputs, demand));
}

/** What a pipe or call lays over the handle's wires. */
export function argumentsOf({ kind, path = [], value, loc, arguments: named = [] }) {
  const first = value ? [{ path: path.length > 0 ? path : ["in"], value, loc: kind === "pipe" ? loc : value.loc }] : [];
  return [...first, ...named.map((each) => ({ path: each.name.text.split("."), value: each.value, loc: each.loc }))];
}

export function invoke(expression, scope, { demand, escape }) {
  const wires = argumentsOf(expression).map((wire) => ({ ...wire, scope, escape, isImplied: true }));
  const handle = scope.usedBy(expression);
  const result = node(scope, expression, handle, [{ wires }], demand);
  return handle.kind === "tool" ? readAt(result, expression.loc) : result;
}

function prerequisitesOf({ statement, scope }) {
  const results = (statement.after ?? []).map((name) => readAt(valueOf(scope.find(name), ALL), name.loc));
  if (results.length > 0) scope.run.note(results.every(isValue) ? "after succeeded" : "after failed");
  return results;
}

/** The node that `owner` keeps for `key`: a handle's own, or one made by a pipe or call. */
function node(owner, key, handle, given, demand) {
  const { run } = owner;
  if (handle.kind === "tool") return owner.once(key, () => call(owner, handle, given));
  const block = run.block("define", handle.statement.name.text);
  const define = owner.once(key, () =>
    Scope.ofBlock(run, block, { owner, inputs: [{ wires: handle.wires }, ...given] }),
  );
  const obstacle = run.holdBack([define], () => obstacleIn(prerequisitesOf(handle)));
  return obstacle ?? perDemand(define, "output", demand, () => objectOf(define, demand));
}

/** Reading the same part of a define twice gives the same object, which `==` can tell. */
function perDemand(define, side, demand, compute) {
  return define.once(`${side} ${JSON.stringify(demand)}`, compute);
}

function answerOf({ answer, timesOut }, input, name) {
  if (timesOut) return new Failure("timeout", `Tool "${name}" timed out after ${TIMEOUT_MS}ms`);
  try {
    const result = answer(input);
    // Any answer may be a promise, and a Proxy can refuse to say.
    Reflect.get(Object(result), "then");
    return result;
  } catch ({ message, code, status, body }) {
    const ofType = (type, value) => (typeof value === type ? value : undefined);
    return new Failure("tool", message, undefined, {
      code: ofType("string", code),
      status: ofType("number", status),
      body,
    });
  }
}

function call(owner, handle, given) {
  const { run } = owner;
  const { statement, wires } = handle;
  const { blocks, fn, host } = run.toolOf(statement);
  const scopes = blocks.map((block) => Scope.ofBlock(run, block, { owner }));
  const layers = [
    ...scopes.map((scope) => ({ wires: scope.wires, lastWins: true })),
    { wires, pinned: blocks.length > 0 ? host?.metadata?.pinned : [] },
    ...given,
  ].map((layer) => ({ ...layer, wires: escaping(layer.wires, host?.metadata) }));
  const prerequisites = run.track(() => prerequisitesOf(handle));
  const ready = run.track(() => checked(scopes, ALL, () => buildObject(layers, ALL)));
  const input = ready.result;
  const obstacle = obstacleIn([...prerequisites.result, input]);
  if (obstacle) return obstacle;

  const make = () => {
    if (!host) return new Failure("program", `No tool found for "${fn}"`);
    if (prerequisites.calls.size > 0) run.note("call held back by after");
    if (host.timesOut) run.note("timeout");
    // A shared call is made by whichever caller is ready first.
    const follows = statement.memoize ? [] : [...prerequisites.calls, ...ready.calls, ...run.awaitedBy(owner)];
    if (!host.isBundled) run.record({ name: fn, input, follows, timesOut: host.timesOut });
    return answerOf(host, input, statement.name.text);
  };
  const key = statement.memoize && guarded(undefined, () => fingerprint(input, { sorted: true, asMemoize: true }));
  const result = hasFailed(key) ? key : key ? run.shared(statement, key, make) : make();
  const rescuers = scopes.filter(({ onError }) => onError);
  if (!hasFailed(result) || result.kind === "program" || rescuers.length === 0) return result;
  const rescuer = rescuers.at(-1);
  run.note(rescuers.length > 1 ? "on error chosen over an ancestor's" : "on error applied");
  run.take("catch", rescuer.onError.loc);
  return whole(run.evaluate(rescuer.onError, rescuer));
}
