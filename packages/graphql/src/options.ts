import type { EngineName } from "@bridgelang/compiler/internal";
import type {
  BridgeDocument,
  ExecuteBridgeOptions,
  ExecuteBridgeResult,
  Logger,
  ToolMap,
  TraceLevel,
} from "@bridgelang/core";

/** Chooses the document for one request. What is planned for a document is kept for as long as the document is. */
export type BridgeRouter<Context = Record<string, unknown>> = (context: Context) => BridgeDocument;

type ExecuteBridge = (options: ExecuteBridgeOptions) => Promise<ExecuteBridgeResult>;

export interface BridgeTransformOptions<Context = Record<string, unknown>> {
  tools?: ToolMap | undefined;
  /** Gets failed calls, and warnings about the document at start. */
  logger?: Logger | undefined;
  trace?: TraceLevel | undefined;
  toolTimeoutMs?: number | undefined;
  maxDepth?: number | undefined;
  /** What `context` holds in a bridge; all of the GraphQL context by default. Asked once per request. */
  contextMapper?: ((context: Context) => unknown) | undefined;
  /** The signal that ends a request; the server's own by default. */
  signalMapper?: ((context: Context) => AbortSignal | undefined) | undefined;
  /** True by default. With false, any failure fails the whole bridged field. */
  partialSuccess?: boolean | undefined;
  engine?: EngineName | ExecuteBridge | undefined;
  /** Runs the operations, in place of `engine`. */
  executeBridge?: ExecuteBridge | undefined;
}

const isFunction = (value: unknown): boolean => typeof value === "function";
const isAmount = (value: unknown): boolean => typeof value === "number" && value >= 0;

const EXPECTED: [name: keyof BridgeTransformOptions, expected: string, holds: (value: unknown) => boolean][] = [
  ["trace", '"off", "basic" or "full"', (value) => value === "off" || value === "basic" || value === "full"],
  ["toolTimeoutMs", "a number of milliseconds, or 0", isAmount],
  ["maxDepth", "a number of levels", isAmount],
  ["partialSuccess", "true or false", (value) => typeof value === "boolean"],
  ["contextMapper", "a function", isFunction],
  ["signalMapper", "a function", isFunction],
  ["executeBridge", "a function", isFunction],
];

/** At start, since a server would mask the error of each request. */
export function checkOptions(options: BridgeTransformOptions<unknown>): void {
  for (const [name, expected, holds] of EXPECTED) {
    if (options[name] !== undefined && !holds(options[name]))
      throw new TypeError(`The option "${name}" must be ${expected}`);
  }
}
