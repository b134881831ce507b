// Derives the shapes of the values in one use of a block. A define has a use for each of its nodes, since each gives
// it another input.

import { ancestryOf, toolReferenceOf } from "../bind/operation.js";
import type { BoundBlock, BoundDocument, BoundScope, Declaration, Wire } from "../bind/types.js";
import { getOrCreate } from "../collections.js";
import type { BinaryExpression, CallExpression, Expression, MappingExpression, ObjectEntry } from "../document.js";
import type { PathExpression, PipeExpression, ReferenceExpression, SourceLocation, SpreadItem } from "../document.js";
import type { Site } from "../errors.js";
import { MAX_EXPANDED_SIZE } from "../limits.js";
import { findTool } from "../runtime/tools/tool-lookup.js";
import { objectFrom, type Member } from "./objects.js";
import { isIndex, isMissing, NEVER, objectOf, scalar, Shape, shapeOf, shapeOfJson } from "./shape.js";
import { UNKNOWN, unionOf, type Field } from "./shape.js";
import { resultOf, type Surroundings, type ToolCall } from "./surroundings.js";
import { shapeOfWires, type WireLayer } from "./wires.js";

/** What all the uses below one block have in common. */
export interface SharedByUses {
  document: BoundDocument;
  given: Surroundings;
  /** A tool block has no input, so one use of it serves all its calls. */
  toolBlocks: Map<BoundBlock, BlockUse>;
  /** Counted as the binder counts it, so only a program that cannot run goes past the limit. */
  expandedSize: number;
}

/** A handle's own node, or the one that a pipe or call makes. */
export type NodeKey = Declaration | PipeExpression | CallExpression;

export interface Node {
  result: Shape;
  call?: ToolCall;
  /** The use of its define, or those of its tool blocks. */
  uses: BlockUse[];
}

const optional = (shape: Shape): Field => ({ shape, isOptional: true });

const CAUGHT_FAILURE = objectOf(
  new Map([
    ["kind", { shape: scalar("string") }],
    ["message", { shape: scalar("string") }],
    ["code", optional(scalar("string"))],
    ["status", optional(scalar("number"))],
    ["body", optional(UNKNOWN)],
    ["details", optional(UNKNOWN)],
  ]),
);

const mappings = new WeakMap<BoundBlock, Map<BoundScope, MappingExpression>>();

function mappingOf(block: BoundBlock, body: BoundScope): MappingExpression {
  const reversed = (): Map<BoundScope, MappingExpression> =>
    new Map([...block.bodies].map(([mapping, scope]) => [scope, mapping]));
  return getOrCreate(mappings, block, reversed).get(body)!;
}

export class BlockUse {
  private readonly shapes = new Map<Expression | Declaration | BoundScope, Shape>();
  private readonly nodes = new Map<NodeKey, Node>();

  constructor(
    private readonly shared: SharedByUses,
    readonly block: BoundBlock,
    private readonly input: Shape,
    private readonly user?: BlockUse,
  ) {}

  siteOf(loc: SourceLocation): Site {
    return { loc, file: this.block.file };
  }

  /** The output, or the element of a mapping. */
  builtBy(scope: BoundScope): Shape {
    return this.once(scope, () => shapeOfWires([{ wires: scope.wires, use: this }]));
  }

  of(expression: Expression): Shape {
    return this.once(expression, () => this.derive(expression));
  }

  named(declaration: Declaration): Shape {
    return this.once(declaration, () => this.deriveNamed(declaration));
  }

  node(key: NodeKey): Node {
    return getOrCreate(this.nodes, key, () => this.createNode(key));
  }

