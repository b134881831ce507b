// Reads the members of a description's objects, and refuses those of the wrong kind at their place.

import { Unsupported } from "../errors.js";
import { isNode, type Node } from "./nodes.js";
import type { References } from "./references.js";

export function textOf(value: unknown): string | undefined {
  const isScalar = typeof value === "string" || typeof value === "number" || typeof value === "boolean";
  return isScalar && value !== "" ? String(value) : undefined;
}

/** YAML 1.1, which many descriptions are written in, has more words for true and false. */
export function flagOf(value: unknown): boolean | undefined {
  const text = textOf(value) ?? "";
  return /^(true|yes|on)$/i.test(text) ? true : /^(false|no|off)$/i.test(text) ? false : undefined;
}

export class Members {
  constructor(private readonly references: References) {}

  /** With its references followed. */
  object(holder: object, key: string | number): Node | undefined {
    const value = this.references.resolve((holder as Node)[key]);
    if (value == null || isNode(value)) return value ?? undefined;
    return this.refuse(holder, key, `${typeof key === "number" ? "This item" : `"${key}"`} must be an object.`);
  }

  list(holder: Node, key: string): unknown[] {
    const value = this.references.resolve(holder[key]) ?? [];
    return Array.isArray(value) ? value : this.refuse(holder, key, `"${key}" must be a list.`);
  }

  objects(holder: Node, key: string): Node[] {
    const list = this.list(holder, key);
    return list.map((_, index) => this.object(list, index)).filter((item) => item !== undefined);
  }

  texts(holder: Node, key: string): string[] {
    const list = typeof holder[key] === "string" ? [holder[key]] : this.list(holder, key);
    return list.flatMap((item) => textOf(item) ?? []);
  }

  /** The members of an object that maps names to objects, less its extensions. */
  entries(holder: Node, key: string): [string, Node][] {
    const map = this.object(holder, key) ?? {};
    const isExtension = (name: string): boolean => name.startsWith("x-") && (key === "paths" || key === "responses");
    return Object.keys(map).flatMap((name) =>
      isExtension(name) ? [] : [[name, this.object(map, name) ?? this.references.files.emptyAt(map, name)]],
    );
  }

  /** A reference is left as it is, since it names the schema. */
  schema(holder: Node): unknown {
    const { schema } = holder;
    return schema == null || isNode(schema) || typeof schema === "boolean"
      ? schema
      : this.refuse(holder, "schema", '"schema" must be an object.');
  }

  flag(holder: Node, key: string): boolean | undefined {
    if (holder[key] == null) return undefined;
    return flagOf(holder[key]) ?? this.refuse(holder, key, `"${key}" must be true or false.`);
  }

  word<Word extends string>(holder: Node, key: string, words: readonly Word[]): Word {
    const text = this.text(holder, key);
    const word = words.find((each) => each.toLowerCase() === text.toLowerCase());
    return word ?? this.unsupported(holder, key, `"${key}" is "${text}", and not one of ${words.join(", ")}`);
  }

  text(holder: Node, key: string): string {
    if (holder[key] === "") this.unsupported(holder, key, `"${key}" is empty`);
    return textOf(holder[key]) ?? this.refuse(holder, key, `This needs "${key}", as text.`);
  }

  refuse(holder: object, key: string | number | undefined, cause: string): never {
    return this.references.files.refuse(holder, key, cause);
  }

  private unsupported(holder: Node, key: string, cause: string): never {
    throw new Unsupported(`${cause} (${this.references.files.pointerTo(holder, key)}).`);
  }
}
