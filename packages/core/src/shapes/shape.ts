// What is known of a value before the run. A shape is the union of the forms that the value may take, and is worked
// out when first asked, one level at a time, so it can describe a recursive type.

import { getOrCreate } from "../collections.js";
import type { JsonValue } from "../document.js";
import type { Site } from "../errors.js";

interface About {
  /** Its name as a TypeScript type. A recursive type needs one. */
  name?: string | undefined;
  /** What describes it, in words for a message: "the reply of GET /pets". */
  origin?: string | undefined;
  description?: string | undefined;
  site?: Site | undefined;
  /** The value itself, for a literal or the member of an enumeration. */
  value?: JsonValue;
}

export interface UnknownForm extends About {
  kind: "unknown";
  /** Where it lies in the input of the block that is looked at. A number stands for any item of a list. */
  inputPath?: readonly (string | number)[];
}

export type ScalarType = "string" | "number" | "boolean" | "bigint" | "null" | "undefined";

export interface ScalarForm extends About {
  kind: "scalar";
  type: ScalarType;
  /** The text and the placeholders of a template. */
  parts?: (string | Shape)[];
}

export interface ListForm extends About {
  kind: "list";
  items: Shape;
}

export interface ObjectForm extends About {
  kind: "object";
  fields: ReadonlyMap<string, Field>;
  /** What any other key holds. Without it the object is closed: it has no other key. */
  rest?: Shape | undefined;
  /** Keys that are not among the others. */
  lacks?: readonly string[] | undefined;
}

export type Form = UnknownForm | ScalarForm | ListForm | ObjectForm;

export interface Field {
  shape: Shape;
  isOptional?: boolean | undefined;
  isDeprecated?: boolean | undefined;
  description?: string | undefined;
  /** The first wire to it. */
  site?: Site | undefined;
}

const ANYTHING: Form = { kind: "unknown" };
/** Choices between parts of the input can double their number at every alias. Past this, their paths are forgotten. */
const MAX_INPUT_PATHS = 32;
const MAX_NESTED_DERIVATIONS = 100;
const SUSPENDED = new Error("A derivation was suspended, to go on from an empty call stack");

/** The shapes that are being derived, each waiting for the next. Those from `callStackStart` on are on the call stack. */
const underWay: Shape[] = [];
let callStackStart = 0;

export class Shape {
  private known: readonly Form[] | undefined = undefined;
  private knownFields: Map<string, Field> | undefined = undefined;
  private isUnderWay = false;

  /** `derive` may be cut off by an exception, which it must let through, and be called again. */
  constructor(private readonly derive: () => readonly Form[]) {}

  /** None for what never gives a value. A shape that is derived from itself is unknown there. */
  get forms(): readonly Form[] {
    if (!this.known && !this.isUnderWay) {
      this.isUnderWay = true;
      if (underWay.push(this) === 1) Shape.finishAll();
      else if (underWay.length - callStackStart > MAX_NESTED_DERIVATIONS) throw SUSPENDED;
      else this.finish();
    }
    return this.known ?? [ANYTHING];
  }

  /** A file can chain more aliases than the call stack holds, so a long chain is finished in parts, from its far end. */
  private static finishAll(): void {
    while (underWay.length > 0) {
      callStackStart = underWay.length;
      try {
        underWay.at(-1)!.finish();
      } catch (error) {
        if (error === SUSPENDED) continue;
        for (const shape of underWay.splice(0)) shape.isUnderWay = false;
        throw error;
      }
    }
  }

  /** It is the last of those under way. */
  private finish(): void {
    this.known = this.derive();
    underWay.pop();
  }

  /** The fields that it has by name when it is an object. */
  get fields(): ReadonlyMap<string, Field> {
    return (this.knownFields ??= mergeFields(this.forms.filter((form) => form.kind === "object")));
  }

  /** Whether it may have keys beside its `fields`. */
  get isOpen(): boolean {
    return this.forms.some((form) => form.kind === "unknown" || (form.kind === "object" && !!form.rest));
  }

  /** The value, if it can be only one. */
  get value(): JsonValue | undefined {
    const [first, ...others] = this.forms;
    return others.every(({ value }) => value === first!.value) ? first?.value : undefined;
  }

  /** Its items when it is a list. */
  get items(): Shape {
    return this.flatMap((form) =>
      form.kind === "list" ? form.items : form.kind === "unknown" ? into(form, 0) : NEVER,
    );
  }

  /** What a step of a path gives. Without a key, it is a step whose key is known only at run time. */
  at(key?: string | number): Shape {
    return this.flatMap((form) => stepInto(form, key));
  }

