// What evaluating can give besides a value.
import { isProxy } from "node:util/types";

/** `properties` are what a `throw` gave it, or what a tool's error had. */
export class Failure {
  constructor(kind, message, loc, properties = {}) {
    const name = kind === "timeout" ? "BridgeTimeoutError" : "BridgeRuntimeError";
    const present = Object.fromEntries(Object.entries(properties).filter(([, value]) => value != null));
    Object.assign(this, { name, kind, message, loc, properties: present }, kind === "throw" && present);
  }
}

export const failure = (message, loc) => new Failure("value", message, loc);

/** Unlike `instanceof`, this asks nothing of a Proxy. */
const is = (Class, result) => !isProxy(result) && result instanceof Class;

/** `continue` or `break`, on its way to the mapping `loop`. */
export class Signal {
  constructor(word, loop) {
    Object.assign(this, { word, loop });
  }
}

/** An object or list that holds null at the path of each of its `errors`. Needed whole, it fails with `first`. */
export class Partial {
  constructor(data, errors, first = errors[0].failure) {
    Object.assign(this, { data, errors, first });
  }
}

/** Thrown by `panic`. */
export class Halt extends Error {}

export const isSignal = (result) => is(Signal, result);
export const isPartial = (result) => is(Partial, result);
export const hasFailed = (result) => is(Failure, result) || isPartial(result);
export const isValue = (result) => !hasFailed(result) && !isSignal(result);
export const whole = (result) => (isPartial(result) ? result.first : result);

/** What stops an operation on `results`, if anything does. */
export function obstacleIn(results) {
  return results.find(isSignal) ?? whole(results.find(hasFailed));
}

/** A failed call is located where it is first read. */
export function readAt(result, loc) {
  const seen = whole(result);
  return hasFailed(seen) && !seen.loc ? new Failure(seen.kind, seen.message, loc, seen.properties) : seen;
}

/** What stands in the place of a result that is put at `path`, and the errors that it brings. */
export function placed(result, path) {
  if (is(Failure, result)) return { data: null, errors: [{ path, failure: result }] };
  if (!isPartial(result)) return { data: result, errors: [] };
  return { data: result.data, errors: result.errors.map((error) => ({ ...error, path: [...path, ...error.path] })) };
}

/** Compares things by where they stand. The files of a merged program are generated on lines of their own. */
export const bySource = ({ loc: a }, { loc: b }) => a.startLine - b.startLine || a.startColumn - b.startColumn;

/** A result in its place in the source, which is that of its wire. An object that wires build has no one place. */
export function ranked(result, loc) {
  if (!hasFailed(result)) return result;
  const { data, errors } = placed(result, []);
  const inPlace = errors.map((error) => ({ ...error, loc }));
  return Object.assign(new Partial(data, inPlace, whole(result)), { loc });
}

/** Ranked `Partial`s as one, which fails with the first of them in the source. */
export function combine(data, errors, partials) {
  const [{ first, loc }] = partials.toSorted(bySource);
  return Object.assign(new Partial(data, errors.toSorted(bySource), first), { loc });
}

/** An object of which nothing stands, because of the first of `causes`. */
export function spoilt(causes, partials) {
  const [{ first, loc }] = causes.toSorted(bySource);
  return combine(null, [{ path: [], failure: first, loc }], partials);
}

/** A list in which each item fails alone. */
export function listOf(results) {
  const parts = results.map((result, index) => placed(result, [index]));
  const data = parts.map((part) => part.data);
  const errors = parts.flatMap((part) => part.errors);
  return errors.length > 0 ? new Partial(data, errors, whole(results.find(hasFailed))) : data;
}
