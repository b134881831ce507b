import type { ToolMap } from "@bridgelang/stdlib";
import { bindDocument, problemsOf } from "./bind/bind-document.js";
import { toolReferenceOf, versionProblem } from "./bind/operation.js";
import type { BoundDocument, Problem } from "./bind/types.js";
import { didYouMean, toRange, type BridgeDiagnostic } from "./diagnostics.js";
import type { BridgeDocument } from "./document.js";
import { findTool, listToolNames, missingToolMessage } from "./runtime/tools/tool-lookup.js";

export function toDiagnostic(
  { code, message, loc, file }: Omit<Problem, "fatal">,
  severity: BridgeDiagnostic["severity"] = "error",
): BridgeDiagnostic {
  return {
    code,
    message,
    severity,
    range: toRange(loc),
    ...(file.filename !== undefined && { filename: file.filename }),
  };
}

function missingTools({ blocks }: BoundDocument, tools: ToolMap): BridgeDiagnostic[] {
  let known: string[] | undefined;
  return blocks.flatMap((block) =>
    block.nodes.flatMap((node) => {
      const reference = node.kind === "tool" && toolReferenceOf(node, block);
      if (!reference || findTool(tools, reference)) return [];
      const { fn, version, site } = reference;
      const nearest = version ? "" : didYouMean(fn, (known ??= listToolNames(tools)));
      const message = missingToolMessage(reference) + (nearest && `.${nearest}`);
      // A missing version refuses the whole operation; a missing tool fails only what reads it.
      return toDiagnostic({ code: "unknown-tool", message, ...site }, version ? "error" : "warning");
    }),
  );
}

/** Every problem that can be found without running. With `tools`, also each tool that the host lacks. */
export function checkBridge(document: BridgeDocument, options: { tools?: ToolMap } = {}): BridgeDiagnostic[] {
  const bound = bindDocument(document);
  const message = versionProblem(document);
  const loc = { startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 };
  return [
    ...(message ? [toDiagnostic({ code: "unsupported-version", message, loc, file: document })] : []),
    ...problemsOf(bound).map((problem) => toDiagnostic(problem)),
    ...(options.tools ? missingTools(bound, options.tools) : []),
  ];
}
