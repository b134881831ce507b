import type { SourceLocation } from "@bridgelang/core";
import {
  type BoundBlock,
  type BoundScope,
  type ConstBlock,
  type Declaration,
  getOrCreate,
  type Name,
  nameUsedBy,
  type ReferenceExpression,
  type SyntaxNode,
  walkBlock,
  type WithStatement,
} from "@bridgelang/core/internal";
import { lookUp } from "../scopes.js";
import { compareStarts, startKey } from "../text/positions.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import type { FileView } from "./file-view.js";
import type { Snapshot } from "./snapshot.js";

const BEFORE_KEY = [T.OpenBrace, T.OpenParen, T.Comma];

/** What a name can stand for. */
export type Meaning =
  | { kind: "local"; of: Declaration }
  | { kind: "block"; of: BoundBlock }
  | { kind: "const"; of: ConstBlock }
  | { kind: "host"; of: string };

/** The same for one thing in the views of all the files, which share their syntax but bind it each for itself. */
export function identityOf(meaning: Meaning): unknown {
  return meaning.kind === "block" ? meaning.of.instruction.loc : meaning.kind === "const" ? meaning.of.loc : meaning.of;
}

const indexes = new WeakMap<FileView, SymbolIndex>();

export const symbolsOf = (view: FileView): SymbolIndex => getOrCreate(indexes, view, () => new SymbolIndex(view));

export interface Occurrence {
  loc: SourceLocation;
  meaning: Meaning;
  /** For the name in a `with` that has no `as`, which both names a tool and declares a handle. */
  bareWith?: WithStatement;
}

/** Every name in a file with what it stands for, in an order that depends only on the file's structure. */
export class SymbolIndex {
  readonly occurrences: Occurrence[] = [];
  /** Names in statements that do not parse, looked up in the scope around them. */
  readonly guesses: Occurrence[] = [];
  /** Some source reads the consts whole or by a computed key, so their names are data. */
  hasDynamicConsts = false;

  /** Where the keys of entries and the names of arguments start. */
  readonly keys = new Set<number>();
  private readonly snapshot: Snapshot;

  constructor(private readonly view: FileView) {
    this.snapshot = view.snapshot;
    for (const block of view.bound.consts.values()) {
      if (!block.file) this.add(block.loc.name, { kind: "const", of: block });
    }
    for (const block of view.blocks) this.addBlock(block);
    if (!view.analysis.isWhole) this.addGuesses();
  }

  private add(loc: SourceLocation, meaning: Meaning, bareWith?: WithStatement): void {
    this.occurrences.push({ loc, meaning, bareWith });
  }

  private addLocal(name: Name, declaration: Declaration | undefined): void {
    if (declaration) this.add(name.loc, { kind: "local", of: declaration });
  }

  private addTool(name: Name, block: BoundBlock | undefined, bareWith?: WithStatement): void {
    this.add(name.loc, block ? { kind: "block", of: block } : { kind: "host", of: name.text }, bareWith);
  }

  private addBlock(block: BoundBlock): void {
    const { instruction } = block;
    this.add(instruction.loc.name, { kind: "block", of: block });
    if (instruction.kind === "tool") this.addTool(instruction.from, block.base);
    if (instruction.kind === "bridge" && instruction.passthrough)
      this.addTool(instruction.passthrough, block.nodes[0]?.block);
    walkBlock(block, (node, scope) => this.addNode(node, scope, block));
  }

  private addNode(node: SyntaxNode, scope: BoundScope, { resolved, bodies, handlers }: BoundBlock): void {
    if (node.kind === "with") return this.addWith(node, scope, resolved);
    if (node.kind === "mapping") return this.addDeclared(bodies.get(node)!, node.iterator, node.position);
    if (node.kind === "catchAs") return this.addDeclared(handlers.get(node)!, node.name);
    if (node.kind === "entry" || node.kind === "argument") return void this.keys.add(startKey(node.loc));
    const name = "target" in node ? node.target.handle : "name" in node ? node.name : nameUsedBy(node);
    const declaration = name && resolved.get(name);
    if (!declaration) return;
    // A callee without a `with` is the block or the std tool itself.
    if (node.kind === "call" && !declaration.loc)
      this.addTool({ ...declaration.statement!.name, loc: name.loc }, declaration.block);
    else this.addLocal(name, declaration);
    if (node.kind === "reference" && declaration.kind === "const") this.addConst(node);
  }

