// Follows `$ref`, within a file and between local files.

import { relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { $RefParser } from "@apidevtools/json-schema-ref-parser";
import { didYouMean, getOrCreate, messageOf, postOrder } from "@bridgelang/core/internal";
import { DescriptionError, Unsupported } from "../errors.js";
import { Files } from "./files.js";
import { isCollection, isNode, isReference, type Node, type Reference } from "./nodes.js";

/**
 * The library knows each file by a number, and every `$ref` is rewritten to match. So it reads nothing itself, cannot
 * reach the network, and has no say in how a path with spaces or percent signs is decoded.
 */
const NUMBERED = "file:///";

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

const splitAtHash = (url: string): [file: string, pointer: string] =>
  /^([^#]*)#?(.*)$/s.exec(url)!.slice(1) as [string, string];

export class References {
  readonly files = new Files();
  /** Those that were read. */
  readonly paths: string[] = [];
  root: unknown;
  private readonly parser = new $RefParser();
  private readonly urls: string[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly written = new Map<Reference, string>();
  /** By `$id`, `$anchor` or rewritten reference. */
  private readonly targets = new Map<string, unknown>();
  /** A reference inside an example leads nowhere that matters, so a file fails only once it is needed. */
  private readonly failures = new Map<string, unknown>();
  private heirs: Map<unknown, Node[]> | undefined = undefined;

  static async from(filename: string): Promise<References> {
    const references = new References();
    await references.readAll(filename);
    return references;
  }

  /** What one reference points at, which may be another. */
  follow(reference: Reference): unknown {
    try {
      return this.lookUp(reference);
    } catch (error) {
      const written = this.asWritten(reference);
      if (error instanceof Unsupported)
        throw new Unsupported(`It refers to ${written}, and nothing is fetched from the network.`);
      return this.files.refuse(reference, "$ref", `The reference "${written}" leads nowhere. ${messageOf(error)}`);
    }
  }

  /** The end of a chain of references. */
  resolve(value: unknown): unknown {
    while (isReference(value)) value = this.follow(value);
    return value;
  }

  asWritten(reference: Reference): string {
    return this.written.get(reference)!;
  }

  /** The named schemas that take in this one by `allOf`. */
  heirsOf(schema: Node): Node[] {
    if (!this.heirs) {
      this.heirs = new Map();
      const holderOf = (part: object): object => this.files.placeOf(part).parent ?? part;
      for (const reference of this.written.keys()) {
        const list = holderOf(reference);
        const keys = [list, holderOf(holderOf(list))].map((part) => this.files.placeOf(part).key);
        if (!/^allOf,(schemas|definitions)$/.test(keys.join())) continue;
        getOrCreate(this.heirs, this.tryLookUp(reference), () => []).push(holderOf(list) as Node);
      }
    }
    return this.heirs.get(schema) ?? [];
  }

  private async readAll(filename: string): Promise<void> {
    const url = pathToFileURL(resolve(filename)).href;
    const start = this.numbered(url);
    this.root = this.readFile(url, filename);
    if (!isNode(this.root)) return;
    const read = (file: { url: string }): object => ({ data: this.readNumbered(file.url) });
    const parse = (file: { data: unknown }): unknown => (file.data as Node).data ?? {};
    await this.parser.resolve(start, this.root, {
      resolve: { file: false, http: false, numbered: { order: 1, canRead: true, read } },
      parse: { parsed: { order: 1, canParse: true, allowEmpty: true, parse } },
    } as never);
    this.refuseLoops();
  }

  private numbered(url: string): string {
    return NUMBERED + getOrCreate(this.numbers, decoded(url), () => this.urls.push(url) - 1);
  }

  private readNumbered(name: string): unknown {
    const number = Number(/\d+$/.exec(name));
    const url = this.urls[number]!;
    try {
      if (!url.startsWith("file:///")) throw new Unsupported();
      return this.readFile(url, relative(".", fileURLToPath(url)));
    } catch (error) {
      this.failures.set(NUMBERED + number, error);
      return undefined;
    }
  }

  private readFile(url: string, filename: string): unknown {
    this.paths.push(fileURLToPath(url));
    const { data, parts } = this.files.read(filename);
    const rewritten = (address: string): string => {
      const [file, pointer] = splitAtHash(address.replace(/^[^#]*/, (path) => path.replaceAll("\\", "/")));
      return `${this.numbered(file === "" ? url : URL.canParse(file, url) ? new URL(file, url).href : file)}#${pointer}`;
    };
    if (data == null && this.paths.length > 1) throw new DescriptionError(`${filename} is empty.`);
    this.targets.set(rewritten(""), data);
    for (const part of parts.filter(isNode)) {
      if (typeof part.$anchor === "string") this.targets.set(rewritten(`#${part.$anchor}`), part);
      if (typeof part.$id === "string" && /^(https?|urn):[^#]*#?$/.test(part.$id))
        this.targets.set(rewritten(part.$id), part);
      if (!isReference(part)) continue;
      this.written.set(part, part.$ref);
      part.$ref = rewritten(part.$ref);
    }
    return data;
  }

  private refuseLoops(): void {
    const next = (reference: Reference): Reference[] => [this.tryLookUp(reference)].filter(isReference);
    postOrder(this.written.keys(), next, (trail, closer) => {
      const loop = [...trail.slice(trail.indexOf(closer)), closer].map((reference) => this.asWritten(reference));
      const shown = loop.length > 6 ? [...loop.slice(0, 5), "..."] : loop;
      this.files.refuse(
        closer,
        "$ref",
        `These references form a loop that never reaches a value: ${shown.join(" -> ")}`,
      );
    });
  }

  private tryLookUp(reference: Reference): unknown {
    try {
      return this.lookUp(reference);
    } catch {
      return undefined;
    }
  }

  private lookUp({ $ref }: Reference): unknown {
    return getOrCreate(this.targets, $ref, () => this.valueAt(...splitAtHash($ref)));
  }

  private valueAt(file: string, pointer: string): unknown {
    const { $refs } = this.parser;
    if (this.failures.has(file)) throw this.failures.get(file);
    if (pointer === "/") return this.targets.get(`${file}#`);
    if (!pointer.startsWith("/")) throw new DescriptionError('After "#" comes a path that starts with "/".');
    // Asked for the whole pointer, the library would go on to the end of a chain, and give a merged copy.
    const slash = pointer.lastIndexOf("/");
    const key = decoded(pointer.slice(slash + 1))
      .replaceAll("~1", "/")
      .replaceAll("~0", "~");
    const holder = `${file}#${pointer.slice(0, slash)}`;
    const parent: unknown =
      slash === 0 ? this.targets.get(`${file}#`) : $refs.exists(holder, undefined) && $refs.get(holder);
    if (!isCollection(parent)) throw new DescriptionError(`There is no "#${decoded(pointer.slice(0, slash))}".`);
    if (Object.hasOwn(parent, key) && (parent as Node)[key] != null) return (parent as Node)[key];
    throw new DescriptionError(`There is no "${key}".${didYouMean(key, Object.keys(parent))}`);
  }
}
