import { GraphQLError, KnownFragmentNamesRule, NoFragmentCyclesRule, NoSchemaIntrospectionCustomRule } from "graphql";
import { NoUnusedFragmentsRule, parse, specifiedRules, UniqueFragmentNamesRule, validate, visit } from "graphql";
import type { DocumentNode, GraphQLSchema, ValidationRule } from "graphql";
import { mayHoldLongInteger } from "../json/text.js";
import type { Settings } from "../options.js";
import { overLimit, RequestError, type PlacedNode } from "./errors.js";
import { keepLiteralDigits } from "./long-integers.js";
import { measure } from "./measure.js";

/** What `measure` takes for granted. */
const FRAGMENT_RULES = [UniqueFragmentNamesRule, KnownFragmentNamesRule, NoFragmentCyclesRule, NoUnusedFragmentsRule];

export interface ValidQuery {
  document: DocumentNode;
  nodeCount: number;
}

function parseWithin(text: string, { limits }: Settings): DocumentNode {
  try {
    return parse(text, { maxTokens: limits.maxTokens });
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    if (!error.message.endsWith("tokens. Parsing aborted.")) throw new RequestError([error], "GRAPHQL_PARSE_FAILED");
    throw overLimit(limits, "maxTokens", "The query has more than # tokens");
  }
}

/** Gives each node a `place` for its `loc`, and counts them. */
function placeNodes(document: DocumentNode): number {
  let count = 0;
  visit(document, {
    enter(node: PlacedNode) {
      const { line, column } = node.loc!.startToken;
      Object.assign(node, { loc: undefined, place: { line, column, length: node.loc!.end - node.loc!.start } });
      count++;
    },
  });
  return count;
}

function assertValid(schema: GraphQLSchema, document: DocumentNode, rules: readonly ValidationRule[]): void {
  const errors = validate(schema, document, rules);
  if (errors.length > 0) throw new RequestError(errors, "GRAPHQL_VALIDATION_FAILED");
}

/** Throws a RequestError for a query that is wrong, or past a limit. */
export function readQuery(schema: GraphQLSchema, text: string, settings: Settings): ValidQuery {
  try {
    const document = parseWithin(text, settings);
    const nodeCount = placeNodes(document);
    assertValid(schema, document, FRAGMENT_RULES);
    measure(document, settings.limits);
    const more = settings.introspection === false ? [NoSchemaIntrospectionCustomRule] : [];
    assertValid(schema, document, [...specifiedRules, ...more]);
    return { document: mayHoldLongInteger(text) ? keepLiteralDigits(schema, document) : document, nodeCount };
  } catch (error) {
    // Thousands of levels overflow the stack before they can be counted.
    throw error instanceof RangeError
      ? overLimit(settings.limits, "maxDepth", "The query is more than # levels deep")
      : error;
  }
}
