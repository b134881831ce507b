import { unknownInputsOf } from "@bridgelang/core/internal";
import type { LintRule } from "./rule.js";

/** In a 1.6 file this is an error, which checkBridge reports. */
export const knownInputs: LintRule = ({ document, tools, warn }) => {
  for (const block of document.blocks.filter(({ isStrict }) => !isStrict)) {
    for (const { loc, code, message } of unknownInputsOf(block, tools)) warn(block, loc, code, message);
  }
};
