// What the keywords of several schema objects, all of which a value fits, say of it together.

import type { SchemaForm, SchemaType } from "../description.js";
import type { Node } from "./nodes.js";
import { flagOf, textOf } from "./members.js";

const TYPES = new Set(["null", "boolean", "integer", "number", "string", "array", "object", "file"]);
const ENUMERATION = ["enum", "const"];

const KEYWORDS: Record<SchemaType, string[]> = {
  any: [],
  null: [],
  bytes: [],
  boolean: ENUMERATION,
  number: ENUMERATION,
  string: ENUMERATION,
  integer: [...ENUMERATION, "format", "maximum"],
  array: ["items", "prefixItems"],
  object: ["properties", "required", "additionalProperties", "unevaluatedProperties", "patternProperties"],
};

/** Whether the part says anything that a form of this type records. */
export const constrains = (part: Node, type: SchemaType): boolean =>
  KEYWORDS[type].some((key) => part[key] !== undefined && (key !== "required" || Array.isArray(part[key])));

export function declaredTypesOf({ type }: Node): string[] | undefined {
  if (type == null) return undefined;
  const types = [type].flat().map((word: unknown) => (word === null ? "null" : (textOf(word)?.toLowerCase() ?? "")));
  return types.length > 0 && types.every((word) => TYPES.has(word)) ? types : undefined;
}

function membersOf(part: Node): unknown[] | undefined {
  if (part.const !== undefined) return [part.const];
  return Array.isArray(part.enum) && part.enum.length > 0 ? part.enum : undefined;
}

function typeOfValue(value: unknown): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : Number.isInteger(value) ? "integer" : typeof value;
}

function impliedTypesOf(parts: Node[]): string[] {
  const members = parts.map(membersOf).find(Boolean);
  if (members) return [...new Set(members.map(typeOfValue))];
  return [(["object", "array"] as const).find((type) => parts.some((part) => constrains(part, type))) ?? "any"];
}

function common(a: string[], b: string[]): string[] {
  const holds = (types: string[], type: string): boolean =>
    types.includes(type) || (type === "integer" && types.includes("number"));
  return [...new Set([...a, ...b])].filter((type) => holds(a, type) && holds(b, type));
}

export function typesOf(parts: Node[]): SchemaType[] {
  const declared = parts.map(declaredTypesOf).filter((types) => types !== undefined);
  const types = declared.length > 0 ? declared.reduce(common) : impliedTypesOf(parts);
  const isBytes = parts.some(
    ({ format, contentMediaType, contentEncoding }) =>
      format === "binary" ||
      contentEncoding === "binary" ||
      (contentMediaType === "application/octet-stream" && !contentEncoding),
  );
  const isNullable = parts.some((part) => flagOf(part.nullable ?? part["x-nullable"]));
  const named = types.map((type) => (type === "file" || (isBytes && /string|any/.test(type)) ? "bytes" : type));
  return [...named, ...(isNullable && types.length > 0 ? ["null"] : [])] as SchemaType[];
}

export function valuesOf(type: SchemaType, parts: Node[]): SchemaForm["values"] {
  const convert = (value: unknown): string | number | boolean | undefined => {
    if (type === "string") return value === "" ? value : textOf(value);
    if (type === "boolean") return flagOf(value);
    return Number.isFinite(Number(textOf(value))) ? Number(value) : undefined;
  };
  const lists = parts.flatMap((part) => {
    const members = membersOf(part);
    return members ? [members.flatMap((member) => convert(member) ?? [])] : [];
  });
  const values = lists[0]?.filter((value) => lists.every((list) => list.includes(value)));
  return values?.length ? [...new Set(values)] : undefined;
}

/** An integer without a format or a bound is often an id or a time, which outgrow 32 bits. */
export function isSmallInteger(parts: Node[]): boolean {
  const fits = (bound: unknown): boolean => Math.abs(Number(textOf(bound))) < 2 ** 31;
  if (parts.some(({ format }) => /int64|long/.test(textOf(format) ?? ""))) return false;
  return parts.some((part) => {
    const isBounded = fits(part.maximum) && fits(part.minimum ?? 0);
    return /^(int32|u?int(8|16))$/.test(textOf(part.format) ?? "") || isBounded || membersOf(part)?.every(fits);
  });
}
