// GraphQL multipart requests: the part `operations`, a part for each file, and `map`, which says where the files go.

import { badRequest } from "../http/reply.js";
import { isRecord } from "../json/text.js";

type Container = Record<string, unknown>;

const holds = (value: unknown, key: string): value is Container =>
  typeof value === "object" && value !== null && Object.prototype.propertyIsEnumerable.call(value, key);

/** A file takes the place of a null and of nothing else, so a path cannot reach outside the variables. */
function place(variables: unknown, path: string, file: File): void {
  const [root, ...keys] = path.split(".");
  const last = keys.pop() ?? "";
  const holder = keys.reduce((outer, key) => (holds(outer, key) ? outer[key] : undefined), variables);
  if (root !== "variables" || !holds(holder, last) || holder[last] !== null) {
    throw badRequest(`The part "map" names ${JSON.stringify(path)}, which is not a null in the variables.`);
  }
  holder[last] = file;
}

function readMap(part: unknown): [name: string, paths: string[]][] {
  try {
    const map: unknown = JSON.parse((part as string | null) ?? "{}");
    const isPaths = (paths: unknown): boolean =>
      Array.isArray(paths) && paths.every((path) => typeof path === "string");
    if (isRecord(map) && Object.values(map).every(isPaths)) return Object.entries(map as Record<string, string[]>);
  } catch {
    // Refused below, like any other map that cannot be read.
  }
  throw badRequest('The part "map" must be a JSON object that gives a list of paths for each file.');
}

export async function readMultipart<Operation extends { variables: unknown }>(
  body: Buffer,
  contentType: string,
  readOperation: (text: string) => Operation,
): Promise<Operation> {
  const form = await new Response(body as BodyInit, { headers: { "content-type": contentType } })
    .formData()
    .catch(() => {
      throw badRequest("The body is not a valid multipart form.");
    });
  const parts = new Map(form);
  const operations = parts.get("operations");
  if (typeof operations !== "string") throw badRequest('The part "operations" is missing.');
  const operation = readOperation(operations);
  for (const [name, paths] of readMap(parts.get("map"))) {
    const file = parts.get(name);
    if (typeof file !== "object")
      throw badRequest(`The part "map" names the file ${JSON.stringify(name)}, which is missing.`);
    for (const path of paths) place(operation.variables, path, file);
  }
  return operation;
}
