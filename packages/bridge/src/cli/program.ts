import { mergeBridgeDocuments, type BridgeDocument } from "@bridgelang/core";
import { assertReadable, didYouMean, messageOf, nameOf } from "@bridgelang/core/internal";
import { BridgeSyntaxError, parseBridge } from "@bridgelang/parser";
import { CommandError, UsageError } from "./failures.js";
import { decodeText, isOperationName, readSources, type SourceBytes } from "./files.js";
import { parseJson } from "./json.js";

export const isStored = ({ name }: SourceBytes): boolean => /\.json$/i.test(name);

/** Reads what `bridge compile` writes. */
export async function readStored(file: SourceBytes): Promise<BridgeDocument> {
  // Its numbers are the program's own, which the parser has read already: none may become text.
  const parsed = await parseJson(decodeText(file), { keepsDigits: false });
  const document = ("value" in parsed ? parsed.value : undefined) as BridgeDocument | undefined;
  if (!(Number(document?.formatVersion) >= 1)) {
    throw new CommandError(`${file.name} is neither a .bridge file nor a document from "bridge compile".`);
  }
  try {
    assertReadable(document!);
  } catch (error) {
    throw new CommandError(`${file.name}: ${messageOf(error)}`);
  }
  return document!;
}

export function parseSource({ name, bytes }: SourceBytes): BridgeDocument {
  try {
    return parseBridge(bytes, { filename: name });
  } catch (error) {
    throw error instanceof BridgeSyntaxError ? new CommandError(error.message) : error;
  }
}

/** The files as one program. */
export async function mergeSources(files: SourceBytes[]): Promise<BridgeDocument> {
  const documents: BridgeDocument[] = [];
  for (const file of files) documents.push(isStored(file) ? await readStored(file) : parseSource(file));
  return documents.length === 1 ? documents[0]! : mergeBridgeDocuments(...documents);
}

export function operationsOf({ instructions }: BridgeDocument): string[] {
  return instructions.filter(({ kind }) => kind === "bridge").map(nameOf);
}

/** Splits `FILE... [OPERATION]`. */
export function splitOperation(positionals: string[]): { paths: string[]; operation?: string } {
  const last = positionals.at(-1)!;
  const isOperation = positionals.length > 1 && isOperationName(last);
  if (isOperation && /^[{[@]/.test(last)) throw new UsageError("The input goes after --input.");
  return isOperation ? { paths: positionals.slice(0, -1), operation: last } : { paths: positionals };
}

export function requireOperations(document: BridgeDocument): string[] {
  const operations = operationsOf(document);
  if (operations.length > 0) return operations;
  throw new CommandError('There is no operation: no file has a block such as "bridge Query.name { ... }".');
}

export function chooseOperation(document: BridgeDocument, named: string | undefined): string {
  const known = requireOperations(document);
  if (named === undefined) {
    if (known.length === 1) return known[0]!;
    throw new UsageError(`Name the operation, one of: ${known.join(", ")}`);
  }
  if (known.includes(named)) return named;
  const withType = known.find((name) => name.endsWith(`.${named}`));
  const hint = didYouMean(withType ?? named, known);
  throw new CommandError(`Unknown operation "${named}".${hint} Known operations: ${known.join(", ")}`);
}

export async function loadOperation(positionals: string[]): Promise<{ document: BridgeDocument; operation: string }> {
  const { paths, operation } = splitOperation(positionals);
  const document = await mergeSources(await readSources(paths));
  return { document, operation: chooseOperation(document, operation) };
}
