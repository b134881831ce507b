import type { FieldNode, GraphQLResolveInfo } from "graphql";
import { SelectionCache } from "./selection-cache.js";
import { SelectionReader } from "./selection.js";

const skippedByOperation = /* @__PURE__ */ new SelectionCache<Set<FieldNode>>();

/** The nodes that select a field. graphql-jit lists them before it knows the variables, the skipped ones included. */
export function selectedNodesOf(request: number, info: GraphQLResolveInfo): readonly FieldNode[] {
  return info.fieldNodes.length === 1 ? info.fieldNodes : withoutSkipped(request, info);
}

function withoutSkipped(request: number, info: GraphQLResolveInfo): readonly FieldNode[] {
  const { fieldNodes } = info;
  const operation = [info.operation];
  let skipped = skippedByOperation.get(request, operation, info);
  if (!skipped) {
    const reader = new SelectionReader(info.schema, info);
    skipped = reader.skippedFields();
    skippedByOperation.set(request, operation, reader.dependencies, skipped);
  }
  if (skipped.size === 0) return fieldNodes;
  const selected = fieldNodes.filter((node) => !skipped.has(node));
  return selected.length > 0 ? selected : fieldNodes;
}
