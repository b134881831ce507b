import { duplicateBlockMessage } from "./bind/bind-document.js";
import type { BridgeDocument, Instruction, MergedFile } from "./document.js";
import { BridgeRuntimeError } from "./errors.js";
import { assertReadable } from "./stored/assert-readable.js";
import { nameOf } from "./syntax.js";
import { compareVersions } from "./versions.js";

/** From format 2 on each file keeps its version, since its blocks keep that version's rules. */
function filesOf({ source, filename, files, version }: BridgeDocument, formatVersion: number): MergedFile[] {
  const all = files ?? [{ ...(source !== undefined && { source }), ...(filename !== undefined && { filename }) }];
  return formatVersion > 1 ? all.map((file) => ({ version, ...file })) : all;
}

/** One document whose parts use one another's tools, defines and consts. It needs the latest of their versions. */
export function mergeBridgeDocuments(...documents: BridgeDocument[]): BridgeDocument {
  for (const document of documents) assertReadable(document);
  const formatVersion = documents.reduce((latest, each) => Math.max(latest, each.formatVersion), 1);
  const files: MergedFile[] = [];
  const declared = new Map<string, Instruction>();
  const placeOf = ({ file, loc }: Instruction): string => `${files[file!]!.filename ?? "<source>"}:${loc.startLine}`;
  let version: string | undefined;

  for (const document of documents) {
    if (version && compareVersions(version, document.version, 1) !== 0) {
      throw new BridgeRuntimeError(`Cannot merge documents of versions ${version} and ${document.version}`);
    }
    if (!version || compareVersions(version, document.version) < 0) version = document.version;
    const firstFile = files.length;
    files.push(...filesOf(document, formatVersion));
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
  return { formatVersion, version: version ?? "1.5", instructions, files };
}
