// A workload is a Bridge program and `byHand`, the function that a careful programmer would write in its place: the
// same calls with the same concurrency, but no timeouts, traces or source positions. Tools answer at once and their
// data is built beforehand, so only the engine is timed.
//
//   source        holds one operation, `Query.run`
//   inputs        calls cycle through these
//   tools         shared by all calls, unless `toolsForCall()` makes new ones for each
//   targets       the most that each engine may take, as a multiple of `byHand`
import { chain, fallbacks, fanout, passthrough } from "./calls.js";
import { batch, loopTool } from "./lookups.js";
import { filterMapSum, nested, reshape, syncPipes } from "./mappings.js";
import { mixed, mixedChained, mixedFailing, mixedLazy, mixedNested } from "./mixed.js";
import { policy } from "./policy.js";
import { rules } from "./rules.js";
import { varying } from "./varying.js";

export const workloads = [
  passthrough,
  chain,
  fanout,
  fallbacks,
  rules,
  policy,
  reshape(1000),
  nested,
  loopTool(1000),
  batch(1000),
  syncPipes,
  filterMapSum,
  mixed(10),
  mixed(1000),
  mixedFailing,
  mixedLazy,
  mixedChained,
  mixedNested,
  ...varying,
];

/** The workloads that can be made with any number of rows. */
export const SCALABLE = { reshape, "loop-tool": loopTool, batch, mixed };
