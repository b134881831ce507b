// Maps between GraphQL's names and the service's own, where they differ: a bridge for each such field of a reply, a
// define for each input type that holds one, and a table for each such enumeration.

import { getOrCreate, postOrder } from "@bridgelang/core/internal";
import { innermost, scalarType, type Direction, type EnumType, type GraphqlType } from "./graphql-types.js";
import type { ObjectType, TypedField } from "./graphql-types.js";
import { camelCase, type Names } from "./names.js";
import { block, entry, grouped, ifPresent, isUnsafeKey, quoted, readOwn } from "./source.js";

/** Every use of a define is expanded in place, so their nesting and their size are kept within the language's limits. */
const MAX_DEFINE_DEPTH = 10;
const MAX_DEFINE_SIZE = 2000;

const isRespelt = (type: GraphqlType): boolean => {
  const inner = innermost(type);
  return inner.kind === "enum" && [...inner.values].some(([value, name]) => value !== name);
};

const differs = ({ key, name, type }: TypedField): boolean => key !== name || isRespelt(type);

const objectsIn = ({ fields }: ObjectType): ObjectType[] =>
  fields.map(({ type }) => innermost(type)).filter((type) => type.kind === "object");

/** The types that hold a name which differs, at any depth. */
function findRespelt(types: ObjectType[]): Set<ObjectType> {
  const holders = new Map<ObjectType, ObjectType[]>();
  for (const type of types) for (const inner of objectsIn(type)) getOrCreate(holders, inner, () => []).push(type);
  const found = new Set(types.filter(({ fields }) => fields.some(differs)));
  for (const type of found) for (const holder of holders.get(type) ?? []) found.add(holder);
  return found;
}

export class Spellings {
  private readonly tables = new Map<string, { name: string; source: string }>();
  private readonly defines = new Map<ObjectType, { name: string; source: string }>();
  /** The input types that need a define. */
  private readonly costs = new Map<ObjectType, { depth: number; size: number }>();

  constructor(
    inputs: ObjectType[],
    private readonly blockNames: Names,
  ) {
    const respelt = findRespelt(inputs);
    const settled = new Set<ObjectType>();
    for (const type of postOrder(inputs, objectsIn)) {
      this.settle(type, (inner) => !settled.has(inner), respelt);
      settled.add(type);
    }
  }

  /** Neither a define nor a chain of required fields may lead back to itself, so the field that would is loosened. */
  private settle(type: ObjectType, closesLoop: (inner: ObjectType) => boolean, respelt: Set<ObjectType>): void {
    const cost = { depth: 1, size: 1 + type.fields.filter(differs).length };
    for (const field of type.fields) {
      const inner = innermost(field.type);
      if (inner.kind !== "object") continue;
      const { depth, size } = this.costs.get(inner) ?? { depth: 0, size: 0 };
      if (closesLoop(inner) && field.type === inner) field.isRequired = false;
      if (
        closesLoop(inner)
          ? respelt.has(inner)
          : depth >= MAX_DEFINE_DEPTH || (size > 0 && cost.size + size > MAX_DEFINE_SIZE)
      ) {
        const note = `Like ${inner.name}${field.type === inner ? "" : " in a list"}, but with the service's own names: it is sent as it is.`;
        Object.assign(field, {
          type: scalarType("JSON"),
          description: [field.description, note].filter(Boolean).join("\n\n"),
        });
      } else {
        Object.assign(cost, { depth: Math.max(cost.depth, depth + 1), size: cost.size + size });
      }
    }
    if (cost.size > 1) this.costs.set(type, cost);
  }

  /** A source for `value` as the service spells it. */
  toService(value: string, type: GraphqlType, isRequired: boolean): string {
    return this.convert(value, type, "input", isRequired);
  }

  /** The fields of an object that it holds are left to their own bridges. */
  fromService(value: string, type: GraphqlType): string {
    return this.convert(value, type, "output", true);
  }

  /** For the defines that a source calls on values of these types or of their fields. They may be in another file. */
  withLinesFor(source: string, types: GraphqlType[]): string[] {
    const objects = types.map(innermost).filter((type) => type.kind === "object");
    const names = [...objects, ...objects.flatMap(objectsIn)].flatMap((type) => this.defines.get(type)?.name ?? []);
    return [...new Set(names)].filter((name) => new RegExp(`\\b${name}\\(`).test(source)).map((name) => `with ${name}`);
  }

  private convert(value: string, type: GraphqlType, direction: Direction, isPresent: boolean, depth = 1): string {
    const guarded = (source: string): string => (isPresent ? source : ifPresent(value, source));
    switch (type.kind) {
      case "scalar":
        return value;
      case "enum":
        return isRespelt(type) ? `const.${this.tableOf(type, direction)}[${value}] ?? ${value}` : value;
      case "object":
        return this.costs.has(type) ? guarded(`${this.defineOf(type)}(${value})`) : value;
      case "list": {
        const item = depth === 1 ? "item" : `item${depth}`;
        const converted = this.convert(
          item,
          type.items,
          direction,
          direction === "output" || !type.hasNulls,
          depth + 1,
        );
        return converted === item ? value : guarded(`${grouped(value)}[] as ${item} => ${converted}`);
      }
    }
  }

  private nameFor(type: EnumType | ObjectType, direction: Direction): string {
    return this.blockNames.claim(
      `${camelCase(type.name, "type")}${direction === "input" ? "ToService" : "FromService"}`,
    );
  }

  /** Enumerations that differ in the same values share one. */
  private tableOf(type: EnumType, direction: Direction): string {
    const pairs = [...type.values].filter(([value, name]) => value !== name);
    const rows = pairs.map((pair) =>
      (direction === "input" ? pair.toReversed() : pair).map((text) => JSON.stringify(text)).join(": "),
    );
    const table = `{\n${rows.join(",\n")}\n}`;
    return getOrCreate(this.tables, table, () => {
      const name = this.nameFor(type, direction);
      return { name, source: `const ${name} = ${table}` };
    }).name;
  }

  private defineOf(type: ObjectType): string {
    return getOrCreate(this.defines, type, () => {
      const name = this.nameFor(type, "input");
      const spreadsFirst = type.fields.toSorted((a, b) => +isUnsafeKey(b.key) - +isUnsafeKey(a.key));
      const entries = spreadsFirst.flatMap((field) => {
        const given = readOwn("input.in", field.name);
        const value = this.toService(given, field.type, field.isRequired);
        return value === given && field.key === field.name ? [] : entry(field.key, value);
      });
      const renamed = type.fields.flatMap((field) => (field.key === field.name ? [] : quoted(field.name)));
      const others = renamed.length > 0 ? `...obj.omit(input.in, keys: [${renamed.join(", ")}]),` : "...input.in,";
      const body = block("output <-", entries.length < type.fields.length ? [others, ...entries] : entries);
      return { name, source: block(`define ${name}`, this.withLinesFor(body, [type]), [body]) };
    }).name;
  }

  /** The blocks that the sources given so far need, and the bridges for the fields of `outputs`. */
  blocksFor(outputs: ObjectType[]): string[] {
    const bridges = outputs.flatMap((type) =>
      type.fields
        .filter((field) => differs(field) || field.key in Object.prototype)
        .map(({ key, name, type: fieldType }) => {
          return block(`bridge ${type.name}.${name}`, [
            "with parent",
            `output <- ${this.fromService(readOwn("parent", key), fieldType)}`,
          ]);
        }),
    );
    return [...[...this.tables.values(), ...this.defines.values()].map(({ source }) => source), ...bridges];
  }
}
