// graphql rounds a long integer that is written for a scalar with no implementation, and JSON.stringify refuses a bigint.

import { isPlainObject } from "@bridgelang/stdlib/internal";
import type { GraphQLScalarType, GraphQLScalarTypeConfig, ValueNode } from "graphql";

/** A scalar that is `@specifiedBy` this takes only integers. `bridge import` declares its BigInt so. */
const INT64 = "https://spec.openapis.org/registry/format/int64";
/** Data may hold itself. What lies deeper than this, or in a ring, is left as it is. */
const MAX_DEPTH = 200;

type Config = GraphQLScalarTypeConfig<unknown, unknown>;

const integerOf = (digits: string): number | bigint =>
  Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits);

/** `value` itself unless it holds a bigint. */
export function bigintsAsText(value: unknown, outer: unknown[] = []): unknown {
  if (typeof value === "bigint") return String(value);
  const isList = Array.isArray(value);
  if ((!isList && !isPlainObject(value)) || outer.length > MAX_DEPTH || outer.includes(value)) return value;
  const container = value as Record<string, unknown>;
  let copy: typeof container | undefined;
  outer.push(value);
  for (const key of isList ? value.keys() : Object.keys(container)) {
    const inner = container[key];
    if (typeof inner !== "object" && typeof inner !== "bigint") continue;
    const written = bigintsAsText(inner, outer);
    if (written !== inner) (copy ??= (isList ? value.slice() : { ...container }) as typeof container)[key] = written;
  }
  outer.pop();
  return copy ?? value;
}

/** `rounded` is what graphql made of `node`. */
function withDigits(node: ValueNode, rounded: unknown): unknown {
  if ("values" in node) return node.values.map((item, n) => withDigits(item, (rounded as unknown[])[n]));
  if ("fields" in node) {
    const object = rounded as Record<string, unknown>;
    for (const { name, value } of node.fields) object[name.value] = withDigits(value, object[name.value]);
  }
  return node.kind === "IntValue" ? integerOf(node.value) : rounded;
}

function parseInteger(value: unknown): number | bigint {
  if (Number.isSafeInteger(value)) return value as number;
  const isDigits = typeof value === "bigint" || (typeof value === "string" && /^-?\d{1,20}$/.test(value));
  if (isDigits) return integerOf(String(value));
  throw new TypeError("Expected an integer of at most 20 digits, and past 2^53 its digits as text.");
}

/** An implementation that keeps every digit, for a scalar that has none. Any other scalar stays as it is. */
export function withLongIntegers(type: GraphQLScalarType): GraphQLScalarType {
  const Scalar = type.constructor as new (config: Config) => GraphQLScalarType;
  const bare = new Scalar({ name: type.name });
  if (type.serialize !== bare.serialize || type.parseValue !== bare.parseValue) return type;
  // The default one is a new closure for each scalar.
  if (String(type.parseLiteral) !== String(bare.parseLiteral)) return type;
  // graphql 17 has these under new names too, and a host may have set only those.
  const { coerceOutputValue, coerceInputValue } = type as Partial<Record<string, unknown>> & GraphQLScalarType;
  if ([coerceOutputValue, coerceInputValue].some((coerce) => coerce && coerce !== bare.serialize)) return type;

  const { name, description, specifiedByURL, extensions, astNode, extensionASTNodes } = type;
  const parseValue = specifiedByURL === INT64 ? parseInteger : bare.parseValue;
  return new Scalar({
    name,
    description,
    specifiedByURL,
    extensions,
    astNode,
    extensionASTNodes,
    serialize: (value) => bigintsAsText(value),
    parseValue,
    parseLiteral: (node, variables) => parseValue(withDigits(node, bare.parseLiteral(node, variables))),
  });
}
