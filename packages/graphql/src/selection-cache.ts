import { getOrCreate } from "@bridgelang/core/internal";
import type { FieldNode, GraphQLResolveInfo } from "graphql";
import type { Premises } from "./selection.js";

/** One node has several entries when variables change what it selects, or it merges with different nodes. */
const MAX_ENTRIES_PER_NODE = 16;

interface Entry<T> {
  nodes: readonly FieldNode[];
  premises: Premises;
  /** The last request that its premises held for. */
  request: number;
  value: T;
}

function isSameList(a: readonly FieldNode[], b: readonly FieldNode[]): boolean {
  return a === b || (a.length === b.length && a.every((node, n) => node === b[n]));
}

/** Keeps what was worked out from a field's selection, for as long as the server keeps the parsed query. */
export class SelectionCache<T> {
  private readonly entries = new WeakMap<FieldNode, Entry<T>[]>();

  get(request: number, info: GraphQLResolveInfo): T | undefined {
    const { fieldNodes } = info;
    const entries = this.entries.get(fieldNodes[0]!);
    if (entries === undefined) return undefined;
    for (const entry of entries) {
      if (!isSameList(entry.nodes, fieldNodes) || (entry.request !== request && !entry.premises.holdFor(info)))
        continue;
      entry.request = request;
      return entry.value;
    }
    return undefined;
  }

  set(request: number, { fieldNodes }: GraphQLResolveInfo, premises: Premises, value: T): void {
    const entries = getOrCreate(this.entries, fieldNodes[0]!, () => []);
    if (entries.unshift({ nodes: fieldNodes, premises, request, value }) > MAX_ENTRIES_PER_NODE) entries.pop();
  }
}
