import type { ToolContext, ToolMetadata } from "./tool-types.js";

/** Inputs come from wires, so a tool can count on nothing about their types. */
export type Inputs = Readonly<Record<string, unknown>>;

/** Marks the function itself rather than wrapping it, so that compiled loops can inline it. */
export function syncTool<Tool extends (input: Inputs, context: ToolContext) => unknown>(
  tool: Tool,
): Tool & { bridge: ToolMetadata } {
  return Object.assign(tool, { bridge: { sync: true, trace: false } });
}

export function isOn(flag: unknown): boolean {
  return flag === true || flag === "true";
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
