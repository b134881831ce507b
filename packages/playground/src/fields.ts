// The operations of a program and the fields that each can be asked for.

import { Outline, type BoundBlock, type BoundDocument } from "@bridgelang/core/internal";

/** Defines can double at every level, so looking for fields has to end somewhere. */
const MAX_FIELDS = 2000;
const MAX_DEPTH = 100;
/** An empty list would request everything, and an unknown path selects nothing. */
const NO_FIELDS = ["(none)"];

export interface Field {
  name: string;
  path: string;
  fields: Field[];
}

export function chooseOperation({ bridges }: BoundDocument, wanted: string): string | undefined {
  return bridges.has(wanted) ? wanted : bridges.keys().next().value;
}

/** The fields that a request can leave out. Those past the limits are requested with the field above them. */
export function fieldsOf(document: BoundDocument, bridge: BoundBlock): Field[] {
  const root: Field = { name: "", path: "", fields: [] };
  const places = [{ field: root, outline: Outline.of({ document, bridge }), depth: 0 }];
  for (const { field, outline, depth } of places) {
    // A dotted path cannot name such a key.
    const hasOddKey = [...outline.fields.keys()].some((name) => name === "" || name.includes("."));
    if (hasOddKey || depth === MAX_DEPTH || (depth > 0 && places.length + outline.fields.size > MAX_FIELDS)) continue;
    for (const [name, inner] of outline.fields) {
      field.fields.push({ name, path: depth === 0 ? name : `${field.path}.${name}`, fields: [] });
      places.push({ field: field.fields.at(-1)!, outline: inner, depth: depth + 1 });
    }
  }
  return root.fields;
}

export function leavesOf({ path, fields }: Field): string[] {
  return fields.length === 0 ? [path] : fields.flatMap(leavesOf);
}

/** Undefined when nothing is skipped. A field with all its parts ticked is asked for whole, spreads included. */
export function requestedFieldsOf(fields: Field[], skipped: string[]): string[] | undefined {
  const isWhole = (field: Field): boolean => leavesOf(field).every((leaf) => !skipped.includes(leaf));
  const wanted = (field: Field): string[] => (isWhole(field) ? [field.path] : field.fields.flatMap(wanted));
  if (fields.every(isWhole)) return undefined;
  const paths = fields.flatMap(wanted);
  return paths.length > 0 ? paths : NO_FIELDS;
}
