// What a scope evaluates whether or not anything reads it: `where`, requires, forces and filters.
import { filtersOf, forceReachesTool, reachesTool, wiresReachTool } from "./analysis.js";
import { ALL, below } from "./demand.js";
import { build, escaping, firstValue } from "./objects.js";
import { asCondition } from "./operators.js";
import { bySource, hasFailed, isSignal, isValue, ranked, readAt, Signal, spoilt, whole } from "./results.js";

/** True, false, or what stopped it. */
function test(word, condition, scope, elseLoc = condition.loc) {
  const { run } = scope;
  const value = whole(run.evaluate(condition, scope));
  const holds = isValue(value) ? asCondition(value, condition.loc) : value;
  if (isValue(value) && !isValue(holds)) run.note("condition neither true nor false");
  if (!isValue(holds)) return holds;
  run.note(`${word} ${holds ? "held" : "did not hold"}`);
  run.take(holds ? "then" : "else", holds ? condition.loc : elseLoc);
  return holds;
}

function preconditionsOf(scope) {
  const { run, loop } = scope;
  const requires = scope.requires.map((node) => ({
    node,
    scope,
    evaluate: () =>
      test("require", node.condition, scope, node.otherwise.loc) || whole(run.evaluate(node.otherwise, scope)),
  }));
  if (!loop?.where) return requires;
  const evaluate = () => test("where", loop.where, scope) || new Signal("continue", loop);
  return [{ node: loop.where, scope, evaluate }, ...requires];
}

function forcesOf(scope) {
  const { run } = scope;
  return scope.forces.map((force) => {
    const { name, catchNull, when, loc } = force;
    const declaration = scope.find(name);
    const value = () => {
      const isDue = !when || test("when", when, scope);
      return isDue === true ? readAt(run.valueOf(declaration, ALL), loc) : isDue;
    };
    if (catchNull) return { loc, evaluate: () => scope.once(force, () => void run.background.push(value)) };
    return { loc, evaluate: value, isGuard: !forceReachesTool(force, scope) };
  });
}

function filtersIn(scope, demand) {
  const { run } = scope;
  return filtersOf(scope).map(({ wires, loc, declaration }) => {
    const [{ value, path }] = wires;
    const isGuard = !wiresReachTool(wires, ALL);
    // A filter that is only a mapping drops the same rows whatever is wanted of its elements.
    const isTrimmed = !isGuard && !declaration && wires.length === 1 && value.kind === "mapping";
    const metadata = declaration?.kind === "tool" && run.toolOf(declaration.statement).host?.metadata;
    const evaluate = () => {
      if (declaration?.kind === "alias") return run.valueOf(declaration, ALL);
      return firstValue(escaping(wires, metadata), isTrimmed ? path.reduce(below, demand) : ALL);
    };
    return { loc, evaluate, isGuard, isFilter: true };
  });
}

/** What `make` gives, unless a check of the scopes stops it. A signal that came before any wait has `guardOf`. */
export function checked(scopes, demand, make) {
  let mayHaveWaited = false;
  const stop = (signal) =>
    Object.assign(new Signal(signal.word, signal.loop), { guardOf: !mayHaveWaited && scopes[0] });
  for (const { node, scope, evaluate } of scopes.flatMap(preconditionsOf)) {
    mayHaveWaited ||= reachesTool(node, scope);
    const result = scope.run.holdBack(scopes, evaluate);
    if (!isValue(result)) return isSignal(result) ? stop(result) : result;
  }

  const checks = scopes.flatMap((scope) => [...forcesOf(scope), ...filtersIn(scope, demand)]).sort(bySource);
  let guardFailure;
  for (const guard of checks.filter(({ isGuard }) => isGuard)) {
    const result = guard.evaluate();
    if (isSignal(result)) return stop(result);
    if (hasFailed(result)) guardFailure ??= whole(result);
  }
  if (guardFailure) return guardFailure;

  const others = checks.filter(({ isGuard }) => !isGuard).map((check) => ({ ...check, result: check.evaluate() }));
  const made = make();
  const results = [...others.filter(({ isFilter }) => isFilter), ...others].map(({ result }) => result);
  const signal = [...results, made].find(isSignal);
  const failed = others.filter(({ result }) => hasFailed(result)).map(({ result, loc }) => ranked(result, loc));
  if (signal || failed.length === 0) return signal ?? made;
  return spoilt(failed, hasFailed(made) ? [...failed, made] : failed);
}

export function objectOf(scope, demand) {
  return checked([scope], demand, () => build([{ wires: scope.wires }], demand));
}
