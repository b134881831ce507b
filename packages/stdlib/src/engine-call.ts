/** The key under which a tool's context holds its EngineCall. Registered, since a host may have two copies of this. */
export const ENGINE_CALL: unique symbol = /* @__PURE__ */ Symbol.for("bridge.engineCall.1");

/** What a trace entry and a span say of a call that stood for more than one request or caller. */
export interface CallNotes {
  /** How many calls were merged into this one, and how many distinct values they asked for. */
  batch?: { calls: number; values: number };
  /** How many pages it asked for. */
  pages?: number;
}

/** What the engines offer the bundled tools beyond ToolContext. */
export interface EngineCall {
  /** The same for all calls of a run, or of the runs that share a scope. */
  readonly scope: object;
  /** Whether the engine called `tool` itself, and not a host's function that passed its context on. */
  isCallOf(tool: unknown): boolean;
  /** When the call times out, by `Date.now`. */
  deadline(): number;
  /** Cancels `target` when the signal would abort, at no cost of making one. Gives what undoes that, if it is needed. */
  cancelWith(target: { cancel(reason: unknown): void }): (() => void) | undefined;
  /** Whether equal calls that are ready together may take this one's outcome. It can be withdrawn until that is known. */
  isShareable: boolean;
  note(notes: CallNotes): void;
}

export interface EngineContext {
  readonly [ENGINE_CALL]?: EngineCall;
}

/** One real call in place of several, or the answer that they get without any. */
export interface MergedCall {
  /** Which of the inputs it stands for. */
  members: number[];
  input?: unknown;
  /** Where each member's result is in the list that the call gives. Without it, each gets the whole result. */
  positions?: number[];
  answer?: unknown;
}

/** Lets a tool turn calls of one scope that are ready together into fewer. */
export interface CallMerging {
  applies(input: unknown): boolean;
  merge(inputs: unknown[]): MergedCall[];
  /** For finding a shareable call with an equal input: a key that equal inputs have in common, and the test itself. */
  keyOf(input: unknown): string;
  areEqual(a: unknown, b: unknown): boolean;
}
