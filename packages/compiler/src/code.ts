// The only way to make code. Text that comes from a .bridge file can become a quoted literal, and nothing else.

class Code {
  constructor(
    readonly text: string,
    /** For code in parentheses: the same without them. */
    readonly ungrouped?: Code,
  ) {}
}

export type { Code };

/** A list is joined with commas. */
type Piece = Code | Code[] | string | number | boolean | null | undefined;

function print(piece: Piece): string {
  if (piece instanceof Code) return piece.text;
  if (Array.isArray(piece)) return piece.map(print).join(", ");
  if (typeof piece === "string") {
    // Line separators and "<" are legal in a literal, but not to every tool that a module passes through.
    const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return JSON.stringify(piece).replace(/[\u2028\u2029]|<(?=[/!])/g, escape);
  }
  return Object.is(piece, -0) ? "-0" : String(piece);
}

export function js(template: TemplateStringsArray, ...pieces: Piece[]): Code {
  return new Code(pieces.reduce<string>((text, piece, n) => text + print(piece) + template[n + 1]!, template[0]!));
}

export const grouped = (code: Code): Code => new Code(`(${code.text})`, code);

export function join(pieces: Code[], separator: Code): Code {
  return new Code(pieces.map(print).join(separator.text));
}

const isIdentifier = (key: string | number): key is string => typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key);

/** `.key` or `["key"]`, to follow an object. */
export function member(key: string | number, { isOptional = false } = {}): Code {
  if (isIdentifier(key)) return new Code(`${isOptional ? "?" : ""}.${key}`);
  return isOptional ? js`?.[${key}]` : js`[${key}]`;
}

/** A key in an object literal, where a plain or quoted `__proto__` would set the prototype. */
export function propertyName(key: string): Code {
  if (key === "__proto__") return js`[${key}]`;
  return isIdentifier(key) ? new Code(key) : js`${key}`;
}

/** `hint_id`. The number keeps it apart from every other name and every keyword, whatever the hint. */
export function identifier(hint: string, id: number): Code {
  return new Code(
    `${hint
      .replace(/\W+/g, "_")
      .replace(/^(?=\d)/, "_")
      .slice(0, 32)}_${id}`,
  );
}

/** All but plain characters are replaced, so that no name can end the comment or be a directive to a bundler. */
export const comment = (text: string): Code => new Code(`/* ${text.replace(/[^\p{L}\p{N} _$.,:;/-]/gu, "_")} */`);

export const binary = (mask: number): Code => new Code(`0b${(mask >>> 0).toString(2)}`);

/** Whether the code is a bare name, which may be repeated freely and stand before a dot. */
export const isName = (code: Code): boolean => isIdentifier(code.text);

const MAX_INLINE_LENGTH = 100;

/** Indented statements. Those that could never be reached are left out. */
export class Lines {
  private readonly lines: string[] = [];
  private indent = "";
  private isUnreachable = false;

  add({ text }: Code): void {
    const { lines, indent } = this;
    if (this.isUnreachable) return;
    if (indent === "" || !text.includes("\n")) lines.push(text && indent + text);
    else for (const line of text.split("\n")) lines.push(line && indent + line);
  }

  /** Adds a statement that ends in a jump. */
  leave(statement: Code): void {
    this.add(statement);
    this.isUnreachable = true;
  }

  /** Declares `name` for `body`, unless that makes no use of it. */
  declareIfUsed(name: Code, value: Code, body: () => void): void {
    const { lines, indent } = this;
    const start = lines.length;
    body();
    const isUsed = lines.slice(start).some((line) => line.includes(name.text));
    if (isUsed) lines.splice(start, 0, indent + js`const ${name} = ${value};`.text);
  }

  /** An `if` with an `else`. An arm that writes nothing is left out. */
  choose(condition: Code, whenTrue: () => void, whenFalse: () => void): void {
    const { lines } = this;
    if (this.isUnreachable) return;
    const start = lines.length;
    const leavesIfTrue = this.block(js`if (${condition.ungrouped ?? condition})`, whenTrue);
    const isEmpty = (from: number): boolean => lines.length === from + 1 && lines[from]!.endsWith("{}");
    if (isEmpty(start)) lines.length = start;
    const middle = lines.length;
    const leavesIfFalse = this.block(middle > start ? js`else` : js`if (!${condition})`, whenFalse);
    if (isEmpty(middle)) lines.length = middle;
    this.isUnreachable = leavesIfTrue && leavesIfFalse;
  }

  /** A block of one short statement stands on one line. Gives whether the block always ends in a jump. */
  block(head: Code | undefined, body: () => void): boolean {
    const { lines, indent } = this;
    if (this.isUnreachable) return true;
    const start = lines.push(`${indent}${head ? `${head.text} ` : ""}{`);
    this.indent += "  ";
    body();
    this.indent = indent;
    const only = lines.length === start + 1 ? lines[start]!.trim() : undefined;
    if (lines.length === start) lines[start - 1] += "}";
    else if (only === undefined || only.length > MAX_INLINE_LENGTH) lines.push(`${indent}}`);
    else lines.splice(start - 1, 2, `${lines[start - 1]!} ${only} }`);
    const leaves = this.isUnreachable;
    this.isUnreachable = false;
    return leaves;
  }

  toCode(): Code {
    return new Code(this.lines.join("\n"));
  }
}
