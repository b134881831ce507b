// What evaluating can give besides a value.

export class Failure {
  constructor(name, message, loc) {
    Object.assign(this, { name, message, loc });
  }
}

export const failure = (message, loc) => new Failure("BridgeRuntimeError", message, loc);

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

export const hasFailed = (result) => result instanceof Failure || result instanceof Partial;
export const isValue = (result) => !hasFailed(result) && !(result instanceof Signal);
export const whole = (result) => (result instanceof Partial ? result.first : result);

/** What stops an operation on `results`, if anything does. */
export function obstacleIn(results) {
  return results.find((result) => result instanceof Signal) ?? whole(results.find(hasFailed));
}

/** A failed call is located where it is first read. */
export function readAt(result, loc) {
  const seen = whole(result);
  return seen instanceof Failure && !seen.loc ? new Failure(seen.name, seen.message, loc) : seen;
}

/** What stands in the place of a result that is put at `path`, and the errors that it brings. */
export function placed(result, path) {
  if (result instanceof Failure) return { data: null, errors: [{ path, failure: result }] };
  if (!(result instanceof Partial)) return { data: result, errors: [] };
  return { data: result.data, errors: result.errors.map((error) => ({ ...error, path: [...path, ...error.path] })) };
}

/** Compares things by where they stand in the file. */
export const bySource = ({ loc: a }, { loc: b }) => a.startLine - b.startLine || a.startColumn - b.startColumn;
