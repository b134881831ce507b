// How many fields and list items the executor will make of a bridge's result, found before it makes any. Aliases and
// fragments multiply a result, so the count follows the selection through the data, and stops when it has seen enough.

import { getOrCreate } from "@bridgelang/core/internal";
import type { FieldNode, GraphQLObjectType, GraphQLType } from "graphql";
import { isListType, objectTypesOf } from "../schema/type-system.js";
import type { Surroundings } from "./demand.js";

type Around = Pick<Surroundings, "schema" | "reader" | "bridgeAt">;

/** What is selected of one object type. */
interface Layout {
  fieldCount: number;
  /** The fields that are read from the object itself, and that hold lists or objects. */
  parts: { key: string; size: AnswerSize }[];
}

const listDepthOf = (type: GraphQLType): number =>
  "ofType" in type ? listDepthOf(type.ofType) + Number(isListType(type)) : 0;

/** One AnswerSize for each set of nodes, or fragments that fan out would make exponentially many. */
export class AnswerSizes {
  private readonly ids = new Map<FieldNode, number>();
  private readonly known = new Map<string, AnswerSize>();

  constructor(readonly around: Around) {}

  of(type: GraphQLType, nodes: readonly FieldNode[]): AnswerSize {
    const ids = nodes.map((node) => getOrCreate(this.ids, node, () => this.ids.size));
    return getOrCreate(this.known, `${String(type)} ${ids.join()}`, () => new AnswerSize(this, type, nodes));
  }
}

export class AnswerSize {
  private readonly listDepth: number;
  private readonly objectTypes: readonly GraphQLObjectType[];
  private layouts: Layout[] | undefined = undefined;

  constructor(
    private readonly sizes: AnswerSizes,
    type: GraphQLType,
    private readonly nodes: readonly FieldNode[],
  ) {
    this.listDepth = listDepthOf(type);
    this.objectTypes = objectTypesOf(sizes.around.schema, type);
  }

  /** The count, or some number above `most`. */
  of(value: unknown, most: number, listDepth = this.listDepth): number {
    if (typeof value !== "object" || value === null) return 0;
    const layouts = (this.layouts ??= this.objectTypes.map((type) => this.layoutOf(type)));
    if (listDepth > 0) return this.ofList(value, layouts, most, listDepth);
    if (layouts.length === 1) return ofObject(value, layouts[0]!, most);
    const { __typename } = value as { __typename?: unknown };
    const named = layouts[this.objectTypes.findIndex(({ name }) => name === __typename)];
    if (named) return ofObject(value, named, most);
    // Only the host's function can tell its type, so it counts as all of them.
    let count = 0;
    for (const layout of layouts) if (count <= most) count += ofObject(value, layout, most - count);
    return count;
  }

  private ofList(list: object, layouts: Layout[], most: number, listDepth: number): number {
    // Any other iterable might be used up by counting it.
    const items = Array.isArray(list) ? (list as unknown[]) : list instanceof Set ? [...list] : [];
    if (listDepth === 1 && layouts.length <= 1 && !layouts[0]?.parts.length) {
      return items.length * (1 + (layouts[0]?.fieldCount ?? 0));
    }
    let count = items.length;
    for (let n = 0; n < items.length && count <= most; n++) count += this.of(items[n], most - count, listDepth - 1);
    return count;
  }

  private layoutOf(type: GraphQLObjectType): Layout {
    const { schema, reader, bridgeAt } = this.sizes.around;
    const layout: Layout = { fieldCount: 0, parts: [] };
    for (const [key, nodes] of reader.fieldsOf(type, this.nodes)) {
      const byAlias = new Map<string, FieldNode[]>();
      for (const node of nodes) getOrCreate(byAlias, node.alias?.value ?? key, () => []).push(node);
      layout.fieldCount += byAlias.size;
      const field = type.getFields()[key];
      // A nested bridge counts its own result.
      if (!field || bridgeAt(type, key)) continue;
      if (listDepthOf(field.type) === 0 && objectTypesOf(schema, field.type).length === 0) continue;
      for (const merged of byAlias.values()) layout.parts.push({ key, size: this.sizes.of(field.type, merged) });
    }
    return layout;
  }
}

function ofObject(object: object, { fieldCount, parts }: Layout, most: number): number {
  let count = fieldCount;
  for (const { key, size } of parts) {
    if (count > most) break;
    count += size.of(valueAt(object, key), most - count);
  }
  return count;
}

/** A getter that throws will fail its own field, when the executor reads it. */
function valueAt(object: object, key: string): unknown {
  try {
    return (object as Record<string, unknown>)[key];
  } catch {
    return undefined;
  }
}
