// The shape of an object that is built from named values and spreads.

import type { Site } from "../errors.js";
import { Shape, UNKNOWN, unionOf, type Field, type Form, type ObjectForm } from "./shape.js";

export type Member =
  | { key: string; shape: Shape; site: Site }
  /** A spread. It cannot set the keys in `pinned`. */
  | { key?: undefined; shape: Shape; pinned?: readonly string[] };

function laidOver(earlier: Field | undefined, later: Field): Field {
  if (!earlier) return later;
  if (!later.isOptional) return { ...later, site: later.site ?? earlier.site };
  return { ...earlier, shape: unionOf([earlier.shape, later.shape]) };
}

/** What the keys hold that a spread of it may bring beside those that its forms name. */
function restsOf(forms: readonly Form[]): Shape[] {
  return forms.flatMap((form) => (form.kind === "unknown" ? UNKNOWN : (form.kind === "object" && form.rest) || []));
}

/** Of two members with one key, the later wins. */
export function objectFrom(members: Member[], site?: Site): Shape {
  return new Shape(() => {
    const fields = new Map<string, Field>();
    const object: ObjectForm = { kind: "object", fields, site };
    const lay = (key: string, field: Field): unknown => fields.set(key, laidOver(fields.get(key), field));

    for (const member of members) {
      if (member.key !== undefined) {
        lay(member.key, { shape: member.shape, site: member.site });
        continue;
      }
      const { shape, pinned = [] } = member;
      const rests = restsOf(shape.forms);
      if (rests.length > 0) {
        const rest = unionOf(rests);
        for (const key of fields.keys()) {
          if (!pinned.includes(key) && !shape.fields.has(key)) lay(key, { shape: rest, isOptional: true });
        }
        object.lacks = object.rest ? object.lacks!.filter((key) => pinned.includes(key)) : pinned;
      }
      const isObject = shape.forms.every(({ kind }) => kind === "object");
      for (const [key, field] of shape.fields) {
        if (pinned.includes(key)) continue;
        const isOptional = field.isOptional || !isObject;
        if (isOptional && object.rest && !fields.has(key)) lay(key, { ...field, shape: object.rest, isOptional });
        const unnamed = restsOf(shape.forms.filter((form) => form.kind !== "object" || !form.fields.has(key)));
        lay(key, { ...field, shape: unionOf([field.shape, ...unnamed]), isOptional });
      }
      if (rests.length > 0) object.rest = unionOf(object.rest ? [object.rest, ...rests] : rests);
      object.origin ??= shape.forms.find((form) => form.kind === "object" && form.origin)?.origin;
    }
    return [object];
  });
}
