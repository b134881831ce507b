import { getOrCreate } from "../collections.js";
import type { Field, Form, ObjectForm, ScalarForm, Shape } from "./shape.js";

/** Aliases can double a type at every step, and a type without a name can be recursive. Past these it is `unknown`. */
const MAX_FORMS = 50_000;
const MAX_DEPTH = 40;

const NOT_TYPE_NAMES = /^(?:[a-z]+|Array|Record|)$|^\d/;

const keyOf = (key: string): string => (/^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key));

function commentOf({ description = "", isDeprecated }: Pick<Field, "description" | "isDeprecated">): string {
  const text = `${description} ${isDeprecated ? "@deprecated" : ""}`.replace(/\s+/g, " ").trim();
  return text && `/** ${text.replaceAll("*/", "*\\/")} */\n`;
}

function printScalar({ type, value }: ScalarForm, others: readonly Form[]): string {
  const isCovered = others.some((form) => form.kind === "scalar" && form.type === type && form.value === undefined);
  const isWritable = value !== undefined && (typeof value !== "number" || Number.isFinite(value));
  return isWritable && !isCovered ? JSON.stringify(value) : type;
}

/** Prints shapes as TypeScript types. What is not known is `unknown`, never `any`. */
export class TypePrinter {
  private readonly names = new Map<Form, string>();
  private readonly taken: Set<string>;
  /** The forms around the one that is being printed. */
  private readonly open = new Set<Form>();
  private formsLeft = 0;

  /** `reserved` holds the names that the module around the types uses itself. */
  constructor(reserved: Iterable<string> = []) {
    this.taken = new Set(reserved);
  }

  print(shape: Shape): string {
    this.formsLeft = MAX_FORMS;
    return this.union(shape).join(" | ");
  }

  /** `export type Name = …;` for each named type that the printed ones lead to. */
  declarations(): string[] {
    const declarations: string[] = [];
    // Printing one can add more, which the loop then reaches.
    for (const [form, name] of this.names) {
      this.formsLeft = MAX_FORMS;
      declarations.push(`${commentOf(form)}export type ${name} = ${this.spellOut(form, [])};`);
    }
    return declarations;
  }

  private union({ forms }: Shape): string[] {
    const members = new Set(forms.map((form) => (form.name ? this.nameOf(form) : this.spellOut(form, forms))));
    if (members.has("unknown")) return ["unknown"];
    return members.size > 0 ? [...members] : ["never"];
  }

  private nameOf(form: Form): string {
    return getOrCreate(this.names, form, () => {
      const word = form.name!.replace(/[^\w$]/g, "");
      const wanted = NOT_TYPE_NAMES.test(word) ? `_${word}` : word;
      let name = wanted;
      for (let n = 2; this.taken.has(name); n++) name = `${wanted}${n}`;
      this.taken.add(name);
      return name;
    });
  }

  private spellOut(form: Form, others: readonly Form[]): string {
    if (form.kind === "scalar") return printScalar(form, others);
    const isTooLarge = this.formsLeft-- <= 0 || this.open.size > MAX_DEPTH || this.open.has(form);
    if (form.kind === "unknown" || isTooLarge) return "unknown";
    this.open.add(form);
    const text = form.kind === "list" ? this.list(form.items) : this.object(form);
    this.open.delete(form);
    return text;
  }

  private list(items: Shape): string {
    const members = this.union(items);
    return members.length > 1 ? `(${members.join(" | ")})[]` : `${members[0]}[]`;
  }

  private object({ fields, rest }: ObjectForm): string {
    const members = [...fields].map(([key, field]) => {
      return `${commentOf(field)}${keyOf(key)}${field.isOptional ? "?" : ""}: ${this.union(field.shape).join(" | ")};`;
    });
    // An index signature must cover the named fields too.
    if (rest) members.push(`[key: string]: ${fields.size > 0 ? "unknown" : this.union(rest).join(" | ")};`);
    if (members.length === 0) return "Record<string, never>";
    return `{\n${members.join("\n").replace(/^/gm, "  ")}\n}`;
  }
}
