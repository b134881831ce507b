import { isPlainObject, type Fields } from "../values.js";
import { checkName, JSON_SCALAR, NotGraphql, scalarNameOf, type Shape } from "./shape.js";

/** A schema with one bridged field, and the query that selects all of it. */
export interface Request {
  sdl: string;
  query: string;
  variables: Fields;
  /** Where the field's value is in the response. */
  path: string[];
}

function selectionOf(shape: Shape): string {
  if (shape.kind !== "object") return shape.kind === "list" ? selectionOf(shape.item) : "";
  return ` { ${[...shape.fields].map(([key, inner]) => key + selectionOf(inner)).join(" ")} }`;
}

export function requestFor(operation: string, input: unknown, output: Shape): Request {
  const [type = "", field = ""] = operation.split(".").map((part) => checkName("name", part));
  if (!isPlainObject(input)) throw new NotGraphql("the input is not a plain object");

  const definitions = [`scalar ${JSON_SCALAR}`];
  function typeOf(shape: Shape): string {
    if (shape.kind !== "object") return shape.kind === "list" ? `[${typeOf(shape.item)}]` : shape.name;
    const fields = [...shape.fields].map(([key, inner]) => `${key}: ${typeOf(inner)}`);
    const name = `Observed${definitions.length}`;
    definitions.push(`type ${name} { ${fields.join(", ")} }`);
    return name;
  }

  const given = Object.entries(input).filter(([, value]) => value !== undefined);
  const args = given.map(([key, value]) => ({ name: checkName("input", key), scalar: scalarNameOf(value) }));
  const list = (write: (arg: (typeof args)[number]) => string): string =>
    args.length > 0 ? `(${args.map(write).join(", ")})` : "";
  const returned = typeOf(output);
  definitions.push(`type ${type} { ${field}${list(({ name, scalar }) => `${name}: ${scalar}`)}: ${returned} }`);

  // A field of any other type hangs on the scenario's `parent`.
  const isRoot = type === "Query" || type === "Mutation";
  if (type !== "Query") definitions.push(`type Query { parent: ${isRoot ? JSON_SCALAR : type} }`);
  definitions.push(`schema { query: Query${type === "Mutation" ? ", mutation: Mutation" : ""} }`);

  const selection = `{ ${field}${list(({ name }) => `${name}: $${name}`)}${selectionOf(output)} }`;
  const head = (type === "Mutation" ? "mutation" : "query") + list(({ name, scalar }) => `$${name}: ${scalar}`);
  return {
    sdl: definitions.join("\n"),
    query: `${head} ${isRoot ? selection : `{ parent ${selection} }`}`,
    variables: Object.fromEntries(given),
    path: isRoot ? [field] : ["parent", field],
  };
}
