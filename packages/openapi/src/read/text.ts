// JSON and YAML text to plain data, and back from a path in the data to its place in the text.

import { renderFrame } from "@bridgelang/core/internal";
import { decodeSource } from "@bridgelang/parser/internal";
import * as yaml from "js-yaml";
import { printParseErrorCode, visit } from "jsonc-parser";
import { DescriptionError } from "../errors.js";

export interface TextFile {
  filename: string;
  source: string;
}

export type DataPath = (string | number)[];

const MAX_DEPTH = 500;

/** Any other spelling stays text, so that `1.10` and `007` are not changed where they stand for a version or a code. */
const exactScalar = yaml.defineScalarTag("!exact", {
  implicit: true,
  identify: () => false,
  resolve(text) {
    if (text === "true" || text === "false") return text === "true";
    return /^-?\d/.test(text) && String(Number(text)) === text ? Number(text) : yaml.NOT_RESOLVED;
  },
});

const YAML_SCHEMA = yaml.FAILSAFE_SCHEMA.withTags(
  yaml.nullCoreTag,
  yaml.mergeTag,
  exactScalar,
  ...[yaml.boolCoreTag, yaml.intCoreTag, yaml.floatCoreTag].map((tag) => ({ ...tag, implicit: false })),
);

/** YAML takes a no-break space before a key, or after its colon, for a part of the text. */
const PASTED_SPACE = /^ *[^\S \t\r\n]|^[ -]*[\w$"'/{}.-]+:[^\S \t\r\n]/m;
const PASTED_SPACE_CAUSE =
  "This line has a no-break space or the like, as text from a web page does. Use plain spaces.";

/** By what stands where reading stopped. */
const HINTS: [RegExp, string][] = [
  [/^(```|~~~)/, "Remove the fence of the Markdown code block."],
  [/^\/[/*]/, "JSON has no comments."],
  [/^[}\]]/, "Is there a comma after the last item?"],
  [/^(NaN|-?Infinity|True|False|None)\b/, "The only bare words are true, false and null."],
  [/^[“”‘’']/, 'Use straight double quotes (").'],
];

const isJson = ({ filename, source }: TextFile): boolean =>
  /^\s*([{[]|\/[/*])/.test(source) && !/\.ya?ml$/i.test(filename);

export function frameAt(file: TextFile, offset: number): string {
  const lines = file.source.slice(0, offset).split(/\r\n?|\n/);
  const [line, column] = [lines.length, lines.at(-1)!.length + 1];
  return renderFrame(file, { startLine: line, startColumn: column, endLine: line, endColumn: column });
}

function refuse(file: TextFile, offset: number, cause: string): never {
  throw new DescriptionError(`${cause}\n${frameAt(file, offset)}`);
}

function refuseSyntax(file: TextFile, offset: number, cause: string): never {
  const hint = HINTS.find(([pattern]) => pattern.test(file.source.slice(offset, offset + 10)))?.[1];
  return refuse(file, offset, hint ? `${cause} ${hint}` : cause);
}

export function decodeFile(filename: string, bytes: Uint8Array): TextFile {
  const source = decodeSource(bytes, Infinity);
  if (typeof source === "string") return { filename, source };
  const { message, loc } = source;
  throw new DescriptionError(loc ? `${message}\n${renderFrame({ filename }, loc)}` : `${filename}: ${message}`);
}

/** JSON.parse does not always say where it stopped, and of two equal keys it drops the first in silence. */
function parseJson(file: TextFile): unknown {
  const open: Set<string>[] = [];
  const enter = (offset: number): void => {
    if (open.push(new Set()) > MAX_DEPTH) refuse(file, offset, `The JSON is nested more than ${MAX_DEPTH} deep.`);
  };
  const leave = (): void => void open.pop();
  visit(
    file.source,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, offset) {
        if (open.at(-1)!.has(key)) refuse(file, offset, `The key ${JSON.stringify(key)} is there twice.`);
        open.at(-1)!.add(key);
      },
      onError(code, offset) {
        const words = printParseErrorCode(code).replace(/\B[A-Z]/g, " $&");
        refuseSyntax(file, offset, `This is not valid JSON: ${words.toLowerCase()}.`);
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(file.source);
}

/** In a block of text, where descriptions often have them, such spaces do no harm. */
function refusePastedSpaces(file: TextFile): void {
  for (const event of yaml.parseEvents(file.source, { maxDepth: MAX_DEPTH })) {
    if (event.type !== yaml.EVENT_ID.SCALAR || event.style !== yaml.SCALAR_STYLE.PLAIN) continue;
    const start = file.source.slice(event.valueStart, event.valueEnd);
    const startsLine = /(^|\n)[ -]*$/.test(
      file.source.slice(Math.max(0, event.valueStart - MAX_DEPTH), event.valueStart),
    );
    if (startsLine && PASTED_SPACE.exec(start)?.index === 0) refuse(file, event.valueStart, PASTED_SPACE_CAUSE);
  }
}

function parseYaml(file: TextFile): unknown {
  const pasted = PASTED_SPACE.exec(file.source);
  let documents: unknown[];
  try {
    documents = yaml.loadAll(file.source, { schema: YAML_SCHEMA, maxDepth: MAX_DEPTH, maxTotalMergeKeys: 1_000_000 });
  } catch (error) {
    if (!(error instanceof yaml.YAMLException)) throw error;
    const offset = error.mark?.position ?? 0;
    const isNear = pasted && pasted.index <= offset && file.source.slice(pasted.index, offset).split("\n").length <= 3;
    return isNear
      ? refuse(file, pasted.index, PASTED_SPACE_CAUSE)
      : refuseSyntax(file, offset, `This is not valid YAML: ${error.reason}.`);
  }
  if (pasted) refusePastedSpaces(file);
  const [first, ...others] = documents.filter((document) => document != null);
  if (others.length > 0) throw new DescriptionError(`${file.filename} holds more than one YAML document.`);
  return first;
}

export const parseText = (file: TextFile): unknown => (isJson(file) ? parseJson(file) : parseYaml(file));

/** The offset of the key or item at the end of `path`, or of as much of it as is written out. */
export function offsetOf({ source }: TextFile, path: DataPath): number {
  let events: yaml.Event[];
  try {
    // JSON is YAML too.
    events = yaml.parseEvents(source, { maxDepth: MAX_DEPTH + 1 });
  } catch {
    return 0;
  }
  const isCollection = (n: number): boolean => "start" in events[n]!;
  const after = (n: number): number => {
    let depth = 0;
    do depth += isCollection(n) ? 1 : events[n]!.type === yaml.EVENT_ID.POP ? -1 : 0;
    while (++n < events.length && depth > 0);
    return n;
  };
  let [at, offset] = [1, 0];
  for (const step of path) {
    if (!isCollection(at)) break;
    const isMapping = events[at]!.type === yaml.EVENT_ID.MAPPING;
    const isWanted = (event: yaml.Event, index: number): boolean =>
      isMapping ? event.type === yaml.EVENT_ID.SCALAR && yaml.getScalarValue(source, event) === step : index === +step;
    at++;
    for (let index = 0; events[at]!.type !== yaml.EVENT_ID.POP && !isWanted(events[at]!, index); index++) {
      at = isMapping ? after(after(at)) : after(at);
    }
    const event = events[at]!;
    if (event.type === yaml.EVENT_ID.POP) break;
    offset = "start" in event ? event.start : "valueStart" in event ? event.valueStart : offset;
    if (isMapping) at++;
  }
  return offset;
}
