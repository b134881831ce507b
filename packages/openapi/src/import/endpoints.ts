// An operation as a GraphQL field: its name, its arguments and its type.

import { isOnly, presentForms, takesBody, type Body, type Operation, type Parameter } from "../description.js";
import { Unsupported } from "../errors.js";
import { kindOf, preferred, type MediaKind } from "../media-types.js";
import { scalarType, type GraphqlType, type GraphqlTypes, type TypedField } from "./graphql-types.js";
import { camelCase, Names, pascalCase } from "./names.js";
import { isUnsafeKey } from "./source.js";

export interface Endpoint {
  operation: Operation;
  root: "Query" | "Mutation";
  name: string;
  parameters: (TypedField & { parameter: Parameter })[];
  body: (TypedField & { offer: Body; kind: MediaKind }) | undefined;
  reply: TypedReply;
}

export interface TypedReply {
  type: GraphqlType;
  /** What to ask for. */
  mediaType?: string | undefined;
  /** For `http.as`. */
  readAs?: "text" | "lines" | "base64";
  /** The service answers with a status alone. */
  isEmpty?: boolean;
  note?: string;
}

export const argumentsOf = ({ parameters, body }: Endpoint): TypedField[] => [...parameters, ...(body ? [body] : [])];

export const rootOf = ({ method }: Operation): Endpoint["root"] => (method === "GET" ? "Query" : "Mutation");

export function wishedNameOf({ id, method, path }: Operation): string {
  return camelCase(id ?? "", "") || camelCase(`${method} ${path.replaceAll("{", " by ")}`, "");
}

export function refuseUnsupported({ method, parameters, bodies }: Operation): void {
  const unsafe = parameters.find(({ name, place }) =>
    place === "header" ? isUnsafeKey(name) : place === "query" && name === "__proto__",
  );
  if (unsafe) throw new Unsupported(`No wire can set the ${unsafe.place} parameter "${unsafe.name}".`);
  if (method === "TRACE") throw new Unsupported("The HTTP client sends no TRACE request.");
  const offer = preferred(bodies);
  if (offer?.isRequired && !takesBody(method)) throw new Unsupported(`A ${method} request cannot have a body.`);
  if (offer && /^multipart\/(?!form-data)/i.test(offer.mediaType)) {
    throw new Unsupported(`The HTTP client cannot write a body of the type ${offer.mediaType}.`);
  }
}

/** What a wildcard, or a type that its schema belies, comes to. */
function actualKindOf({ mediaType, schema }: Pick<Body, "mediaType" | "schema">): MediaKind {
  const kind = kindOf(mediaType);
  if (kind !== "any" && kind !== "json") return kind;
  return isOnly(schema, "bytes") ? "bytes" : "json";
}

function bodyOf(operation: Operation, name: string, types: GraphqlTypes): Endpoint["body"] {
  const offer = takesBody(operation.method) ? preferred(operation.bodies) : undefined;
  if (!offer) return undefined;
  const kind = actualKindOf(offer);
  const isStructured = kind === "json" || kind === "form" || kind === "multipart";
  const type = isStructured
    ? types.of([offer.schema], "input", { word: name })
    : scalarType(kind === "bytes" ? "Upload" : "String");
  const { description, isRequired } = offer;
  return { key: "input", name: "input", type, description, isRequired, isDeprecated: false, offer, kind };
}

function replyOf({ method, replies }: Operation, name: string, types: GraphqlTypes): TypedReply {
  if (
    method === "HEAD" ||
    (replies.length > 0 && replies.every(({ status }) => status === "204" || status === "205"))
  ) {
    return { type: scalarType("Boolean"), isEmpty: true, note: "Gives true when it succeeds." };
  }
  const offer = preferred(replies);
  if (!offer) return { type: scalarType("JSON") };
  const mediaType = offer.mediaType!.includes("*") ? "*/*" : offer.mediaType;
  const kind = actualKindOf({ mediaType: offer.mediaType!, schema: offer.schema });
  const isStructured = presentForms(offer.schema).some(({ type }) => type === "object" || type === "array");
  // Generators call JSON "text/plain" often enough, and the client reads it as JSON.
  if (kind === "json" || (isStructured && /^text\/plain/i.test(mediaType!))) {
    const alike = replies.filter((reply) => reply.mediaType === offer.mediaType).map(({ schema }) => schema);
    const told = alike.filter((schema) => !isOnly(schema, "any"));
    return { type: types.of([...new Set(told)], "output", { word: `${name} result` }), mediaType };
  }
  if (kind === "lines")
    return { type: { kind: "list", items: scalarType("JSON"), hasNulls: true }, mediaType, readAs: "lines" };
  if (kind === "text" || kind === "form") return { type: scalarType("String"), mediaType, readAs: "text" };
  return { type: scalarType("String"), mediaType, readAs: "base64", note: "Gives the content in Base64." };
}

export function endpointOf(operation: Operation, name: string, parameters: Parameter[], types: GraphqlTypes): Endpoint {
  const body = bodyOf(operation, name, types);
  const names = new Names(body ? [body.name] : []);
  const pathFirst = parameters.toSorted((a, b) => +(b.place === "path") - +(a.place === "path"));
  const typed = pathFirst.map((parameter) => {
    const { name: key, place, schema, description, isRequired, isDeprecated } = parameter;
    const wish = camelCase(key, "parameter");
    const type = types.of([schema], "input", { word: `${name} ${key}` });
    return {
      key,
      name: names.claim(wish, wish + pascalCase(place)),
      type,
      description,
      isRequired,
      isDeprecated,
      parameter,
    };
  });
  return { operation, root: rootOf(operation), name, parameters: typed, body, reply: replyOf(operation, name, types) };
}
