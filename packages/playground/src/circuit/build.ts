import type { Expression, SourceLocation } from "@bridgelang/core";
import { ancestryOf, getOrCreate, childrenOf } from "@bridgelang/core/internal";
import type { BoundBlock, BoundScope, Declaration, MappingExpression } from "@bridgelang/core/internal";
import type { ReferenceExpression, Wire } from "@bridgelang/core/internal";
import { branchId, nodeId, placeId } from "../places.js";
import type { Circuit, CircuitEdge, CircuitNode } from "./types.js";

/** An output field. It becomes a node only when a value goes to it whole, since a mapping's fields are drawn apart. */
interface OutputField {
  label: string;
  path: string[];
  wire: Wire;
}

/** Who reads an expression, and on which branch. */
interface Reader {
  block: BoundBlock;
  target: CircuitNode | OutputField;
  branch: string;
  isFallback: boolean;
}

class CircuitBuilder {
  readonly nodes = new Map<string, CircuitNode>();
  readonly edges = new Map<string, CircuitEdge>();
  readonly defines = new Set<BoundBlock>();
  private readonly loops = new Map<BoundScope, CircuitNode>();
  private readonly branches = new Map<BoundBlock, Map<object, string>>();
  /** A queue in place of recursion, as a chain of nodes may be far deeper than the stack. */
  private readonly work: (() => void)[] = [];

  constructor(block: BoundBlock) {
    this.addScope(block, block.scope);
    for (const wire of block.scope.wires) this.addWire(block, wire, fieldOf(wire, "", []));
    for (const task of this.work) task();
  }

  private branchOf(block: BoundBlock, key: object): string | undefined {
    const index = (): Map<object, string> => new Map(block.branches.map((branch) => [branch.key, branchId(branch)]));
    return getOrCreate(this.branches, block, index).get(key);
  }

  private node(id: string, kind: CircuitNode["kind"], label: string, loc: SourceLocation): CircuitNode {
    return getOrCreate(this.nodes, id, () => ({ id, kind, label, loc, branches: [], wires: [] }));
  }

  private addScope(block: BoundBlock, scope: BoundScope): void {
    for (const declaration of scope.names.values()) this.declared(block, declaration);
    for (const { target } of scope.forces) {
      const node = this.declared(block, target)!;
      node.isForced = true;
      if (target.kind === "define") node.branches.push(...target.block!.branches.map(branchId));
    }
  }

  /** The node of a handle or alias, made with its wires on first use. */
  private declared(block: BoundBlock, declaration: Declaration | undefined): CircuitNode | undefined {
    const kind = declaration?.kind;
    if (!declaration || (kind !== "tool" && kind !== "define" && kind !== "alias")) return undefined;
    const known = this.nodes.get(nodeId(declaration));
    if (known) return known;
    const node = this.node(nodeId(declaration), kind, declaration.name, declaration.loc!);
    node.detail = declaration.statement?.name.text;
    for (const wire of declaration.wires) this.addWire(block, wire, node);
    if (kind === "define") this.defines.add(declaration.block!);
    for (const layer of kind === "tool" ? ancestryOf(declaration) : []) {
      this.work.push(() => this.addScope(layer, layer.scope));
      for (const wire of layer.scope.wires) this.addWire(layer, wire, node);
      if (layer.onError) this.read(layer.onError, { block: layer, target: node, branch: "", isFallback: true });
    }
    return node;
  }

  private addWire(block: BoundBlock, wire: Wire, target: Reader["target"]): void {
    const branch = this.branchOf(block, wire);
    if (!wire.value || !branch) return;
    const reader = { block, target, branch, isFallback: false };
    if (wire.value.kind !== "mapping" || "id" in target) {
      const node = this.targetOf(reader);
      node.branches.push(branch);
      node.wires.push(wire.loc);
    }
    this.read(wire.value, reader);
  }

  private targetOf({ target }: Reader): CircuitNode {
    if ("id" in target) return target;
    const { label, path, wire } = target;
    return Object.assign(this.node(`output ${label}`, "output", label || "output", wire.loc), { path });
  }

  private connect(from: CircuitNode, reader: Reader): void {
    const to = this.targetOf(reader).id;
    if (from.id === to) return;
    const create = (): CircuitEdge => ({ from: from.id, to, branches: [], isFallback: true });
    const edge = getOrCreate(this.edges, `${from.id}>${to}`, create);
    edge.branches.push(reader.branch);
    edge.isFallback &&= reader.isFallback;
  }

  private read(expression: Expression, outer: Reader): void {
    const { block } = outer;
    const reader = { ...outer, branch: this.branchOf(block, expression) ?? outer.branch };
    this.work.push(() => {
      if (expression.kind === "mapping") return this.readMapping(expression, reader);
      if (expression.kind === "pipe") {
        const handle = this.declared(block, block.resolved.get(expression.handle));
        if (handle) this.connect(handle, reader);
        return this.read(expression.value, { ...reader, target: handle ?? reader.target });
      }
      const source = expression.kind === "reference" && this.sourceOf(block, expression);
      if (source) this.connect(source, reader);
      (childrenOf(expression) as Expression[]).forEach((operand, n) => {
        this.read(operand, expression.kind === "fallback" && n === 1 ? { ...reader, isFallback: true } : reader);
      });
    });
  }

  private readMapping(mapping: MappingExpression, reader: Reader): void {
    const { block, target } = reader;
    const scope = block.bodies.get(mapping)!;
    const { text, loc } = mapping.iterator;
    const loop = this.node(placeId(loc), "loop", `each ${text}`, loc);
    loop.branches.push(reader.branch);
    this.loops.set(scope, loop);
    this.read(mapping.list, { ...reader, target: loop });
    this.addScope(block, scope);
    if ("id" in target || scope.wires.length === 0) this.connect(loop, reader);
    for (const wire of scope.wires) {
      this.addWire(block, wire, "id" in target ? target : fieldOf(wire, `${target.label}[]`, target.path));
    }
  }

  private sourceOf(block: BoundBlock, { name, path, loc }: ReferenceExpression): CircuitNode | undefined {
    const declaration = block.resolved.get(name);
    if (!declaration || declaration.kind === "output") return undefined;
    if (declaration.kind === "iterator") return this.loops.get(declaration.scope);
    const key = path[0]?.key;
    const label = typeof key === "string" ? `${declaration.kind}.${key}` : declaration.kind;
    return this.declared(block, declaration) ?? this.node(label, "input", label, loc);
  }
}

function fieldOf(wire: Wire, outerLabel: string, outerPath: string[]): OutputField {
  const label = [outerLabel, ...wire.path].filter(Boolean).join(".");
  return { label, path: [...outerPath, ...wire.path], wire };
}

/** The circuits of `bridges`, and then those of the defines that they use. */
export function buildCircuits(bridges: BoundBlock[]): Circuit[] {
  const blocks = new Set(bridges);
  const circuits: Circuit[] = [];
  for (const block of blocks) {
    const { nodes, edges, defines } = new CircuitBuilder(block);
    for (const define of defines) blocks.add(define);
    const { instruction, name } = block;
    circuits.push({ kind: instruction.kind, name, nodes: [...nodes.values()], edges: [...edges.values()] });
  }
  return circuits;
}
