// The queries that graphql-jit can be trusted with, and how much code it will write for them.

import { getNamedType, isAbstractType, isCompositeType, isUnionType, Kind, OperationTypeNode } from "graphql";
import type {
  DocumentNode,
  GraphQLCompositeType,
  GraphQLSchema,
  OperationDefinitionNode,
  SelectionSetNode,
} from "graphql";
import { fragmentsOf } from "../measure.js";

/** Compiling this many takes about a tenth of a second, in which the server answers nobody. */
const MAX_COMPILED_FIELDS = 1500;

/** graphql-jit names a place by joining its keys with "_", so `a { b }` and `a_b` would share one selection. */
function mayCollide(places: Set<string>): boolean {
  return [...places].some((key) => [...key.matchAll(/(?<=.)_/g)].some(({ index }) => places.has(key.slice(0, index))));
}

/** The number of fields that it would write out, or undefined for an operation that it must not have. */
export function compiledSizeOf(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): number | undefined {
  const fragments = fragmentsOf(document);
  const places = new Set<string>();
  let size = 0;

  /** Each selection is written once for every type that the objects around it can have: `copies` times in all. */
  function fits({ selections }: SelectionSetNode, type: GraphQLCompositeType, copies: number): boolean {
    return selections.every((node) => {
      if ((size += copies) > MAX_COMPILED_FIELDS) return false;
      if (node.kind !== Kind.FIELD) {
        const { typeCondition, selectionSet } =
          node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value)!;
        return fits(
          selectionSet,
          typeCondition ? (schema.getType(typeCondition.name.value) as GraphQLCompositeType) : type,
          copies,
        );
      }
      const key = (node.alias ?? node.name).value;
      // It writes the key into an object literal.
      if (key === "__proto__") return false;
      if (node.name.value === "__typename") return true;
      const field = isUnionType(type) ? undefined : type.getFields()[node.name.value];
      // Introspection is rare, and large.
      if (!field) return false;
      const inner = getNamedType(field.type);
      if (isCompositeType(inner) || field.resolve || isAbstractType(type)) places.add(key);
      if (!isCompositeType(inner)) return true;
      const possible = isAbstractType(inner) ? schema.getPossibleTypes(inner) : [];
      for (const { name } of possible) places.add(name);
      return fits(node.selectionSet!, inner, copies * Math.max(possible.length, 1));
    });
  }

  const root = schema.getRootType(operation.operation);
  const [first, ...others] = operation.selectionSet.selections;
  // It goes on with a mutation's later fields after one that must not be null has failed.
  const isSerial =
    operation.operation === OperationTypeNode.MUTATION && (first?.kind !== Kind.FIELD || others.length > 0);
  return root && !isSerial && fits(operation.selectionSet, root, 1) && !mayCollide(places) ? size : undefined;
}
