// Every diagnostic of a set of files, taken as one program.

import { checkBridge, mergeBridgeDocuments } from "@bridgelang/core";
import type { BridgeDiagnostic, BridgeDocument, Instruction, ToolMap } from "@bridgelang/core";
import {
  LANGUAGE_VERSION,
  bindDocument,
  versionProblem,
  nameOf,
  renderFrame,
  toDiagnostic,
} from "@bridgelang/core/internal";
import type { SourceFile } from "@bridgelang/core/internal";
import type { DescribedCalls } from "@bridgelang/openapi/internal";
import { BridgeLanguageService, BridgeSyntaxError, parseBridge, parseBridgeDiagnostics } from "@bridgelang/parser";
import { lintBridge, withoutRepeats } from "@bridgelang/parser/internal";
import { withRespond } from "@bridgelang/server/internal";
import { CommandError } from "./failures.js";
import type { SourceBytes } from "./files.js";
import { hasColor, tell } from "./output.js";
import { isStored, readStored } from "./program.js";
import { paint, plural, printable } from "./text.js";

export interface DiagnoseOptions {
  /** Without them, nothing is said of tools that the host may lack. */
  tools?: ToolMap | undefined;
  checkSchema?: ((document: BridgeDocument, tools?: ToolMap) => BridgeDiagnostic[]) | undefined;
  described?: DescribedCalls | undefined;
}

export interface Diagnosis {
  /** Fit to run only if no diagnostic is an error. */
  document: BridgeDocument;
  /** By file, then in source order. */
  diagnostics: BridgeDiagnostic[];
}

interface Part {
  document: BridgeDocument;
  /** What is wrong with the file by itself. */
  diagnostics: BridgeDiagnostic[];
  isBroken: boolean;
}

/** Another file can declare what these miss. */
const ANSWERED_BY_OTHER_FILES = new Set([
  "unknown-const",
  "unknown-tool",
  "unknown-std-tool",
  "unknown-input",
  "call-per-element",
]);

const keyOf = ({ filename, code, range }: BridgeDiagnostic): string => JSON.stringify([filename, code, range.start]);

export const isError = ({ severity }: BridgeDiagnostic): boolean => severity === "error";

async function readPart(file: SourceBytes, tools: ToolMap | undefined): Promise<Part> {
  const filename = file.name;
  try {
    const document = isStored(file) ? await readStored(file) : parseBridge(file.bytes, { filename });
    const diagnostics = checkBridge(document).filter(({ code }) => code === "unsupported-version");
    return { document, diagnostics, isBroken: false };
  } catch (error) {
    if (!(error instanceof BridgeSyntaxError)) throw error;
  }
  const { document, diagnostics } = parseBridgeDiagnostics(file.bytes, { filename });
  if (document.instructions.length === 0) return { document, diagnostics, isBroken: true };
  // The language service knows which warnings still hold when statements are missing.
  const service = new BridgeLanguageService({ tools });
  service.update(document.source!);
  return { document, diagnostics: service.getDiagnostics().map((found) => ({ ...found, filename })), isBroken: true };
}

/** Merges what can be merged, where mergeBridgeDocuments would stop at the first conflict. */
function mergeParts(parts: Part[]): { document: BridgeDocument; conflicts: BridgeDiagnostic[] } {
  const conflicts: BridgeDiagnostic[] = [];
  const declared = new Map<string, SourceFile>();
  const documents = parts.map(({ document }) => {
    const isFirst = (instruction: Instruction): boolean => {
      const block = `${instruction.kind} ${nameOf(instruction)}`;
      const file = document.files?.[instruction.file ?? -1] ?? document;
      const earlier = declared.get(block);
      if (!earlier) declared.set(block, file);
      else if (earlier !== file) {
        const message = `Duplicate block: ${block} is already declared in ${earlier.filename}.`;
        conflicts.push(toDiagnostic({ code: "duplicate-block", message, loc: instruction.loc.name, file }));
      }
      return !earlier;
    };
    // An unsupported version has been reported for its own file.
    const instructions = document.instructions.filter(isFirst);
    if (!versionProblem(document)) return { ...document, instructions };
    const version = document.formatVersion > 1 ? LANGUAGE_VERSION : "1.5";
    const files = document.files?.map((file) => ({ ...file, version }));
    return { ...document, version, files, instructions };
  });
  return { document: mergeBridgeDocuments(...documents), conflicts };
}

