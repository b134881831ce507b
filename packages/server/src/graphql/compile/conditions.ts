// graphql-jit misapplies @skip and @include on a fragment that is spread twice, so it is given a query without them.

import { Kind, visit, type DirectiveNode, type DocumentNode, type SelectionNode } from "graphql";
import type { Variables } from "../parameters.js";

const isCondition = ({ name }: DirectiveNode): boolean => name.value === "skip" || name.value === "include";

/** The variables that decide what the query selects. */
export function conditionsOf(document: DocumentNode): string[] {
  const names = new Set<string>();
  visit(document, {
    Directive(directive) {
      const value = directive.arguments?.[0]?.value;
      if (isCondition(directive) && value?.kind === Kind.VARIABLE) names.add(value.name.value);
    },
  });
  return [...names];
}

/** The query as it stands under these values, which are booleans for all its conditions. */
export function withoutConditions(document: DocumentNode, values: Variables): DocumentNode {
  function excludes(directive: DirectiveNode): boolean {
    const { value } = directive.arguments![0]!;
    const holds = value.kind === Kind.VARIABLE ? values[value.name.value] : value.kind === Kind.BOOLEAN && value.value;
    return holds === (directive.name.value === "skip");
  }

  function decide(node: SelectionNode): SelectionNode | null | undefined {
    const { directives = [] } = node;
    if (!directives.some(isCondition)) return undefined;
    if (directives.filter(isCondition).some(excludes)) return null;
    return { ...node, directives: directives.filter((directive) => !isCondition(directive)) };
  }

  return visit(document, { Field: decide, FragmentSpread: decide, InlineFragment: decide });
}
