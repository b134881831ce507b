const BUILT_IN = ["input", "output", "context", "const", "parent"];

/** One run of a block's body or an array body: its names, its wires, and what has been computed in it. */
export class Scope {
  names = new Map();
  /** The wires to its own object. Each is { path, value, isSpread, loc, scope }; an empty path block has no value. */
  wires = [];
  forces = [];
  #kept = new Map();

  /** An array body has `outer`, `loop` and `item`; a define has `inputs`, the layers wired to it. */
  constructor(run, body, { outer, loop, item, inputs } = {}) {
    Object.assign(this, { run, outer, loop, item, inputs: inputs ?? outer?.inputs });
    if (loop) this.#add(loop.iterator.text, { kind: "iterator" });
    this.#declare(body);
    this.#collect(body, this.wires, []);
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

  outermost() {
    return this.outer?.outermost() ?? this;
  }

  once(key, compute) {
    if (!this.#kept.has(key)) this.#kept.set(key, compute());
    return this.#kept.get(key);
  }
}
