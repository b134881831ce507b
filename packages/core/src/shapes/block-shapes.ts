import type { BoundBlock, BoundDocument, Declaration } from "../bind/types.js";
import { walkBlock } from "../bind/walk-block.js";
import { getOrCreate } from "../collections.js";
import type { Expression, PathExpression, ReferenceExpression } from "../document.js";
import type { Site } from "../errors.js";
import { nestingOf } from "../plan/steps.js";
import type { Origin } from "../plan/types.js";
import { BlockUse, type NodeKey } from "./block-use.js";
import { isMissing, mayHave, shapeOf, UNKNOWN, type Shape } from "./shape.js";
import type { Surroundings, ToolCall } from "./surroundings.js";

/** A step of a path that asks for what the value before it cannot have. */
export interface StrayRead {
  key: string;
  holder: Shape;
  expression: ReferenceExpression | PathExpression;
  /** The index of the step in its path. */
  step: number;
  site: Site;
}

interface Contents {
  nodes: NodeKey[];
  reads: (ReferenceExpression | PathExpression)[];
}

const contents = new WeakMap<BoundBlock, Contents>();

function contentsOf(block: BoundBlock): Contents {
  return getOrCreate(contents, block, () => {
    const found: Contents = { nodes: block.nodes.filter(({ isRead }) => isRead), reads: [] };
    walkBlock(block, (node) => {
      if (node.kind === "pipe" || node.kind === "call") found.nodes.push(node);
      if (node.kind === "reference" || node.kind === "path") found.reads.push(node);
    });
    return found;
  });
}

function strayReadOf(use: BlockUse, expression: StrayRead["expression"]): StrayRead | [] {
  const holders = use.stepsOf(expression);
  for (const [step, { key }] of expression.path.entries()) {
    const holder = holders[step]!;
    const present = holder.forms.filter((form) => !isMissing(form));
    if (typeof key !== "string" || present.length === 0 || present.some((form) => mayHave(form, key))) continue;
    return { key, holder, expression, step, site: use.siteOf(expression.loc) };
  }
  return [];
}

/** The shapes of the values in one block, which may have problems, as a file that is being typed has. */
export class BlockShapes {
  private readonly use: BlockUse;
  private knownUses: BlockUse[] | undefined = undefined;

  constructor(document: BoundDocument, block: BoundBlock, given: Surroundings = {}) {
    const shared = { document, given, toolBlocks: new Map(), expandedSize: 0 };
    this.use = new BlockUse(shared, block, given.input ?? shapeOf({ kind: "unknown", inputPath: [] }));
  }

  get output(): Shape {
    return this.use.builtBy(this.use.block.scope);
  }

  of(expression: Expression): Shape {
    return this.use.of(expression);
  }

  named(declaration: Declaration): Shape {
    return this.use.named(declaration);
  }

  /** The call that a tool's handle makes when it is read, or that a pipe or call of it makes. */
  callOf(key: NodeKey): ToolCall | undefined {
    return this.use.node(key).call;
  }

  /** The input of the call that a plan of this block makes at `origin`. */
  inputAt(origin: Origin): Shape {
    let use: BlockUse | undefined = this.use;
    for (const { block, user } of nestingOf(origin).slice(1))
      use = use?.node(user!.key).uses.find((inner) => inner.block === block);
    return use?.node(origin.key).call?.input ?? UNKNOWN;
  }

  /** The calls that the block may make, itself or through defines and tool blocks. A define's come once for each use. */
  calls(): ToolCall[] {
    return this.uses.flatMap((use) => contentsOf(use.block).nodes.flatMap((key) => use.node(key).call ?? []));
  }

  /** What each path gives, in the block and in those that it uses. */
  reads(): Shape[] {
    return this.uses.flatMap((use) => contentsOf(use.block).reads.map((read) => use.of(read)));
  }

  /** In the block and in those that it uses. A path that strays in several uses of a define comes once. */
  strayReads(): StrayRead[] {
    const found = this.uses.flatMap((use) => contentsOf(use.block).reads.flatMap((read) => strayReadOf(use, read)));
    return [...new Map(found.map((read) => [read.expression, read])).values()];
  }

  private get uses(): BlockUse[] {
    if (this.knownUses) return this.knownUses;
    const uses = new Set([this.use]);
    for (const use of uses) {
      for (const key of contentsOf(use.block).nodes) for (const inner of use.node(key).uses) uses.add(inner);
    }
    return (this.knownUses = [...uses]);
  }
}
