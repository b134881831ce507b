import type { ToolMap } from "@bridgelang/core";
import { findTool } from "@bridgelang/core/internal";

/** The tools may be a class's instance, whose methods must go on seeing that very object. */
export function withTools(tools: ToolMap, added: ToolMap): ToolMap {
  const methods: ToolMap = {};
  for (let owner = Object.getPrototypeOf(tools); owner; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (!(name in Object.prototype))
        methods[name] ??= (findTool(tools, { fn: name }) ?? tools[name]) as ToolMap[string];
    }
  }
  return { ...methods, ...tools, ...added };
}
