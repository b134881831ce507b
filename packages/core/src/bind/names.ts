// The first layer of the binder: declaring names, and finding what each use of one means.

import { getOrCreate } from "../collections.js";
import { didYouMean } from "../nearest-name.js";
import type { Name, SourceLocation, WithStatement } from "../document.js";
import { findTool, listToolNames } from "../runtime/tools/tool-lookup.js";
import type { BoundBlock, BoundDocument, BoundScope, Declaration } from "./types.js";

const IMPLICIT_NAMES = ["input", "output", "context", "const"];
// A suggestion costs a pass over every name, so a file of nothing but mistakes stops getting them.
const MAX_SUGGESTIONS = 50;

/** `depth` counts array bodies, so a scope that is none keeps that of the one around it. */
export function createScope(outer?: BoundScope, depth = outer ? outer.depth + 1 : 0): BoundScope {
  return { outer, depth, names: new Map(), wires: [], requirements: [], forces: [] };
}

export function addRead(reader: Declaration | undefined, read: Declaration): void {
  if (reader) (reader.reads ??= new Set()).add(read);
}

export const isNode = ({ kind }: Declaration): boolean => kind === "tool" || kind === "define";

function createDeclaration(kind: Declaration["kind"], name: string, scope: BoundScope): Declaration {
  return { kind, name, scope, wires: [], isRead: false, pipes: 0 };
}

export class NameBinder {
  protected block!: BoundBlock;
  protected scope!: BoundScope;
  /** The block's callees that have no `with`, by their full names. */
  private readonly callees = new Map<string, Declaration>();
  private suggestions = 0;

  constructor(protected readonly document: BoundDocument) {}

  protected enter(block: BoundBlock): void {
    this.block = block;
    this.callees.clear();
  }

  protected report(code: string, message: string, loc: SourceLocation, fatal = true): void {
    this.block.problems.push({ code, message, loc, file: this.block.file, fatal });
  }

  protected suggest(name: string, candidates: () => Iterable<string>): string {
    return this.suggestions++ < MAX_SUGGESTIONS ? didYouMean(name, candidates()) : "";
  }

  protected declare(kind: Declaration["kind"], { text, loc }: Name): Declaration {
    const declaration = createDeclaration(kind, text, this.scope);
    declaration.loc = loc;
    if (this.scope.names.has(text)) {
      this.report("duplicate-name", `Duplicate name: "${text}" is already declared here. Rename one of them.`, loc);
    } else {
      this.scope.names.set(text, declaration);
    }
    return declaration;
  }

  protected declareHandle(statement: WithStatement): Declaration {
    const { text, loc } = statement.name;
    const define = this.document.defines.get(text);
    const block = define ?? this.document.tools.get(text);
    const isBuiltin = this.isBuiltin(text);
    const kind = isBuiltin ? (text as Declaration["kind"]) : define ? "define" : "tool";
    const declaration = this.declare(kind, statement.as ?? { text: text.slice(text.lastIndexOf(".") + 1), loc });
    declaration.statement = statement;
    if (isBuiltin) {
      this.checkAvailable(statement.name);
    } else {
      declaration.block = block;
      this.block.nodes.push(declaration);
    }
    if (statement.memoize && kind !== "tool") {
      this.report("memoize-non-tool", `Only a tool can take memoize, and "${text}" is not a tool.`, statement.loc);
    }
    if (statement.after && isBuiltin) {
      this.report("after-non-node", `Only a tool or define can take after, and "${text}" is neither.`, statement.loc);
    }
    return declaration;
  }

  /** `parent` came later than the others, so a file may have a block of that name. */
  private isBuiltin(name: string): boolean {
    const { defines, tools } = this.document;
    return IMPLICIT_NAMES.includes(name) || (name === "parent" && !defines.has(name) && !tools.has(name));
  }

  private checkAvailable({ text, loc }: Name): void {
    if (this.block.instruction.kind === "tool" && text !== "context" && text !== "const") {
      this.report("not-in-tool-block", `A tool block has no ${text}. Wire the value to the tool's handle.`, loc);
    }
  }

  private lookUp(text: string, fits?: (declaration: Declaration) => boolean): Declaration | undefined {
    for (let scope: BoundScope | undefined = this.scope; scope; scope = scope.outer) {
      const declaration = scope.names.get(text);
      if (declaration && (!fits || fits(declaration))) return declaration;
    }
    return undefined;
  }

  /** From the innermost scope outward. */
  private declarationsInScope(): Declaration[] {
    const scopes: BoundScope[] = [];
    for (let scope: BoundScope | undefined = this.scope; scope; scope = scope.outer) scopes.push(scope);
    return scopes.flatMap(({ names }) => [...names.values()]);
  }

  protected resolve(name: Name): Declaration | undefined {
    const { text, loc } = name;
    let declaration = this.lookUp(text);
    if (!declaration && this.isBuiltin(text)) {
      this.checkAvailable(name);
      declaration = createDeclaration(text as Declaration["kind"], text, this.block.scope);
      this.block.scope.names.set(text, declaration);
    }
    if (declaration) {
      this.block.resolved.set(name, declaration);
    } else {
      const known = (): string[] => [...this.declarationsInScope().map((each) => each.name), ...IMPLICIT_NAMES];
      const advice = this.suggest(text, known) || ` Declare it: with ${text}`;
      this.report("undeclared-name", `Undeclared name "${text}".${advice}`, loc);
    }
    return declaration;
  }

  /** A handle in scope; else a define or tool block of the same file; else a bundled std tool. */
  protected resolveCallee(name: Name): Declaration | undefined {
    const { text, loc } = name;
    const declaration = this.lookUp(text, isNode) ?? this.findUndeclaredCallee(name);
    if (declaration) {
      this.block.resolved.set(name, declaration);
    } else if (this.lookUp(text)) {
      this.report("call-non-tool", `Cannot call "${text}": it is not a tool or a define.`, loc);
    } else {
      const advice = this.suggest(text, () => this.callableNames(text));
      const declare = ` If it is the host's tool or a block of another file, declare it: with ${text}`;
      this.report("unknown-callee", `Unknown tool "${text}".${advice || declare}`, loc);
    }
    return declaration;
  }

  private findUndeclaredCallee({ text, loc }: Name): Declaration | undefined {
    const { defines, tools } = this.document;
    const block = [defines.get(text), tools.get(text)].find((found) => found?.file === this.block.file);
    const fullName = block || text.startsWith("std.") ? text : `std.${text}`;
    if (!block && !findTool({}, { fn: fullName })) return undefined;
    return getOrCreate(this.callees, `${block?.instruction.kind} ${fullName}`, () => {
      const kind = block?.instruction.kind === "define" ? "define" : "tool";
      const declaration = createDeclaration(kind, text.slice(text.lastIndexOf(".") + 1), this.block.scope);
      declaration.statement = { kind: "with", name: { text: fullName, loc }, loc };
      declaration.block = block;
      this.block.nodes.push(declaration);
      return declaration;
    });
  }

  /** Std's are spelt with their prefix only if `written` is. */
  private callableNames(written: string): string[] {
    const handles = this.declarationsInScope().filter(isNode);
    const blocks = this.document.blocks.filter(({ file, instruction }) => {
      return file === this.block.file && instruction.kind !== "bridge";
    });
    const stdNames = listToolNames().map((name) => (written.startsWith("std.") ? name : name.slice("std.".length)));
    return [...[...handles, ...blocks].map(({ name }) => name), ...stdNames];
  }
}
