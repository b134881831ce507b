// What a run tells the page. It is plain data, since it comes out of a worker.

import type { SourceLocation } from "@bridgelang/core";
import type { RealRequests } from "../backend/mock-fetch.js";

export interface CallRecord {
  /** The ids of the nodes that it was made for; a batch may serve several. */
  nodes: string[];
  label: string;
  /** The method and path of an HTTP call. */
  request?: string;
  batchSize?: number;
  /** When each of its pages was asked for. */
  pageStarts?: number[];
  startedAt: number;
  durationMs: number;
  isPending: boolean;
  input: string;
  output?: string;
  error?: string;
}

/** Counts for one node. An item of a batch counts as a call. */
export interface Tally {
  calls: number;
  batches: number;
  pages: number;
  failures: number;
  pending: number;
  slowestMs: number;
}

export interface Activity {
  /** The first calls, in the order in which they started. */
  calls: CallRecord[];
  callCount: number;
  tallies: Record<string, Tally>;
  elapsedMs: number;
}

export interface Problem {
  /** The message with its source frame. */
  text: string;
  loc?: SourceLocation;
  /** The field that failed, when the others stand. */
  path?: string;
}

/** What the trace ids of a run say. */
export interface Coverage {
  taken: string[];
  notTaken: SourceLocation[];
  /** The path is empty where the operation failed whole. */
  failedFields: { operation: string; path: string[] }[];
}

export interface Report extends Activity {
  /** JSON text. */
  data?: string;
  problems: Problem[];
  logs: string[];
  /** Absent when the program did not start. */
  coverage?: Coverage;
  code?: string;
  requests: RealRequests;
}

export function emptyReport(): Report {
  return {
    calls: [],
    callCount: 0,
    tallies: {},
    elapsedMs: 0,
    problems: [],
    logs: [],
    requests: { sent: 0, unanswered: 0 },
  };
}
