import { BridgeLanguageService, parseBridge, parseBridgeDiagnostics } from "../../dist/index.js";

/** A file whose bridge has `i` and `o`. With no `blocks`, `body` starts on line 3. */
export const wrap = (body, blocks = "", version = "1.5") =>
  `version ${version}\nbridge Query.q { with input as i with output as o\n${body}\n}\n${blocks}`;

/** What a document or a node says, without where. */
export const meaning = (node) =>
  JSON.parse(JSON.stringify(node, (key, value) => (key === "loc" || key === "source" ? undefined : value)));

export const statementsOf = (body, version) => parseBridge(wrap(body, "", version)).instructions[0].body.slice(2);

export const problemsIn = (source) => parseBridgeDiagnostics(source).diagnostics;

const linesOf = (source) => source.split(/\r\n?|\n/);

export const textInRange = (source, { start, end }) =>
  linesOf(source)[start.line].slice(start.character, end.character);

export const textAt = (source, loc) => linesOf(source)[loc.startLine - 1].slice(loc.startColumn - 1, loc.endColumn);

export function applyEdits(source, edits) {
  const lineStarts = [0, ...[...source.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length)];
  const offset = ({ line, character }) => lineStarts[line] + character;
  return edits.reduceRight(
    (text, { range, newText }) => text.slice(0, offset(range.start)) + newText + text.slice(offset(range.end)),
    source,
  );
}

/** `‸` marks the cursor. */
export function unmark(marked) {
  const lines = marked.slice(0, Math.max(0, marked.indexOf("‸"))).split("\n");
  return { text: marked.replace("‸", ""), position: { line: lines.length - 1, character: lines.at(-1).length } };
}

export function openMarked(marked, options) {
  const { text, position } = unmark(marked);
  const service = new BridgeLanguageService(options);
  service.update(text);
  return { service, text, position };
}

/** fast-check's parameters. FUZZ_SEED and FUZZ_RUNS replace the defaults. */
export const fuzzing = (runs) => ({
  seed: Number(process.env.FUZZ_SEED ?? 20261221),
  numRuns: Number(process.env.FUZZ_RUNS ?? runs),
});
