import { std } from "@bridgelang/stdlib";
import { BridgeRuntimeError } from "./errors.js";
import { checkFields } from "./executor.js";
import type { CompiledBridgeOptions, ExecuteBridgeResult } from "./options.js";
import { allFeatures, type Features } from "./runtime/features.js";
import { commonHelpers, helpers, RUNTIME_VERSION } from "./runtime/helpers.js";
import { createProgram, type ProgramLimits, type Start } from "./runtime/program.js";
import { refuseOption, resultOf, startRun } from "./runtime/start-run.js";
import {
  assertRequiredTools,
  resolveToolsWith,
  signatureOf,
  type ToolReference,
  type Toolset,
} from "./runtime/tools/tools.js";

export interface CompiledModule extends ProgramLimits {
  runtimeVersion: number;
  requestedFields: string[];
  tools: (ToolReference & { signature: string })[];
}

export type CompiledBridge = <Data = unknown>(options?: CompiledBridgeOptions) => Promise<ExecuteBridgeResult<Data>>;

function assertSameTraits(module: CompiledModule, { tools, functions }: Toolset): void {
  for (const [n, { fn, signature, site }] of module.tools.entries()) {
    const actual = signatureOf(tools[n]!);
    if (functions[n] && actual !== signature) {
      const difference = `[mode, cost, escape, pinned] is ${actual}, not ${signature}`;
      const message = `Tool "${fn}" has other metadata than this module was compiled for: ${difference}`;
      throw new BridgeRuntimeError(`${message}. Pass these tools to compileBridge.`, { site });
    }
  }
}

/** What the modules of version 0.1 call. They do not say what they use, so they get every helper and all of std. */
export function loadCompiledBridge(description: object, create: (runtime: never) => unknown): CompiledBridge {
  return linkCompiledBridge(description, create, { runtime: { ...helpers, ...allFeatures }, std });
}

/** What a module made by compileBridge calls. It is not meant to be called by hand. */
export function linkCompiledBridge(
  description: object,
  create: (runtime: never) => unknown,
  imported: { runtime: object; std: object },
): CompiledBridge {
  const module = description as CompiledModule;
  if (module.runtimeVersion !== RUNTIME_VERSION) {
    const versions = `runtime ${module.runtimeVersion}, but @bridgelang/core has runtime ${RUNTIME_VERSION}`;
    throw new BridgeRuntimeError(`This module was compiled for ${versions}: compile it again`);
  }
  const runtime = { ...commonHelpers, ...imported.runtime };
  const program = createProgram(module, create(runtime as never) as Start, imported.runtime as Features);
  const compiledFields = JSON.stringify(module.requestedFields.toSorted());
  let known: Toolset | undefined;

  return ((options: CompiledBridgeOptions = {}) => {
    try {
      const { requestedFields } = options;
      checkFields(requestedFields);
      if (requestedFields && JSON.stringify(requestedFields.toSorted()) !== compiledFields) {
        refuseOption("requestedFields", `those that the module was compiled for: ${compiledFields}`);
      }
      const toolset = resolveToolsWith(imported.std, module.tools, options.tools ?? {}, known);
      if (toolset !== known) {
        assertRequiredTools(toolset);
        assertSameTraits(module, toolset);
      }
      known = toolset;
      return resultOf(startRun(program, toolset, options.input, options));
    } catch (error) {
      return Promise.reject(error);
    }
  }) as CompiledBridge;
}
