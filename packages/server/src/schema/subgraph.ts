// A schema as a subgraph of Apollo Federation. Apollo's own library for this needs graphql 16, and this takes 17 too.

import {
  buildASTSchema,
  GraphQLError,
  isInterfaceType,
  isObjectType,
  isTypeDefinitionNode,
  isTypeExtensionNode,
} from "graphql";
import { Kind, parse, print, visit } from "graphql";
import type { DefinitionNode, DocumentNode, GraphQLResolveInfo, GraphQLSchema } from "graphql";
import { isRecord } from "../json/text.js";
import { declarationsFor, federationLinkOf, FIRST_DIRECTIVES, localNameOf } from "./federation-directives.js";

/** Where `bridgeTransform` puts a type's `__resolveReference`. */
interface Extensions {
  apollo?: {
    subgraph?: { resolveReference?: (representation: object, context: unknown, info: GraphQLResolveInfo) => unknown };
  };
}

function declaredName(node: DefinitionNode): string | undefined {
  if (node.kind === Kind.DIRECTIVE_DEFINITION) return `@${node.name.value}`;
  return isTypeDefinitionNode(node) ? node.name.value : undefined;
}

/** Without a `@link`, a directive that the schema declares is its own, whatever its name. */
export function isSubgraph(document: DocumentNode): boolean {
  const declared = new Set(document.definitions.map(declaredName));
  let usesFederation = federationLinkOf(document) !== undefined;
  visit(document, {
    Directive({ name: { value } }) {
      usesFederation ||= value !== "tag" && FIRST_DIRECTIVES.includes(value) && !declared.has(`@${value}`);
    },
  });
  return usesFederation;
}

/** A subgraph may extend a type that another one defines. Its first extension then stands for the definition. */
function withTypesDefined(definitions: readonly DefinitionNode[]): DefinitionNode[] {
  const defined = new Set(definitions.map(declaredName));
  return definitions.map((node) => {
    if (!isTypeExtensionNode(node) || defined.has(node.name.value)) return node;
    defined.add(node.name.value);
    return { ...node, kind: node.kind.replace("Extension", "Definition") } as DefinitionNode;
  });
}

function queryTypeOf({ definitions }: DocumentNode): string | undefined {
  return definitions
    .flatMap((node) =>
      node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION ? (node.operationTypes ?? []) : [],
    )
    .find(({ operation }) => operation === "query")?.type.name.value;
}

function additionsTo(document: DocumentNode): DefinitionNode[] {
  const link = federationLinkOf(document);
  const key = localNameOf("key", link);
  const objects = document.definitions.filter(
    (node) => node.kind === Kind.OBJECT_TYPE_DEFINITION || node.kind === Kind.OBJECT_TYPE_EXTENSION,
  );
  const entities = new Set(
    objects.flatMap(({ name, directives }) => (directives?.some((used) => used.name.value === key) ? name.value : [])),
  );
  const query = queryTypeOf(document) ?? "Query";
  const ownFields = objects.flatMap(({ name, fields = [] }) =>
    name.value === query ? fields.map((field) => field.name.value) : [],
  );
  const fields = {
    _service: ": _Service!",
    ...(entities.size > 0 && { _entities: "(representations: [_Any!]!): [_Entity]!" }),
  };
  const needsRoot = !queryTypeOf(document) && document.definitions.some(({ kind }) => kind === Kind.SCHEMA_DEFINITION);
  const text = [
    ...declarationsFor(link),
    "scalar _Any",
    "type _Service { sdl: String }",
    entities.size > 0 ? `union _Entity = ${[...entities].join(" | ")}` : "",
    ...Object.entries(fields).map(([name, rest]) =>
      ownFields.includes(name) ? "" : `extend type ${query} { ${name}${rest} }`,
    ),
    needsRoot ? `extend schema { query: ${query} }` : "",
  ];
  const declared = new Set(document.definitions.flatMap((node) => declaredName(node) ?? []));
  return parse(text.join("\n"), { noLocation: true }).definitions.filter(
    (node) => !declared.has(declaredName(node) ?? ""),
  );
}

/** An error in place of an entity fails that one alone. */
async function resolveEntity(representation: unknown, context: unknown, info: GraphQLResolveInfo): Promise<unknown> {
  const name = isRecord(representation) ? representation.__typename : undefined;
  const type = typeof name === "string" ? info.schema.getType(name) : undefined;
  if (!isObjectType(type) && !isInterfaceType(type)) {
    return new GraphQLError("A representation must have a __typename that names an entity of this subgraph.");
  }
  const resolveReference = (type.extensions as Extensions).apollo?.subgraph?.resolveReference;
  try {
    return resolveReference ? await resolveReference(representation as object, context, info) : representation;
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
}

export function buildSubgraph(document: DocumentNode): GraphQLSchema {
  const definitions = withTypesDefined([...document.definitions, ...additionsTo(document)]);
  const schema = buildASTSchema({ ...document, definitions });
  const { _service, _entities } = schema.getQueryType()!.getFields();
  const sdl = print(document);
  _service!.resolve = () => ({ sdl });
  if (_entities) {
    _entities.resolve = (_, { representations }: { representations: unknown[] }, context, info) =>
      Promise.all(representations.map((representation) => resolveEntity(representation, context, info)));
  }
  return schema;
}
