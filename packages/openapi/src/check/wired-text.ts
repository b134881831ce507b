// What is known of a text before the run.

import { isMissing, type Form, type Shape, type Site } from "@bridgelang/core/internal";

/** Stands for a placeholder whose value only the run knows. */
export const HOLE = "\uFFFF";

export interface WiredText {
  text: string;
  /** The value of each hole. */
  holes: Shape[];
  site: Site | undefined;
}

const MAX_NESTED_TEMPLATES = 4;

function textOf(form: Form, depth: number): WiredText | undefined {
  if (form.kind !== "scalar") return undefined;
  if (isMissing(form)) return { text: "", holes: [], site: form.site };
  if (form.value !== undefined) return { text: String(form.value as string), holes: [], site: form.site };
  if (!form.parts || depth > MAX_NESTED_TEMPLATES) return undefined;
  const parts = form.parts.map((part) => {
    if (typeof part === "string") return { text: part, holes: [] };
    // A value of a reply or of the input may be typed by its one possible value, but has no place in the source.
    const only = part.forms.length === 1 && part.forms[0]!.site ? part.forms[0] : undefined;
    return (only && textOf(only, depth + 1)) ?? { text: HOLE, holes: [part] };
  });
  return { text: parts.map(({ text }) => text).join(""), holes: parts.flatMap(({ holes }) => holes), site: form.site };
}

/** One for each form that is known. */
export const knownTextsOf = ({ forms }: Shape): WiredText[] => forms.flatMap((form) => textOf(form, 0) ?? []);

/** Undefined if it may also be something else. */
export function textsOf(shape: Shape): WiredText[] | undefined {
  const texts = knownTextsOf(shape);
  return texts.length === shape.forms.length ? texts : undefined;
}
