import { didYouMean } from "../diagnostics.js";
import type {
  Expression,
  MappingExpression,
  Name,
  OnErrorStatement,
  ReferenceExpression,
  SourceLocation,
  Statement,
  Target,
  WithStatement,
} from "../document.js";
import { MAX_NESTING } from "../limits.js";
import { operandsOf } from "../syntax.js";
import type { BoundBlock, BoundDocument, BoundScope, Branch, BranchKind, Declaration, Wire } from "./types.js";

const IMPLICIT_NAMES = ["input", "output", "context", "const"];
const UNSAFE_KEYS = new Set<unknown>(["__proto__", "constructor", "prototype"]);
// A suggestion costs a pass over every name, so a file of nothing but mistakes stops getting them.
const MAX_SUGGESTIONS = 50;

type Statements = (Statement | OnErrorStatement)[];

/** Where a target that starts with a dot leads. */
interface Place {
  wires: Wire[];
  /** The declaration that waits for what is read here. */
  owner: Declaration | undefined;
  path: string[];
  label: string;
}

export function createScope(outer?: BoundScope): BoundScope {
  return { outer, depth: outer ? outer.depth + 1 : 0, names: new Map(), wires: [], forces: [] };
}

function addRead(reader: Declaration | undefined, read: Declaration): void {
  if (reader) (reader.reads ??= new Set()).add(read);
}

/** Resolves the names of one block at a time, and lists its wires, branches and problems. */
export class BlockBinder {
  private block!: BoundBlock;
  private scope!: BoundScope;
  private place!: Place;
  /** The declaration whose wire holds the current array body. */
  private scopeOwner: Declaration | undefined;
  /** The depth of the outermost loop that the current wire can drop an element of. */
  private droppedDepth = Infinity;
  private rank = 0;
  private suggestions = 0;

  constructor(private readonly document: BoundDocument) {}

  bind(block: BoundBlock, statements: Statements): void {
    this.block = block;
    this.bindScope(block.scope, statements, undefined, block.instruction.kind === "tool" ? block.name : "output");
  }

  private report(code: string, message: string, loc: SourceLocation, fatal = true): void {
    this.block.problems.push({ code, message, loc, file: this.block.file, fatal });
  }

  private suggest(name: string, candidates: () => Iterable<string>): string {
    return this.suggestions++ < MAX_SUGGESTIONS ? didYouMean(name, candidates()) : "";
  }

  private addBranch(kind: BranchKind, key: Branch["key"], loc = key.loc): void {
    this.block.branches.push({ kind, key, loc, target: this.place.label });
  }

  private bindScope(scope: BoundScope, body: Statements, iterator: Name | undefined, label: string): void {
    const { scope: outerScope, place, scopeOwner } = this;
    const owner = iterator && place.owner;
    this.scope = scope;
    this.scopeOwner = owner;
    this.place = { wires: scope.wires, owner, path: [], label };
    if (iterator) this.declare("iterator", iterator);
    this.declareAll(body);
    for (const declaration of scope.names.values()) addRead(owner, declaration);
    for (const statement of body) this.bindStatement(statement);
    this.scope = outerScope;
    this.scopeOwner = scopeOwner;
    this.place = place;
  }

  private declare(kind: Declaration["kind"], { text, loc }: Name): Declaration {
    const declaration: Declaration = { kind, name: text, loc, scope: this.scope, wires: [], isRead: false, pipes: 0 };
    if (this.scope.names.has(text)) {
      this.report("duplicate-name", `Duplicate name: "${text}" is already declared here. Rename one of them.`, loc);
    } else {
      this.scope.names.set(text, declaration);
    }
    return declaration;
  }

  /** Names are declared ahead of the wires, so that a statement may use one from further down. */
  private declareAll(body: Statements): void {
    for (const statement of body) {
      if (statement.kind === "block") this.declareAll(statement.body);
      if (statement.kind === "with") this.declareHandle(statement);
      if (statement.kind === "alias") this.block.resolved.set(statement.name, this.declare("alias", statement.name));
    }
  }

