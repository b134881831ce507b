// A circuit while it is being built: its nodes and edges, each made once.

import type { SourceLocation } from "@bridgelang/core";
import { getOrCreate, type BoundBlock, type BoundScope, type Wire } from "@bridgelang/core/internal";
import { branchId } from "../places.js";
import type { CircuitEdge, CircuitNode } from "./types.js";

/** An output field. It becomes a node only when a value goes to it whole, since the fields inside it are drawn apart. */
interface OutputField {
  label: string;
  path: string[];
  wire: Wire;
}

/** Who reads an expression, and on which branches. */
export interface Reader {
  block: BoundBlock;
  target: CircuitNode | OutputField;
  branches: string[];
  isFallback: boolean;
  /** The mapping whose `where` it is, and whose elements it sees before they are filtered. */
  filters?: BoundScope | undefined;
}

export const isNode = (target: Reader["target"]): target is CircuitNode => "id" in target;

export function fieldOf(wire: Wire, outerLabel: string, outerPath: string[]): OutputField {
  const label = [outerLabel, ...wire.path].filter(Boolean).join(".");
  return { label, path: [...outerPath, ...wire.path], wire };
}

export class Sketch {
  readonly nodes = new Map<string, CircuitNode>();
  readonly edges = new Map<string, CircuitEdge>();
  private readonly branches = new Map<BoundBlock, Map<object, string>>();

  protected branchesOf(block: BoundBlock, ...keys: object[]): string[] {
    const index = (): Map<object, string> => new Map(block.branches.map((branch) => [branch.key, branchId(branch)]));
    return keys.flatMap((key) => getOrCreate(this.branches, block, index).get(key) ?? []);
  }

  protected node(id: string, kind: CircuitNode["kind"], label: string, loc: SourceLocation): CircuitNode {
    return getOrCreate(this.nodes, id, () => ({ id, kind, label, loc, branches: [], wires: [] }));
  }

  protected targetOf({ target }: Reader): CircuitNode {
    if (isNode(target)) return target;
    const { label, path, wire } = target;
    return Object.assign(this.node(`output ${label}`, "output", label || "output", wire.loc), { path });
  }

  protected connect(from: CircuitNode | undefined, reader: Reader): void {
    const to = this.targetOf(reader).id;
    if (!from || from.id === to) return;
    const create = (): CircuitEdge => ({ from: from.id, to, branches: [], isFallback: true });
    const edge = getOrCreate(this.edges, `${from.id}>${to}`, create);
    edge.branches.push(...reader.branches);
    edge.isFallback &&= reader.isFallback;
  }
}
