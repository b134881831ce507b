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
  engine?: EngineName | undefined;
  /** Runs the operations, in place of `engine`. */
  executeBridge?: ((options: ExecuteBridgeOptions) => Promise<ExecuteBridgeResult>) | undefined;
}
