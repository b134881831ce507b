import type { SourceFile, SourceLocation } from "./document.js";
import { renderFrame } from "./frame.js";

/** A place in a file. */
export interface Site {
  loc: SourceLocation;
  file: SourceFile;
}

export interface TraceEntry {
  /** The name after `with`. */
  tool: string;
  /** The host function's name. */
  fn: string;
  /** Milliseconds since the run, or the scope that it shares, began. */
  startedAt: number;
  durationMs: number;
  error?: string;
  input?: unknown;
  output?: unknown;
  /** For a request that `http.batch` made: how many calls it served, and how many distinct values they asked for. */
  batch?: { calls: number; values: number };
  /** For a call with `http.pages`: how many pages it asked for. */
  pages?: number;
}

/** The original Bridge's name for it. */
export type ToolTrace = TraceEntry;

/**
 * What went wrong. Only the messages of `throw` and `panic` are written for end users; `program` is an operation that
 * cannot run at all, and `value` a path step or template that failed on its data.
 */
export type BridgeErrorKind = "throw" | "panic" | "tool" | "timeout" | "value" | "abort" | "program";

/** Adds properties that loggers and JSON.stringify pass over: they hold source text, payloads or a bigint. */
export function defineHidden(target: object, properties: object): void {
  for (const [key, value] of Object.entries(properties)) {
    Object.defineProperty(target, key, { value, writable: true, configurable: true });
  }
}

interface BridgeErrorOptions extends ErrorOptions {
  kind?: BridgeErrorKind;
  site?: Site | undefined;
}

export abstract class BridgeError extends Error {
  declare kind: BridgeErrorKind;
  declare bridgeLoc?: SourceLocation;
  declare bridgeFile?: SourceFile;
  /** The two members of `bridgeFile`, under the original Bridge's names. */
  declare bridgeSource?: string;
  declare bridgeFilename?: string;
  declare traces: TraceEntry[];
  declare executionTraceId: bigint;

  protected constructor(name: string, kind: BridgeErrorKind, message: string, options: BridgeErrorOptions = {}) {
    super(message, options);
    const { site } = options;
    const file = site?.file;
    defineHidden(this, {
      name,
      bridgeFile: file,
      bridgeSource: file?.source,
      bridgeFilename: file?.filename,
      traces: [],
      executionTraceId: 0n,
    });
    this.kind = options.kind ?? kind;
    if (site) {
      const { startLine, startColumn, endLine, endColumn } = site.loc;
      this.bridgeLoc = { startLine, startColumn, endLine, endColumn };
    }
  }
}

export class BridgeRuntimeError extends BridgeError {
  /** These three are set by `throw { … }`. */
  declare code?: string;
  declare status?: number;
  declare details?: unknown;

  constructor(message: string, options?: BridgeErrorOptions) {
    super("BridgeRuntimeError", "program", message, options);
  }
}

export class BridgeTimeoutError extends BridgeRuntimeError {
  constructor(message: string, options?: BridgeErrorOptions) {
    super(message, { ...options, kind: "timeout" });
    this.name = "BridgeTimeoutError";
  }
}

export class BridgePanicError extends BridgeError {
  constructor(message: string, options?: BridgeErrorOptions) {
    super("BridgePanicError", "panic", message, options);
  }
}

export class BridgeAbortError extends BridgeError {
  constructor(message = "The run was aborted", options?: BridgeErrorOptions) {
    super("BridgeAbortError", "abort", message, options);
  }
}

/** A tool can throw anything, even a value that cannot be turned into text. */
export function messageOf(thrown: unknown): string {
  try {
    const message = (thrown as Error | undefined)?.message;
    return typeof message === "string" ? message : String(thrown);
  } catch {
    return "A value without a message was thrown";
  }
}

/** `source` and `filename` stand in for the error's own, such as for a document that was stored without them. */
export function formatBridgeError(error: unknown, options?: SourceFile): string {
  const { name, bridgeLoc, bridgeFile, bridgeSource, bridgeFilename } = (error ?? {}) as Partial<BridgeError>;
  // A syntax error's message holds its frame already.
  if (name === "BridgeSyntaxError") return messageOf(error);
  const heading = `Bridge Execution Error: ${messageOf(error)}`;
  if (!bridgeLoc) return heading;
  const source = options?.source ?? bridgeSource ?? bridgeFile?.source;
  const filename = options?.filename ?? bridgeFilename ?? bridgeFile?.filename;
  return `${heading}\n${renderFrame({ source, filename }, bridgeLoc)}`;
}
