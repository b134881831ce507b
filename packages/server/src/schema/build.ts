import { buildASTSchema, GraphQLError, parse, Source, validateSchema } from "graphql";
import type { DocumentNode, GraphQLSchema } from "graphql";
import { buildSubgraph, isSubgraph } from "./subgraph.js";

export interface SchemaFile {
  name: string;
  text: string;
}

async function merge(documents: DocumentNode[]): Promise<DocumentNode> {
  if (documents.length === 1) return documents[0]!;
  const { mergeTypeDefs } = await import("@graphql-tools/merge");
  return mergeTypeDefs(documents, { throwOnConflict: true });
}

/** One schema of all the files, and a subgraph if they use Federation. A problem's `source` has its file's name. */
export async function buildSchemaOf(
  files: SchemaFile[],
): Promise<{ schema: GraphQLSchema } | { problems: readonly GraphQLError[] }> {
  try {
    const document = await merge(files.map(({ name, text }) => parse(new Source(text, name))));
    const schema = isSubgraph(document) ? buildSubgraph(document) : buildASTSchema(document);
    const problems = validateSchema(schema);
    return problems.length > 0 ? { problems } : { schema };
  } catch (error) {
    return { problems: [error instanceof GraphQLError ? error : new GraphQLError((error as Error).message)] };
  }
}
