// Draws a block's wires as they are written, so that a program with mistakes has a picture too. What waits for what
// without a wire between them comes from the call graph, in order.ts.

import type { Expression } from "@bridgelang/core";
import { ancestryOf, childrenOf } from "@bridgelang/core/internal";
import type { BoundBlock, BoundDocument, BoundScope, CallExpression, Condition } from "@bridgelang/core/internal";
import type { Declaration, MappingExpression, ObjectExpression, ReferenceExpression } from "@bridgelang/core/internal";
import type { Wire } from "@bridgelang/core/internal";
import { LEVEL, printInBrief } from "@bridgelang/parser/internal";
import { branchId, callNamedBy, checkId, nodesOf, placeId, type NamedNode } from "../places.js";
import { addOrder } from "./order.js";
import { fieldOf, isNode, Sketch, type Reader } from "./sketch.js";
import type { Circuit, CircuitNode } from "./types.js";

const hasFields = (value: Expression): boolean =>
  value.kind === "mapping" || (value.kind === "object" && value.entries.length > 0);

class CircuitBuilder extends Sketch {
  readonly defines = new Set<BoundBlock>();
  private readonly mappings = new Map<BoundScope, { loop: CircuitNode; where: CircuitNode | undefined }>();
  /** A queue in place of recursion, as a chain of nodes may be far deeper than the stack. */
  private readonly work: (() => void)[] = [];

  constructor(block: BoundBlock) {
    super();
    this.addScope(block, block.scope);
    for (const wire of block.scope.wires) this.addWire(block, wire, fieldOf(wire, "", []));
    for (const task of this.work) task();
  }

  private addScope(block: BoundBlock, scope: BoundScope): void {
    for (const declaration of scope.names.values()) {
      // A handle that is only called has no node of its own.
      if (declaration.isRead || declaration.pipes === 0) this.declared(block, declaration);
    }
    for (const { condition, statement } of scope.requirements) {
      const check = this.addCheck(block, "require", condition);
      check.wires.push(statement.loc);
      const branches = this.branchesOf(block, condition.doesNotHold);
      this.read(statement.otherwise, { block, target: check, branches, isFallback: true });
    }
    for (const { target, when } of scope.forces) {
      const node = this.declared(block, target)!;
      node.isForced = true;
      if (target.kind === "define") node.branches.push(...target.block!.branches.map(branchId));
      if (when) this.addCheck(block, "when", when);
    }
  }

  private addCheck(
    block: BoundBlock,
    keyword: "require" | "where" | "when",
    condition: Condition,
    filters?: BoundScope,
  ): CircuitNode {
    const { value, holds, doesNotHold } = condition;
    const check = this.node(checkId(value), keyword, keyword, value.loc);
    check.detail = printInBrief(value, LEVEL.catch);
    check.branches = this.branchesOf(block, holds, doesNotHold);
    this.read(value, { block, target: check, branches: check.branches, isFallback: false, filters });
    return check;
  }

  /** The node of a handle or alias, made with its wires on first use. */
  private declared(block: BoundBlock, declaration: Declaration | undefined): CircuitNode | undefined {
    if (!declaration) return undefined;
    const call = callNamedBy(declaration, block);
    const named = nodesOf(block).get(call ?? declaration);
    if (named) return this.called(block, named, call && declaration.wires[0]);
    if (declaration.kind !== "alias") return undefined;
    const id = placeId(declaration.loc!);
    if (this.nodes.has(id)) return this.nodes.get(id);
    const node = this.node(id, "alias", declaration.name, declaration.loc!);
    for (const wire of declaration.wires) this.addWire(block, wire, node);
    return node;
  }

  /** The node of a tool or define. `aliasWire` is that of the alias which names the call. */
  private called(block: BoundBlock, { id, name, loc, handle }: NamedNode, aliasWire?: Wire): CircuitNode {
    if (this.nodes.has(id)) return this.nodes.get(id)!;
    const node = this.node(id, handle.kind === "define" ? "define" : "tool", name, loc);
    node.detail = handle.statement!.name.text;
    for (const wire of aliasWire ? [aliasWire, ...handle.wires] : handle.wires) this.addWire(block, wire, node);
    if (handle.kind === "define") this.defines.add(handle.block!);
    for (const layer of handle.kind === "tool" ? ancestryOf(handle) : []) {
      this.work.push(() => this.addScope(layer, layer.scope));
      for (const wire of layer.scope.wires) this.addWire(layer, wire, node);
      if (layer.onError) this.read(layer.onError, { block: layer, target: node, branches: [], isFallback: true });
    }
    return node;
  }

  /** The element of a mapping with only `where` has no branch of its own, and takes `inherited`. */
  private addWire(block: BoundBlock, wire: Wire, target: Reader["target"], inherited: string[] = []): void {
    if (!wire.value) return;
    const own = this.branchesOf(block, wire);
    const reader = { block, target, branches: own.length > 0 ? own : inherited, isFallback: false };
    if (!hasFields(wire.value) || isNode(target)) {
      const node = this.targetOf(reader);
      node.branches.push(...reader.branches);
      node.wires.push(wire.loc);
    }
    this.read(wire.value, reader);
  }

