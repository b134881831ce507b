import { type BridgeDiagnostic, checkBridge, type ToolMap } from "@bridgelang/core";
import { diagnosticsOf } from "../analyze.js";
import { compareDiagnostics, lintBound } from "../lint/lint.js";
import type { Snapshot } from "./snapshot.js";

/** These say that something is never used, which cannot be known while a statement that may use it is broken. */
const NEED_WHOLE_FILE = new Set(["unused-handle", "unused-alias", "unread-tool"]);

export function allDiagnostics({ analysis }: Snapshot, tools: ToolMap | undefined): BridgeDiagnostic[] {
  const parsed = diagnosticsOf(analysis);
  const lints = lintBound(analysis.bound, tools).filter(({ code }) => analysis.isWhole || !NEED_WHOLE_FILE.has(code));
  const codes = new Set([...parsed, ...lints].map(({ code }) => code));
  const checked = checkBridge(analysis.document, { tools }).filter(({ code, message }) => {
    if (code === "unknown-tool") return !(codes.has("unknown-std-tool") && /^[^"]*"std\.[^"@]*"/i.test(message));
    return code === "unsupported-version" && !codes.has(code);
  });
  return [...parsed, ...checked, ...lints].sort(compareDiagnostics);
}
