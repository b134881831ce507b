import type { EngineName } from "@bridgelang/compiler/internal";
import type { BridgeDocument, Logger, ToolMap } from "@bridgelang/core";
import type { GraphQLSchema } from "graphql";
import type { Context, ContextHeader } from "./context.js";
import { limitsOf, type Limits } from "./limits.js";
import { withRespond } from "./respond.js";
import { WorkPool } from "./work-pool.js";

/** What a reload replaces. With a schema it is served as GraphQL, and without one as JSON routes. */
export interface ServedProgram {
  document: BridgeDocument;
  schema?: GraphQLSchema | undefined;
}

/** What is known of a finished request. It holds no header, parameter, variable or body. */
export interface RequestRecord {
  time: string;
  method: string;
  path: string;
  /** 499 when the client left before its answer. */
  status: number;
  durationMs: number;
  operation?: string | undefined;
  /** How many errors a GraphQL answer holds. */
  errors?: number | undefined;
  traceId?: string | undefined;
}

export interface ServerOptions {
  tools?: ToolMap | undefined;
  engine?: EngineName | undefined;
  toolTimeoutMs?: number | undefined;
  logger?: Logger | undefined;
  /** What every request finds in `context`. */
  context?: Context | undefined;
  contextHeaders?: ContextHeader[] | undefined;
  /** Other origins whose pages may call; `*` is any. */
  origins?: string[] | undefined;
  /** Host names to answer under, besides localhost and addresses. Any, by default. */
  hosts?: string[] | undefined;
  limits?: Partial<Limits> | undefined;
  /** How long an idle connection stays open. */
  keepAliveMs?: number | undefined;
  graphiql?: boolean | undefined;
  /** True by default. */
  introspection?: boolean | undefined;
  uploads?: boolean | undefined;
  /** Gets each failure whose cause the client is not shown. By default it goes to the console. */
  onError?: ((error: unknown) => void) | undefined;
  onRequest?: ((record: RequestRecord) => void) | undefined;
}

export interface Settings extends ServerOptions {
  tools: ToolMap;
  origins: string[];
  limits: Limits;
  pool: WorkPool;
  keepAliveMs: number;
  onError: (error: unknown) => void;
}

/** Longer than the minute for which a load balancer keeps a connection, so that it is the one to close. */
const KEEP_ALIVE_MS = 75_000;

export function settingsOf(options: ServerOptions): Settings {
  const limits = limitsOf(options.limits);
  return {
    ...options,
    tools: withRespond(options.tools),
    origins: options.origins ?? [],
    limits,
    pool: new WorkPool(limits.maxTotalWork),
    keepAliveMs: options.keepAliveMs ?? KEEP_ALIVE_MS,
    onError: options.onError ?? console.error,
  };
}