  filter(keeps: (form: Form) => boolean): Shape {
    return new Shape(() => this.forms.filter(keeps));
  }

  flatMap(change: (form: Form) => Shape): Shape {
    return new Shape(() => unionOf(this.forms.map(change)).forms);
  }
}

export const shapeOf = (...forms: Form[]): Shape => new Shape(() => forms);

export const NEVER = shapeOf();
export const UNKNOWN = shapeOf(ANYTHING);

const scalars = new Map<ScalarType, Shape>();

export const scalar = (type: ScalarType): Shape => getOrCreate(scalars, type, () => shapeOf({ kind: "scalar", type }));
export const listOf = (items: Shape): Shape => shapeOf({ kind: "list", items });
export const objectOf = (fields: ObjectForm["fields"], rest?: Shape): Shape =>
  shapeOf({ kind: "object", fields, rest });
export const orUndefined = (shape: Shape): Shape => unionOf([shape, scalar("undefined")]);

export const isMissing = (form: Form): boolean =>
  form.kind === "scalar" && (form.type === "null" || form.type === "undefined");

export const isIndex = (key: string | number): boolean => typeof key === "number" || /^\d+$/.test(key);

export function unionOf(shapes: readonly Shape[]): Shape {
  if (shapes.length === 1) return shapes[0]!;
  return new Shape(() => {
    const forms = [...new Set(shapes.flatMap((shape) => shape.forms))];
    const known = forms.filter(({ kind }) => kind !== "unknown");
    return forms.length - known.length > MAX_INPUT_PATHS ? [...known, ANYTHING] : forms;
  });
}

export function shapeOfJson(value: JsonValue, site?: Site): Shape {
  return new Shape((): Form[] => {
    if (Array.isArray(value)) {
      return [{ kind: "list", items: unionOf(value.map((item) => shapeOfJson(item, site))), value, site }];
    }
    if (typeof value !== "object" || value === null) {
      return [{ kind: "scalar", type: value === null ? "null" : (typeof value as ScalarType), value, site }];
    }
    const fields = Object.entries(value).map(([key, held]) => [key, { shape: shapeOfJson(held, site), site }] as const);
    return [{ kind: "object", fields: new Map(fields), value, site }];
  });
}

function mergeFields(objects: ObjectForm[]): Map<string, Field> {
  const byKey = new Map<string, Field[]>();
  for (const { fields } of objects) for (const [key, field] of fields) getOrCreate(byKey, key, () => []).push(field);
  const merge = (fields: Field[]): Field => ({
    ...fields[0]!,
    shape: unionOf(fields.map(({ shape }) => shape)),
    isOptional: fields.length < objects.length || fields.some(({ isOptional }) => isOptional),
  });
  return new Map([...byKey].map(([key, fields]) => [key, merge(fields)]));
}

function into({ inputPath }: UnknownForm, key: string | number | undefined): Shape {
  if (!inputPath || key === undefined) return UNKNOWN;
  return shapeOf({ kind: "unknown", inputPath: [...inputPath, isIndex(key) ? 0 : key] });
}

/** Whether a value of this form may have the key. */
export function mayHave(form: Form, key: string | number): boolean {
  switch (form.kind) {
    case "unknown":
      return true;
    case "object":
      return form.fields.has(String(key)) || (!!form.rest && !form.lacks?.includes(String(key)));
    case "list":
    case "scalar":
      return (form.kind === "list" || form.type === "string") && (key === "length" || isIndex(key));
  }
}

function stepInto(form: Form, key: string | number | undefined): Shape {
  // A path also reads what every object inherits.
  if (key !== undefined && key in Object.prototype && !(form.kind === "object" && form.fields.has(String(key))))
    return UNKNOWN;
  // A step that leads nowhere is a failure on a scalar, and `undefined` on the rest.
  if (key !== undefined && !mayHave(form, key)) return form.kind === "scalar" ? NEVER : scalar("undefined");
  switch (form.kind) {
    case "unknown":
      return into(form, key);
    case "scalar":
      if (key === undefined) return form.type === "string" ? UNKNOWN : NEVER;
      return key === "length" ? scalar("number") : orUndefined(scalar("string"));
    case "list":
      return key === "length" ? scalar("number") : orUndefined(form.items);
    case "object": {
      const field = key === undefined ? undefined : form.fields.get(String(key));
      if (field) return field.isOptional ? orUndefined(field.shape) : field.shape;
      const named = key === undefined ? [...form.fields.values()].map(({ shape }) => shape) : [];
      return orUndefined(unionOf([...named, form.rest ?? NEVER]));
    }
  }
}
