// A document may have been stored, sent or edited since it was parsed. It is checked whole before anything reads it.

import { FORMAT_VERSION, type BridgeDocument, type Instruction } from "../document.js";
import { BridgeRuntimeError } from "../errors.js";
import { compareVersions, isStrictVersion, versionOfBlock } from "../versions.js";
import { checkAt, Damage, isRecord, listOf, optional, refined, satisfying } from "./checker.js";
import type { Checker, Rule } from "./checker.js";
import { instruction, mergedFile, sourceText, version } from "./schema.js";

const sound = new WeakSet<BridgeDocument>();

/** Other keys of the document itself are left alone: a store may add its own. */
function checkDocument(document: BridgeDocument): void {
  const { files, formatVersion } = document;
  const checker: Checker = { isStrict: false, depth: 0, nesting: 0 };
  const file = refined(
    mergedFile(formatVersion),
    (each) => each.version && compareVersions(each.version, document.version) > 0 && "it is later than the document",
  );
  // In format 1 a block's file only says where its errors point. From format 2 on it decides the block's version.
  const fileIndex = satisfying("the number of a file", (index) => {
    if (formatVersion === 1) return index === undefined || Number.isInteger(index);
    return files ? typeof index === "number" && index in files : index === undefined;
  });
  const block: Rule<Instruction> = (value) => {
    if (isRecord(value)) {
      checkAt(value, "file", fileIndex, checker);
      checker.isStrict = formatVersion > 1 && isStrictVersion(versionOfBlock(document, value as never));
    }
    instruction(value, checker);
  };
  const fields = { version, source: sourceText, filename: sourceText, files: optional(listOf(file)) };
  for (const [key, rule] of Object.entries({ ...fields, instructions: listOf(block) })) {
    checkAt(document, key, rule, checker);
  }
}

function errorFor({ path, problem, loc }: Damage, document: BridgeDocument): BridgeRuntimeError {
  const steps = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  if (steps.length > 24) steps.splice(12, steps.length - 24, "…");
  const index = loc && document.instructions?.[path[1] as number]?.file;
  const file = (typeof index === "number" && document.files?.[index]) || document;
  const site = path[0] === "instructions" && loc ? { loc, file } : undefined;
  const line = site ? ` (${file.filename ?? "<source>"}:${site.loc.startLine})` : "";
  const message = `The document is damaged at ${steps.join("").slice(1)}${line}: ${problem}. Parse its source again`;
  return new BridgeRuntimeError(message, { site });
}

/** Throws unless the document is sound and in a format that this library reads. Each one is checked once. */
export function assertReadable(document: BridgeDocument): void {
  if (sound.has(document)) return;
  const format: unknown = (document as BridgeDocument | undefined)?.formatVersion;
  if (typeof format === "number" && format > FORMAT_VERSION) {
    throw new BridgeRuntimeError(
      `The document has formatVersion ${format}, but this library reads up to ${FORMAT_VERSION}: upgrade it`,
    );
  }
  if (format !== 1 && format !== FORMAT_VERSION) {
    throw new BridgeRuntimeError("Expected a BridgeDocument: pass what parseBridge(source) returns");
  }
  try {
    checkDocument(document);
  } catch (error) {
    throw error instanceof Damage ? errorFor(error, document) : error;
  }
  sound.add(document);
}
