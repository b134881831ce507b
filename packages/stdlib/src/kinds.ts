import { timeOf } from "./realm.js";

export type Kind = "null" | "boolean" | "number" | "string" | "array" | "date" | "object";

export function kindOf(value: unknown): Kind {
  if (value == null) return "null";
  const type = typeof value;
  if (type === "boolean" || type === "number" || type === "string") return type;
  if (type === "bigint") return "number";
  return Array.isArray(value) ? "array" : timeOf(value) === undefined ? "object" : "date";
}

/** An object that is neither a list nor a Date. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && kindOf(value) === "object";
}

/** A number stands for its text. */
export function asText(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  return kindOf(value) === "number" ? String(value) : undefined;
}

/** How a test fails. Were it to give false for a mistake, `not` would make that a yes. The value is never quoted. */
export function refuse(tool: string, input: string, expected: string, value: unknown): never {
  const given = value == null ? "missing" : `of type ${kindOf(value)}`;
  throw new Error(`std.${tool} needs ${expected} as "${input}", but it is ${given}`);
}
