import { messageOf } from "@bridgelang/core/internal";

const MAX_PRINTED_CHARACTERS = 1_000_000;

/** What pasting from a web page or a chat leaves in JSON, and the eye cannot tell from the real thing. */
function pasteHint(text: string): string {
  const outsideStrings = text.replace(/"(?:[^"\\\n]|\\.)*"/g, "");
  if (/[“”‘’]/.test(outsideStrings)) return ' It has curly quotes: use " instead.';
  return /[^\S \t\r\n]|\u200B/.test(outsideStrings) ? " It has a no-break or zero-width space." : "";
}

/** An empty pane is `{}`. `name` starts the message of the error. */
export function parseJson(text: string, name: string): unknown {
  const trimmed = text.trimEnd().replace(/^\uFEFF/, "");
  try {
    return trimmed === "" ? {} : JSON.parse(trimmed);
  } catch (error) {
    throw new Error(`${name} is not valid JSON: ${messageOf(error)}.${pasteHint(trimmed)}`, { cause: error });
  }
}

/** Indented JSON, cut short where it would be too much to show. */
export function printJson(value: unknown, limit = MAX_PRINTED_CHARACTERS): string {
  let room = limit;
  // Leaving members out as the room ends keeps a value that shares its parts from growing without bound.
  const whileRoom = (key: string, member: unknown): unknown => {
    room -= key.length + (typeof member === "string" ? member.length : 0) + 1;
    return room > 0 || typeof member !== "object" ? member : undefined;
  };
  const text = JSON.stringify(value, whileRoom, 2) ?? "undefined";
  return text.length > limit ? `${text.slice(0, limit)}\n… (cut after ${limit.toLocaleString("en")} characters)` : text;
}
