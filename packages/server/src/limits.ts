import { getHeapStatistics } from "node:v8";

export interface Limits {
  /** Bytes of a request's body. */
  maxBody: number;
  /** Requests in flight. */
  maxRequests: number;
  /** Tokens of a GraphQL query. */
  maxTokens: number;
  /** Levels of fields in a query. */
  maxDepth: number;
  /** Aliases in a query, with its fragments expanded. */
  maxAliases: number;
  /** Fields in a query, with its fragments expanded. */
  maxFields: number;
  /** Comparisons that validation makes between fields which share a place in the answer. */
  maxMerges: number;
  /** Calls, fields and list items that one request may cause. */
  maxWork: number;
  /** The work of all requests in flight. Past it, the largest are stopped. */
  maxTotalWork: number;
  /** Errors in a GraphQL answer. */
  maxErrors: number;
  /** Bytes of a GraphQL answer, as estimated before it is written. */
  maxAnswer: number;
  /** Bytes of memory for parsed and compiled queries, as estimated. */
  maxQueryCache: number;
}

interface Limit {
  flag: string;
  unit: "BYTES" | "NUMBER";
  byDefault: number;
  about: string;
}

const MIB = 1024 * 1024;

/** A unit of work that waits holds up to about 250 bytes, so the total may take less than half of the heap. */
const TOTAL_WORK = Math.round(getHeapStatistics().heap_size_limit / 600 / 100_000) * 100_000;

export const LIMITS: Record<keyof Limits, Limit> = {
  maxBody: { flag: "max-body", unit: "BYTES", byDefault: MIB, about: "The largest request body" },
  maxRequests: { flag: "max-requests", unit: "NUMBER", byDefault: 4096, about: "Requests in flight, per process" },
  maxTokens: { flag: "max-tokens", unit: "NUMBER", byDefault: 20_000, about: "Tokens in a query" },
  maxDepth: { flag: "max-depth", unit: "NUMBER", byDefault: 40, about: "Levels of fields in a query" },
  maxAliases: { flag: "max-aliases", unit: "NUMBER", byDefault: 1000, about: "Aliases in a query" },
  maxFields: { flag: "max-fields", unit: "NUMBER", byDefault: 20_000, about: "Fields in a query, fragments expanded" },
  maxMerges: { flag: "max-merges", unit: "NUMBER", byDefault: 200_000, about: "Pairs of repeated fields in a query" },
  maxWork: { flag: "max-work", unit: "NUMBER", byDefault: 500_000, about: "Calls, fields and items per request" },
  maxTotalWork: {
    flag: "max-total-work",
    unit: "NUMBER",
    byDefault: TOTAL_WORK,
    about: "Work of all requests in flight",
  },
  maxErrors: { flag: "max-errors", unit: "NUMBER", byDefault: 10_000, about: "Errors in a GraphQL answer" },
  maxAnswer: { flag: "max-answer", unit: "BYTES", byDefault: 64 * MIB, about: "The largest GraphQL answer" },
  maxQueryCache: { flag: "max-query-cache", unit: "BYTES", byDefault: 64 * MIB, about: "Memory for known queries" },
};

export function limitsOf(given: Partial<Limits> = {}): Limits {
  const entries = (Object.keys(LIMITS) as (keyof Limits)[]).map((name) => {
    const limit = given[name] ?? LIMITS[name].byDefault;
    if (typeof limit === "number" && limit >= 0) return [name, limit];
    throw new TypeError(`The limit "${name}" must be a number, 0 or more`);
  });
  return Object.fromEntries(entries) as Limits;
}

/** How a refusal names a limit. */
export const flagOf = (name: keyof Limits): string => `--${LIMITS[name].flag}`;