  private declareHandle(statement: WithStatement): void {
    const { text, loc } = statement.name;
    const define = this.document.defines.get(text);
    const block = define ?? this.document.tools.get(text);
    const isBuiltin = IMPLICIT_NAMES.includes(text) || (text === "parent" && !block);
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
  }

  private checkAvailable({ text, loc }: Name): void {
    if (this.block.instruction.kind === "tool" && text !== "context" && text !== "const") {
      this.report("not-in-tool-block", `A tool block has no ${text}. Wire the value to the tool's handle.`, loc);
    }
  }

  private resolve(name: Name): Declaration | undefined {
    const { text, loc } = name;
    const scopes: BoundScope[] = [];
    let declaration: Declaration | undefined;
    for (let scope: BoundScope | undefined = this.scope; scope && !declaration; scope = scope.outer) {
      declaration = scope.names.get(text);
      scopes.push(scope);
    }
    if (!declaration && IMPLICIT_NAMES.includes(text)) {
      this.checkAvailable(name);
      const { scope } = this.block;
      declaration = { kind: text as Declaration["kind"], name: text, scope, wires: [], isRead: false, pipes: 0 };
      scope.names.set(text, declaration);
    }
    if (declaration) {
      this.block.resolved.set(name, declaration);
    } else {
      const nearest = this.suggest(text, () => [...scopes.flatMap((s) => [...s.names.keys()]), ...IMPLICIT_NAMES]);
      this.report("undeclared-name", `Undeclared name "${text}".${nearest || ` Declare it: with ${text}`}`, loc);
    }
    return declaration;
  }

  private read(name: Name): Declaration | undefined {
    const declaration = this.resolve(name);
    if (declaration) addRead(this.place.owner, declaration);
    if (declaration?.kind !== "output") return declaration;
    this.report("output-read", `The output "${name.text}" cannot be read. Share the value as an alias.`, name.loc);
    return undefined;
  }

  private bindStatement(statement: Statements[number]): void {
    const { place } = this;
    switch (statement.kind) {
      case "alias": {
        const owner = this.block.resolved.get(statement.name)!;
        this.place = { wires: owner.wires, owner, path: [], label: owner.name };
        this.bindWire(statement.value, statement.loc);
        break;
      }
      case "spread":
        this.bindWire(statement.value, statement.loc, true);
        break;
      case "wire":
        this.place = this.placeOf(statement.target);
        this.bindWire(statement.value, statement.loc);
        break;
      case "block": {
        const { wires, path } = (this.place = this.placeOf(statement.target));
        const count = wires.length;
        for (const inner of statement.body) this.bindStatement(inner);
        if (wires.length === count && path.length > 0) this.bindWire(undefined, statement.loc);
        break;
      }
      case "force": {
        const { text, loc } = statement.name;
        const target = this.resolve(statement.name);
        if (target?.kind === "tool" || target?.kind === "define" || target?.kind === "alias") {
          target.isRead = true;
          addRead(this.scopeOwner, target);
          this.scope.forces.push({ statement, target, rank: this.rank++ });
        } else if (target) {
          this.report("force-non-node", `Cannot force "${text}": only a tool, define or alias can be forced.`, loc);
        }
        break;
      }
      case "onError":
        if (this.block.onError) this.report("duplicate-on-error", "This tool already has an on error.", statement.loc);
        this.block.onError = statement.value;
        this.bindBranch("catch", statement.value);
    }
    this.place = place;
  }

  private placeOf({ handle, path, loc }: Target): Place {
    const base = handle ? this.placeOfHandle(handle) : this.place;
    const whole = base.path.concat(path);
    this.checkKeys(path, "assignment key", loc);
    if (whole.length > MAX_NESTING * 2) {
      this.report("target-too-deep", `A target has over ${MAX_NESTING * 2} keys.`, loc);
    }
    return { wires: base.wires, owner: base.owner, path: whole, label: [base.label, ...path].join(".") };
  }

