// The last layer of the binder: statements, and the scopes that hold them.

import type { Expression, ForceStatement, MappingExpression, Name, SourceLocation, Target } from "../document.js";
import type { AnyStatement } from "../syntax.js";
import { ExpressionBinder, type Place } from "./bind-expression.js";
import { addRead, createScope, isNode } from "./names.js";
import type { BoundBlock, BoundScope, Declaration } from "./types.js";

/** Resolves the names of one block at a time, and lists its wires, branches and problems. */
export class BlockBinder extends ExpressionBinder {
  /** The scope's own object. Its owner is the declaration whose wire holds the current array body. */
  private scopePlace!: Place;

  bind(block: BoundBlock, statements: AnyStatement[]): void {
    this.enter(block);
    this.within(block.scope, undefined, block.instruction.kind === "tool" ? block.name : "output", () => {
      this.declareAll(statements);
      for (const statement of statements) this.bindStatement(statement);
    });
  }

  private within(scope: BoundScope, owner: Declaration | undefined, label: string, bind: () => void): void {
    const { scope: outerScope, place, scopePlace } = this;
    this.scope = scope;
    this.place = this.scopePlace = { wires: scope.wires, owner, path: [], label };
    bind();
    this.scope = outerScope;
    this.scopePlace = scopePlace;
    this.place = place;
  }

  protected override bindMapping(mapping: MappingExpression): void {
    const { list, iterator, position, where, body, value } = mapping;
    const { owner, label } = this.place;
    const scope = createScope(this.scope);
    this.block.bodies.set(mapping, scope);
    this.bindExpression(list);
    this.addBranch("empty-array", iterator, mapping.loc);
    this.within(scope, owner, `${label}[]`, () => {
      const element = this.declare("iterator", iterator);
      if (position) this.declare("position", position);
      this.declareAll(body ?? []);
      for (const declaration of scope.names.values()) addRead(owner, declaration);
      if (where) scope.where = this.bindCondition(where);
      if (body) for (const statement of body) this.bindStatement(statement);
      else if (value) this.bindWire(value, value.loc);
      else this.passElementOn(element, iterator);
    });
  }

  /** With only `where`, a mapping is `=> element`, though that is no branch of its own. */
  private passElementOn(element: Declaration, name: Name): void {
    const { loc } = name;
    element.isRead = true;
    this.block.resolved.set(name, element);
    this.scope.wires.push(this.createWire([], { kind: "reference", name, path: [], loc }, loc));
  }

  /** Names are declared ahead of the wires, so that a statement may use one from further down. */
  private declareAll(body: AnyStatement[]): void {
    const handles: Declaration[] = [];
    const declareIn = (statements: AnyStatement[]): void => {
      for (const statement of statements) {
        if (statement.kind === "block") declareIn(statement.body);
        if (statement.kind === "with") handles.push(this.declareHandle(statement));
        if (statement.kind === "alias") this.block.resolved.set(statement.name, this.declare("alias", statement.name));
      }
    };
    declareIn(body);
    for (const handle of handles) this.bindAfter(handle);
  }

  private bindAfter(handle: Declaration): void {
    for (const name of handle.statement!.after ?? []) {
      const target = this.demand(name, handle, "after-non-node", "wait for", "waited for");
      if (target) (handle.after ??= []).push({ name, target });
    }
  }

  /** The node or alias that `force` or `after` names, which `reader` then needs. */
  private demand(
    name: Name,
    reader: Declaration | undefined,
    code: string,
    verb: string,
    participle: string,
  ): Declaration | undefined {
    const target = this.resolve(name);
    if (!target) return undefined;
    if (!isNode(target) && target.kind !== "alias") {
      this.report(code, `Cannot ${verb} "${name.text}": only a tool, define or alias can be ${participle}.`, name.loc);
      return undefined;
    }
    target.isRead = true;
    addRead(reader, target);
    return target;
  }

  private bindStatement(statement: AnyStatement): void {
    const { place } = this;
    switch (statement.kind) {
      case "with":
        break;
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
      case "force":
        this.bindForce(statement);
        break;
      case "require": {
        this.place = { ...this.scopePlace, label: "require" };
        const condition = this.bindCondition(statement.condition, statement.otherwise.loc);
        this.bindExpression(statement.otherwise);
        this.scope.requirements.push({ statement, condition });
        break;
      }
      case "onError":
        if (this.block.onError) this.report("duplicate-on-error", "This tool already has an on error.", statement.loc);
        this.block.onError = statement.value;
        this.bindBranch("catch", statement.value);
        break;
      default:
        statement satisfies never;
    }
    this.place = place;
  }

  private bindForce(statement: ForceStatement): void {
    this.place = { ...this.scopePlace, label: `force ${statement.name.text}` };
    const target = this.demand(statement.name, this.place.owner, "force-non-node", "force", "forced");
    const rank = this.rank++;
    const when = statement.when && this.bindCondition(statement.when);
    if (target) this.scope.forces.push({ statement, target, rank, when });
  }

  private placeOf({ handle, path, loc }: Target): Place {
    const base = handle ? this.placeOfHandle(handle) : this.place;
    const whole = base.path.concat(path);
    this.checkKeys(path, "assignment key", loc);
    this.checkTargetLength(whole, loc);
    return { wires: base.wires, owner: base.owner, path: whole, label: [base.label, ...path].join(".") };
  }

  private placeOfHandle(handle: Name): Place {
    const { text, loc } = handle;
    const declaration = this.resolve(handle);
    const place: Place = { wires: [], owner: undefined, path: [], label: text };
    if (!declaration) return place;
    const { kind, scope, wires } = declaration;
    if (kind !== "output" && !isNode(declaration)) {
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

  private bindWire(value: Expression | undefined, loc: SourceLocation, isSpread = false): void {
    const wire = this.createWire(this.place.path, value, loc, isSpread);
    this.place.wires.push(wire);
    if (value) this.bindSources(wire, value);
  }
}
