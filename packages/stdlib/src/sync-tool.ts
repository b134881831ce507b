import type { ToolContext, ToolMetadata } from "./tool-types.js";

/** Inputs come from wires, so a tool can count on nothing about their types. */
export type Inputs = Readonly<Record<string, unknown>>;

/** In place of the names, for a tool that takes whatever it is given. */
export const ANY_INPUTS = undefined;

type Described<Tool> = Tool & { bridge: ToolMetadata };

const pureTools = /* @__PURE__ */ new WeakSet<object>();

/**
 * Marks the function itself rather than wrapping it, so that compiled loops can inline it. Each call of this or of
 * `pureTool` is annotated as pure, which lets a bundler leave out the tools that a standalone module does not name.
 */
export function syncTool<Tool extends (input: Inputs, context: ToolContext) => unknown>(
  inputs: string[] | undefined,
  tool: Tool,
): Described<Tool> {
  return Object.assign(tool, { bridge: { sync: true, trace: false, ...(inputs && { inputs }) } });
}

/** A sync tool whose result depends on its input alone, and which does nothing else. */
export function pureTool<Result>(
  inputs: string[] | undefined,
  tool: (input: Inputs) => Result,
): Described<(input: Inputs) => Result> {
  return markPure(syncTool(inputs, tool));
}

/** Also for a tool that may answer later, which checks then do not take for a call to a service. */
export function markPure<Tool extends object>(tool: Tool): Tool {
  pureTools.add(tool);
  return tool;
}

/** Goes by the function, under any name: a wrapper that copies a tool's metadata may well have effects. */
export function isPureTool(tool: object): boolean {
  return pureTools.has(tool);
}

export function isOn(flag: unknown): boolean {
  return flag === true || flag === "true";
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