  private read(expression: Expression, reader: Reader): void {
    this.work.push(() => this.draw(expression, reader));
  }

  private draw(expression: Expression, outer: Reader): void {
    const { block } = outer;
    const own = this.branchesOf(block, expression);
    const reader = own.length > 0 ? { ...outer, branches: own } : outer;
    switch (expression.kind) {
      case "mapping":
        return this.readMapping(expression, reader);
      case "object":
        return this.readObject(expression, reader);
      case "call":
        return this.readCall(expression, reader);
      case "pipe": {
        const handle = this.declared(block, block.resolved.get(expression.handle));
        this.connect(handle, reader);
        return this.readParts(expression, handle ?? this.targetOf(reader), reader);
      }
      case "fallback":
      case "catchAs":
        this.read(expression.left, reader);
        return this.read(expression.right, { ...reader, isFallback: true });
      case "ternary":
        this.read(expression.condition, { ...reader, target: this.targetOf(reader) });
        this.read(expression.whenTrue, reader);
        return this.read(expression.whenFalse, reader);
      case "reference":
        this.connect(this.sourceOf(expression, reader), reader);
        return this.readParts(expression, this.targetOf(reader), reader);
      case "literal":
      case "template":
      case "path":
      case "list":
      case "unary":
      case "binary":
      case "throw":
      case "panic":
      case "throwObject":
      case "rethrow":
      case "continue":
      case "break":
        return this.readParts(expression, this.targetOf(reader), reader);
    }
  }

  private readParts(expression: Expression, target: CircuitNode, reader: Reader): void {
    for (const child of childrenOf(expression)) {
      const part = child.kind === "argument" || child.kind === "spreadItem" ? child.value : (child as Expression);
      this.read(part, { ...reader, target });
    }
  }

  private readCall(call: CallExpression, reader: Reader): void {
    const named = nodesOf(reader.block).get(call);
    const node = named ? this.called(reader.block, named) : this.targetOf(reader);
    node.branches.push(...reader.branches);
    this.connect(node, reader);
    this.readParts(call, node, reader);
  }

  private readObject({ entries }: ObjectExpression, reader: Reader): void {
    const { block, target } = reader;
    for (const entry of entries) {
      const wire = block.entries.get(entry)!;
      const field = isNode(target) ? target : fieldOf(wire, target.label, target.path);
      const inner = { ...reader, target: field, branches: this.branchesOf(block, wire) };
      if (entry.kind === "entry" && typeof entry.key === "object") this.read(entry.key, inner);
      if (isNode(field)) this.read(entry.value, inner);
      else this.addWire(block, wire, field);
    }
  }

  private readMapping(mapping: MappingExpression, reader: Reader): void {
    const { block, target } = reader;
    const scope = block.bodies.get(mapping)!;
    const { text, loc } = mapping.iterator;
    const loop = this.node(placeId(loc), "loop", `each ${text}`, loc);
    loop.branches.push(...reader.branches);
    this.read(mapping.list, { ...reader, target: loop });
    const where = scope.where && this.addCheck(block, "where", scope.where, scope);
    if (where) this.connect(loop, { ...reader, target: where, branches: where.branches });
    this.mappings.set(scope, { loop, where });
    this.addScope(block, scope);
    if (isNode(target) || scope.wires.length === 0) this.connect(where ?? loop, reader);
    for (const wire of scope.wires) {
      this.addWire(
        block,
        wire,
        isNode(target) ? target : fieldOf(wire, `${target.label}[]`, target.path),
        reader.branches,
      );
    }
  }

  private sourceOf({ name, path, loc }: ReferenceExpression, { block, filters }: Reader): CircuitNode | undefined {
    const declaration = block.resolved.get(name);
    if (!declaration || declaration.kind === "output" || declaration.kind === "failure") return undefined;
    if (declaration.kind === "iterator" || declaration.kind === "position") {
      const mapping = this.mappings.get(declaration.scope);
      return (filters !== declaration.scope && mapping?.where) || mapping?.loop;
    }
    const key = path[0]?.key;
    const label = typeof key === "string" ? `${declaration.kind}.${key}` : declaration.kind;
    return this.declared(block, declaration) ?? this.node(label, "input", label, loc);
  }
}

/** The circuits of `bridges`, and then those of the defines that they use. */
export function buildCircuits(document: BoundDocument, bridges: BoundBlock[]): Circuit[] {
  const blocks = new Set(bridges);
  const circuits: Circuit[] = [];
  for (const block of blocks) {
    const { nodes, edges, defines } = new CircuitBuilder(block);
    for (const define of defines) blocks.add(define);
    const { instruction, name } = block;
    circuits.push({ kind: instruction.kind, name, nodes: [...nodes.values()], edges: [...edges.values()] });
  }
  for (const bridge of bridges) addOrder(circuits, document, bridge);
  return circuits;
}
