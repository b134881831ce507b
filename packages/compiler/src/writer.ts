import { getOrCreate, masksOf } from "@bridgelang/core/internal";
import type { Cell, Scope, Site, Step, WaitStep } from "@bridgelang/core/internal";
import { binary, comment, isName, join, js, Lines, member, type Code } from "./code.js";
import { placesOf, type Unit } from "./unit.js";

/** Writes the statements that take a failure to where it is handled. They never fall through, and call nothing. */
export interface Fail {
  (failure: Code): void;
  /** In a loop's gate: that loop. A `continue` of it needs no signal there, since JavaScript's own will do. */
  gateOf?: number | undefined;
}

/** The emitters call one another through this, so that each can live in a file of its own. */
export interface Emitters {
  /**
   * Writes the statements that compute a step that never waits, and gives an expression for its value, to be used once.
   * `into` is a variable that it may use in place of a new one.
   */
  value(writer: Writer, step: Step, fail: Fail, into?: Code): Code;
  /** Writes a step that may wait. Every way through it ends, now or later, in `settle(frame, value)`. */
  tail(writer: Writer, step: Step, settle: Code): void;
  /** The function that starts a cell in a frame. For a sync cell it also returns the value. */
  starter(writer: Writer, cell: Cell): Code;
}

/** What the function being written has at hand of a scope's current instance. */
interface Binding {
  scope: Scope;
  frame?: Code | undefined;
  item?: Code | undefined;
  position?: Code | undefined;
}

/** Writes one function. */
export class Writer {
  readonly lines = new Lines();
  /** Cells whose value is in a local variable: the columns of a loop. */
  readonly locals = new Map<Cell, Code>();
  private readonly bindings: Binding[] = [];
  private readonly prologue = new Map<string, Code>();
  private usesRun = false;
  private localCount = 0;
  private lastPlace = "";

  constructor(
    readonly unit: Unit,
    readonly emit: Emitters,
    /** The scope of the parameter or local called `frame`. */
    readonly scope: Scope,
  ) {
    if (scope.needsFrame) this.bindings.push({ scope, frame: js`frame` });
  }

  /** Declares a function of `frame`, and writes it later. */
  defer(name: Code, parameters: Code, scope: Scope, body: (writer: Writer) => void, ...start: Code[]): void {
    this.unit.unwritten.push(() => {
      const writer = new Writer(this.unit, this.emit, scope);
      body(writer);
      return writer.toFunction(name, parameters, start, js`const run = frame.run;`);
    });
  }

  toFunction(name: Code, parameters: Code, start: Code[], findRun?: Code): Code {
    const whole = new Lines();
    whole.block(js`function ${name}(${parameters})`, () => {
      for (const statement of start) whole.add(statement);
      if (findRun && this.usesRun) whole.add(findRun);
      for (const statement of this.prologue.values()) whole.add(statement);
      whole.add(this.lines.toCode());
    });
    return whole.toCode();
  }

  get run(): Code {
    this.usesRun = true;
    return js`run`;
  }

  /** A value that is computed once, at the top of the function. */
  hoist(name: Code, value: Code): Code {
    getOrCreate(this.prologue, name.text, () => js`const ${name} = ${value};`);
    return name;
  }

  add(statement: Code): void {
    this.lines.add(statement);
  }

  block(head: Code | undefined, body: () => void): void {
    this.lines.block(head, body);
  }

  /** Says which source line the next statements come from, unless that was the last thing said. */
  from(site: Site): void {
    const place = placesOf([site]);
    if (place !== this.lastPlace) this.add(comment((this.lastPlace = place)));
  }

  /** Once the function has its share of locals, a place in an array that stands in for one. */
  private spill(value: Code = js`undefined`): Code | undefined {
    if (++this.localCount <= this.unit.maxLocals) return undefined;
    const place = js`${this.hoist(js`spilled`, js`[]`)}[${this.localCount - this.unit.maxLocals - 1}]`;
    this.add(js`${place} = ${value};`);
    return place;
  }

  variable(hint: string, initial?: Code): Code {
    const place = this.spill(initial);
    if (place) return place;
    const name = this.unit.fresh(hint);
    this.add(initial ? js`let ${name} = ${initial};` : js`let ${name};`);
    return name;
  }

  /** `value` in a form that may be used more than once. */
  hold(value: Code, hint = "value"): Code {
    const place = isName(value) ? value : this.spill(value);
    if (place) return place;
    const name = this.unit.fresh(hint);
    this.add(js`const ${name} = ${value};`);
    return name;
  }

