import { executorFor, type EngineName } from "@bridgelang/compiler/internal";
import type { ExecuteBridge, PrepareBridge } from "@bridgelang/core/internal";

export interface EngineOption {
  /** `auto`, the default, compiles where the runtime allows it and interprets elsewhere. */
  engine?: EngineName | undefined;
}

export const executeBridge: ExecuteBridge<EngineOption> = (options) => {
  try {
    return executorFor(options.engine).executeBridge(options);
  } catch (error) {
    return Promise.reject(error);
  }
};

export const prepareBridge: PrepareBridge<EngineOption> = (options) =>
  executorFor(options.engine).prepareBridge(options);
