import { buildTraversalManifest, decodeExecutionTrace } from "@bridgelang/core";
import type { BridgeDocument, ExecuteBridgeOptions, ExecuteBridgeResult, TraversalEntry } from "@bridgelang/core";
import { bindDocument, BridgeError } from "@bridgelang/core/internal";
import { branchId, placeId } from "../places.js";
import type { Coverage } from "./report.js";
import { NODE_TAG } from "./tag-nodes.js";

export type Execute = (options: ExecuteBridgeOptions) => Promise<ExecuteBridgeResult>;

/** Gathers the trace ids of a run, which in GraphQL mode executes several operations, some many times. */
export class CoverageLog {
  /** The fields that each operation was first asked for. */
  readonly demands = new Map<string, readonly string[] | undefined>();
  private readonly traceIds = new Map<string, bigint>();
  private readonly failedFields = new Map<string, Coverage["failedFields"][number]>();

  watch(execute: Execute): Execute {
    return async (options) => {
      const { operation } = options;
      if (!this.demands.has(operation)) this.demands.set(operation, options.requestedFields);
      try {
        const result = await execute(options);
        this.add(operation, result.executionTraceId, result.errors?.map(({ path }) => path) ?? []);
        return result;
      } catch (error) {
        // An operation that was refused took no branch, and its id would say that none was needed.
        if (error instanceof BridgeError && (error.kind !== "program" || error.executionTraceId !== 0n)) {
          this.add(operation, error.executionTraceId, [[]]);
        }
        throw error;
      }
    };
  }

  /** Those of `operations` that never ran count as having taken no branch. */
  summarize(document: BridgeDocument, operations: string[]): Coverage | undefined {
    if (this.traceIds.size === 0) return undefined;
    const manifests = operations.map((operation) => manifestOf(document, operation));
    const taken = new Set(
      manifests.flatMap((manifest, n) => {
        return decodeExecutionTrace(manifest, this.traceIds.get(operations[n]!) ?? 0n).map(branchId);
      }),
    );
    // The place of an `empty-array` branch is its whole mapping, which did run. So did a condition, whatever it gave.
    const conditions = conditionPlacesOf(document);
    const didRun = ({ kind, loc }: TraversalEntry): boolean => kind === "empty-array" || conditions.has(placeId(loc));
    const notTaken = manifests.flat().filter((entry) => !didRun(entry) && !taken.has(branchId(entry)));
    return {
      taken: [...taken],
      notTaken: notTaken.map(({ loc }) => loc),
      failedFields: [...this.failedFields.values()],
    };
  }

  private add(operation: string, traceId: bigint, failedPaths: (string | number)[][]): void {
    this.traceIds.set(operation, (this.traceIds.get(operation) ?? 0n) | traceId);
    for (const steps of failedPaths) {
      const path = steps.filter((step) => typeof step === "string");
      this.failedFields.set(JSON.stringify([operation, path]), { operation, path });
    }
  }
}

/** Where the conditions of `require`, `where` and `when` stand. */
function conditionPlacesOf(document: BridgeDocument): Set<string> {
  const scopes = bindDocument(document).blocks.flatMap(({ scope, bodies }) => [scope, ...bodies.values()]);
  const conditions = scopes.flatMap(({ where, requirements, forces }) => [
    where,
    ...requirements.map(({ condition }) => condition),
    ...forces.map(({ when }) => when),
  ]);
  return new Set(conditions.flatMap((condition) => (condition ? placeId(condition.value.loc) : [])));
}

function manifestOf(document: BridgeDocument, operation: string): TraversalEntry[] {
  try {
    return buildTraversalManifest(document, operation).filter(({ target }) => !target.endsWith(NODE_TAG));
  } catch {
    // It cannot run, and the editor's diagnostics say why.
    return [];
  }
}
