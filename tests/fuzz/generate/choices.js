// A program's parts depend on the names declared around them, which fast-check's combinators shrink badly. So a
// generator here is plain code that asks a Chooser, and shrinking edits the tree of its answers and runs it again.
import fc from "fast-check";

const emptyGroup = (label) => ({ label, items: [] });
const isGroup = (item) => typeof item === "object";

/** Answers at random, or else from `script`. Where that has no valid answer it takes the first option, the simplest. */
class Chooser {
  /** Smaller for a simpler tree, so that shrinking ends. */
  size = 0;
  recorded = emptyGroup("root");

  constructor(random, script) {
    this.random = random;
    this.script = script;
  }

  #scripted() {
    return this.script?.items[this.recorded.items.length];
  }

  #answer(options, draw) {
    const scripted = this.#scripted();
    const index = this.random ? draw() : Math.max(0, options.indexOf(scripted));
    this.recorded.items.push(options[index]);
    this.size += index === 0 ? 1 : 2;
    return options[index];
  }

  /** `options` are strings, numbers or booleans. */
  pick(options) {
    return this.#answer(options, () => this.random.nextInt(0, options.length - 1));
  }

  chance(percent) {
    return this.#answer([false, true], () => Number(this.random.nextInt(1, 100) <= percent));
  }

  /** Runs one of `{ name: [weight, generate] }`. A weight of 0 or false rules it out. */
  oneOf(label, alternatives) {
    const names = Object.keys(alternatives).filter((name) => alternatives[name][0]);
    const draw = () => {
      const total = names.reduce((sum, name) => sum + alternatives[name][0], 0);
      let rest = this.random.nextDouble() * total;
      return names.findIndex((name) => (rest -= alternatives[name][0]) < 0 || name === names.at(-1));
    };
    return this.group(label, () => alternatives[this.#answer(names, draw)][1]());
  }

  many(min, max, generate) {
    return this.group("many", () => {
      const wanted = this.random ? this.random.nextInt(min, max) : (this.script?.items.length ?? 0);
      const length = Math.min(max, Math.max(min, wanted));
      return Array.from({ length }, () => this.group("item", generate));
    });
  }

  /** Keeps what `generate` asks for together, so that changing it leaves the answers after it in place. */
  group(label, generate) {
    const { script, recorded } = this;
    const scripted = this.#scripted();
    this.script = isGroup(scripted) ? scripted : undefined;
    recorded.items.push((this.recorded = emptyGroup(label)));
    const result = generate();
    Object.assign(this, { script, recorded });
    return result;
  }
}

function* nearestLabelled(label, { items }) {
  for (const item of items.filter(isGroup)) {
    if (item.label === label) yield item;
    else yield* nearestLabelled(label, item);
  }
}

/** Lazy copies of `group` with one part removed, reset, or replaced by a part of its own kind from inside it. */
function* simplifications(group) {
  const { label, items } = group;
  const replaced = (index, item) => ({ label, items: items.with(index, item) });
  for (const [index, item] of items.entries()) {
    if (label === "many") yield () => ({ label, items: items.toSpliced(index, 1) });
    else yield () => replaced(index, undefined);
    if (!isGroup(item) || item.label === "item" || item.label === "many") continue;
    for (const inner of nearestLabelled(item.label, item)) yield () => replaced(index, inner);
  }
  for (const [index, item] of items.entries()) {
    if (isGroup(item)) for (const simplify of simplifications(item)) yield () => replaced(index, simplify());
  }
}

class Chosen extends fc.Arbitrary {
  constructor(build) {
    super();
    this.build = build;
  }

  #valueOf(chooser, resumeAt) {
    const value = this.build(chooser);
    return new fc.Value(value, { tree: chooser.recorded, size: chooser.size, resumeAt });
  }

  generate(random) {
    return this.#valueOf(new Chooser(random), 0);
  }

  canShrinkWithoutContext() {
    return false;
  }

  *#simpler({ tree, size, resumeAt }) {
    const edits = [...simplifications(tree)];
    // Going on from the last edit that worked saves trying the earlier ones again after each success.
    for (let n = 0; n < edits.length; n++) {
      const at = (resumeAt + n) % edits.length;
      const value = this.#valueOf(new Chooser(undefined, edits[at]()), at);
      if (value.context.size < size) yield value;
    }
  }

  shrink(_value, context) {
    return new fc.Stream(this.#simpler(context));
  }
}

/** The fast-check arbitrary of what `build(chooser)` returns. */
export const chosen = (build) => new Chosen(build);
