import { existsSync, lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { importDescription, readDescription, type ImportResult } from "@bridgelang/openapi";
import { isToolName } from "@bridgelang/openapi/internal";
import { defineCommand } from "../command.js";
import { findConfig } from "../config.js";
import { asCommandError } from "../descriptions.js";
import { CommandError, UsageError } from "../failures.js";
import { identityOf, isFolder } from "../files.js";
import { hasColor, tell } from "../output.js";
import { Progress } from "../progress.js";
import { paint, plural, printable } from "../text.js";
import { makeFolder, writeWhole } from "../write-file.js";

const listed = (paths: string[]): string =>
  paths.slice(0, 3).join(", ") + (paths.length > 3 ? ` and ${paths.length - 3} more` : "");

async function chooseDescription(positionals: string[], name: string | undefined): Promise<[string, string]> {
  if (positionals.length === 1) return [name ?? "api", positionals[0]!];
  const configured = positionals.length === 0 ? Object.entries((await findConfig("."))?.openapi ?? {}) : [];
  const chosen = configured.filter(([key]) => key === (name ?? key));
  if (chosen.length === 1) return chosen[0]!;
  throw new UsageError(
    chosen.length > 1 ? "Choose one of the configured descriptions with --name." : "Name one description.",
  );
}

function refuseOverwriting(paths: string[], sources: string[], isForced: boolean): void {
  const existing = paths.filter((path) => lstatSync(path, { throwIfNoEntry: false }));
  const kept = existing.filter((path) => isFolder(path) || sources.map(identityOf).includes(identityOf(path)));
  if (kept.length > 0) throw new CommandError(`Cannot write over ${listed(kept)}. Nothing was written.`);
  if (existing.length === 0 || isForced) return;
  const verb = existing.length === 1 ? "is" : "are";
  throw new CommandError(`${listed(existing)} ${verb} there already. Nothing was written: add --force to write over.`);
}

function report(out: string, { files, operations, warnings }: ImportResult, total: number): void {
  const others = readdirSync(out).filter((name) => /\.bridge$/i.test(name) && !files.has(name));
  const stale = `${out} also holds ${listed(others)}. Remove what is left from an earlier import.`;
  for (const warning of [...warnings, ...(others.length > 0 ? [stale] : [])]) {
    tell(`${paint("yellow", "warning", hasColor(process.stderr))}: ${printable(warning)}`);
  }
  tell(`Imported ${operations.length} of ${plural(total, "operation")} into ${plural(files.size, "file")} in ${out}.`);
  tell(`To serve them: bridge serve ${out} --schema ${join(out, "schema.graphql")}`);
}

export default defineCommand({
  usage: "DESCRIPTION --out DIR [OPTIONS]",
  about: `Writes a bridge for each operation of a Swagger 2.0 or OpenAPI 3.0 or 3.1 description, and DIR/schema.graphql.
The address is context.NAME.baseUrl, or else the first server. Credentials come from context.NAME.auth.`,
  options: {
    out: { value: "DIR", short: "o", help: "The folder to write to" },
    name: { value: "NAME", help: "The name of the tool block, and its key in the context (default: api)" },
    only: { value: "PATTERN", repeats: true, help: "Only this tag, operationId or path, in which * is any text" },
    force: { help: "Write over files that are there" },
  },

  async run(positionals, { out, only, force = false, ...values }) {
    const [name, path] = await chooseDescription(positionals, values.name);
    if (/^https?:\/\//i.test(path))
      throw new UsageError("Nothing is fetched from the network. Download the description first.");
    if (!out) throw new UsageError("Name the folder to write to: --out DIR");
    if (existsSync(out) && !isFolder(out)) throw new CommandError(`Cannot write to ${out}: it is not a folder.`);
    if (!isToolName(name))
      throw new UsageError(
        `--name takes letters, digits and _, and no word that the language or std has taken: not "${name}".`,
      );

    const progress = new Progress();
    try {
      progress.show(`Reading ${path}`);
      const description = await readDescription(path, {
        only,
        onProgress: (...count) => progress.show("Reading operations", ...count),
      });
      progress.show("Choosing types");
      const result = importDescription(description, {
        name,
        onProgress: (...count) => progress.show("Writing bridges", ...count),
      });
      const outputs = [...result.files].map(([file, text]) => [join(out, file), text] as const);
      refuseOverwriting(
        outputs.map(([file]) => file),
        description.files,
        force,
      );
      makeFolder(out);
      for (const [done, [file, text]] of outputs.entries()) {
        progress.show("Saving files", done, outputs.length);
        writeWhole(file, text);
      }
      progress.clear();
      report(out, result, description.operations.length + description.leftOut.length);
    } catch (error) {
      progress.clear();
      throw asCommandError(error);
    }
    return 0;
  },
});
