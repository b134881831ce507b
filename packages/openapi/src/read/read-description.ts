import { didYouMean } from "@bridgelang/core/internal";
import type { Description, Route } from "../description.js";
import { DescriptionError, Unsupported } from "../errors.js";
import type { Dialect } from "./dialect.js";
import { isNode, type Node } from "./nodes.js";
import { References } from "./references.js";
import { Members, textOf } from "./members.js";
import { OpenApi3 } from "./openapi-3.js";
import { OperationReader } from "./operations.js";
import { SchemaReader } from "./schemas.js";
import { Swagger2 } from "./swagger-2.js";

export interface ReadDescriptionOptions {
  /** Tags, operation ids or paths, in which `*` stands for any text. Other operations are not read. */
  only?: readonly string[] | undefined;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

interface Entry extends Route {
  item: Node;
  node: Node;
}

const METHOD = /^(get|put|post|delete|options|head|patch|trace)$/i;

function dialectOf(root: Node, read: Members, schemas: SchemaReader): Dialect {
  if (/^3(\.[01](\.\d+\S*)?)?$/.test(textOf(root.openapi) ?? "")) return new OpenApi3(root, read, schemas);
  if (/^2(\.0)*$/.test(textOf(root.swagger) ?? "")) return new Swagger2(root, read, schemas);
  const key = ["openapi", "swagger", "swaggerVersion"].find((each) => each in root);
  const cause = key
    ? `Version ${JSON.stringify(root[key])} is not supported`
    : 'There is no "openapi" or "swagger" key';
  return read.refuse(root, key, `${cause}. A description is Swagger 2.0, or OpenAPI 3.0 or 3.1.`);
}

function entriesOf(root: Node, read: Members): Entry[] {
  return read.entries(root, "paths").flatMap(([path, item]) => {
    if (!path.startsWith("/")) read.refuse(read.object(root, "paths")!, path, 'A path must start with "/".');
    return Object.keys(item).flatMap((key) => {
      if (!METHOD.test(key)) return [];
      const node = read.object(item, key) ?? read.refuse(item, key, `"${key}" must be an object.`);
      return {
        method: key.toUpperCase(),
        path,
        id: textOf(node.operationId),
        tags: read.texts(node, "tags"),
        item,
        node,
      };
    });
  });
}

function choose(entries: Entry[], patterns: readonly string[]): Entry[] {
  const namesOf = ({ id, path, tags }: Route): string[] => [path, ...tags, ...(id === undefined ? [] : [id])];
  const chosen = patterns.flatMap((pattern) => {
    const texts = pattern.split(/\*+/).map((text) => text.replace(/[^\w]/g, "\\$&"));
    const expression = new RegExp(`^${texts.join(".*")}$`, "is");
    const found = entries.filter((entry) => namesOf(entry).some((name) => expression.test(name)));
    if (found.length > 0) return found;
    const hint = didYouMean(pattern, entries.flatMap(namesOf));
    throw new DescriptionError(`No operation has a tag, an operationId or a path that matches "${pattern}".${hint}`);
  });
  return patterns.length === 0 ? entries : entries.filter((entry) => chosen.includes(entry));
}

function describe(references: References, root: Node, { only = [], onProgress }: ReadDescriptionOptions): Description {
  const read = new Members(references);
  const schemas = new SchemaReader(references);
  const dialect = dialectOf(root, read, schemas);
  const reader = new OperationReader(root, read, schemas, dialect);
  const entries = choose(entriesOf(root, read), only);
  if (entries.length === 0) read.refuse(root, "paths", 'There is no operation under "paths".');

  const info = read.object(root, "info") ?? {};
  const description: Description = {
    title: textOf(info.title) ?? "The service",
    version: textOf(info.version) ?? "",
    serverUrl: dialect.serverOf(root),
    securitySchemes: dialect.securitySchemes(),
    operations: [],
    leftOut: [],
    warnings: [],
    files: references.paths,
  };
  for (const [done, { item, node, ...route }] of entries.entries()) {
    onProgress?.(done, entries.length);
    try {
      description.operations.push(reader.operationOf(route, item, node));
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      description.leftOut.push({ ...route, reason: error.message });
    }
  }
  return { ...description, warnings: [...schemas.warnings] };
}

/** Reads Swagger 2.0 or OpenAPI 3.0 or 3.1, in JSON or YAML, with the local files that it refers to. */
export async function readDescription(path: string, options: ReadDescriptionOptions = {}): Promise<Description> {
  const references = await References.from(path);
  if (!isNode(references.root)) {
    const cause =
      references.root == null ? "is empty" : 'is not an OpenAPI description: it has no "openapi" or "swagger" key';
    throw new DescriptionError(`${path} ${cause}.`);
  }
  try {
    return describe(references, references.root, options);
  } catch (error) {
    throw error instanceof Unsupported ? new DescriptionError(`Cannot read ${path}. ${error.message}`) : error;
  }
}
