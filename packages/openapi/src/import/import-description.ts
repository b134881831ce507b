import { getOrCreate, postOrder } from "@bridgelang/core/internal";
import { parseBridgeDiagnostics, prettyPrintToSource } from "@bridgelang/parser";
import { labelOf, takesBody, type Description, type Operation, type Route } from "../description.js";
import { DescriptionError, Unsupported } from "../errors.js";
import { BridgeWriter } from "./bridge-writer.js";
import { canSend } from "./credentials.js";
import { argumentsOf, endpointOf, refuseUnsupported, rootOf, wishedNameOf, type Endpoint } from "./endpoints.js";
import { GraphqlTypes, innermost, type EnumType, type ObjectType } from "./graphql-types.js";
import { Names } from "./names.js";
import { printSchema, VERSION_FIELD } from "./print-schema.js";
import { block, quoted } from "./source.js";
import { Spellings } from "./spellings.js";
import { ToolBlocks } from "./tool-block.js";

export interface ImportOptions {
  /** The tool block's name, and its key in the context; `api` by default. */
  name?: string | undefined;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface ImportResult {
  /** The text of each file, by its name. */
  files: Map<string, string>;
  /** As `Type.field`. */
  operations: string[];
  /** One for each operation that is left out, and for each part that is read more loosely than it was meant. */
  warnings: string[];
}

/** The names that the written bridges use beside the tool block's. */
const USED_NAMES = /^(std|arr|obj|json|url|type|parent|entry|encodedPath|(item|part)\d*)$/i;
/** Windows has no file of these names. */
const DEVICES = /^(con|prn|aux|nul|com\d|lpt\d)$/;
/** Well within the limit on a source, and what an editor opens with ease. */
const MAX_FILE_LENGTH = 500_000;

export function isToolName(name: string): boolean {
  if (!/^[A-Za-z_]\w*$/.test(name) || USED_NAMES.test(name) || name in Object.prototype) return false;
  return parseBridgeDiagnostics(`version 1.6\ntool ${name} from std.httpCall`).diagnostics.length === 0;
}

const titleOf = (route: Route): string => (route.id ? `${route.id} (${labelOf(route)})` : labelOf(route));

function findSupported({ operations, leftOut }: Description, warnings: string[]): Operation[] {
  const leaveOut = (route: Route, reason: string): void =>
    void warnings.push(`${titleOf(route)} is left out. ${reason}`);
  for (const route of leftOut) leaveOut(route, route.reason);
  return operations.filter((operation) => {
    try {
      refuseUnsupported(operation);
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      leaveOut(operation, error.message);
      return false;
    }
    const hasContent = operation.bodies.some(({ schema }) =>
      schema.forms.some(({ properties, rest }) => rest || properties?.size !== 0),
    );
    if (hasContent && !takesBody(operation.method)) {
      warnings.push(
        `${titleOf(operation)} is imported without its optional body, which a ${operation.method} request cannot have.`,
      );
    }
    return true;
  });
}

/** An operationId that needs no change keeps its name, whatever comes before it. */
function nameOperations(operations: Operation[]): Map<Operation, string> {
  const names = { Query: new Names(), Mutation: new Names() };
  const rankOf = (operation: Operation): number =>
    operation.id === undefined ? 2 : +(operation.id !== wishedNameOf(operation));
  const ranked = operations.toSorted((a, b) => rankOf(a) - rankOf(b));
  return new Map(ranked.map((operation) => [operation, names[rootOf(operation)].claim(wishedNameOf(operation))]));
}

/** By the first tag, or else by the first segment of the path that is neither a version nor a parameter. */
function topicOf({ tags, path }: Operation): string {
  const topic = tags[0] ?? path.split("/").find((segment) => !/^(api|rest|v?[\d.]*|.*[{#?].*)$/i.test(segment)) ?? "";
  const words = topic
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return words?.join("-").slice(0, 60) ?? "operations";
}

function splitByLength(blocks: string[]): string[][] {
  const parts: string[][] = [];
  let length = Infinity;
  for (const source of blocks) {
    if (length > MAX_FILE_LENGTH) {
      parts.push([]);
      length = 0;
    }
    parts.at(-1)!.push(source);
    length += source.length;
  }
  return parts;
}

/** Loosening an input's field to JSON can leave a type that nothing leads to. */
function reachedFrom(endpoints: Endpoint[]): (EnumType | ObjectType)[] {
  const namedIn = (members: Pick<Endpoint["reply"], "type">[]): (EnumType | ObjectType)[] =>
    members.map(({ type }) => innermost(type)).filter((type) => type.kind !== "scalar");
  const roots = endpoints.flatMap((endpoint) => namedIn([...argumentsOf(endpoint), endpoint.reply]));
  return postOrder(roots, (type) => (type.kind === "object" ? namedIn(type.fields) : []));
}

/** A program in formatted 1.6 source with a bridge for each operation, and its `schema.graphql`. */
export function importDescription(
  description: Description,
  { name = "api", onProgress }: ImportOptions = {},
): ImportResult {
  if (!isToolName(name)) throw new TypeError(`"${name}" cannot name the tool block`);
  const warnings = [...description.warnings];
  const operations = findSupported(description, warnings);
  if (operations.length === 0) throw new DescriptionError(["No operation can be imported.", ...warnings].join("\n"));

  const blockNames = new Names([name]);
  const securitySchemes = description.securitySchemes.filter((scheme) => {
    if (!canSend(scheme)) warnings.push(`The security scheme ${scheme.name} is left out. No wire can set its key.`);
    return canSend(scheme);
  });
  const tools = new ToolBlocks(name, { ...description, securitySchemes }, blockNames);
  const types = new GraphqlTypes();
  const names = nameOperations(operations);
  const endpoints = operations.map((operation) => {
    const parameters = operation.parameters.filter((parameter) => !tools.isCredential(operation, parameter));
    return endpointOf(operation, names.get(operation)!, parameters, types);
  });
  const objects = types.finish().filter((type) => type.kind === "object");
  const spellings = new Spellings(
    objects.filter(({ direction }) => direction === "input"),
    blockNames,
  );

  const topics = new Map<string, string[]>();
  for (const endpoint of endpoints) {
    getOrCreate(topics, topicOf(endpoint.operation), () => []).push(
      new BridgeWriter(endpoint, tools, spellings).write(),
    );
  }
  const hasQuery = endpoints.some(({ root }) => root === "Query");
  const version = `# GraphQL needs at least one query.\n${block(`bridge Query.${VERSION_FIELD}`, [`output <- ${quoted(description.version)}`])}`;
  const sources: [string, string[]][] = [
    [name.toLowerCase(), [...tools.blocks(), ...(hasQuery ? [] : [version])]],
    ["spellings", spellings.blocksFor(objects.filter(({ direction }) => direction === "output"))],
    ...topics,
  ];

  const files = new Map<string, string>();
  const fileNames = new Names();
  const parts = sources.flatMap(([topic, blocks]) => splitByLength(blocks).map((part) => [topic, part] as const));
  for (const [done, [topic, blocks]] of parts.entries()) {
    onProgress?.(done, parts.length);
    const fileName = fileNames.claim(...(DEVICES.test(topic) ? [] : [topic]), `${topic}-more`);
    files.set(`${fileName}.bridge`, prettyPrintToSource(["version 1.6", ...blocks].join("\n\n")));
  }
  files.set("schema.graphql", printSchema(endpoints, reachedFrom(endpoints)));
  return { files, operations: endpoints.map(({ root, name: field }) => `${root}.${field}`), warnings };
}
