import { getOrCreate } from "@bridgelang/core/internal";
import type {
  FieldNode,
  FragmentDefinitionNode,
  GraphQLObjectType,
  GraphQLResolveInfo,
  GraphQLSchema,
  NamedTypeNode,
  SelectionNode,
  SelectionSetNode,
} from "graphql";
import { isAbstractType } from "../schema/type-system.js";

export type OperationInfo = Pick<GraphQLResolveInfo, "operation" | "fragments" | "variableValues">;

const localVariables = new WeakMap<object, Set<string>>();

/**
 * The fragments' own variables, which graphql 17 allows. A resolver is not told which fragments its field stands in, so a
 * condition on any of these names counts as met.
 */
function localVariablesOf({ fragments }: OperationInfo): Set<string> {
  return getOrCreate(localVariables, fragments, () => {
    const definitions = Object.values(fragments).flatMap((fragment) => fragment.variableDefinitions ?? []);
    return new Set(definitions.map(({ variable }) => variable.name.value));
  });
}

/** graphql 17 keeps the values under `coerced`. */
function conditionOf(info: OperationInfo, name: string): unknown {
  const variables = info.variableValues as Record<string, unknown> & { coerced?: Record<string, unknown> };
  return typeof variables[name] === "boolean" ? variables[name] : variables.coerced?.[name];
}

/** What a reading of a selection rested on, besides its field nodes. */
export class Dependencies {
  readonly conditions = new Map<string, unknown>();
  /** Documents can share field nodes and still give a fragment's name another meaning. */
  readonly fragments = new Map<string, FragmentDefinitionNode | undefined>();

  get isEmpty(): boolean {
    return this.conditions.size + this.fragments.size === 0;
  }

  holdFor(info: GraphQLResolveInfo): boolean {
    for (const [name, value] of this.conditions) if (conditionOf(info, name) !== value) return false;
    for (const [name, fragment] of this.fragments) if (info.fragments[name] !== fragment) return false;
    return true;
  }
}

export class SelectionReader {
  readonly dependencies = new Dependencies();

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly info: OperationInfo,
  ) {}

  /** The fields that `nodes` select of a `type`, by field name. Each fragment is read once, however often it is spread. */
  fieldsOf(type: GraphQLObjectType, nodes: Iterable<FieldNode>): Map<string, FieldNode[]> {
    const fields = new Map<string, FieldNode[]>();
    const sets = new Set<SelectionSetNode>();
    for (const { selectionSet } of nodes) if (selectionSet) sets.add(selectionSet);
    for (const { selections } of sets) {
      for (const selection of selections) {
        if (!this.isIncluded(selection)) continue;
        if (selection.kind === "Field") {
          getOrCreate(fields, selection.name.value, () => []).push(selection);
          continue;
        }
        const fragment = selection.kind === "InlineFragment" ? selection : this.fragment(selection.name.value);
        if (fragment && this.applies(fragment.typeCondition, type)) sets.add(fragment.selectionSet);
      }
    }
    return fields;
  }

  /** The operation's field nodes that `@skip` and `@include` leave out, wherever their fragments are spread. */
  skippedFields(): Set<FieldNode> {
    const skipped = new Set<FieldNode>();
    const sets = new Set([this.info.operation.selectionSet]);
    const leftOut: SelectionNode[] = [];
    const enter = (selection: SelectionNode): SelectionSetNode | undefined =>
      (selection.kind === "FragmentSpread" ? this.fragment(selection.name.value) : selection)?.selectionSet;
    for (const { selections } of sets) {
      for (const selection of selections) {
        if (!this.isIncluded(selection)) {
          leftOut.push(selection);
          continue;
        }
        const inner = enter(selection);
        if (inner) sets.add(inner);
      }
    }
    for (const selection of leftOut) {
      if (selection.kind === "Field") skipped.add(selection);
      const inner = enter(selection);
      if (!inner || sets.has(inner)) continue;
      sets.add(inner);
      for (const each of inner.selections) leftOut.push(each);
    }
    return skipped;
  }

  private fragment(name: string): FragmentDefinitionNode | undefined {
    const fragment = this.info.fragments[name];
    this.dependencies.fragments.set(name, fragment);
    return fragment;
  }

  private applies(condition: NamedTypeNode | undefined, type: GraphQLObjectType): boolean {
    if (!condition || condition.name.value === type.name) return true;
    const named = this.schema.getType(condition.name.value);
    // A type that the schema got after the transform may well apply.
    return !named || (isAbstractType(named) && this.schema.isSubType(named, type));
  }

  private isIncluded({ directives = [] }: SelectionNode): boolean {
    return directives.every(({ name: { value: directive }, arguments: args }) => {
      if (directive !== "skip" && directive !== "include") return true;
      const condition = args?.find(({ name }) => name.value === "if")?.value;
      let value: unknown;
      if (condition?.kind === "BooleanValue") {
        value = condition.value;
      } else if (condition?.kind === "Variable" && !localVariablesOf(this.info).has(condition.name.value)) {
        value = conditionOf(this.info, condition.name.value);
        this.dependencies.conditions.set(condition.name.value, value);
      }
      return value !== (directive === "skip");
    });
  }
}
