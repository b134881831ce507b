const BUILT_IN = ["input", "output", "context", "const", "parent"];

export const isNode = ({ kind }) => kind === "tool" || kind === "define";

/** One run of a block's body, an array body or a named catch: its names, its wires, and what it has computed. */
export class Scope {
  names = new Map();
  /** The wires to its own object. Each is { path, value, isSpread, loc, scope }; an empty path block has no value. */
  wires = [];
  forces = [];
  requires = [];
  /** The mappings around it, from the outermost. */
  loops = [];
  /** The calls that its `after`, `where` and `require` have waited for so far. */
  awaited = new Set();
  kept = new Map();

  /** `owner` is the scope whose evaluation made this one. A define has `inputs`, the layers wired to it. */
  static ofBlock(run, block, { owner, inputs, body = block.body } = {}) {
    return Object.assign(new Scope(), { run, block, isStrict: run.isStrict(block), owner, inputs }).#read(body);
  }

  #inner() {
    const { run, block, isStrict, inputs, loops } = this;
    return Object.assign(new Scope(), { run, block, isStrict, inputs, loops, outer: this, owner: this });
  }

  element(loop, { item, position, escape } = {}) {
    const scope = Object.assign(this.#inner(), { loop, loops: [...this.loops, loop] });
    const { iterator, body, value } = loop;
    scope.#add(iterator.text, { kind: "iterator", value: item });
    if (loop.position) scope.#add(loop.position.text, { kind: "position", value: position });
    if (body) return scope.#read(body);
    const itself = { kind: "reference", name: iterator, path: [], loc: iterator.loc };
    scope.wires.push({
      path: [],
      value: value ?? itself,
      loc: (value ?? itself).loc,
      scope,
      escape,
      isImplied: !value,
    });
    return scope;
  }

  /** A handler adds a name, and otherwise is the scope that it stands in. */
  handler({ name }, caught) {
    const scope = Object.assign(this.#inner(), { kept: this.kept });
    scope.#add(name.text, { kind: "failure", ...caught });
    return scope;
  }

  #read(body) {
    this.#declare(body);
    this.#collect(body, this.wires, []);
    return this;
  }

  #add(name, declaration) {
    this.names.set(name, { ...declaration, scope: this, wires: [] });
  }

  #declare(body) {
    for (const statement of body) {
      if (statement.kind === "block") this.#declare(statement.body);
      if (statement.kind === "alias") this.#add(statement.name.text, { kind: "alias" });
      if (statement.kind !== "with") continue;
      const { text } = statement.name;
      const kind = BUILT_IN.includes(text) ? text : this.run.block("define", text) ? "define" : "tool";
      this.#add(statement.as?.text ?? text.split(".").at(-1), { kind, statement });
    }
  }

  #collect(body, wires, path) {
    for (const statement of body) {
      const { kind, value, loc, target } = statement;
      const wire = { path, value, loc, scope: this };
      if (kind === "force") this.forces.push(statement);
      if (kind === "require") this.requires.push(statement);
      if (kind === "onError") this.onError = value;
      if (kind === "alias") this.find(statement.name).wires.push({ ...wire, path: [] });
      if (kind === "spread") wires.push({ ...wire, isSpread: true });
      if (!target) continue;
      const handle = target.handle && this.find(target.handle);
      const into = !handle ? wires : handle.kind === "output" ? this.wires : handle.wires;
      const at = handle ? target.path : [...path, ...target.path];
      const before = into.length;
      if (kind === "block") this.#collect(statement.body, into, at);
      if (into.length === before && (kind === "wire" || at.length > 0)) into.push({ ...wire, path: at });
    }
  }

  find(name) {
    return this.names.get(name.text) ?? this.outer?.find(name) ?? { kind: name.text, scope: this };
  }

  /** A handle in scope; else a block of the same file; else a tool of std. */
  callee(name) {
    const { text } = name;
    if (isNode(this.names.get(text) ?? {})) return this.names.get(text);
    if (this.outer) return this.outer.callee(name);
    const blocks = [this.run.block("define", text), this.run.block("tool", text)];
    const block = blocks.find((each) => each && each.file === this.block.file);
    const statement = { name: block ? name : { text: `std.${text.replace(/^std\./, "")}` } };
    return { kind: block?.kind ?? "tool", statement, scope: this, wires: [] };
  }

  /** What a reference, pipe, call or `throw e` names. */
  usedBy({ kind, name, handle, callee }) {
    if (kind === "call") return this.callee(callee);
    return ["reference", "rethrow", "pipe"].includes(kind) ? this.find(handle ?? name) : undefined;
  }

  outermost() {
    return this.outer?.outermost() ?? this;
  }

  /** A later reader waits for the same calls as the first did. */
  once(key, compute) {
    if (!this.kept.has(key)) this.kept.set(key, this.run.track(compute));
    const { result, calls } = this.kept.get(key);
    this.run.waitFor(calls);
    return result;
  }
}