  /** What a path starts from, and then what each of its steps gives. */
  stepsOf(expression: ReferenceExpression | PathExpression): Shape[] {
    const declaration = expression.kind === "reference" ? this.block.resolved.get(expression.name) : undefined;
    const steps = [
      expression.kind === "path" ? this.baseOf(expression) : declaration ? this.named(declaration) : UNKNOWN,
    ];
    for (const { key } of expression.path) {
      const isField = typeof key === "string" && !isIndex(key);
      const reached = steps.at(-1)!.at(typeof key === "object" ? undefined : key);
      steps.push(isField ? reached : this.whole(reached));
    }
    return steps;
  }

  private once(key: Expression | Declaration | BoundScope, derive: () => Shape): Shape {
    return getOrCreate(this.shapes, key, () => new Shape(() => derive().forms));
  }

  /** For a value that demand does not reach into. */
  private whole(shape: Shape): Shape {
    return this.shared.given.onlyDemanded ? UNKNOWN : shape;
  }

  private derive(expression: Expression): Shape {
    const site = this.siteOf(expression.loc);
    switch (expression.kind) {
      case "literal":
        return expression.value === null ? shapeOfJson(null, site) : this.whole(shapeOfJson(expression.value, site));
      case "template": {
        const parts = expression.parts.map((part) => (typeof part === "string" ? part : this.of(part)));
        return shapeOf({ kind: "scalar", type: "string", parts, site });
      }
      case "reference":
      case "path":
        return this.derivePath(expression);
      case "list": {
        const items = expression.items.map((item) =>
          item.kind === "spreadItem" ? this.of(item.value).items : this.of(item),
        );
        return shapeOf({ kind: "list", items: unionOf(items), site });
      }
      case "object":
        return objectFrom(
          expression.entries.map((entry) => this.memberOf(entry)),
          site,
        );
      case "pipe":
      case "call":
        return this.node(expression).result;
      case "unary":
        return expression.operator === "not" ? scalar("boolean") : this.arithmetic([expression.operand]);
      case "binary":
        return this.deriveBinary(expression);
      case "fallback": {
        const left = this.of(expression.left);
        const kept = expression.operator === "catch" ? left : left.filter((form) => !isMissing(form));
        return unionOf([kept, this.of(expression.right)]);
      }
      case "catchAs":
        return unionOf([this.of(expression.left), this.of(expression.right)]);
      case "ternary":
        return unionOf([this.of(expression.whenTrue), this.of(expression.whenFalse)]);
      case "mapping": {
        const list = shapeOf({ kind: "list", items: this.builtBy(this.block.bodies.get(expression)!), site });
        const mapsList = this.whole(this.of(expression.list)).forms.every(({ kind }) => kind === "list");
        return mapsList ? list : unionOf([list, scalar("null")]);
      }
      case "throw":
      case "panic":
      case "throwObject":
      case "rethrow":
      case "continue":
      case "break":
        return NEVER;
    }
  }

  private deriveBinary({ operator, left, right }: BinaryExpression): Shape {
    return /^[-+*/%]$/.test(operator) ? this.arithmetic([left, right]) : scalar("boolean");
  }

  private arithmetic(operands: Expression[]): Shape {
    const mayBeMissing = (operand: Expression): boolean =>
      this.whole(this.of(operand)).forms.some((form) => form.kind === "unknown" || isMissing(form));
    return operands.some(mayBeMissing) ? unionOf([scalar("number"), scalar("null")]) : scalar("number");
  }

  private memberOf(entry: ObjectEntry | SpreadItem): Member {
    const shape = this.of(entry.value);
    if (entry.kind === "spreadItem") return { shape };
    if (typeof entry.key === "string") return { key: entry.key, shape, site: this.siteOf(entry.loc) };
    return { shape: objectOf(new Map(), this.whole(shape)) };
  }

  private baseOf({ base }: PathExpression): Shape {
    return base.kind === "call" ? this.of(base) : this.whole(this.of(base));
  }

