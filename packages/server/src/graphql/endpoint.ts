import type { BridgeDocument } from "@bridgelang/core";
import { finalTransform } from "@bridgelang/graphql/internal";
import { assertValidSchema, GraphQLError, OperationTypeNode, type GraphQLSchema } from "graphql";
import type { Endpoint, Exchange } from "../http/exchange.js";
import { Refusal, type Reply } from "../http/reply.js";
import { flagOf } from "../limits.js";
import type { Settings } from "../options.js";
import { RequestError } from "./errors.js";
import { GRAPHIQL } from "./graphiql.js";
import { keepVariableDigits } from "./long-integers.js";
import { negotiate } from "./media-types.js";
import type { Operation } from "./operation.js";
import { readParameters } from "./parameters.js";
import { QueryCache } from "./query-cache.js";
import { refusalReply, resultReply } from "./replies.js";

const PATH = "/graphql";

function assertRunnable({ node }: Operation, method: string): void {
  if (node.operation === OperationTypeNode.MUTATION && method !== "POST") {
    throw new Refusal(405, "BAD_REQUEST", "Can only perform a mutation operation from a POST request.", {
      allow: "POST",
    });
  }
  if (node.operation === OperationTypeNode.SUBSCRIPTION) {
    throw new RequestError([new GraphQLError("This server has no subscriptions.")], "GRAPHQL_VALIDATION_FAILED");
  }
}

export function createGraphqlEndpoint(
  document: BridgeDocument,
  baseSchema: GraphQLSchema,
  settings: Settings,
): Endpoint {
  const { tools, engine, toolTimeoutMs, logger, limits, pool, graphiql, uploads = false } = settings;
  assertValidSchema(baseSchema);
  const schema = finalTransform<Exchange>(baseSchema, document, {
    tools,
    engine,
    toolTimeoutMs,
    logger,
    contextMapper: ({ context }) => context,
    signalMapper: ({ signal }) => signal,
    maxWork: limits.maxWork,
    maxWorkName: flagOf("maxWork"),
    onWork: (exchange, work) => pool.add(exchange, work),
  });
  const queries = new QueryCache(schema, settings);

  async function answer(exchange: Exchange): Promise<Reply> {
    const { method, path, headers } = exchange;
    if (path !== PATH) throw new Refusal(404, "NOT_FOUND", `GraphQL is served at ${PATH}.`);
    if (graphiql && method === "GET" && headers.accept?.includes("text/html")) return GRAPHIQL;
    const type = negotiate(headers.accept);
    if (!type)
      throw new Refusal(406, "NOT_ACCEPTABLE", "Accept application/graphql-response+json or application/json.");
    try {
      const read = readParameters(exchange, uploads);
      const { query, operationName, variables, withDigits } = read instanceof Promise ? await read : read;
      const operation = queries.operationOf(query, operationName);
      exchange.operation = operation.node.name?.value ?? operation.node.operation;
      assertRunnable(operation, method);
      const exact = withDigits ? keepVariableDigits(schema, operation.node, variables!, withDigits) : variables;
      const result = await operation.run(exchange, exact);
      if (exchange.refusal) throw exchange.refusal;
      return resultReply(exchange, type, result, settings);
    } catch (error) {
      if (error instanceof RequestError) return refusalReply(exchange, type, error, settings);
      if (error instanceof Refusal && !type.frame) return { ...error.toReply(), type: type.contentType };
      throw error;
    }
  }

  return { routes: [["GraphQL", PATH]], answer };
}
