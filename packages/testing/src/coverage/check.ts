import assert from "node:assert/strict";
import { buildTraversalManifest, decodeExecutionTrace } from "@bridgelang/core";
import type { BridgeDocument, ToolMap, TraversalEntry } from "@bridgelang/core";
import { BridgeError, didYouMean, planOperation, renderFrame } from "@bridgelang/core/internal";
import type { Outcome } from "../run.js";
import { takeableBranches } from "./takeable.js";

export interface Coverage {
  document: BridgeDocument;
  operation: string;
  /** A tool's metadata can change the plan, so each scenario's tools count. */
  toolMaps: (ToolMap | undefined)[];
  outcomes: Outcome[];
  allowUntaken: readonly string[];
}

function describeBranch(document: BridgeDocument, { id, kind, target, loc, filename }: TraversalEntry): string {
  const files = (document.files ?? [document]).filter((file) => file.filename === filename);
  const frame = renderFrame(files.length === 1 ? files[0]! : { filename }, loc);
  return `line ${loc.startLine}: the ${kind} branch of ${target} (id ${JSON.stringify(id)})\n${frame}`;
}

function takeableWith({ document, operation, outcomes }: Coverage, tools: ToolMap | undefined): number[] {
  try {
    return [...takeableBranches(planOperation(document, { operation, tools }))];
  } catch (error) {
    // An operation that is refused takes no branch, and the scenario has checked the refusal.
    if (error instanceof BridgeError && outcomes.length > 0) return [];
    throw error;
  }
}

export function assertCovered(coverage: Coverage): void {
  const { document, operation, toolMaps, outcomes, allowUntaken } = coverage;
  const takeable = new Set([...new Set(toolMaps)].flatMap((tools) => takeableWith(coverage, tools)));
  const manifest = takeable.size > 0 ? buildTraversalManifest(document, operation) : [];
  const bits = outcomes.reduce((all, { executionTraceId }) => all | executionTraceId, 0n);
  const taken = new Set(decodeExecutionTrace(manifest, bits));
  const untaken = manifest.filter((entry) => takeable.has(entry.bitIndex) && !taken.has(entry));

  const missed = untaken.filter(({ id }) => !allowUntaken.includes(id));
  if (missed.length > 0) {
    const heading = `No scenario of ${operation} takes ${missed.length} of its ${takeable.size} branches:`;
    assert.fail([heading, ...missed.map((entry) => describeBranch(document, entry))].join("\n\n"));
  }
  const ids = manifest.map(({ id }) => id);
  for (const id of allowUntaken) {
    if (!ids.includes(id)) assert.fail(`"allowUntaken" names "${id}", which is no branch.${didYouMean(id, ids)}`);
    if (!untaken.some((entry) => entry.id === id)) assert.fail(`"allowUntaken" no longer needs "${id}"`);
  }
}

export function assertSameBranches(document: BridgeDocument, operation: string, [first, second]: Outcome[]): void {
  // After a panic, the engines may differ in how far other work had got.
  if (first!.error?.kind === "panic" && second!.error?.kind === "panic") return;
  const differing = first!.executionTraceId ^ second!.executionTraceId;
  if (differing === 0n) return;
  const entries = decodeExecutionTrace(buildTraversalManifest(document, operation), differing);
  const heading = "Only one engine took these branches. Does a tool answer differently from run to run?";
  assert.fail([heading, ...entries.map((entry) => describeBranch(document, entry))].join("\n\n"));
}
