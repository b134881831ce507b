// JSON Schema to the forms that a value may take. Each is worked out when first asked, since schemas are recursive.

import { getOrCreate, postOrder } from "@bridgelang/core/internal";
import type { Property, Schema, SchemaForm, SchemaType } from "../description.js";
import { isNode, isReference, type Node, type Reference } from "./nodes.js";
import type { References } from "./references.js";
import { constrains, declaredTypesOf, isSmallInteger, typesOf, valuesOf } from "./keywords.js";
import { flagOf, textOf } from "./members.js";

/** Choices inside one another multiply. Past this, the value is taken as anything. */
const MAX_ALTERNATIVES = 500;
const MAX_SCHEMAS = 500_000;

/** `#/components/schemas/Pet`, `#/definitions/Pet`, `models.yaml#/Pet` or `pet.yaml`. */
const NAMED = /(?:#|\/schemas|\/definitions|\/\$defs)\/([^/]+)$|^(?:[^#]*\/)?([^/#]+)\.\w+#?$/;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export class SchemaReader {
  readonly warnings = new Set<string>();
  private readonly ids = new Map<Node, number>();
  private readonly names = new Map<Node, string>();
  private readonly schemas = new Map<string, Schema>();
  private readonly forms = new Map<string, SchemaForm>();
  private readonly subtypes = new Map<Node, Node[]>();
  private readonly sound = new Set<Schema>();

  constructor(private readonly references: References) {}

  /** What fits all of `given`. With none, that is anything. */
  of(...given: unknown[]): Schema {
    const nodes = this.schemas.size > MAX_SCHEMAS ? [] : given.filter(isNode);
    return getOrCreate(this.schemas, this.keyOf(nodes), () => this.create(nodes));
  }

  /** Follows every reference below it now, so that a bad one is met while its operation is read. */
  complete(schema: Schema): Schema {
    const inner = (outer: Schema): Schema[] =>
      outer.forms
        .flatMap(({ items, rest, properties }) => [
          items,
          rest,
          ...[...(properties?.values() ?? [])].map((p) => p.schema),
        ])
        .filter((each): each is Schema => !!each && !this.sound.has(each));
    for (const each of postOrder([schema], inner)) this.sound.add(each);
    return schema;
  }

  private keyOf(nodes: Node[]): string {
    const ids = nodes.map((node) => getOrCreate(this.ids, node, () => this.ids.size));
    return ids.length < 2 ? ids.join() : [...new Set(ids)].sort((a, b) => a - b).join();
  }

  private create(nodes: Node[]): Schema {
    const parts = [...this.joined(nodes)];
    const says = (keyword: string): boolean => parts.some((part) => flagOf(part[keyword]));
    const derive = (): SchemaForm[] => this.formsOf(parts);
    let forms: SchemaForm[] | undefined;
    const choice = parts.find((part) => this.names.has(part) && (part.oneOf ?? part.anyOf ?? part.discriminator));
    return {
      name: choice && this.names.get(choice),
      description: parts.map(({ description }) => textOf(description)).find(Boolean),
      isDeprecated: says("deprecated"),
      isReadOnly: says("readOnly"),
      isWriteOnly: says("writeOnly"),
      hasDefault: parts.some((part) => part.default !== undefined),
      get forms() {
        return (forms ??= derive());
      },
    };
  }

  /** The nodes, and all that they take in by `$ref` and `allOf`. */
  private joined(nodes: unknown[]): Set<Node> {
    const parts = new Set(nodes.filter(isNode));
    for (const part of parts) {
      const target = isReference(part) && this.references.follow(part);
      if (isNode(target)) {
        const [, key, file] = NAMED.exec(this.references.asWritten(part as Reference)) ?? [];
        if (key ?? file) this.names.set(target, (key ?? file)!.replace(/%\w\w|~[01]/g, " "));
        parts.add(target);
      }
      for (const member of listOf(part.allOf)) if (isNode(member)) parts.add(member);
    }
    return parts;
  }

  /** A discriminator without a list of choices stands for the subtypes. */
  private choicesIn(part: Node): Node[][] {
    const listed = [part.oneOf, part.anyOf].map((members) => listOf(members).filter(isNode));
    if (part.discriminator == null || listed.some((members) => members.length > 0)) return listed;
    return [
      getOrCreate(this.subtypes, part, () =>
        postOrder(this.references.heirsOf(part), (heir) => this.references.heirsOf(heir)),
      ),
    ];
  }

  /** One list of parts for each way to make the choices of `oneOf` and `anyOf`. */
  private alternativesOf(start: Node[]): Node[][] | undefined {
    if (!start.some(({ oneOf, anyOf, discriminator }) => oneOf ?? anyOf ?? discriminator)) return [start];
    const done: Node[][] = [];
    const queue = [start];
    for (const parts of queue) {
      const held = new Set<unknown>(parts);
      // A subtype takes in its parent, which lists it among the choices: that choice is made.
      const isMade = (member: unknown): boolean => held.has(member) || held.has(this.references.resolve(member));
      const choice = parts
        .flatMap((part) => this.choicesIn(part))
        .find((members) => members.length > 0 && !members.some(isMade));
      if (!choice) done.push(parts);
      else if (queue.length + choice.length > MAX_ALTERNATIVES) return undefined;
      else for (const member of choice) queue.push([...new Set([...parts, ...this.joined([member])])]);
    }
    return done;
  }

  private formsOf(start: Node[]): SchemaForm[] {
    const forms = (this.alternativesOf(start) ?? []).flatMap((parts) => {
      for (const part of parts) this.checkKeywords(part);
      return typesOf(parts).map((type) => this.formOf(type, parts));
    });
    // Parts that contradict one another are a slip of the author's, and say nothing of the value.
    return forms.length > 0 ? [...new Set(forms)] : [this.formOf("any", [])];
  }

  private checkKeywords(part: Node): void {
    const warn = (key: string, problem: string, holder = part): void =>
      void this.warnings.add(`"${key}" ${problem}, and is ignored (${this.references.files.pointerTo(holder, key)}).`);
    if (part.type != null && !declaredTypesOf(part)) warn("type", "is no type of JSON Schema");
    if (part.properties != null && !isNode(part.properties)) warn("properties", "is not an object");
    for (const [key, value] of Object.entries(isNode(part.properties) ? part.properties : {})) {
      if (typeof value === "string" && key !== "$ref") warn(key, "is not a schema", part.properties as Node);
    }
    for (const key of ["allOf", "oneOf", "anyOf", "enum"]) {
      if (part[key] != null && !Array.isArray(part[key])) warn(key, "is not a list");
    }
  }

  private formOf(type: SchemaType, parts: Node[]): SchemaForm {
    const keyOf = (nodes: Node[]): string => this.keyOf(nodes.filter((node) => constrains(node, type)));
    const key = keyOf(parts);
    const form = getOrCreate(this.forms, `${type} ${key}`, () => {
      const details = this.detailsOf(type, parts);
      return { id: this.forms.size, type, ...details };
    });
    if (form.name === undefined && key !== "" && (type === "object" || form.values)) {
      const named = parts.findLast((part) => this.names.has(part) && keyOf([...this.joined([part])]) === key);
      if (named) Object.assign(form, { name: this.names.get(named), description: textOf(named.description) });
    }
    return form;
  }

  private detailsOf(type: SchemaType, parts: Node[]): Partial<SchemaForm> {
    switch (type) {
      case "any":
      case "null":
      case "bytes":
        return {};
      case "boolean":
      case "number":
      case "string":
        return { values: valuesOf(type, parts) };
      case "integer":
        return { values: valuesOf(type, parts), isSmall: isSmallInteger(parts) };
      case "array": {
        const isTuple = parts.some(({ items, prefixItems }) => Array.isArray(items) || prefixItems);
        return { items: this.of(...(isTuple ? [] : parts.map(({ items }) => items))) };
      }
      case "object":
        return this.objectOf(parts);
    }
  }

  private objectOf(parts: Node[]): Partial<SchemaForm> {
    const required = new Set(parts.flatMap((part) => listOf(part.required).map(textOf)));
    const definitions = new Map<string, unknown[]>();
    // What a type inherits comes before what it adds.
    for (const { properties } of parts.toSorted((a, b) => +this.isInherited(b, parts) - +this.isInherited(a, parts))) {
      const entries = isNode(properties)
        ? Object.entries(isReference(properties) ? (this.references.resolve(properties) as Node) : properties)
        : [];
      for (const [name, node] of entries) if (node !== false) getOrCreate(definitions, name, () => []).push(node);
    }
    // A key that is required is there, described or not.
    for (const name of definitions.size > 0 ? required : []) if (name) getOrCreate(definitions, name, () => []);
    const properties = new Map<string, Property>();
    for (const [name, nodes] of definitions) {
      properties.set(name, { schema: this.of(...nodes), isRequired: required.has(name) });
    }
    const others = parts.flatMap((part) => [part.additionalProperties, part.unevaluatedProperties]);
    const hasPatterns = parts.some(({ patternProperties }) => patternProperties);
    const isOpen = hasPatterns || others.some((other) => isNode(other) || flagOf(other));
    const isUntold = properties.size === 0 && !others.includes(false);
    return { properties, rest: isOpen || isUntold ? this.of(...(hasPatterns ? [] : others)) : undefined };
  }

  private isInherited(part: Node, [first, second]: Node[]): boolean {
    return this.names.has(part) && part !== first && !(part === second && isReference(first));
  }
}