  /** As `hold`, for a value that `body` may not need. */
  holdFor(value: Code, hint: string, body: (held: Code) => void): void {
    const place = this.spill(value);
    if (place) return body(place);
    const name = this.unit.fresh(hint);
    this.lines.declareIfUsed(name, value, () => body(name));
  }

  /** A loop that counts from zero up to `length`. */
  count(hint: string, length: Code, body: (index: Code) => void): void {
    const place = this.spill(js`0`);
    const index = place ?? this.unit.fresh(hint);
    this.block(js`for (${place ? js`` : js`let ${index} = 0`}; ${index} < ${length}; ${index}++)`, () => body(index));
  }

  value(step: Step, fail: Fail, into?: Code): Code {
    return this.emit.value(this, step, fail, into);
  }

  /** Writes the statements that leave the step's value in `target`. */
  valueInto(target: Code, step: Step, fail: Fail): void {
    const value = this.value(step, fail, isName(target) ? target : undefined);
    if (value !== target) this.add(js`${target} = ${value};`);
  }

  isFailure(value: Code): Code {
    return js`${value} instanceof ${this.unit.helper("Failure")}`;
  }

  mark(bits: number[]): void {
    if (bits.length === 0) return;
    const statements = masksOf(bits).map(({ word, mask }) =>
      word === 0 ? js`${this.run}.bits |= ${binary(mask)};` : js`${this.run}.moreBits[${word - 1}] |= ${binary(mask)};`,
    );
    const places = placesOf(bits.map((bit) => this.unit.plan.branches[bit]!));
    this.add(js`${join(statements, js` `)} ${comment(`${bits.length > 1 ? "branches" : "branch"} taken: ${places}`)}`);
  }

  /** Starts a cell unless it has started already. */
  start(cell: Cell): void {
    const start = js`${this.emit.starter(this, cell)}(${this.frameOf(cell.scope)})`;
    this.add(js`if (${this.slotOf(cell)} === ${this.unit.helper("IDLE")}) ${start};`);
  }

  /** `subscriber` is a function and its argument, to be called when the cell settles. */
  whenPending(cell: Cell, statement: Code, subscriber?: [Code, Code]): void {
    const test = js`if (${this.slotOf(cell)} === ${this.unit.helper("PENDING")})`;
    if (!subscriber) return this.add(js`${test} ${statement}`);
    this.block(test, () => {
      this.add(statement);
      this.add(js`(${this.frameOf(cell.scope)}.${this.subscribersName(cell)} ??= []).push(${subscriber});`);
    });
  }

  within(bindings: Binding[], body: () => void): void {
    this.bindings.push(...bindings);
    body();
    this.bindings.length -= bindings.length;
  }

  frameOf(scope: Scope): Code {
    for (const binding of this.bindings.toReversed()) {
      let { frame } = binding;
      for (let at: Scope | undefined = binding.scope; frame && at; at = at.parent) {
        if (at === scope) return frame;
        frame = js`${frame}.parent`;
      }
    }
    throw new TypeError(`No frame of scope ${scope.id} is at hand`);
  }

  elementOf(scope: Scope, part: "item" | "position"): Code {
    const local = this.bindings.findLast((binding) => binding.scope === scope)?.[part];
    return local ?? js`${this.frameOf(scope)}${member(part)}`;
  }

  slotName(owner: Cell | WaitStep): Code {
    return this.unit.nameOf(owner, owner.kind === "wait" ? "waiting" : owner.label);
  }

  subscribersName(cell: Cell): Code {
    return this.unit.nameOf(cell.listeners, `${cell.label}_subscribers`);
  }

  slotOf(cell: Cell): Code {
    return js`${this.frameOf(cell.scope)}.${this.slotName(cell)}`;
  }

  /** An object literal for a new frame. Its first members are given. */
  newFrame(scope: Scope, members: Code[], cells = scope.cells, waits = scope.waits): Code {
    const slots = cells.flatMap((cell) => [
      js`${this.slotName(cell)}: ${this.unit.helper("IDLE")}`,
      ...(cell.hasSubscribers ? [js`${this.subscribersName(cell)}: undefined`] : []),
    ]);
    const counters = waits.map((wait) => js`${this.slotName(wait)}: 0`);
    return js`{ ${[this.run, ...members, ...slots, ...counters]} }`;
  }
}
