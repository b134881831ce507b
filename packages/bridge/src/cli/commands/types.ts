import { existsSync } from "node:fs";
import { dirname, relative, sep } from "node:path";
import type { BridgeDocument } from "@bridgelang/core";
import type { SourceFile } from "@bridgelang/core/internal";
import { defineCommand } from "../command.js";
import { refuseErrors } from "../diagnose.js";
import { CommandError, UsageError } from "../failures.js";
import { decodeText, identityOf, readSource, readSources, STDIN } from "../files.js";
import { OPENAPI, SCHEMA, TOOLS } from "../options.js";
import { tell } from "../output.js";
import { mergeSources, requireOperations } from "../program.js";
import { withLineEndsOf } from "../text.js";
import { loadTools } from "../tools.js";
import { loadOperationShapes } from "../types/operation-shapes.js";
import { printTypedModule } from "../types/print-module.js";
import { makeFolder, writeWhole } from "../write-file.js";

/** So that the module is the same on every system, and from whatever folder the command is run. */
function portable(document: BridgeDocument, folder: string, paths: Set<string>): BridgeDocument {
  const moved = <File extends SourceFile>(file: File): File => ({
    ...file,
    ...(paths.has(file.filename!) && { filename: relative(folder, file.filename!).replaceAll(sep, "/") }),
    ...(file.source && { source: withLineEndsOf("\n", file.source) }),
  });
  return { ...moved(document), ...(document.files && { files: document.files.map(moved) }) };
}

async function requireUpToDate(path: string, text: string): Promise<void> {
  const stored = existsSync(path) ? decodeText(await readSource(path)) : undefined;
  if (stored !== undefined && withLineEndsOf("\n", stored) === text) return tell(`${path} is up to date.`);
  throw new CommandError(
    `${path} is ${stored === undefined ? "missing" : "out of date"}. Run this again without --check.`,
  );
}

export default defineCommand({
  usage: "FILE... [OPTIONS]",
  about: `Writes a TypeScript module that exports the document, typed so that executeBridge and prepareBridge know its
operations. Their input and data come from the schema, or else from the wires and the descriptions.

  bridge types api --out bridge.gen.ts --schema api/schema.graphql`,
  options: {
    out: { value: "FILE", short: "o", help: "The .ts file to write (default: standard output)" },
    ...SCHEMA,
    ...OPENAPI,
    ...TOOLS,
    check: { help: "Write nothing, and fail if the file is out of date" },
  },

  async run(positionals, values) {
    const out = values.out === STDIN ? undefined : values.out;
    if (out === undefined && values.check) throw new UsageError("--check needs the file to compare with: --out FILE");
    if (out !== undefined && !/(?<!\.d)\.[cm]?tsx?$/i.test(out)) {
      throw new UsageError("The module holds the document itself, so its name ends in .ts, as in bridge.gen.ts.");
    }
    if (out !== undefined && values.tools !== undefined && identityOf(out) === identityOf(values.tools)) {
      throw new UsageError(`--out would write over a source file: ${out}`);
    }
    const files = await readSources(positionals);
    await refuseErrors(files, "write types for");
    const document = await mergeSources(files);
    const shapesOf = await loadOperationShapes(document, values, await loadTools(values.tools));
    const operations = new Map(requireOperations(document).map((name) => [name, shapesOf(name)]));
    const paths = new Set(files.map(({ name }) => name).filter(existsSync));
    const text = printTypedModule(portable(document, dirname(out ?? "."), paths), operations);

    if (out === undefined) process.stdout.write(text);
    else if (values.check) await requireUpToDate(out, text);
    else {
      makeFolder(dirname(out));
      writeWhole(out, text);
      tell(`Wrote ${out}`);
    }
    return 0;
  },
});
