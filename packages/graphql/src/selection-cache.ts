import { getOrCreate } from "@bridgelang/core/internal";
import type { ASTNode, GraphQLResolveInfo } from "graphql";
import type { Premises } from "./selection.js";

/** One node has several entries when variables change what it selects, or it merges with different nodes. */
const MAX_ENTRIES_PER_NODE = 16;

interface Entry<T> {
  nodes: readonly ASTNode[];
  premises: Premises;
  /** The last request that its premises held for. */
  request: number;
  value: T;
}

function isSameList(a: readonly ASTNode[], b: readonly ASTNode[]): boolean {
  return a === b || (a.length === b.length && a.every((node, n) => node === b[n]));
}

/** Whether the entry is right for these nodes in this request. Its premises are checked once per request. */
function claim(entry: Entry<unknown>, request: number, nodes: readonly ASTNode[], info: GraphQLResolveInfo): boolean {
  if (!isSameList(entry.nodes, nodes) || (entry.request !== request && !entry.premises.holdFor(info))) return false;
  entry.request = request;
  return true;
}

/** Keeps what was worked out from the selection of some nodes, for as long as the server keeps the parsed query. */
export class SelectionCache<T> {
  private readonly entries = new WeakMap<ASTNode, Entry<T>[]>();
  /** Tried first: the objects of a list, and a server's commonest query, ask for the same one again and again. */
  private latest: Entry<T> | undefined = undefined;

  get(request: number, nodes: readonly ASTNode[], info: GraphQLResolveInfo): T | undefined {
    if (this.latest !== undefined && claim(this.latest, request, nodes, info)) return this.latest.value;
    for (const entry of this.entries.get(nodes[0]!) ?? []) {
      if (claim(entry, request, nodes, info)) return (this.latest = entry).value;
    }
    return undefined;
  }

  set(request: number, nodes: readonly ASTNode[], premises: Premises, value: T): void {
    const entries = getOrCreate(this.entries, nodes[0]!, () => []);
    if (entries.unshift({ nodes, premises, request, value }) > MAX_ENTRIES_PER_NODE) entries.pop();
  }
}