  private addDeclared({ names }: BoundScope, ...declared: (Name | undefined)[]): void {
    for (const name of declared) if (name) this.addLocal(name, names.get(name.text));
  }

  private addWith(statement: WithStatement, scope: BoundScope, resolved: BoundBlock["resolved"]): void {
    const { name, as } = statement;
    const handle = as ?? lastPartOf(name);
    const declaration = scope.names.get(handle.text);
    for (const awaited of statement.after ?? []) this.addLocal(awaited, resolved.get(awaited));
    if (declaration?.statement !== statement) return;
    const bareWith = as ? undefined : statement;
    if (declaration.kind === "tool" || declaration.kind === "define") this.addTool(name, declaration.block, bareWith);
    this.add(handle.loc, { kind: "local", of: declaration }, bareWith);
  }

  private addConst({ name, path }: ReferenceExpression): void {
    const key = path[0]?.key;
    if (typeof key !== "string") {
      this.hasDynamicConsts = true;
      return;
    }
    const block = this.view.bound.consts.get(key);
    let token: Token | undefined;
    for (let distance = 1; !token || (token.tokenType !== T.Text && !T.is(token, T.AnyStep)); distance++) {
      token = this.snapshot.tokenAfter(name.loc, distance)!;
    }
    if (block) this.add(keyLocation(token), { kind: "const", of: block });
  }

  private addGuesses(): void {
    const known = new Set(this.occurrences.map(({ loc }) => startKey(loc)));
    const { tokens } = this.snapshot;
    const { bound } = this.view;
    tokens.forEach((token, index) => {
      const previous = tokens[index - 1];
      if (!previous || !T.is(token, T.Head) || known.has(startKey(token))) return;
      if ([T.With, T.Equals, T.As].includes(previous.tokenType)) return;
      const isOnError = [previous, tokens[index + 1]].some((other) =>
        /^(on error|error on)$/i.test(`${token.image} ${other?.image}`),
      );
      const declaration = isOnError ? undefined : lookUp(this.view.placeAfter(token)?.scope, token.image);
      const step = tokens[index + 1];
      const isCallee = !declaration && step?.tokenType === T.OpenParen;
      const called = isCallee && (bound.defines.get(token.image) ?? bound.tools.get(token.image));
      if (called) this.guesses.push({ loc: T.span(token), meaning: { kind: "block", of: called } });
      if (!declaration || (step?.tokenType === T.Colon && BEFORE_KEY.includes(previous.tokenType))) return;
      this.guesses.push({ loc: T.span(token), meaning: { kind: "local", of: declaration } });
      const block = declaration.kind === "const" && step?.tokenType === T.Step && bound.consts.get(T.stepName(step));
      if (block) this.guesses.push({ loc: keyLocation(step), meaning: { kind: "const", of: block } });
    });
  }

  /** With the guesses, in source order. */
  all(): Occurrence[] {
    return [...this.occurrences, ...this.guesses].sort((a, b) => compareStarts(a.loc, b.loc));
  }
}

export function lastPartOf({ text, loc }: Name): Name {
  const start = text.lastIndexOf(".") + 1;
  return { text: text.slice(start), loc: { ...loc, startColumn: loc.startColumn + start } };
}

/** The key in `.key`, `?.key` or `"key"`, without its punctuation. */
export function keyLocation(token: Token): SourceLocation {
  const loc = T.span(token);
  if (token.tokenType !== T.Text) return { ...loc, startColumn: loc.startColumn + token.image.indexOf(".") + 1 };
  const { columns } = token;
  return {
    ...loc,
    startColumn: columns?.[1] ?? loc.startColumn + 1,
    endColumn: (columns?.at(-2) ?? loc.endColumn) - 1,
  };
}
