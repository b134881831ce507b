// What a client is shown of an error.

import { GraphQLError, type ASTNode, type SourceLocation } from "graphql";
import type { Headers } from "../http/reply.js";
import { flagOf, type Limits } from "../limits.js";

/** A message can quote a client's own value, at any length and many times over. */
const MAX_MESSAGE_LENGTH = 2000;

/** graphql's own complaints about a result, which quote the value that a service sent. */
const QUOTES_A_RESULT = /^(Int|Float|String|Boolean|ID|Enum "\w+") cannot represent /;

/**
 * The server's nodes have this in place of `loc`. With a `loc`, each error scans the query's text to find its line, and
 * a cached query keeps every token.
 */
export type PlacedNode = ASTNode & { place?: SourceLocation & { length: number } };

/** How a tool's error may ask for a status or headers. */
export interface HttpExtension {
  status?: number;
  headers?: Headers;
}

export interface ShownError {
  message: string;
  locations?: readonly SourceLocation[] | undefined;
  path?: readonly (string | number)[] | undefined;
  extensions?: Record<string, unknown> | undefined;
}

/** A request that is refused before anything runs. */
export class RequestError extends Error {
  constructor(
    readonly errors: readonly GraphQLError[],
    readonly code: string,
  ) {
    super(errors[0]!.message);
  }
}

export function overLimit(limits: Limits, name: keyof Limits, what: string): RequestError {
  const message = `${what.replace("#", String(limits[name]))} (${flagOf(name)}).`;
  return new RequestError([new GraphQLError(message)], "BRIDGE_LIMIT");
}

function locationsOf({ nodes, locations }: GraphQLError): ShownError["locations"] {
  const places = nodes?.flatMap((node: PlacedNode) => node.place ?? []);
  return places?.length ? places.map(({ line, column }) => ({ line, column })) : locations;
}

/** Only a GraphQLError was written for clients, and only if it has no other kind of error as its cause. */
export function isForClients(error: unknown): boolean {
  if (!(error instanceof GraphQLError)) return false;
  return error.originalError ? isForClients(error.originalError) : !QUOTES_A_RESULT.test(error.message);
}

export function shown(error: GraphQLError): ShownError {
  const { http: _, ...extensions } = error.extensions;
  const { message, path } = error;
  return { message, locations: locationsOf(error), path, ...(Object.keys(extensions).length > 0 && { extensions }) };
}

export function masked(error: GraphQLError): ShownError {
  const extensions = { code: "INTERNAL_SERVER_ERROR" };
  return { message: "Unexpected error.", locations: locationsOf(error), path: error.path, extensions };
}

/** With `hidesSchema`, less the names that graphql suggests. */
export function shownOfRequest({ errors, code }: RequestError, hidesSchema: boolean): ShownError[] {
  return errors.map((error) => {
    const text = hidesSchema ? error.message.replace(/ Did you mean [^?]*\?/g, "") : error.message;
    const message = text.length > MAX_MESSAGE_LENGTH ? `${text.slice(0, MAX_MESSAGE_LENGTH)}…` : text;
    return { message, locations: locationsOf(error), extensions: { code } };
  });
}
