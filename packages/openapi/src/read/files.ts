// The files of a description as plain data, the references between their parts, and the place of each part.

import { readFileSync, statSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { getSystemErrorMap } from "node:util";
import { $RefParser } from "@apidevtools/json-schema-ref-parser";
import { didYouMean, getOrCreate, messageOf, postOrder } from "@bridgelang/core/internal";
import { DescriptionError, Unsupported } from "../errors.js";
import { decodeFile, frameAt, offsetOf, parseText, type DataPath, type TextFile } from "./text.js";

export type Node = Record<string, unknown>;
type Reference = Node & { $ref: string };

interface Place {
  file: TextFile & { url: string };
  parent?: object;
  key?: string;
}

/** How many values YAML aliases may add to those that are written out. */
const MAX_REPEATED_VALUES = 10_000_000;
const MAX_FILES = 20_000;

const isCollection = (value: unknown): value is object => typeof value === "object" && value !== null;

export const isNode = (value: unknown): value is Node => isCollection(value) && !Array.isArray(value);
export const isReference = (value: unknown): value is Reference => isNode(value) && typeof value.$ref === "string";

const isLocal = (url: string): boolean => url.startsWith("file:///");
const fileOf = (url: string): string => url.replace(/#.*/s, "");

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export class DescriptionFiles {
  root: unknown;
  readonly paths: string[] = [];
  private readonly parser = new $RefParser();
  private readonly places = new Map<object, Place>();
  private readonly references: Reference[] = [];
  private readonly anchors = new Map<string, Node>();
  private readonly targets = new Map<string, unknown>();
  /** A reference inside an example leads nowhere that matters, so a file fails only once it is needed. */
  private readonly failures = new Map<string, unknown>();
  private heirs: Map<unknown, Node[]> | undefined = undefined;

  private constructor(private readonly filename: string) {}

  static async read(filename: string): Promise<DescriptionFiles> {
    const files = new DescriptionFiles(filename);
    await files.readAll();
    return files;
  }

  private async readAll(): Promise<void> {
    const rootUrl = pathToFileURL(resolve(this.filename)).href;
    this.root = this.readFile(rootUrl, this.filename);
    if (!isNode(this.root)) return;
    const read = ({ url }: { url: string }): object => {
      const { href } = isAbsolute(url) ? pathToFileURL(decoded(url)) : new URL(url);
      try {
        if (isLocal(href)) return { data: this.readFile(href, relative(".", fileURLToPath(href))) };
      } catch (error) {
        this.failures.set(decoded(href), error);
      }
      return {};
    };
    // The library finds the files and looks into them. It reads none itself, and so never reaches the network.
    await this.parser.resolve(rootUrl, this.root, {
      resolve: { file: false, http: false, local: { order: 1, canRead: true, read } },
      parse: {
        data: { order: 1, canParse: true, parse: (file: { data: unknown }) => (file.data as Node).data ?? {} },
      },
    } as never);
    this.refuseLoops();
  }

  private readFile(url: string, filename: string): unknown {
    const path = fileURLToPath(url);
    if (this.paths.push(path) > MAX_FILES) throw new DescriptionError(`There are more than ${MAX_FILES} files.`);
    let bytes: Uint8Array;
    try {
      const stats = statSync(path);
      // The first file may be a pipe, but no reference may lead to one, or to a device that never ends.
      if (stats.isDirectory() || (!stats.isFile() && this.paths.length > 1)) throw new Error("it is not a file");
      bytes = readFileSync(path);
    } catch (error) {
      const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? messageOf(error);
      throw new DescriptionError(`Cannot read ${filename}: ${reason}.`);
    }
    const file = { ...decodeFile(filename, bytes), url };
    const data = parseText(file);
    if (isCollection(data)) this.index(data, file);
    return data;
  }

  private index(data: object, file: Place["file"]): void {
    this.places.set(data, { file });
    const childrenOf = (parent: object): object[] => {
      if (isReference(parent)) this.references.push(parent);
      if (isNode(parent) && typeof parent.$anchor === "string")
        this.anchors.set(`${file.url}#${parent.$anchor}`, parent);
      return Object.entries(parent).flatMap(([key, child]: [string, unknown]) => {
        if (!isCollection(child)) return [];
        if (!this.places.has(child)) this.places.set(child, { file, parent, key });
        return [child];
      });
    };
    const order = postOrder([data], childrenOf, (trail) => {
      this.refuse(trail.at(-1)!, undefined, "A YAML alias here stands for a value that holds the alias itself.");
    });
    const sizes = new Map<unknown, number>();
    for (const node of order) {
      const size = Object.values(node).reduce((sum: number, child) => sum + (sizes.get(child) ?? 1), 1);
      if (size > file.source.length + MAX_REPEATED_VALUES) {
        this.refuse(node, undefined, "The YAML aliases here expand to more than 10,000,000 values.");
      }
      sizes.set(node, size);
    }
  }

  private refuseLoops(): void {
    const next = (reference: Reference): Reference[] => [this.tryLookUp(reference)].filter(isReference);
    postOrder(this.references, next, (trail, closer) => {
      const loop = [...trail.slice(trail.indexOf(closer)), closer].map(({ $ref }) => $ref);
      const shown = loop.length > 6 ? [...loop.slice(0, 5), "..."] : loop;
      this.refuse(closer, "$ref", `These references form a loop that never reaches a value: ${shown.join(" -> ")}`);
    });
  }

  /** What one reference points at, which may be another. */
  follow(reference: Reference): unknown {
    try {
      return this.lookUp(reference);
    } catch (error) {
      if (error instanceof Unsupported) throw error;
      return this.refuse(reference, "$ref", `The reference "${reference.$ref}" leads nowhere. ${messageOf(error)}`);
    }
  }

  /** The end of a chain of references. */
  resolve(value: unknown): unknown {
    while (isReference(value)) value = this.follow(value);
    return value;
  }

  /** The schemas that take in this one by `allOf`. */
  heirsOf(schema: Node): Node[] {
    if (!this.heirs) {
      this.heirs = new Map();
      for (const reference of this.references) {
        const list = this.places.get(this.places.get(reference)!.parent ?? reference)!;
        if (list.key === "allOf")
          getOrCreate(this.heirs, this.tryLookUp(reference), () => []).push(list.parent as Node);
      }
    }
    // One that only wraps it, to say more about a property, is no subtype.
    const isDeclared = (heir: Node): boolean =>
      /^(schemas|definitions)$/.test(this.locate(heir, undefined).path.at(-2) as string);
    return (this.heirs.get(schema) ?? []).filter(isDeclared);
  }

  private tryLookUp(reference: Reference): unknown {
    try {
      return this.lookUp(reference);
    } catch {
      return undefined;
    }
  }

  private lookUp(reference: Reference): unknown {
    const url = new URL(reference.$ref, this.places.get(reference)!.file.url).href;
    if (!isLocal(url))
      throw new Unsupported(`It refers to ${reference.$ref}, and nothing is fetched from the network.`);
    return getOrCreate(this.targets, url, () => this.anchors.get(url) ?? this.valueAt(url));
  }

  private valueAt(url: string): unknown {
    const file = fileOf(url);
    if (this.failures.has(decoded(file))) throw this.failures.get(decoded(file));
    const pointer = url.slice(file.length + 1);
    if (pointer === "" || pointer === "/") return this.parser.$refs.get(file);
    // Asked for the whole pointer, the library would go on to the end of a chain, and give a merged copy.
    const slash = pointer.lastIndexOf("/");
    if (slash < 0) throw new Error('After "#" comes a path that starts with "/".');
    const key = decoded(pointer.slice(slash + 1))
      .replaceAll("~1", "/")
      .replaceAll("~0", "~");
    const holder = `${file}#${pointer.slice(0, slash)}`;
    const parent: unknown = this.parser.$refs.exists(holder, undefined) ? this.parser.$refs.get(holder) : undefined;
    if (!isCollection(parent)) throw new Error(`There is no "#${decoded(pointer.slice(0, slash))}".`);
    if (Object.hasOwn(parent, key) && (parent as Node)[key] != null) return (parent as Node)[key];
    throw new Error(`There is no "${key}".${didYouMean(key, Object.keys(parent))}`);
  }

  private locate(node: object, key: string | number | undefined): { file: TextFile; path: DataPath } {
    const path: DataPath = key === undefined ? [] : [key];
    let place = this.places.get(node)!;
    for (; place.parent; place = this.places.get(place.parent)!) path.unshift(place.key!);
    return { file: place.file, path };
  }

  /** As a JSON pointer, which costs less to find than a line. */
  pointerTo(node: object, key?: string | number): string {
    const { file, path } = this.locate(node, key);
    return `${file.filename}#/${path.map((step) => String(step).replaceAll("~", "~0").replaceAll("/", "~1")).join("/")}`;
  }

  refuse(node: object, key: string | number | undefined, cause: string): never {
    const { file, path } = this.locate(node, key);
    throw new DescriptionError(`${cause}\n  at ${this.pointerTo(node, key)}\n${frameAt(file, offsetOf(file, path))}`);
  }
}
