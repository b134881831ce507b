import { executorFor, type EngineName } from "@bridgelang/compiler/internal";
import type { ExecuteBridgeOptions, ExecuteBridgeResult, PrepareBridgeOptions, PreparedBridge } from "@bridgelang/core";

export interface EngineOption {
  /** `auto`, the default, compiles where the runtime allows it and interprets elsewhere. */
  engine?: EngineName | undefined;
}

export function executeBridge<Data = unknown>(
  options: ExecuteBridgeOptions & EngineOption,
): Promise<ExecuteBridgeResult<Data>> {
  try {
    return executorFor(options.engine).executeBridge(options);
  } catch (error) {
    return Promise.reject(error);
  }
}

export function prepareBridge<Data = unknown>(options: PrepareBridgeOptions & EngineOption): PreparedBridge<Data> {
  return executorFor(options.engine).prepareBridge(options);
}
