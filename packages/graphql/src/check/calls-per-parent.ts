import { BlockShapes, findTool, isMissing, toolReferenceOf } from "@bridgelang/core/internal";
import type { BoundOperation, ToolCall } from "@bridgelang/core/internal";
import type { GraphQLObjectType, GraphQLSchema, GraphQLType } from "graphql";
import type { Coordinate } from "../schema/coordinates.js";
import { isListType, isNonNullType, isObjectType, objectTypesOf } from "../schema/type-system.js";
import type { Report } from "./output.js";

const isList = (type: GraphQLType): boolean => isListType(isNonNullType(type) ? type.ofType : type);

/** The types that one answer can hold many objects of, each with a list field that leads to it. */
export function typesInLists(schema: GraphQLSchema): Map<unknown, string> {
  const roots: unknown[] = [schema.getQueryType(), schema.getMutationType()];
  const lists = new Map<GraphQLObjectType, string>();
  const reach = (type: GraphQLType, list: string): void => {
    for (const each of objectTypesOf(schema, type))
      if (!lists.has(each) && !roots.includes(each)) lists.set(each, list);
  };
  for (const owner of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const { name, type } of Object.values(owner.getFields()))
      if (isList(type)) reach(type, `${owner.name}.${name}`);
  }
  for (const [owner, list] of lists) for (const { type } of Object.values(owner.getFields())) reach(type, list);
  return lists;
}

/** Nothing for a call that is cheap or is batched. A tool that is not at hand may well batch. */
function fixFor({ handle, block, fn, input }: ToolCall, tools: object): string | undefined {
  const tool = findTool(tools, toolReferenceOf(handle, block));
  if (!tool || tool.bridge?.sync || tool.bridge?.batch || /^std\.(?!httpCall$)/.test(fn)) return undefined;
  if (fn !== "std.httpCall" && !("merge" in (tool.bridge ?? {}))) return "Make it a batch tool.";
  const isBatched = input.fields
    .get("http")
    ?.shape.at("batch")
    .forms.some((form) => !isMissing(form));
  return isBatched ? undefined : "Set http.batch if the service takes several keys at once.";
}

/** A bridge on a type that stands in a list runs once for each object. The lint rule of this name covers mappings. */
export function checkCallsPerParent(
  { document, bridge }: BoundOperation,
  { operation, owner, field }: Coordinate,
  lists: ReadonlyMap<unknown, string>,
  tools: object | undefined,
  report: Report,
): void {
  const list = field ? lists.get(owner) : "_entities";
  // Calls that do not depend on the object are all alike, and no batch would help them.
  const variesByObject = !field || [...bridge.resolved.values()].some(({ kind }) => kind === "parent");
  if (list === undefined || !variesByObject) return;
  for (const call of new BlockShapes(document, bridge, { tools }).calls()) {
    const fix = call.handle.scope.depth === 0 ? fixFor(call, tools ?? {}) : undefined;
    if (fix === undefined) continue;
    const message = `${operation} calls "${call.handle.statement!.name.text}" once for each ${owner.name} in a list such as ${list}. ${fix}`;
    report("call-per-element", message, call.site, "warning");
  }
}
