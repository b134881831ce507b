import type { ToolMap } from "@bridgelang/stdlib";
import { bindDocument, problemsOf } from "./bind/bind-document.js";
import { inputsByHandle, inputsOfWires, type GivenInput } from "./bind/given-inputs.js";
import { functionOf, toolReferenceOf, versionProblem } from "./bind/operation.js";
import type { BoundBlock, BoundDocument, Problem } from "./bind/types.js";
import { toRange, type BridgeDiagnostic } from "./diagnostics.js";
import { didYouMean } from "./nearest-name.js";
import type { BridgeDocument } from "./document.js";
import {
  findTool,
  listToolNames,
  missingToolMessage,
  unknownInputMessage,
  type ToolName,
} from "./runtime/tools/tool-lookup.js";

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
      const { fn, version, site, isRequired } = reference;
      const nearest = version ? "" : didYouMean(fn, (known ??= listToolNames(tools)));
      const message = missingToolMessage(reference) + (nearest && `.${nearest}`);
      // In 1.5 a missing tool fails only what reads it.
      return toDiagnostic({ code: "unknown-tool", message, ...site }, version || isRequired ? "error" : "warning");
    }),
  );
}

export function unknownInputsOf(block: BoundBlock, tools: ToolMap): Omit<Problem, "fatal">[] {
  const uses = [...inputsByHandle(block)].map(([handle, given]): [ToolName, GivenInput[]] => [
    toolReferenceOf(handle, block),
    given,
  ]);
  if (block.instruction.kind === "tool") uses.push([{ fn: functionOf(block) }, inputsOfWires(block.scope.wires)]);
  return uses.flatMap(([tool, given]) => {
    const inputs = findTool(tools, tool)?.bridge?.inputs;
    if (!Array.isArray(inputs)) return [];
    return given
      .filter(({ name }) => !inputs.includes(name))
      .map(({ name, loc }) => {
        const message = `${unknownInputMessage(tool, name, inputs)}.${didYouMean(name, inputs)}`;
        return { code: "unknown-input", message, loc, file: block.file };
      });
  });
}

/** Every problem that can be found without running. With `tools`, also each tool that the host lacks. */
export function checkBridge(document: BridgeDocument, options: { tools?: ToolMap } = {}): BridgeDiagnostic[] {
  return checkBound(document, bindDocument(document), options);
}

export function checkBound(
  document: BridgeDocument,
  bound: BoundDocument,
  options: { tools?: ToolMap },
): BridgeDiagnostic[] {
  const message = versionProblem(document);
  const loc = { startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 };
  return [
    ...(message ? [toDiagnostic({ code: "unsupported-version", message, loc, file: document })] : []),
    ...problemsOf(bound).map((problem) => toDiagnostic(problem)),
    ...bound.blocks
      .flatMap((block) => (block.isStrict ? unknownInputsOf(block, options.tools ?? {}) : []))
      .map((problem) => toDiagnostic(problem)),
    ...(options.tools ? missingTools(bound, options.tools) : []),
  ];
}
