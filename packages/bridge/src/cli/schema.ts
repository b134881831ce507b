import type { GraphQLError, GraphQLSchema } from "graphql";
import { renderFrame } from "@bridgelang/core/internal";
import { CommandError } from "./failures.js";
import { decodeText, readSource } from "./files.js";

/** Not bundled: a tool's GraphQLError has to come from the same copy of graphql as the server's. */
async function importGraphql(): Promise<typeof import("graphql")> {
  try {
    return await import("graphql");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new CommandError("--schema needs the graphql package: npm install graphql");
  }
}

export async function loadSchema(path: string): Promise<GraphQLSchema> {
  const file = await readSource(path);
  const source = decodeText(file);
  const { buildSchema, validateSchema } = await importGraphql();
  let problems: readonly GraphQLError[];
  try {
    const schema = buildSchema(source);
    problems = validateSchema(schema);
    if (problems.length === 0) return schema;
  } catch (error) {
    problems = [error as GraphQLError];
  }
  const described = problems.map(({ message, locations }) => {
    if (!locations?.[0]) return message;
    const { line, column } = locations[0];
    const loc = { startLine: line, startColumn: column, endLine: line, endColumn: column };
    return `${message}\n${renderFrame({ filename: file.name, source }, loc)}`;
  });
  throw new CommandError(`The schema in ${file.name} is not valid. ${described.join("\n")}`);
}
