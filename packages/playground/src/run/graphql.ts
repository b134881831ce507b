import { bridgeTransform } from "@bridgelang/graphql";
import { buildSchema, graphql, GraphQLError, Source } from "graphql";
import { parseJson } from "../json.js";
import { problemOf } from "./problems.js";
import type { Answer, Session } from "./session.js";

function variablesOf(text: string): Record<string, unknown> {
  const variables = parseJson(text, "The text under Variables");
  if (typeof variables !== "object" || variables === null || Array.isArray(variables)) {
    throw new Error('The variables must be a JSON object, such as { "id": 1 }.');
  }
  return variables as Record<string, unknown>;
}

export async function runGraphql({ project, document, execute, context, signal, ...host }: Session): Promise<Answer> {
  if (project.schema.trim() === "") throw new Error("GraphQL mode needs a schema. Write one under Schema.");
  if (project.query.trim() === "") throw new Error("GraphQL mode needs a query. Write one under Request.");
  const schema = bridgeTransform(buildSchema(new Source(project.schema, "schema.graphql")), document, {
    ...host,
    executeBridge: execute,
    toolTimeoutMs: project.timeoutMs,
    contextMapper: () => context,
    signalMapper: () => signal,
  });
  const { data, errors = [] } = await graphql({
    schema,
    source: new Source(project.query, "query.graphql"),
    variableValues: variablesOf(project.variables),
    contextValue: {},
  });
  if (data === undefined) throw new AggregateError(errors);
  return { data, problems: errors.map((error) => problemOf(bridgeErrorIn(error), error.path)) };
}

/** The adapter wraps a `throw` for clients, and graphql wraps that again. Only the innermost knows its wire. */
function bridgeErrorIn(error: GraphQLError): unknown {
  const thrown = error.originalError ?? error;
  return thrown instanceof GraphQLError ? (thrown.cause ?? error) : thrown;
}
