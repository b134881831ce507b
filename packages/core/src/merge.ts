import { duplicateBlockMessage } from "./bind/bind-document.js";
import {
  FORMAT_VERSION,
  LANGUAGE_VERSION,
  type BridgeDocument,
  type Instruction,
  type SourceFile,
} from "./document.js";
import { BridgeRuntimeError } from "./errors.js";
import { nameOf } from "./syntax.js";
import { assertReadable, compareVersions } from "./versions.js";

function ownFileOf({ source, filename }: BridgeDocument): SourceFile {
  return { ...(source !== undefined && { source }), ...(filename !== undefined && { filename }) };
}

/** One document whose parts use one another's tools, defines and consts. It needs the latest of their versions. */
export function mergeBridgeDocuments(...documents: BridgeDocument[]): BridgeDocument {
  const files: SourceFile[] = [];
  const declared = new Map<string, Instruction>();
  const placeOf = ({ file, loc }: Instruction): string => `${files[file!]!.filename ?? "<source>"}:${loc.startLine}`;
  let version: string | undefined;

  for (const document of documents) {
    assertReadable(document);
    if (version && compareVersions(version, document.version, 1) !== 0) {
      throw new BridgeRuntimeError(`Cannot merge documents of versions ${version} and ${document.version}`);
    }
    if (!version || compareVersions(version, document.version) < 0) version = document.version;
    const firstFile = files.length;
    files.push(...(document.files ?? [ownFileOf(document)]));
    for (const original of document.instructions) {
      const instruction = { ...original, file: firstFile + (original.file ?? 0) };
      const key = `${instruction.kind} ${nameOf(instruction)}`;
      const earlier = declared.get(key);
      if (earlier) {
        const places = `See ${placeOf(earlier)} and ${placeOf(instruction)}.`;
        const site = { loc: instruction.loc.name, file: files[instruction.file]! };
        throw new BridgeRuntimeError(`${duplicateBlockMessage(instruction)} ${places}`, { site });
      }
      declared.set(key, instruction);
    }
  }
  const instructions = [...declared.values()];
  return { formatVersion: FORMAT_VERSION, version: version ?? LANGUAGE_VERSION, instructions, files };
}
