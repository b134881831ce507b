import type { BridgeDiagnostic, BridgeDocument, Instruction, SourceLocation, ToolMap } from "@bridgelang/core";
import { BlockShapes, childrenOf, FORMAT_VERSION, getOrCreate, nameOf } from "@bridgelang/core/internal";
import type { BoundBlock, BoundDocument, BoundScope, SyntaxNode } from "@bridgelang/core/internal";
import { type Analysis, rebind } from "../analyze.js";
import { startKey } from "../text/positions.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import type { DescribedCalls } from "./described-calls.js";
import { endKey, holds, lastBefore, type Snapshot } from "./snapshot.js";

/** What is known beside a file's own text. */
export interface FileSetting {
  tools?: ToolMap | undefined;
  described?: DescribedCalls | undefined;
  /** A further check, as against a GraphQL schema. It is given only a document that could run. */
  check?: ((document: BridgeDocument, tools: ToolMap | undefined) => BridgeDiagnostic[]) | undefined;
  /** The other files of its program, each with a name. Of two that declare one block, the earlier counts. */
  siblings?: readonly Snapshot[];
  /** They are known to be merged with it, so a block that one of them declares too is an error. */
  areSiblingsCertain?: boolean;
}

export interface Place {
  block: BoundBlock;
  scope: BoundScope;
}

export const blockKeyOf = (instruction: Instruction): string => `${instruction.kind} ${nameOf(instruction)}`;

/** The file with the tools, defines and consts of its siblings. It is file 0, and they follow. */
function withSiblings(own: BridgeDocument, siblings: readonly Snapshot[]): BridgeDocument {
  const documents = [own, ...siblings.map(({ analysis }) => analysis.document)];
  const declared = new Set<string>();
  const instructions: Instruction[] = [];
  documents.forEach((document, file) => {
    for (const instruction of document.instructions) {
      if (file > 0 && (instruction.kind === "bridge" || declared.has(blockKeyOf(instruction)))) continue;
      declared.add(blockKeyOf(instruction));
      instructions.push({ ...instruction, file });
    }
  });
  const files = documents.map(({ source, filename, version }) => ({ source, filename, version }));
  return { ...own, formatVersion: FORMAT_VERSION, instructions, files };
}

interface InnerScope {
  /** Where its first name is declared. */
  start: number;
  scope: BoundScope;
}

interface ScopeIndex {
  /** In source order. */
  starts: InnerScope[];
  extents: Map<BoundScope, SourceLocation>;
}

function indexScopes({ bodies, handlers }: BoundBlock): ScopeIndex {
  const openers = [...bodies, ...handlers];
  const starts = openers.map(([node, scope]) => ({
    start: startKey((node.kind === "mapping" ? node.iterator : node.name).loc),
    scope,
  }));
  return {
    starts: starts.sort((a, b) => a.start - b.start),
    extents: new Map(openers.map(([{ loc }, scope]) => [scope, loc])),
  };
}

/** A file as its program sees it: its names bound to the blocks of all the files. */
export class FileView {
  /** Its problems are this file's alone. */
  readonly analysis: Analysis;
  readonly bound: BoundDocument;
  /** This file's, in source order. */
  readonly blocks: BoundBlock[];
  private readonly scopes = new Map<BoundBlock, ScopeIndex>();
  private readonly shapes = new Map<BoundBlock, BlockShapes>();

  constructor(
    readonly snapshot: Snapshot,
    readonly setting: FileSetting,
  ) {
    const { analysis } = snapshot;
    const { siblings = [] } = setting;
    this.analysis = siblings.length > 0 ? rebind(analysis, withSiblings(analysis.document, siblings)) : analysis;
    this.bound = this.analysis.bound;
    this.blocks = this.bound.blocks.filter(({ instruction }) => !instruction.file);
  }

  /** The file that declares a block. */
  homeOf({ file }: Instruction): Snapshot {
    return file ? this.setting.siblings![file - 1]! : this.snapshot;
  }

  shapesOf(block: BoundBlock): BlockShapes {
    const { tools, described } = this.setting;
    const create = (): BlockShapes =>
      new BlockShapes(this.bound, block, { tools, replyOf: (call) => described?.replyOf(call) });
    return getOrCreate(this.shapes, block, create);
  }

  /** The block and the innermost scope that text typed right after `token` would be in. */
  placeAfter(token: Token): Place | undefined {
    const key = startKey(token);
    // A body that is never closed ends at its last token, and goes on after it.
    const isBeforeEnd = (loc: SourceLocation): boolean =>
      key < endKey(loc) + (token.tokenType === T.CloseBrace ? 0 : 1);
    const block = this.blocks[lastBefore(this.blocks, ({ instruction }) => startKey(instruction.loc), key)];
    if (!block || !isBeforeEnd(block.instruction.loc) || !this.opensBodyBy(block, key)) return undefined;
    // The last scope to have opened is the one around the token, or lies inside it.
    const { starts, extents } = getOrCreate(this.scopes, block, () => indexScopes(block));
    let scope = starts[lastBefore(starts, ({ start }) => start, key)]?.scope ?? block.scope;
    while (scope.outer && !isBeforeEnd(extents.get(scope)!)) scope = scope.outer;
    return { block, scope };
  }

  /** The nodes of a block that hold the token, from the outermost in. */
  nodesAround(block: BoundBlock, token: Token): SyntaxNode[] {
    const around: SyntaxNode[] = [];
    const holderAmong = (nodes: readonly SyntaxNode[]): SyntaxNode | undefined =>
      nodes.find(({ loc }) => holds(loc, token));
    for (let node = holderAmong(block.instruction.body); node; node = holderAmong(childrenOf(node))) around.push(node);
    return around;
  }

  private opensBodyBy({ instruction }: BoundBlock, key: number): boolean {
    const header = instruction.kind === "tool" ? instruction.from.loc : instruction.loc.name;
    const opener = this.snapshot.tokens[this.snapshot.indexBefore(endKey(header) + 1) + 1];
    return opener?.tokenType === T.OpenBrace && startKey(opener) <= key;
  }
}