function checkAndLint(document: BridgeDocument, tools: ToolMap | undefined): BridgeDiagnostic[] {
  const findWith = (known: ToolMap | undefined): BridgeDiagnostic[] =>
    withoutRepeats([...checkBridge(document, { tools: known }), ...lintBridge(document, { tools: known })]);
  if (tools) return findWith(tools);
  // The server's own tool is known even when the host's are not.
  const isOfInput = ({ code }: BridgeDiagnostic): boolean => code === "unknown-input";
  return [...findWith(undefined).filter((found) => !isOfInput(found)), ...findWith(withRespond()).filter(isOfInput)];
}

export async function diagnose(files: SourceBytes[], options: DiagnoseOptions): Promise<Diagnosis> {
  const { tools, checkSchema, described } = options;
  const parts = await Promise.all(files.map((file) => readPart(file, tools)));
  const { document, conflicts } = mergeParts(parts);
  const together = checkAndLint(document, tools);
  const confirmed = new Set(together.map(keyOf));
  const broken = new Set(parts.flatMap((part) => (part.isBroken ? part.document.filename : [])));
  const order = new Map(document.files!.map(({ filename }, n) => [filename, n]));

  const diagnostics = [
    ...parts
      .flatMap((part) => part.diagnostics)
      .filter((found) => !ANSWERED_BY_OTHER_FILES.has(found.code) || confirmed.has(keyOf(found))),
    ...conflicts,
    ...[
      ...together,
      ...(checkSchema?.(document, tools) ?? []),
      ...(described?.diagnose(bindDocument(document), tools) ?? []),
    ].filter(({ filename }) => !broken.has(filename)),
  ].sort(
    (a, b) =>
      order.get(a.filename)! - order.get(b.filename)! ||
      a.range.start.line - b.range.start.line ||
      a.range.start.character - b.range.start.character,
  );
  return { document, diagnostics };
}

export function renderDiagnostics({ document, diagnostics }: Diagnosis, color: boolean): string[] {
  const files = new Map(document.files!.map((file) => [file.filename, file]));
  return diagnostics.map(({ severity, code, message, filename, range: { start, end } }) => {
    const frame = renderFrame(files.get(filename) ?? { filename }, {
      startLine: start.line + 1,
      startColumn: start.character + 1,
      endLine: end.line + 1,
      endColumn: end.character,
    });
    const label = paint(severity === "error" ? "red" : "yellow", `${severity}[${code}]`, color);
    return `${label}: ${printable(`${message}\n${frame}`)}\n`;
  });
}

export function countProblems(diagnostics: BridgeDiagnostic[]): string {
  const errors = diagnostics.filter(isError).length;
  const warnings = diagnostics.length - errors;
  const counts = [errors > 0 && plural(errors, "error"), warnings > 0 && plural(warnings, "warning")];
  return counts.filter(Boolean).join(" and ") || "No problems";
}

/** `action` completes "Cannot ... files with errors". */
export async function refuseErrors(
  files: SourceBytes[],
  action: string,
  isExcused = (_code: string): boolean => false,
): Promise<void> {
  const { document, diagnostics } = await diagnose(files, {});
  const errors = diagnostics.filter((found) => isError(found) && !isExcused(found.code));
  if (errors.length === 0) return;
  renderDiagnostics({ document, diagnostics: errors }, hasColor(process.stderr)).forEach(tell);
  throw new CommandError(`Cannot ${action} files with ${countProblems(errors)}.`);
}
