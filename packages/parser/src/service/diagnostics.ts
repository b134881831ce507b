import type { BridgeDiagnostic } from "@bridgelang/core";
import { checkBound, toDiagnostic } from "@bridgelang/core/internal";
import { diagnosticsOf } from "../analyze.js";
import { compareDiagnostics, lintBound, withoutRepeats } from "../lint/lint.js";
import { blockKeyOf, type FileView } from "./file-view.js";

/** These say that something is never used, which cannot be known while a statement that may use it is broken. */
const NEED_WHOLE_FILE = new Set([
  "unused-handle",
  "unused-alias",
  "unread-tool",
  "write-not-forced",
  "missing-parameter",
]);
/** What checkBridge finds beside the binder's problems. */
const BEYOND_BINDING = new Set(["unknown-tool", "unknown-input", "unsupported-version"]);

function duplicatesOf({ snapshot, setting }: FileView): BridgeDiagnostic[] {
  const homes = new Map<string, string | undefined>();
  for (const { analysis, filename } of (setting.areSiblingsCertain && setting.siblings) || []) {
    for (const instruction of analysis.document.instructions) homes.set(blockKeyOf(instruction), filename);
  }
  const file = snapshot.analysis.document;
  return file.instructions.flatMap((instruction) => {
    const key = blockKeyOf(instruction);
    const message = `Duplicate block: ${key} is also declared in ${homes.get(key)}.`;
    return homes.has(key) ? toDiagnostic({ code: "duplicate-block", message, loc: instruction.loc.name, file }) : [];
  });
}

export function allDiagnostics(view: FileView): BridgeDiagnostic[] {
  const { analysis, bound, snapshot } = view;
  const { tools, described, check } = view.setting;
  const parsed = diagnosticsOf(analysis);
  const parsedCodes = new Set(parsed.map(({ code }) => code));
  const checked = checkBound(analysis.document, bound, { tools }).filter(
    ({ code }) => BEYOND_BINDING.has(code) && !parsedCodes.has(code),
  );
  const further = (analysis.problems.length === 0 && check?.(analysis.document, tools)) || [];
  const others = [
    ...checked,
    ...further,
    ...lintBound(bound, tools),
    ...(described?.diagnose(bound, tools) ?? []),
  ].filter(({ code, filename }) => filename === snapshot.filename && (analysis.isWhole || !NEED_WHOLE_FILE.has(code)));
  return [...parsed, ...duplicatesOf(view), ...withoutRepeats(others)].sort(compareDiagnostics);
}
