import { renderFrame } from "@bridgelang/core/internal";
import { loadSchemaBuilder, type SchemaFile } from "@bridgelang/server/internal";
import type { GraphQLError, GraphQLSchema } from "graphql";
import type { DiagnoseOptions } from "./diagnose.js";
import { CommandError } from "./failures.js";
import { decodeText, readSources, SCHEMA_FILES } from "./files.js";

/** graphql is not bundled: a tool's GraphQLError has to come from the same copy as the server's. */
async function importBuilder(): ReturnType<typeof loadSchemaBuilder> {
  try {
    return await loadSchemaBuilder();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new CommandError("--schema needs the graphql package: npm install graphql");
  }
}

function describe({ message, source, locations }: GraphQLError): string {
  if (!source || !locations?.[0]) return message;
  const { line, column } = locations[0];
  const loc = { startLine: line, startColumn: column, endLine: line, endColumn: column };
  return `${message}\n${renderFrame({ filename: source.name, source: source.body }, loc)}`;
}

/** A folder stands for the schema files below it. */
export async function readSchemaFiles(paths: string[]): Promise<SchemaFile[]> {
  return (await readSources(paths, SCHEMA_FILES)).map((file) => ({ name: file.name, text: decodeText(file) }));
}

export async function buildSchema(files: SchemaFile[]): Promise<GraphQLSchema> {
  const built = await (await importBuilder()).buildSchemaOf(files);
  if ("schema" in built) return built.schema;
  const names = files.map(({ name }) => name).join(", ");
  throw new CommandError(`The schema in ${names} is not valid. ${built.problems.map(describe).join("\n")}`);
}

export async function loadSchema(paths: string[]): Promise<GraphQLSchema> {
  return buildSchema(await readSchemaFiles(paths));
}

export async function loadSchemaCheck(paths: string[] | undefined): Promise<DiagnoseOptions["checkSchema"]> {
  if (paths === undefined) return undefined;
  const schema = await loadSchema(paths);
  const { checkBridgeSchema } = await import("@bridgelang/graphql");
  return (document, tools) => checkBridgeSchema(document, schema, { tools });
}
