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

export type ParentFieldsOption = Readonly<Record<string, readonly string[]>>;

type ExecuteBridge = (options: ExecuteBridgeOptions) => Promise<ExecuteBridgeResult>;

export interface BridgeTransformOptions<Context = Record<string, unknown>> {
  tools?: ToolMap | undefined;
  /** Gets failed calls, and warnings about the document at start. */
  logger?: Logger | undefined;
  trace?: TraceLevel | undefined;
  toolTimeoutMs?: number | undefined;
  maxDepth?: number | undefined;
  /**
   * What resolvers read from their parent besides the selection, such as the fields that a guard tests. By `Type.field`,
   * or by `Type` for every object of it: `{ "User.email": ["isPrivate", "owner.id"] }`. `"*"` is all of the parent.
   */
  parentFields?: ParentFieldsOption | undefined;
  /** The most work that one request may cause: 1 for each field and list item, 20 for each bridge run and tool call. */
  maxWork?: number | undefined;
  /** What a refusal calls that limit, for a server that has a setting of its own for it. */
  maxWorkName?: string | undefined;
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
  ["maxWork", "a number above 0", (value) => isAmount(value) && value !== 0],
  ["maxWorkName", "text", (value) => typeof value === "string"],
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
