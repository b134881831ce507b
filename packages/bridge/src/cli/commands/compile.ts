import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { compileBridge } from "@bridgelang/compiler";
import { defineCommand } from "../command.js";
import { refuseErrors } from "../diagnose.js";
import { CommandError, UsageError } from "../failures.js";
import { identityOf, readSources, STDIN } from "../files.js";
import { FIELDS, OPENAPI, readFields, SCHEMA, TOOLS } from "../options.js";
import { tell } from "../output.js";
import { chooseOperation, mergeSources, requireOperations, splitOperation } from "../program.js";
import { loadTools } from "../tools.js";
import { loadOperationShapes } from "../types/operation-shapes.js";
import { DECLARATIONS_HEADER, printDeclarations } from "../types/print-module.js";
import { makeFolder, writeWhole } from "../write-file.js";

const isModulePath = (path: string | undefined): boolean => /\.m?js$/i.test(path ?? "");

/** Undefined where the user has written declarations of their own. */
function declarationsPathOf(module: string): string | undefined {
  const path = module.replace(/\.(m?)js$/i, (_, m: string) => (m ? ".d.mts" : ".d.ts"));
  if (!existsSync(path) || (statSync(path).isFile() && readFileSync(path, "utf8").startsWith(DECLARATIONS_HEADER)))
    return path;
  tell(`Kept ${path}, which this command did not write.`);
  return undefined;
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
Each module gets TypeScript declarations beside it, whose types come as for "bridge types".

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
    ...SCHEMA,
    ...OPENAPI,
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
    if (operation === undefined)
      await refuseErrors(files, "compile", (code) => format === "json" && code === "unknown-const");
    const document = await mergeSources(files);
    const options = { tools: await loadTools(values.tools), requestedFields: readFields(values.fields) };
    const moduleOf = (name: string): string => compileBridge(document, { ...options, operation: name }).code;
    const inputs = files.map(({ name }) => name).concat(values.tools ?? []);

    async function saveModules(modules: [path: string, operation: string][]): Promise<void> {
      const shapesOf = await loadOperationShapes(document, values, options.tools);
      const outputs = modules.flatMap(([path, name]): [string, string][] => {
        const module: [string, string] = [path, moduleOf(name)];
        const beside = declarationsPathOf(path);
        return beside
          ? [module, [beside, printDeclarations(shapesOf(name), !!options.requestedFields?.length)]]
          : [module];
      });
      save(outputs, inputs);
    }

    if (format === "esm" && out !== undefined && !isModulePath(out)) {
      const names = operation === undefined ? requireOperations(document) : [chooseOperation(document, operation)];
      await saveModules(names.map((name) => [join(out, `${name}.mjs`), name]));
    } else if (format === "esm" && out !== undefined) {
      await saveModules([[out, chooseOperation(document, operation)]]);
    } else {
      const text = format === "json" ? `${JSON.stringify(document)}\n` : moduleOf(chooseOperation(document, operation));
      if (out === undefined) process.stdout.write(text);
      else save([[out, text]], inputs);
    }
    return 0;
  },
});
