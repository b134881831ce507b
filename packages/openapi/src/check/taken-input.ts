// What an operation takes, in the shape of std.httpCall's input.

import { objectOf, UNKNOWN, type Expectation, type Field, type Shape } from "@bridgelang/core/internal";
import { isOnly, takesBody, type Operation, type Parameter } from "../description.js";
import { kindOf, preferred } from "../media-types.js";
import { onlyOperationOf, type DescribedCall } from "./described-call.js";
import { shapeOfSchema } from "./schema-shapes.js";

/** The inputs that are no payload. */
export const SETTINGS = new Set(["baseUrl", "path", "method", "headers", "cache", "http"]);

const fieldOf = ({ schema, isRequired, isDeprecated, description }: Parameter): Field => ({
  shape: shapeOfSchema(schema, "request"),
  isOptional: !isRequired,
  isDeprecated,
  description,
});

const parametersIn = ({ parameters }: Operation, wanted: Parameter["place"]): Parameter[] =>
  parameters.filter(({ place }) => place === wanted);

/** An exploded object has no name in the query: its fields stand there in its place. */
export function queryOf(operation: Operation): Shape {
  const fields = new Map<string, Field>();
  let isOpen = false;
  for (const parameter of parametersIn(operation, "query")) {
    const field = fieldOf(parameter);
    const isExploded = parameter.style !== "deepObject" && parameter.explode && isOnly(parameter.schema, "object");
    if (!isExploded) fields.set(parameter.name, field);
    for (const [key, inner] of isExploded ? field.shape.fields : []) {
      fields.set(key, { ...inner, isOptional: inner.isOptional || field.isOptional });
    }
    isOpen ||= isExploded && field.shape.isOpen;
  }
  return objectOf(fields, isOpen ? UNKNOWN : undefined);
}

export function bodyOf({ bodies }: Operation): Field | undefined {
  const body = preferred(bodies);
  if (!body) return undefined;
  const isStructured = ["json", "any", "form", "multipart"].includes(kindOf(body.mediaType));
  const shape = isStructured ? shapeOfSchema(body.schema, "request") : UNKNOWN;
  return { shape, isOptional: !body.isRequired, description: body.description };
}

export function inputOf(operation: Operation): Shape {
  const [query, body] = [queryOf(operation), bodyOf(operation)];
  const payload = takesBody(operation.method) ? body?.shape : query;
  const headers = new Map(parametersIn(operation, "header").map((parameter) => [parameter.name, fieldOf(parameter)]));
  const http = new Map<string, Field>([["query", { shape: query }], ...(body ? [["body", body] as const] : [])]);
  return objectOf(
    new Map([
      ...[...(payload?.fields ?? [])].filter(([key]) => !SETTINGS.has(key)),
      ["headers", { shape: objectOf(headers, UNKNOWN) }],
      ["http", { shape: objectOf(http, UNKNOWN) }],
    ]),
    payload?.isOpen ? UNKNOWN : undefined,
  );
}

function expectationsIn(value: Shape, type: Shape): Expectation[] {
  return [...value.fields].flatMap(([key, wired]) => {
    const taken = wired.site && type.fields.get(key);
    if (!taken) return [];
    const own = {
      value: wired.shape,
      type: taken.shape,
      isRequired: !taken.isOptional,
      description: taken.description,
    };
    return [own, ...expectationsIn(wired.shape, taken.shape)];
  });
}

/** The type that each value of the call is to have. */
export function expectationsOf(described: DescribedCall): Expectation[] {
  const operation = onlyOperationOf(described);
  if (!operation) return [];
  const inPath = described.placeholders.map(([value, parameter]) => {
    return { value, type: fieldOf(parameter).shape, isRequired: true, description: parameter.description };
  });
  return [...inPath, ...expectationsIn(described.call.input, inputOf(operation))];
}
