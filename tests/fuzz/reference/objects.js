// Objects: the ones that wires build, and the ones written in place.
import { costOf, neededEntries } from "./analysis.js";
import { ALL, wants } from "./demand.js";
import { neededParts, passedOn } from "./layers.js";
import { combine, failure, hasFailed, isPartial, isSignal, isValue, Partial } from "./results.js";
import { placed, ranked, spoilt, whole } from "./results.js";
import { mayBeObject } from "./syntax.js";
import { guarded, ownEntries, typeName } from "./values.js";

/** An object to which each part is added in its turn. */
class Assembly {
  object = {};
  signals = [];
  /** Failures that leave it unknown which keys there are. */
  causes = [];
  failedFields = [];

  /** `result` is ranked. */
  set(key, result) {
    this.object[key] = result;
    if (isSignal(result)) this.signals.push(result);
    if (hasFailed(result)) this.failedFields.push([key, result]);
  }

  obstruct(result, loc) {
    if (isSignal(result)) this.signals.push(result);
    else this.causes.push(ranked(whole(result), loc));
  }

  /** An object that was written in place has keys that are known, so they fail one by one. */
  spread(result, { omit, later }, loc, isInPlace) {
    const failsByKey = isInPlace && isPartial(result) && result.errors.every(({ path }) => typeof path[0] === "string");
    const value = failsByKey ? result.data : result;
    const entries = isValue(value) ? guarded(loc, () => ownEntries(value)) : value;
    if (!isValue(entries)) return this.obstruct(entries, loc);
    for (const [key, inner] of entries) if (!omit.includes(key)) this.object[key] = inner;
    for (const error of failsByKey ? result.errors : []) {
      const [key, ...path] = error.path;
      if (omit.includes(key) || later.includes(key)) continue;
      this.set(key, ranked(new Partial(value[key], [{ ...error, path }]), loc));
    }
  }

  result() {
    const { object, signals, causes, failedFields } = this;
    const partials = [...failedFields.map(([, result]) => result), ...causes];
    if (signals.length > 0 || partials.length === 0) return signals[0] ?? object;
    if (causes.length > 0) return spoilt(causes, partials);
    for (const [key, { data }] of failedFields) object[key] = data;
    const errors = failedFields.flatMap(([key, result]) => placed(result, [key]).errors);
    return combine(object, errors, partials);
  }
}

/** The value of the wires to one target. */
export function firstValue(wires, demand) {
  const results = [];
  const inOrder = wires.length > 1 ? wires.toSorted((a, b) => costOf(a) - costOf(b)) : wires;
  const { run } = wires[0].scope;
  if (inOrder[0] !== wires[0]) run.note("overdefinition reordered by cost");
  const readsDefine = ({ value, scope }) => scope.usedBy(value)?.kind === "define";
  if (inOrder[0] !== wires[0] && readsDefine(wires[0])) run.note("cost of a define decided");
  for (const { value, scope, loc, isImplied, escape, escapes, isCheck } of inOrder) {
    if (results.length > 0) run.note("overdefinition moved on");
    if (!isImplied) run.take("primary", loc);
    const result = run.evaluate(value, scope, { demand, escape, escapes, isCheck });
    if (result != null && !hasFailed(result)) return result;
    results.push(result);
  }
  return results.find(hasFailed) ?? results.at(-1);
}

export function build(layers, demand) {
  const wires = passedOn(layers);
  return wires ? ranked(firstValue(wires, demand), wires[0].loc) : buildObject(layers, demand);
}

export function buildObject(layers, demand) {
  const assembly = new Assembly();
  const parts = neededParts(layers, demand);
  for (const part of parts) {
    const { key, wires } = part;
    if (wires) {
      const isInPlace = wires.some(({ value }) => mayBeObject(value));
      assembly.spread(firstValue(wires, part.demand), part, wires[0].loc, isInPlace);
    } else {
      // The first wire to a key gives it its place, and the last its turn.
      const isLast = parts.findLast((other) => other.key === key) === part;
      assembly.set(key, isLast ? build(part.layers, part.demand) : undefined);
    }
  }
  return assembly.result();
}

function asKey(key, loc) {
  if (!isValue(key)) return key;
  if (key === "__proto__") return failure("Unsafe assignment key: __proto__", loc);
  const isUsable = typeof key === "string" || typeof key === "number";
  return isUsable ? String(key) : failure(`A key must be text or a number, but this is ${typeName(key)}`, loc);
}

/** With a selection, the key decides whether the value is needed. */
function addComputed(assembly, { entry, demand, later, omit }, scope, { escape, isCheck }) {
  const { run } = scope;
  const key = asKey(whole(run.evaluate(entry.key, scope)), entry.key.loc);
  const isWanted = wants(demand, isValue(key) ? key : undefined);
  const value = isWanted ? run.evaluate(entry.value, scope, { demand: ALL, escape, isCheck }) : undefined;
  if (!isValue(key)) assembly.obstruct(key, entry.loc);
  if (isSignal(value)) return assembly.obstruct(value);
  if (!isValue(key)) return;
  run.note(isWanted ? "computed entry set" : "computed entry not requested");
  if (!isWanted || omit.includes(key)) delete assembly.object[key];
  else assembly.set(key, hasFailed(value) && later.includes(key) ? null : ranked(value, entry.loc));
}

export function objectInPlace(node, scope, place) {
  const { run } = scope;
  const { escape, escapes, isCheck } = place;
  const assembly = new Assembly();
  const parts = neededEntries(node, place);
  if (parts.length < node.entries.length) run.note(isCheck ? "object checked in part" : "entry not requested");
  for (const part of parts) {
    const { entry, key, demand } = part;
    const { value, loc } = entry;
    run.take("primary", loc);
    if (key !== undefined) {
      const own = escapes && Object.hasOwn(escapes, key) ? escapes[key] : escape;
      assembly.set(key, ranked(run.evaluate(value, scope, { demand, escape: own, isCheck }), loc));
    } else if (entry.kind === "spreadItem") {
      assembly.spread(run.evaluate(value, scope, { ...place, demand }), part, loc, mayBeObject(value));
    } else {
      addComputed(assembly, part, scope, place);
    }
  }
  return assembly.result();
}

/** `wires` to a tool, each with the escape for its path. One that sets the whole input gets them all. */
export function escaping(wires, metadata) {
  const escapes = metadata?.escape ?? {};
  return wires.map((wire) => {
    if (wire.path.length === 0) return { ...wire, escapes };
    return Object.hasOwn(escapes, wire.path[0]) ? { ...wire, escape: escapes[wire.path[0]] } : wire;
  });
}
