// The language service's answers in the protocol's forms.

import type { BridgeDiagnostic } from "@bridgelang/core";
import type { BridgeCompletion, BridgeHover, BridgeSignature } from "@bridgelang/parser";
import { CompletionItemKind, CompletionItemTag, DiagnosticSeverity, DiagnosticTag } from "./protocol.js";
import type { CompletionItem, Diagnostic, Hover, SignatureHelp } from "./protocol.js";

const COMPLETION_KINDS: Record<BridgeCompletion["kind"], CompletionItemKind> = {
  keyword: CompletionItemKind.Keyword,
  variable: CompletionItemKind.Variable,
  function: CompletionItemKind.Function,
  constant: CompletionItemKind.Constant,
  property: CompletionItemKind.Property,
};

export function encodeDiagnostic({ code, message, range, severity }: BridgeDiagnostic): Diagnostic {
  return {
    code,
    message,
    range,
    source: "bridge",
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    ...(code.startsWith("unused-") && { tags: [DiagnosticTag.Unnecessary] }),
    ...(code.startsWith("deprecated-") && { tags: [DiagnosticTag.Deprecated] }),
  };
}

const withoutMarkup = (prose: string): string => prose.replace(/`([^`\n]*)`|\\([\\[\]<>])/g, "$1$2");

export function encodeCompletion({
  label,
  kind,
  detail,
  documentation,
  isDeprecated,
  range,
}: BridgeCompletion): CompletionItem {
  return {
    label,
    detail,
    documentation,
    kind: COMPLETION_KINDS[kind],
    textEdit: { range, newText: label },
    ...(isDeprecated && { tags: [CompletionItemTag.Deprecated] }),
  };
}

/** A hover is one block of code, which stays as it is, and then prose. */
function toPlainText(markdown: string): string {
  const [, , code, prose] = /^(`{3,})bridge\n([^]*?)\n\1(?!`)([^]*)$/.exec(markdown)!;
  return code! + withoutMarkup(prose!);
}

export function encodeHover({ contents, range }: BridgeHover, takesMarkdown: boolean): Hover {
  return {
    contents: takesMarkdown
      ? { kind: "markdown", value: contents }
      : { kind: "plaintext", value: toPlainText(contents) },
    range,
  };
}

/** A client that takes no offsets finds each parameter by its text. */
export function encodeSignature(
  { name, documentation, inputs, activeInput }: BridgeSignature,
  takesOffsets: boolean,
): SignatureHelp {
  const labels = inputs.map((input) => `${input.name}:`);
  let end = name.length - 1;
  const parameters = labels.map((label, n) => {
    const start = end + ", ".length;
    end = start + label.length;
    return {
      label: takesOffsets ? ([start, end] as [number, number]) : label,
      documentation: inputs[n]!.documentation,
    };
  });
  return {
    signatures: [{ label: `${name}(${labels.join(", ")})`, documentation, parameters }],
    activeSignature: 0,
    // Left out, it would mean the first.
    activeParameter: activeInput ?? inputs.length,
  };
}
