// The parts of the runtime that only some programs need. A run is handed them, and imports none itself, so that a
// standalone module ships only those that its plan can reach. Both engines have them all.

import { BatchQueue } from "./calls/batch.js";
import { MemoTable } from "./calls/memo.js";
import { callMerging } from "./calls/merge.js";
import { createObserver } from "./observe/observer.js";

/** For a plan with a batch tool. */
export const $batches = { BatchQueue };
/** For a plan with a memoized call. */
export const $memoize = { MemoTable };
/** For a plan with an HTTP tool. Without it, a tool with `merge` gets each of its calls alone. */
export const $merge = { callMerging };
/** For a plan with any tool. */
export const $observe = { createObserver };

export const allFeatures = { BatchQueue, MemoTable, callMerging, createObserver };

export type Features = Omit<typeof allFeatures, "callMerging"> & Partial<typeof $merge>;
