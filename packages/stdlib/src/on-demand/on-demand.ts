// The other files of this folder each wrap a library, and are reached only through `import()`: a program that does not
// use their tools neither loads nor, when it is bundled, ships them.

import { markPure, type Inputs } from "../sync-tool.js";
import type { ToolMetadata } from "../tool-types.js";

/** A tool that waits for its module on first use, and from then on answers as soon as `tool` does. */
export function onDemandTool<Module, Result>(
  metadata: ToolMetadata,
  load: () => Promise<Module>,
  tool: (module: Module, input: Inputs) => Result,
): ((input: Inputs) => Result | Promise<Awaited<Result>>) & { bridge: ToolMetadata } {
  // The module is kept and not its promise, which workerd would tie to the first request.
  let module: Module | undefined;
  const loadAndCall = async (input: Inputs): Promise<Awaited<Result>> => await tool((module = await load()), input);
  return Object.assign((input: Inputs) => (module ? tool(module, input) : loadAndCall(input)), {
    bridge: { cost: 1, trace: false, ...metadata },
  });
}

export const pureOnDemandTool: typeof onDemandTool = (metadata, load, tool) =>
  markPure(onDemandTool(metadata, load, tool));
