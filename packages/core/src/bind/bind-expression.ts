// The second layer of the binder: expressions, with the wires and branches inside them.

import type { CallExpression, CatchAsExpression, Expression, ListExpression, MappingExpression } from "../document.js";
import type { Name, ObjectExpression, PathSegment, PipeExpression, ReferenceExpression } from "../document.js";
import type { SourceLocation, ThrowObjectExpression } from "../document.js";
import { MAX_NESTING } from "../limits.js";
import { isErrorStatus, THROW_KEYS } from "../runtime/values/raise.js";
import { childrenOf } from "../syntax.js";
import { addRead, createScope, isNode, NameBinder } from "./names.js";
import type { Branch, BranchKind, Condition, Declaration, Wire } from "./types.js";

const UNSAFE_KEYS = new Set<unknown>(["__proto__", "constructor", "prototype"]);
const MAX_TARGET_KEYS = MAX_NESTING * 2;

/** Where a target that starts with a dot leads. */
export interface Place {
  wires: Wire[];
  /** The declaration that waits for what is read here. */
  owner: Declaration | undefined;
  path: string[];
  label: string;
}

export abstract class ExpressionBinder extends NameBinder {
  protected place!: Place;
  protected rank = 0;
  /** The depth of the outermost loop that the current wire can drop an element of. */
  private droppedDepth = Infinity;

  /** A mapping holds statements, which are the next layer's. */
  protected abstract bindMapping(mapping: MappingExpression): void;

  protected addBranch(kind: BranchKind, key: Branch["key"], loc = key.loc): void {
    this.block.branches.push({ kind, key, loc, target: this.place.label });
  }

  protected checkKeys(keys: unknown[], use: string, loc: SourceLocation): void {
    const unsafe = keys.find((key) => UNSAFE_KEYS.has(key)) as string | undefined;
    if (unsafe) this.report("unsafe-key", `Unsafe ${use}: ${unsafe}`, loc, false);
  }

  protected checkTargetLength({ length }: string[], loc: SourceLocation): void {
    if (length > MAX_TARGET_KEYS) this.report("target-too-deep", `A target has over ${MAX_TARGET_KEYS} keys.`, loc);
  }

  protected createWire(path: string[], value: Expression | undefined, loc: SourceLocation, isSpread = false): Wire {
    return { path, isSpread, value, loc, rank: this.rank++, isFilter: false };
  }

  /** Gives the wire its branch, and learns from `sources` whether it is a filter. */
  protected bindSources(wire: Wire, ...sources: Expression[]): void {
    const around = this.droppedDepth;
    this.droppedDepth = Infinity;
    this.addBranch("primary", wire);
    for (const source of sources) this.bindExpression(source);
    wire.isFilter = this.droppedDepth <= this.scope.depth;
    this.droppedDepth = Math.min(around, this.droppedDepth);
  }

  protected bindBranch(kind: BranchKind, expression: Expression): void {
    this.addBranch(kind, expression);
    this.bindExpression(expression);
  }

  protected bindCondition(value: Expression, elseLoc = value.loc): Condition {
    const condition = { value, holds: { loc: value.loc }, doesNotHold: { loc: elseLoc } };
    this.bindExpression(value);
    this.addBranch("then", condition.holds);
    this.addBranch("else", condition.doesNotHold);
    return condition;
  }

  protected bindExpression(expression: Expression): void {
    switch (expression.kind) {
      case "literal":
      case "template":
      case "unary":
      case "binary":
      case "throw":
      case "panic":
        return this.bindOperands(expression);
      case "reference":
        return this.bindReference(expression);
      case "path":
        this.checkPath(expression.path, expression.loc);
        return this.bindOperands(expression);
      case "list":
        return this.bindList(expression);
      case "object":
        return this.bindObject(expression);
      case "pipe":
        return this.bindPipe(expression);
      case "call":
        return this.bindCall(expression);
      case "fallback":
        this.bindExpression(expression.left);
        return this.bindBranch(expression.operator === "catch" ? "catch" : "fallback", expression.right);
      case "catchAs":
        return this.bindCatchAs(expression);
      case "ternary":
        this.bindExpression(expression.condition);
        this.bindBranch("then", expression.whenTrue);
        return this.bindBranch("else", expression.whenFalse);
      case "mapping":
        return this.bindMapping(expression);
      case "throwObject":
        this.checkThrown(expression);
        return this.bindObject(expression.value);
      case "rethrow":
        return this.bindRethrow(expression.name);
      case "continue":
      case "break":
        return this.bindLoopControl(expression.kind, expression.levels, expression.loc);
      default:
        return expression satisfies never;
    }
  }

  /** For an expression that holds only expressions. */
  private bindOperands(expression: Expression): void {
    for (const operand of childrenOf(expression)) this.bindExpression(operand as Expression);
  }

  private read(name: Name): Declaration | undefined {
    const declaration = this.resolve(name);
    if (declaration) addRead(this.place.owner, declaration);
    if (declaration?.kind !== "output") return declaration;
    this.report("output-read", `The output "${name.text}" cannot be read. Share the value as an alias.`, name.loc);
    return undefined;
  }