  private derivePath(expression: ReferenceExpression | PathExpression): Shape {
    const steps = this.stepsOf(expression);
    const kind = expression.kind === "reference" && this.block.resolved.get(expression.name)?.kind;
    const mayBeSkipped = expression.path.some(({ optional: isOptional }, n) => {
      const absorbsFailure = n === 0 && (kind === "tool" || kind === "define" || kind === "alias");
      const skipsMissing = isOptional || (n === 0 && kind === "iterator");
      return (
        skipsMissing &&
        (absorbsFailure || steps[n]!.forms.some((form) => isMissing(form) || (isOptional && form.kind === "scalar")))
      );
    });
    return mayBeSkipped ? unionOf([steps.at(-1)!, scalar("undefined")]) : steps.at(-1)!;
  }

  private deriveNamed(declaration: Declaration): Shape {
    const { document, given } = this.shared;
    switch (declaration.kind) {
      case "input":
        return this.input;
      case "output":
        return this.builtBy(this.block.scope);
      case "context":
      case "parent":
        return given[declaration.kind] ?? UNKNOWN;
      case "const": {
        const fields = [...document.consts].map(([name, { value }]) => [name, { shape: shapeOfJson(value) }] as const);
        return this.whole(objectOf(new Map(fields)));
      }
      case "iterator":
        return this.whole(this.of(mappingOf(this.block, declaration.scope).list).items);
      case "position":
        return scalar("number");
      case "failure":
        return this.whole(CAUGHT_FAILURE);
      case "alias":
        return this.whole(shapeOfWires([{ wires: declaration.wires, use: this }]));
      case "define":
      case "tool":
        return this.node(declaration).result;
    }
  }

  private createNode(key: NodeKey): Node {
    const isOwn = key.kind !== "pipe" && key.kind !== "call";
    const handle = isOwn ? key : this.block.resolved.get(key.kind === "pipe" ? key.handle : key.callee);
    if (handle?.kind !== "tool" && handle?.kind !== "define") return { result: UNKNOWN, uses: [] };
    const given: Wire[][] = [handle.wires, ...(isOwn ? [] : [this.block.arguments.get(key)!])];
    const layers = given.map((wires): WireLayer => ({ wires, use: this }));
    if (handle.kind === "define") return this.useDefine(handle.block!, layers);
    return this.callTool(handle, layers, this.siteOf(isOwn ? handle.statement!.loc : key.loc));
  }

  private isWithin(block: BoundBlock): boolean {
    let use = this.user;
    while (use && use.block !== block) use = use.user;
    return !!use || this.block === block;
  }

  private useDefine(define: BoundBlock, layers: WireLayer[]): Node {
    this.shared.expandedSize += 1 + define.scope.wires.length;
    if (this.shared.expandedSize > MAX_EXPANDED_SIZE || this.isWithin(define)) return { result: UNKNOWN, uses: [] };
    const use = new BlockUse(this.shared, define, shapeOfWires(layers), this);
    return { result: use.builtBy(define.scope), uses: [use] };
  }

  private callTool(handle: Declaration, [wired, ...piped]: WireLayer[], site: Site): Node {
    const { given, toolBlocks: known } = this.shared;
    const reference = toolReferenceOf(handle, this.block);
    const toolBlocks = ancestryOf(handle);
    const uses = toolBlocks.map((block) => getOrCreate(known, block, () => new BlockUse(this.shared, block, UNKNOWN)));
    const pinned = handle.block && findTool(given.tools ?? {}, reference)?.bridge?.pinned;
    const preset = uses.map((use): WireLayer => ({ wires: use.block.scope.wires, use, replaces: true }));
    const input = shapeOfWires([...preset, { ...wired!, pinned }, ...piped], { isNew: true });
    const call: ToolCall = { handle, block: this.block, site, fn: reference.fn, toolBlocks, input };

    const rescuer = uses.findLast(({ block }) => block.onError);
    const returned = new Shape(() => resultOf(call, given).forms);
    const result = rescuer ? unionOf([returned, rescuer.of(rescuer.block.onError!)]) : returned;
    return { result: this.whole(result), call, uses };
  }
}
