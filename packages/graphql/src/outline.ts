// Which objects an operation's wires build, through mappings, fallbacks and defines. Below them lie values that are
// passed on whole, where a selection saves nothing and need not be read.

import type { SourceLocation } from "@bridgelang/core";
import { getOrCreate } from "@bridgelang/core/internal";
import type { BoundBlock, Declaration, Expression, Site, Wire } from "@bridgelang/core/internal";

/** Defines that each use the next twice multiply the wires at one place. Past this many, it counts as passed on whole. */
const MAX_PARTS = 100_000;

/** One use of a block. In a define, `input` stands for the wires to its handle. */
interface Use {
  block: BoundBlock;
  input?: { wires: Wire[]; use: Use };
}

/** What a wire gives, seen from one place in the output. */
interface Part {
  /** The keys of its target that lie below the place. */
  below: string[];
  /** The keys that are read from its value on the way to the place. */
  picked: string[];
  value: Expression | undefined;
  loc: SourceLocation;
  use: Use;
}

function partsOf(wires: Wire[], use: Use, picked: string[] = []): Part[] {
  return wires.flatMap(({ path, value, loc }) => {
    const shared = Math.min(path.length, picked.length);
    for (let n = 0; n < shared; n++) if (path[n] !== picked[n]) return [];
    return { below: path.slice(shared), picked: picked.slice(shared), value, loc, use };
  });
}

function outputOf(define: Declaration, wires: Wire[], use: Use, picked: string[]): Part[] {
  const block = define.block!;
  return partsOf(block.scope.wires, { block, input: { wires, use } }, picked);
}

/** The parts that a value is made of; nothing when its keys cannot be known. */
function sourcesOf(part: Part): Part[] | undefined {
  const { value, use, picked } = part;
  const arms = (...values: Expression[]): Part[] => values.map((arm) => ({ ...part, value: arm }));
  switch (value?.kind) {
    case "fallback":
      return arms(value.left, value.right);
    case "ternary":
      return arms(value.whenTrue, value.whenFalse);
    case "mapping":
      return partsOf(use.block.bodies.get(value)!.wires, use, picked);
    case "reference": {
      const declaration = use.block.resolved.get(value.name)!;
      const keys = value.path.map(({ key }) => key);
      if (!keys.every((key) => typeof key === "string")) return undefined;
      if (declaration.kind === "define") return outputOf(declaration, declaration.wires, use, [...keys, ...picked]);
      const input = declaration.kind === "input" ? use.input : undefined;
      return input && partsOf(input.wires, input.use, [...keys, ...picked]);
    }
    case "pipe": {
      const handle = use.block.resolved.get(value.handle)!;
      const piped = { path: value.path.length > 0 ? value.path : ["in"], value: value.value, loc: value.loc } as Wire;
      return handle.kind === "define" ? outputOf(handle, [...handle.wires, piped], use, picked) : undefined;
    }
    case "literal":
      return value.value === null ? [] : undefined;
    case undefined:
    case "throw":
    case "panic":
    case "continue":
    case "break":
      return [];
    default:
      return undefined;
  }
}

/** One place in an operation's output. It is worked out when first asked, one level at a time. */
export class Outline {
  private readonly parts: Part[] = [];
  private known: Map<string, Outline> | undefined = undefined;
  private hasUnknownKeys = false;

  /** `site` is the first wire to it. */
  private constructor(readonly site: Site) {}

  static of(bridge: BoundBlock): Outline {
    const root = new Outline({ loc: bridge.instruction.loc.name, file: bridge.file });
    for (const part of partsOf(bridge.scope.wires, { block: bridge })) root.parts.push(part);
    return root;
  }

  /** The keys that wires name here. */
  get fields(): Map<string, Outline> {
    return (this.known ??= this.findFields());
  }

  /** Whether a value that is passed on or spread may bring other keys. */
  get isOpen(): boolean {
    this.known ??= this.findFields();
    return this.hasUnknownKeys;
  }

  private findFields(): Map<string, Outline> {
    const fields = new Map<string, Outline>();
    const pending = this.parts.splice(0);
    for (const part of pending) {
      const [key, ...below] = part.below;
      if (key !== undefined) {
        const site = { loc: part.loc, file: part.use.block.file };
        getOrCreate(fields, key, () => new Outline(site)).parts.push({ ...part, below });
        continue;
      }
      const sources = sourcesOf(part);
      if (!sources) this.hasUnknownKeys = true;
      else for (const source of sources) pending.push(source);
      if (pending.length > MAX_PARTS) {
        this.hasUnknownKeys = true;
        return new Map();
      }
    }
    return fields;
  }
}
