import { getOrCreate } from "@bridgelang/core/internal";
import type { ASTNode, GraphQLResolveInfo } from "graphql";
import type { Dependencies } from "./selection.js";

/** One node has several entries when variables change what it selects, or it merges with different nodes. */
const MAX_ENTRIES_PER_NODE = 16;

interface Entry<T> {
  nodes: readonly ASTNode[];
  /** Absent when the nodes alone decide. */
  dependencies: Dependencies | undefined;
  /** The last request that its dependencies held for. */
  request: number;
  value: T;
}

function isSameList(a: readonly ASTNode[], b: readonly ASTNode[]): boolean {
  if (a.length !== b.length) return false;
  for (let n = 0; n < a.length; n++) if (a[n] !== b[n]) return false;
  return true;
}

/** Whether the entry is right for these nodes in this request. Its dependencies are checked once per request. */
function fits(entry: Entry<unknown>, request: number, nodes: readonly ASTNode[], info: GraphQLResolveInfo): boolean {
  if (!isSameList(entry.nodes, nodes)) return false;
  if (entry.dependencies === undefined || entry.request === request) return true;
  if (!entry.dependencies.holdFor(info)) return false;
  entry.request = request;
  return true;
}

/** Keeps what was worked out from the selection of some nodes, for as long as the server keeps the parsed query. */
export class SelectionCache<T> {
  private readonly entries = new WeakMap<ASTNode, Entry<T>[]>();
  /** Tried first: the objects of a list, and a server's commonest query, ask for the same one again and again. */
  private latest: Entry<T> | undefined = undefined;

  get(request: number, nodes: readonly ASTNode[], info: GraphQLResolveInfo): T | undefined {
    const { latest } = this;
    return latest !== undefined && fits(latest, request, nodes, info) ? latest.value : this.find(request, nodes, info);
  }

  private find(request: number, nodes: readonly ASTNode[], info: GraphQLResolveInfo): T | undefined {
    for (const entry of this.entries.get(nodes[0]!) ?? []) {
      if (fits(entry, request, nodes, info)) return (this.latest = entry).value;
    }
    return undefined;
  }

  set(request: number, nodes: readonly ASTNode[], dependencies: Dependencies, value: T): void {
    const entries = getOrCreate(this.entries, nodes[0]!, () => []);
    const entry = { nodes, dependencies: dependencies.isEmpty ? undefined : dependencies, request, value };
    if (entries.unshift(entry) > MAX_ENTRIES_PER_NODE) entries.pop();
  }
}
