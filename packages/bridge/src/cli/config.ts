// bridge.config.json. Its JSON Schema is beside package.json.

import { existsSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { didYouMean, renderFrame } from "@bridgelang/core/internal";
import { parseJson } from "@bridgelang/server/internal";
import { parseTree, type Node } from "jsonc-parser";
import { CommandError } from "./failures.js";
import { bridgeFilesIn, decodeText, readSource } from "./files.js";

export const CONFIG_NAME = "bridge.config.json";

/** Every path is absolute. */
export interface Config {
  path: string;
  files?: string[];
  schema?: string[];
  tools?: string;
  /** From the name of a tool block to its description. */
  openapi?: Record<string, string>;
}

const KEYS = ["files", "schema", "tools", "openapi"];

export const shownPath = (path: string): string => relative(".", path) || ".";

/** `*` stays within one name, and `**` crosses folders. */
function bridgeFilesLike(pattern: string): string[] {
  const escaped = pattern.replaceAll(sep, "/").replace(/[^\w*/]/g, "\\$&");
  const wildcards = escaped.replace(/\*\*\/|\*\*?/g, (stars) => ({ "**/": "(.*/)?", "**": ".*" })[stars] ?? "[^/]*");
  const files = bridgeFilesIn(dirname(pattern.slice(0, pattern.indexOf("*") + 1)));
  return files.filter((file) => new RegExp(`^${wildcards}$`).test(file.replaceAll(sep, "/")));
}

class ConfigReader {
  constructor(
    private readonly path: string,
    private readonly source: string,
  ) {}

  async read(): Promise<Config> {
    const config: Config = { path: this.path };
    for (const [{ value: key, offset }, node] of this.members(
      await this.parse(),
      "The configuration must be an object.",
    )) {
      if (key === "files") config.files = this.list(node, key).flatMap((item) => this.files(item));
      else if (key === "schema") config.schema = this.list(node, key).map((item) => this.pathIn(item, key));
      else if (key === "tools") config.tools = this.pathIn(node, key);
      else if (key === "openapi") config.openapi = this.descriptions(node);
      else if (key !== "$schema") {
        this.refuse(
          offset,
          `There is no setting "${key}".${didYouMean(key, KEYS) || ` There are ${KEYS.join(", ")}.`}`,
        );
      }
    }
    return config;
  }

  private async parse(): Promise<Node> {
    const parsed = await parseJson(this.source);
    if ("mistake" in parsed) {
      const { message, loc } = parsed.mistake;
      const file = { filename: shownPath(this.path), source: this.source };
      throw new CommandError(`${file.filename} is not valid JSON. ${message}\n${renderFrame(file, loc)}`);
    }
    return parseTree(this.source)!;
  }

  private members(node: Node, otherwise: string): [key: Node, value: Node][] {
    if (node.type !== "object") this.refuse(node.offset, otherwise);
    const members = node.children!.map(({ children }) => children as [Node, Node]);
    const again = members.find(([key], n) => members.findIndex(([other]) => other.value === key.value) < n)?.[0];
    return again ? this.refuse(again.offset, `The key "${again.value}" is there twice.`) : members;
  }

  private list(node: Node, key: string): Node[] {
    if (node.type !== "array") return [node];
    return node.children!.length > 0 ? node.children! : this.refuse(node.offset, `"${key}" is an empty list.`);
  }

  private descriptions(node: Node): Record<string, string> {
    const members = this.members(node, '"openapi" must map tool blocks to files, as in { "api": "openapi.yaml" }.');
    return Object.fromEntries(members.map(([{ value: name }, value]) => [name, this.pathIn(value, name)]));
  }

  private files(node: Node): string[] {
    const path = this.pathIn(node, "files");
    const found = node.value.includes("*") ? bridgeFilesLike(path) : [path];
    return found.length > 0 ? found : this.refuse(node.offset, `No .bridge file matches "${node.value}".`);
  }

  private pathIn({ type, value, offset }: Node, key: string): string {
    if (type !== "string" || value.trim() === "") this.refuse(offset, `"${key}" takes a path, in double quotes.`);
    if (/\p{Cc}/u.test(value)) this.refuse(offset, 'This path holds an escape such as \\t. Write "/" between folders.');
    if (/^https?:\/\//i.test(value))
      this.refuse(offset, `"${key}" takes a local path: nothing is fetched from the network.`);
    // The same file is to work on Windows and elsewhere.
    return resolve(dirname(this.path), value.replaceAll("\\", "/"));
  }

  private refuse(offset: number, cause: string): never {
    const lines = this.source.slice(0, offset).split(/\r\n?|\n/);
    const [startLine, startColumn] = [lines.length, lines.at(-1)!.length + 1];
    const loc = { startLine, startColumn, endLine: startLine, endColumn: startColumn };
    throw new CommandError(`${cause}\n${renderFrame({ filename: shownPath(this.path), source: this.source }, loc)}`);
  }
}

/** The configuration in `folder`, or in the nearest folder above it that has one. */
export async function findConfig(folder: string): Promise<Config | undefined> {
  const absolute = resolve(folder);
  const path = join(absolute, CONFIG_NAME);
  if (existsSync(path)) return new ConfigReader(path, decodeText(await readSource(shownPath(path)))).read();
  return dirname(absolute) === absolute ? undefined : findConfig(dirname(absolute));
}
