import type { BridgeDocument, BridgeRuntimeError, ToolMap, TraceEntry } from "@bridgelang/core";
import type { GraphQLError } from "graphql";
import type { EngineName } from "./engines.js";

export interface LogEntry {
  level: "debug" | "info" | "warn" | "error";
  message: string;
  /** As the logger got them: by pino's convention, the details and then the message. */
  args: unknown[];
}

export interface AssertContext {
  /** Where the result came from. */
  engine: EngineName | "graphql";
}

/** It fails by throwing, rejecting or returning `false`. */
type Assertion<Subject> = (subject: Subject, context: AssertContext) => unknown;

/** An object lists only the keys that matter, an array all its elements, and a regular expression matches text. */
type Expected = string | number | bigint | boolean | null | undefined | object;

// oxlint-disable-next-line typescript/no-explicit-any -- so that an assertion can read the data without a cast
type Data = any;

/** Answers the requests of std.httpCall, with a Response or with a value to send as JSON. Throwing is a network error. */
export type HttpStandIn = (request: Request) => unknown;

/** The properties of the error that matter. */
type ExpectedError = Partial<Record<"name" | "message" | "kind" | "code" | "status" | "details" | "cause", Expected>>;

export interface Scenario {
  input: object;
  /** The requested fields; all by default. */
  fields?: readonly string[] | undefined;
  /** Laid over the block's context, key by key. */
  context?: object | undefined;
  /** Laid over the block's tools, key by key. */
  tools?: ToolMap | undefined;
  /** In place of the block's. */
  http?: HttpStandIn | undefined;
  /** What `with parent` reads. */
  parent?: object | undefined;
  /** The number of tool calls, fire-and-forget ones included, or a function of their full traces. */
  assertTraces: number | Assertion<TraceEntry[]>;
  assertData?: Assertion<Data> | Expected;
  /** The run must fail. A regular expression is tried on "Name message". */
  assertError?: RegExp | ExpectedError | Assertion<BridgeRuntimeError> | undefined;
  /** Each request that `http` got, as "METHOD url" and in order. */
  assertRequests?: (string | RegExp)[] | Assertion<string[]> | undefined;
  /** A regular expression must match some entry's "level message details". */
  assertLogs?: RegExp | Partial<Record<keyof LogEntry, Expected>>[] | Assertion<LogEntry[]> | undefined;
  /** The field's value through GraphQL, with a regular expression where a field error is expected. */
  assertGraphql?: ((data: Data, errors: readonly GraphQLError[] | undefined) => unknown) | Expected;
  /** Does nothing: the compiler never hands a program to the interpreter. */
  allowDowngrade?: boolean | undefined;
}

export interface RegressionTest {
  /** Source text or bytes, the URL of a file, or a document. */
  bridge: string | Uint8Array | URL | BridgeDocument;
  tools?: ToolMap | undefined;
  /** Stands in for the network under std.httpCall. */
  http?: HttpStandIn | undefined;
  context?: object | undefined;
  toolTimeoutMs?: number | undefined;
  /** By operation, then by name. */
  scenarios: Record<string, Record<string, Scenario>>;
  /** The ids of branches that no scenario can take, by operation. */
  allowUntaken?: Record<string, readonly string[]> | undefined;
}
