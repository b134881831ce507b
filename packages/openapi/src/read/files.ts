// The files of a description as plain data, and the place of each part of them.

import { readFileSync, statSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { messageOf, postOrder } from "@bridgelang/core/internal";
import { DescriptionError } from "../errors.js";
import { isCollection, type Node } from "./nodes.js";
import { decodeFile, frameAt, offsetOf, parseText, type DataPath, type TextFile } from "./text.js";

interface Place {
  file: TextFile;
  parent?: object;
  key?: string;
}

/** How many values YAML aliases may add to those that are written out. */
const MAX_REPEATED_VALUES = 10_000_000;

function readBytes(filename: string, mayBePipe: boolean): Uint8Array {
  try {
    const stats = statSync(filename);
    if (stats.isDirectory() || !(stats.isFile() || mayBePipe)) throw new Error("it is not a file");
    return readFileSync(filename);
  } catch (error) {
    const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? messageOf(error);
    throw new DescriptionError(`Cannot read ${filename}: ${reason}.`);
  }
}

export class Files {
  private readonly places = new Map<object, Place>();

  /** `parts` are the objects and lists in the data, each once. */
  read(filename: string): { data: unknown; parts: object[] } {
    // No reference may lead to a pipe, or to a device that never ends.
    const file = decodeFile(filename, readBytes(filename, this.places.size === 0));
    const data = parseText(file);
    return { data, parts: isCollection(data) ? this.index(data, file) : [] };
  }

  private index(data: object, file: TextFile): object[] {
    this.places.set(data, { file });
    const childrenOf = (parent: object): object[] => {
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
    return order;
  }

  /** An object that stands in for a key which has no value. */
  emptyAt(parent: object, key: string): Node {
    const empty = {};
    this.places.set(empty, { file: this.placeOf(parent).file, parent, key });
    return empty;
  }

  placeOf(part: object): Place {
    return this.places.get(part)!;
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