  private placeOfHandle(handle: Name): Place {
    const { text, loc } = handle;
    const declaration = this.resolve(handle);
    const place: Place = { wires: [], owner: undefined, path: [], label: text };
    if (!declaration) return place;
    const { kind, scope, wires } = declaration;
    if (kind !== "output" && kind !== "tool" && kind !== "define") {
      const hint = kind === "iterator" ? " Start the target with a dot to write to the element." : "";
      this.report("read-only", `Cannot write to "${text}": it is read-only.${hint}`, loc);
    } else if (this.scope !== (kind === "output" ? this.block.scope : scope)) {
      const rule = "an array body writes only to its element and its own handles";
      this.report("outer-write", `Cannot write to the outer handle "${text}": ${rule}.`, loc);
    } else {
      return kind === "output" ? { ...place, wires: scope.wires } : { ...place, wires, owner: declaration };
    }
    return place;
  }

  private checkKeys(keys: unknown[], use: string, loc: SourceLocation): void {
    const unsafe = keys.find((key) => UNSAFE_KEYS.has(key)) as string | undefined;
    if (unsafe) this.report("unsafe-key", `Unsafe ${use}: ${unsafe}`, loc, false);
  }

  private bindWire(value: Expression | undefined, loc: SourceLocation, isSpread = false): void {
    const wire: Wire = { path: this.place.path, isSpread, value, loc, rank: this.rank++, isFilter: false };
    this.place.wires.push(wire);
    if (!value) return;
    const around = this.droppedDepth;
    this.droppedDepth = Infinity;
    this.addBranch("primary", wire);
    this.bindExpression(value);
    wire.isFilter = this.droppedDepth <= this.scope.depth;
    this.droppedDepth = Math.min(around, this.droppedDepth);
  }

  private bindBranch(kind: BranchKind, expression: Expression): void {
    this.addBranch(kind, expression);
    this.bindExpression(expression);
  }

  private bindExpression(expression: Expression): void {
    switch (expression.kind) {
      case "fallback":
        this.bindExpression(expression.left);
        return this.bindBranch(expression.operator === "catch" ? "catch" : "fallback", expression.right);
      case "ternary":
        this.bindExpression(expression.condition);
        this.bindBranch("then", expression.whenTrue);
        return this.bindBranch("else", expression.whenFalse);
      case "mapping":
        return this.bindMapping(expression);
      case "continue":
      case "break":
        return this.bindLoopControl(expression.kind, expression.levels, expression.loc);
      case "reference":
        this.bindReference(expression);
        break;
      case "pipe":
        this.bindPipe(expression.handle);
        this.block.pipeRanks.set(expression, this.rank++);
        this.checkKeys(expression.path, "assignment key", expression.loc);
    }
    for (const operand of operandsOf(expression)) this.bindExpression(operand);
  }

  private bindMapping(mapping: MappingExpression): void {
    const scope = createScope(this.scope);
    this.block.bodies.set(mapping, scope);
    this.bindExpression(mapping.list);
    this.addBranch("empty-array", mapping.iterator, mapping.loc);
    this.bindScope(scope, mapping.body, mapping.iterator, `${this.place.label}[]`);
  }

  private bindLoopControl(word: string, levels: number, loc: SourceLocation): void {
    const { depth } = this.scope;
    if (levels <= depth) {
      this.droppedDepth = Math.min(this.droppedDepth, depth - levels + 1);
    } else {
      const needs = depth === 0 ? " stands outside any array mapping" : ` ${levels} has only ${depth} around it`;
      this.report("loop-control-depth", `Not enough loops: ${word}${needs}.`, loc);
    }
  }

  private bindReference({ name, path, loc }: ReferenceExpression): void {
    const declaration = this.read(name);
    const keys = path.map(({ key }) => key);
    const { consts } = this.document;
    if (declaration) declaration.isRead = true;
    this.checkKeys(keys, "property traversal", loc);
    if (declaration?.kind === "const" && typeof keys[0] === "string" && !consts.has(keys[0])) {
      const nearest = this.suggest(keys[0], () => consts.keys());
      this.report("unknown-const", `Unknown const "${keys[0]}".${nearest}`, loc, false);
    }
  }

  private bindPipe(handle: Name): void {
    const declaration = this.read(handle);
    if (declaration?.kind === "tool" || declaration?.kind === "define") {
      declaration.pipes++;
    } else if (declaration) {
      this.report("pipe-non-tool", `Cannot pipe into "${handle.text}": it is not a tool or a define.`, handle.loc);
    }
  }
}
