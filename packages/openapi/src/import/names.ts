// Names that GraphQL allows, made from any text.

const SYMBOLS: Record<string, string> = {
  "+": "plus",
  "-": "minus",
  "*": "star",
  "<": "lt",
  ">": "gt",
  "=": "eq",
  "!": "not",
};

export const isGraphqlName = (text: string): boolean => /^(?!__)[A-Za-z_]\w*$/.test(text);

function wordsOf(text: string): string[] {
  const spell = (symbols: string): string => symbols.replace(/./g, (symbol) => ` ${SYMBOLS[symbol]} `);
  // A sign or an operator is all that tells "+1" from "-1", or "date<" from "date>".
  const spelt = text.replace(/^[-+]|^[*=!]+$|[<>!]=?|\+/g, spell);
  return (
    spelt
      .normalize("NFKD")
      .replace(/\p{M}|['’]/gu, "")
      .match(/[A-Za-z\d]+/g) ?? []
  );
}

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
const unshouted = (word: string): string => (/[a-z]/.test(word) ? word : word.toLowerCase());
const legal = (name: string, fallback: string): string => (name || fallback).replace(/^\d/, "_$&");

export function camelCase(text: string, fallback: string): string {
  const [first = "", ...rest] = wordsOf(text).map(unshouted);
  const start = first.replace(/^[A-Z]+(?=[A-Z][a-z]{2})|^[A-Z]+/, (capitals) => capitals.toLowerCase());
  return legal(start + rest.map(capitalized).join(""), fallback);
}

export const pascalCase = (text: string, fallback = ""): string => wordsOf(text).map(capitalized).join("") || fallback;

export const typeNameOf = (text: string): string => legal(pascalCase(text), "Type");

export const isEnumName = (text: string): boolean => isGraphqlName(text) && !/^(true|false|null)$/.test(text);

export function enumNameOf(text: string): string {
  const name = legal(wordsOf(text).join("_"), text === "" ? "EMPTY" : "VALUE");
  return isEnumName(name) ? name : name.toUpperCase();
}

/** Hands out each name once. */
export class Names {
  private readonly taken: Set<string>;
  private readonly counts = new Map<string, number>();

  constructor(reserved: Iterable<string> = []) {
    this.taken = new Set(reserved);
  }

  /** The first of the wishes that is free, or else the last with a number. */
  claim(...wishes: string[]): string {
    const base = wishes.at(-1)!;
    let name = wishes.find((wish) => !this.taken.has(wish)) ?? base;
    while (this.taken.has(name)) {
      const count = (this.counts.get(base) ?? 1) + 1;
      this.counts.set(base, count);
      name = `${base}${/\d$/.test(base) ? "_" : ""}${count}`;
    }
    this.taken.add(name);
    return name;
  }
}

/** A name for each key. A key that is allowed as it is keeps it, wherever it stands. */
export function nameKeys(
  keys: string[],
  isAllowed: (key: string) => boolean,
  rename: (key: string) => string,
): Map<string, string> {
  const names = new Names(keys.filter(isAllowed));
  return new Map(keys.map((key) => [key, isAllowed(key) ? key : names.claim(rename(key))]));
}
