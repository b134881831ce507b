import type { ToolMap } from "@bridgelang/core";
import type { SchemaFile } from "@bridgelang/server/internal";
import { countProblems, diagnose, isError, renderDiagnostics, type DiagnoseOptions } from "../diagnose.js";
import { CommandError } from "../failures.js";
import { readSources } from "../files.js";
import { hasColor, tell } from "../output.js";
import { requireOperations } from "../program.js";
import { buildSchema, readSchemaFiles } from "../schema.js";
import type { Version } from "./service.js";

export interface ServedPaths {
  programs: string[];
  schemas: string[];
}

async function schemaCheckOf(files: SchemaFile[]): Promise<DiagnoseOptions["checkSchema"]> {
  if (files.length === 0) return undefined;
  const schema = await buildSchema(files);
  const { checkBridgeSchema } = await import("@bridgelang/graphql");
  return (document, tools) => checkBridgeSchema(document, schema, { tools });
}

/** Reads the files anew. Reports their warnings, and refuses them if they have an error. */
export async function loadVersion({ programs, schemas }: ServedPaths, tools: ToolMap): Promise<Version> {
  const schemaFiles = schemas.length > 0 ? await readSchemaFiles(schemas) : [];
  const checkSchema = await schemaCheckOf(schemaFiles);
  const diagnosis = await diagnose(await readSources(programs), { tools, checkSchema });
  const { document, diagnostics } = diagnosis;
  renderDiagnostics(diagnosis, hasColor(process.stderr)).forEach(tell);
  const errors = diagnostics.filter(isError);
  if (errors.length > 0) throw new CommandError(`Cannot serve files with ${countProblems(errors)}.`);
  requireOperations(document);
  return { document, schemaFiles };
}
