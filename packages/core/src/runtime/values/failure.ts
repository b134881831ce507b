// Inside a run, a failure is a value that steps pass along. An Error, with its stack, is made only for one that escapes.

import {
  BridgeAbortError,
  BridgePanicError,
  BridgeRuntimeError,
  BridgeTimeoutError,
  messageOf,
  type BridgeError,
  type BridgeErrorKind,
  type Site,
} from "../../errors.js";

// V8 compiles a call of this as it does a plain `instanceof`.
const ordinaryHasInstance = Function.prototype[Symbol.hasInstance];

export class Failure {
  constructor(
    readonly kind: BridgeErrorKind,
    /** Absent when something was thrown: the message is then that of `cause`. */
    readonly text: string | undefined,
    readonly site?: Site,
    readonly cause?: unknown,
  ) {}

  /** The engines test users' values with `instanceof`, which a Proxy could otherwise make throw. */
  static [Symbol.hasInstance](value: unknown): boolean {
    try {
      return ordinaryHasInstance.call(this, value);
    } catch {
      return false;
    }
  }

  /** This failure as seen by a step that needs all of the value. */
  whole(): Failure {
    return this;
  }

  /** A failed call has no place until something reads it. */
  readAt(site: Site): Failure {
    return this.site ? this : new Failure(this.kind, this.text, site, this.cause);
  }

  toError(): BridgeError {
    const { kind, text, site, cause } = this;
    const options = text === undefined || cause !== undefined ? { kind, site, cause } : { kind, site };
    if (kind === "abort") return new BridgeAbortError(text, options);
    const Class = kind === "panic" ? BridgePanicError : kind === "timeout" ? BridgeTimeoutError : BridgeRuntimeError;
    return new Class(text ?? messageOf(cause), options);
  }
}

/** What was thrown may be a Proxy that lets no one see its prototype. */
function isFailure(cause: unknown): cause is Failure {
  try {
    return cause instanceof Failure;
  } catch {
    return false;
  }
}

/** A GraphQL parent throws the Failure of its own run, where a nested bridge reads what failed in it. */
export function thrown(kind: BridgeErrorKind, cause: unknown, site?: Site): Failure {
  return isFailure(cause) ? cause : new Failure(kind, undefined, site, cause);
}

/** Its message names the tool. One batch can serve a function under several names, and each caller sees its own. */
export class NamedFailure extends Failure {
  constructor(
    kind: BridgeErrorKind,
    name: string,
    private readonly describe: (name: string) => string,
  ) {
    super(kind, describe(name));
  }

  renamed(name: string): Failure {
    return new Failure(this.kind, this.describe(name));
  }
}

/** `continue` or `break`. It travels like a failure, but wins over one, and nothing catches it. */
export class LoopSignal extends Failure {
  constructor(
    readonly loop: number,
    readonly isBreak: boolean,
  ) {
    super("program", "A loop signal left its loop");
  }

  override readAt(): Failure {
    return this;
  }
}

export type ResultPath = (string | number)[];

export interface FailedPart {
  path: ResultPath;
  rank: number;
  failure: Failure;
}

/**
 * An object or array with failures inside. To every step it is its first failure; with `partialSuccess`, the caller
 * gets `data` and `parts` when it reaches the output unconsumed.
 */
export class PartialFailure extends Failure {
  constructor(
    readonly first: FailedPart,
    /** Holds null at each part. A part with an empty path is the whole of it. */
    readonly data: unknown,
    readonly parts: FailedPart[],
  ) {
    super(first.failure.kind, undefined);
  }

  override whole(): Failure {
    return this.first.failure;
  }

  override readAt(site: Site): Failure {
    return this.whole().readAt(site);
  }
}

/** How the failure of one operand counts among the others. */
export interface Ranking {
  /** Its wire's place in source order. Absent for an object that wires build, whose failures bring their own. */
  rank?: number | undefined;
  isFilter?: boolean | undefined;
}

/** The earliest failure inside `failure`, ranked as an operand. */
export function firstPartOf(failure: Failure, rank: number | undefined): FailedPart {
  return rank === undefined ? (failure as PartialFailure).first : { path: [], rank, failure: failure.whole() };
}

export const earlier = (a: FailedPart, b: FailedPart): FailedPart => (b.rank < a.rank ? b : a);

/** Which of two operands' failures stands. */
export function firstFailure(first: Failure | undefined, next: Failure): Failure {
  if (first === undefined || (next instanceof LoopSignal && !(first instanceof LoopSignal))) return next.whole();
  return first;
}

/** The failure that stands among operands, one of which at least has failed. */
export function failureAmong(values: unknown[]): Failure {
  return values.filter((value) => value instanceof Failure).reduce<Failure | undefined>(firstFailure, undefined)!;
}

export function isCaught(failure: Failure, operator: "catch" | "onError"): boolean {
  // A tool that the host lacks was never called, so its `on error` has nothing to cover.
  return operator === "catch" ? !(failure instanceof LoopSignal) : failure.kind !== "program";
}

/** The failure of a scope: `values` holds those of its checks and then its object, and one at least has failed. */
export function scopeFailure(rankings: Ranking[], values: unknown[]): Failure {
  const signal =
    values.find((value, n) => value instanceof LoopSignal && rankings[n]!.isFilter) ??
    values.find((value) => value instanceof LoopSignal);
  if (signal) return signal as LoopSignal;
  const failed = values.flatMap((value, n) => (value instanceof Failure ? firstPartOf(value, rankings[n]!.rank) : []));
  const last = values.at(-1);
  const checks = last instanceof Failure ? failed.slice(0, -1) : failed;
  if (checks.length === 0) return last as Failure;
  return new PartialFailure(failed.reduce(earlier), null, [checks.reduce(earlier)]);
}
