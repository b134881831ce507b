import { dirname, join } from "node:path";
import { compileBridge } from "@bridgelang/compiler";
import { defineCommand } from "../command.js";
import { countProblems, diagnose, isError, renderDiagnostics } from "../diagnose.js";
import { CommandError, UsageError } from "../failures.js";
import { identityOf, readSources, STDIN, type SourceBytes } from "../files.js";
import { FIELDS, readFields, TOOLS } from "../options.js";
import { hasColor, tell } from "../output.js";
import { chooseOperation, mergeSources, requireOperations, splitOperation } from "../program.js";
import { loadTools } from "../tools.js";
import { makeFolder, writeWhole } from "../write-file.js";

const isModulePath = (path: string | undefined): boolean => /\.m?js$/i.test(path ?? "");

async function refuseErrors(files: SourceBytes[], isExcused: (code: string) => boolean): Promise<void> {
  const { document, diagnostics } = await diagnose(files, {});
  const errors = diagnostics.filter((found) => isError(found) && !isExcused(found.code));
  if (errors.length === 0) return;
  renderDiagnostics({ document, diagnostics: errors }, hasColor(process.stderr)).forEach(tell);
  throw new CommandError(`Cannot compile files with ${countProblems(errors)}.`);
}

function save(outputs: [path: string, text: string][], inputs: string[]): void {
  const sources = new Set(inputs.map(identityOf));
  const taken = new Map<string, string>();
  for (const [path] of outputs) {
    if (sources.has(identityOf(path)) || /\.bridge$/i.test(path)) {
      throw new UsageError(`--out would write over a source file: ${path}`);
    }
    const twin = taken.get(path.toLowerCase());
    if (twin) throw new CommandError(`${twin} and ${path} are one file on macOS and Windows. Compile each by name.`);
    taken.set(path.toLowerCase(), path);
  }
  for (const [path, text] of outputs) {
    makeFolder(dirname(path));
    writeWhole(path, text);
    tell(`Wrote ${path}`);
  }
}

export default defineCommand({
  usage: "FILE... [OPERATION] [OPTIONS]",
  about: `Writes the JSON document, or standalone ES modules. Both run with @bridgelang/core alone, and without eval.

  bridge compile shop.bridge --out shop.json
  bridge compile shop.bridge Query.account --out account.mjs
  bridge compile shop.bridge --format esm --out generated`,
  options: {
    out: {
      value: "PATH",
      short: "o",
      help: "A file, or a folder for one module per operation (default: standard output)",
    },
    format: {
      value: "NAME",
      choices: ["json", "esm"],
      help: "json, or esm (the default with OPERATION or a .js or .mjs file)",
    },
    ...FIELDS,
    ...TOOLS,
  },

  async run(positionals, values, flags) {
    const { paths, operation } = splitOperation(positionals);
    const out = values.out === STDIN ? undefined : values.out;
    const format = values.format ?? (operation !== undefined || isModulePath(out) ? "esm" : "json");
    if (format === "json" && (operation ?? flags.fields ?? flags.tools) !== undefined) {
      throw new UsageError("OPERATION, --fields and --tools are for --format esm: the JSON document holds everything.");
    }
    if (format === "esm" && /\.json$/i.test(out ?? "")) throw new UsageError("A module's name ends in .js or .mjs.");
    const files = await readSources(paths);
    // A stored document may be merged with another later. One operation is checked as it is compiled.
    if (operation === undefined) await refuseErrors(files, (code) => format === "json" && code === "unknown-const");
    const document = await mergeSources(files);
    const options = { tools: await loadTools(values.tools), requestedFields: readFields(values.fields) };
    const moduleOf = (name: string): string => compileBridge(document, { ...options, operation: name }).code;
    const inputs = files.map(({ name }) => name).concat(values.tools ?? []);

    if (format === "esm" && out !== undefined && !isModulePath(out)) {
      const names = operation === undefined ? requireOperations(document) : [chooseOperation(document, operation)];
      save(
        names.map((name) => [join(out, `${name}.mjs`), moduleOf(name)]),
        inputs,
      );
    } else {
      const text = format === "json" ? `${JSON.stringify(document)}\n` : moduleOf(chooseOperation(document, operation));
      if (out === undefined) process.stdout.write(text);
      else save([[out, text]], inputs);
    }
    return 0;
  },
});
