import type { BridgeDocument } from "@bridgelang/core";
import { bridgeTransform } from "@bridgelang/graphql";
import type { GraphQLError, GraphQLSchema } from "graphql";
import { describeError, tell } from "../output.js";
import { Refusal, type Call, type Endpoint, type EngineSettings, type Reply } from "./endpoint.js";

const PATH = "/graphql";

type ServerContext = { call: Call; waitUntil: Call["waitUntil"] };

/** These have been shown already, with their frames. */
const isDiagnostic = (details: object): boolean => Object(details).severity !== undefined && "range" in details;

function logMasked(error: unknown): void {
  const cause = (error as GraphQLError | undefined)?.originalError ?? error;
  if ((cause as Error | undefined)?.name !== "BridgeAbortError") tell(describeError(cause));
}

export async function createGraphqlEndpoint(
  document: BridgeDocument,
  baseSchema: GraphQLSchema,
  { logger, ...settings }: EngineSettings,
  graphiql: boolean,
): Promise<Endpoint> {
  const { createYoga } = await import("graphql-yoga");
  const schema = bridgeTransform<ServerContext>(baseSchema, document, {
    ...settings,
    logger: { ...logger, warn: (details, message) => isDiagnostic(details) || logger.warn?.(details, message) },
    contextMapper: ({ call }) => call.context,
    signalMapper: ({ call }) => call.signal,
  });
  const yoga = createYoga<ServerContext>({
    schema,
    graphqlEndpoint: PATH,
    graphiql,
    landingPage: false,
    multipart: false,
    // The server in front decides which origins to answer.
    cors: false,
    // Left to itself, Yoga shows internal errors when NODE_ENV is "development".
    maskedErrors: { isDev: false },
    logging: { debug() {}, info() {}, warn: logMasked, error: logMasked },
  });

  async function answer(call: Call): Promise<Reply> {
    const { method, url, body, waitUntil } = call;
    if (url.pathname !== PATH) throw new Refusal(404, "NOT_FOUND", `GraphQL is served at ${PATH}.`);
    const headers = Object.entries(call.headers).map(([name, value]): [string, string] => [name, String(value)]);
    const init = { method, headers, ...(method === "POST" && { body }) };
    const response = await yoga.fetch(url, init, { call, waitUntil });
    return { status: response.status, headers: Object.fromEntries(response.headers), body: await response.text() };
  }

  return { routes: [["GraphQL", PATH]], answer };
}