  private checkPath(path: PathSegment[], loc: SourceLocation): void {
    const keys = path.map(({ key }) => key);
    this.checkKeys(keys, "property traversal", loc);
  }

  private bindReference(reference: ReferenceExpression): void {
    const { name, path, loc } = reference;
    const declaration = this.read(name);
    const first = path[0]?.key;
    const { consts } = this.document;
    if (declaration) declaration.isRead = true;
    this.checkPath(path, loc);
    if (declaration?.kind === "const" && typeof first === "string" && !consts.has(first)) {
      const nearest = this.suggest(first, () => consts.keys());
      this.report("unknown-const", `Unknown const "${first}".${nearest}`, loc, false);
    }
    this.bindOperands(reference);
  }

  private bindList({ items }: ListExpression): void {
    for (const item of items) this.bindExpression(item.kind === "spreadItem" ? item.value : item);
  }

  private bindObject({ entries }: ObjectExpression): void {
    const { place } = this;
    const keys = new Set<string>();
    for (const entry of entries) {
      const { value, loc } = entry;
      const path = entry.kind === "entry" && typeof entry.key === "string" ? [entry.key] : [];
      for (const key of path) {
        if (keys.has(key)) this.report("duplicate-key", `Duplicate key: this object already has "${key}".`, loc);
        if (key === "__proto__") this.checkKeys(path, "assignment key", loc);
        keys.add(key);
      }
      const wire = this.createWire(path, value, loc, entry.kind === "spreadItem");
      this.block.entries.set(entry, wire);
      this.place = { ...place, label: [place.label, ...path].join(".") };
      this.bindSources(wire, ...(childrenOf(entry) as Expression[]));
    }
    this.place = place;
  }

  private bindArgument(path: string[], value: Expression, loc: SourceLocation): Wire {
    const wire = this.createWire(path, value, loc);
    this.checkKeys(path, "assignment key", loc);
    this.bindExpression(value);
    return wire;
  }

  private bindPipe(pipe: PipeExpression): void {
    const { handle, path, value, loc } = pipe;
    const declaration = this.read(handle);
    if (declaration && isNode(declaration)) {
      declaration.pipes++;
    } else if (declaration) {
      this.report("pipe-non-tool", `Cannot pipe into "${handle.text}": it is not a tool or a define.`, handle.loc);
    }
    this.block.arguments.set(pipe, [this.bindArgument(path.length > 0 ? path : ["in"], value, loc)]);
  }

  private bindCall(call: CallExpression): void {
    const declaration = this.resolveCallee(call.callee);
    if (declaration) {
      declaration.pipes++;
      addRead(this.place.owner, declaration);
    }
    const wires = call.value ? [this.bindArgument(["in"], call.value, call.value.loc)] : [];
    const names = new Set(call.value ? ["in"] : []);
    for (const { name, value, loc } of call.arguments) {
      const path = name.text.split(".");
      if (names.has(name.text)) {
        this.report("duplicate-key", `Duplicate argument: this call already sets "${name.text}".`, name.loc);
      }
      names.add(name.text);
      this.checkTargetLength(path, name.loc);
      wires.push(this.bindArgument(path, value, loc));
    }
    this.block.arguments.set(call, wires);
  }

  private bindCatchAs(expression: CatchAsExpression): void {
    const { scope } = this;
    this.bindExpression(expression.left);
    this.scope = createScope(scope, scope.depth);
    this.block.handlers.set(expression, this.scope);
    this.declare("failure", expression.name);
    this.bindBranch("catch", expression.right);
    this.scope = scope;
  }

  private bindRethrow(name: Name): void {
    const declaration = this.resolve(name);
    if (!declaration) return;
    declaration.isRead = true;
    if (declaration.kind === "failure") return;
    const advice = `To throw its text, write throw "{${name.text}}".`;
    this.report("throw-non-failure", `Cannot throw "${name.text}": it does not come from a catch. ${advice}`, name.loc);
  }

  /** What depends on the data is checked when it is thrown. */
  private checkThrown({ value: { entries }, loc }: ThrowObjectExpression): void {
    let mayHaveMessage = false;
    for (const entry of entries) {
      if (entry.kind === "spreadItem" || typeof entry.key !== "string" || entry.key === "message") {
        mayHaveMessage = true;
      } else if (!THROW_KEYS.includes(entry.key)) {
        const advice = this.suggest(entry.key, () => THROW_KEYS) || ` It takes ${THROW_KEYS.join(", ")}.`;
        this.report("bad-throw", `A throw has no "${entry.key}".${advice}`, entry.loc);
      } else if (entry.key === "status" && entry.value.kind === "literal" && !isErrorStatus(entry.value.value ?? 400)) {
        this.report("bad-throw", "The status of a throw is a number from 400 to 599.", entry.value.loc);
      }
    }
    if (!mayHaveMessage) this.report("bad-throw", 'A throw needs a message: throw { message: "…" }', loc);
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
}
