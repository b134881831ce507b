import { getOrCreate, type Helpers, type Plan, type Site, type SourceFile } from "@bridgelang/core/internal";
import { comment, identifier, js, propertyName, type Code } from "./code.js";

/** Every local takes room on the call stack for as long as its function runs, whatever block it is in. */
const MAX_LOCALS_ON_STACK = 40_000;

const isSite = (value: object): value is Site => "loc" in value && "file" in value;

/** As in `shop.bridge:4, 7`. */
export function placesOf(sites: Site[]): string {
  const linesByFile = new Map<SourceFile, Set<number>>();
  for (const { file, loc } of sites) getOrCreate(linesByFile, file, () => new Set()).add(loc.startLine);
  const places = [...linesByFile].map(([{ filename }, lines]) => {
    const label = filename ? `${filename}:` : lines.size > 1 ? "lines " : "line ";
    return label + [...lines].sort((a, b) => a - b).join(", ");
  });
  return places.join("; ");
}

/** What the functions of one compiled plan share: names, constants and the helpers in use. */
export class Unit {
  /** The lines that errors can point at, per file. */
  readonly files = new Map<SourceFile, { index: number; lines: Set<number> }>();
  readonly helpers = new Set<keyof Helpers>();
  readonly constants: Code[] = [];
  /** Functions that are called but not yet written. A queue, since a chain of them can outgrow the call stack. */
  readonly unwritten: (() => Code)[] = [];
  /** How many locals one function may have, given how deeply the functions can nest. */
  readonly maxLocals: number;
  usesMemoize = false;
  private readonly names = new Map<unknown, Map<string, Code>>();
  private count = 0;

  constructor(readonly plan: Plan) {
    this.maxLocals = Math.floor(MAX_LOCALS_ON_STACK / plan.depth);
  }

  fresh(hint: string): Code {
    return identifier(hint, this.count++);
  }

  /** The same name each time for one owner and role. `onFirstUse` can declare it. */
  nameOf(owner: unknown, hint: string, onFirstUse?: (name: Code) => void): Code {
    const names = getOrCreate(this.names, owner, () => new Map());
    return getOrCreate(names, hint, () => {
      const name = this.fresh(hint);
      onFirstUse?.(name);
      return name;
    });
  }

  helper(name: keyof Helpers): Code {
    this.helpers.add(name);
    return propertyName(name);
  }

  /** The number of a call's memo table, if it has one. */
  memo(table: number | undefined): Code {
    this.usesMemoize ||= table !== undefined;
    return js`${table}`;
  }

  constant(owner: object, hint: string, create: () => Code = () => this.data(owner)): Code {
    return this.nameOf(owner, hint, (name) => this.constants.push(js`const ${name} = ${create()};`));
  }

  /** A name for the tool's place among the run's tools. */
  tool(index: number): Code {
    const tool = this.plan.tools[index]!;
    return this.nameOf(tool, `${tool.name}_tool`, (name) =>
      this.constants.push(js`const ${name} = ${index}; ${comment(`${tool.fn}, ${placesOf([tool.site])}`)}`),
    );
  }

  /** A part of the plan as a literal. */
  data(value: unknown): Code {
    if (typeof value !== "object" || value === null) return js`${value as string}`;
    if (Array.isArray(value)) return js`[${value.map((item) => this.data(item))}]`;
    if (isSite(value)) {
      const { startLine, startColumn, endLine, endColumn } = value.loc;
      const file = getOrCreate(this.files, value.file, () => ({ index: this.files.size, lines: new Set<number>() }));
      file.lines.add(startLine);
      return js`{ file: files[${file.index}], loc: ${this.data({ startLine, startColumn, endLine, endColumn })} }`;
    }
    const members = Object.entries(value).filter(([, member]) => member !== undefined);
    return js`{ ${members.map(([key, member]) => js`${propertyName(key)}: ${this.data(member)}`)} }`;
  }
}
