import { renderFrame } from "@bridgelang/core/internal";
import { isRecord, parseJson } from "@bridgelang/server/internal";
import { CommandError, UsageError } from "./failures.js";
import { decodeText, readSource, STDIN } from "./files.js";

export { isRecord, parseJson };

/** The object that an option gives: in place, as `@FILE`, or as `-`. With `isSecret`, a mistake shows none of it. */
export async function readJsonOption(flag: string, given = "{}", isSecret = false): Promise<Record<string, unknown>> {
  const path = given === STDIN ? given : given.startsWith("@") ? given.slice(1) : undefined;
  const file = path === undefined ? undefined : await readSource(path);
  const text = file ? decodeText(file) : given;
  const parsed = await parseJson(text);
  const Failure = file ? CommandError : UsageError;
  if ("value" in parsed) {
    if (isRecord(parsed.value)) return parsed.value;
    throw new Failure(`${flag} must be a JSON object, such as { "id": 1 }.`);
  }
  if (!file && /^[^{[]*\.json$/i.test(given)) throw new UsageError(`To read a file, write ${flag} @${given}`);
  const frame = renderFrame({ filename: file?.name ?? flag, source: isSecret ? undefined : text }, parsed.mistake.loc);
  const isUnquoted = !file && /^'?\{\s*\w[^"]*$/.test(given);
  const hint = isUnquoted ? `\nIf the shell took the quotes away, put the JSON in a file: ${flag} @FILE` : "";
  throw new Failure(`${flag} is not valid JSON. ${parsed.mistake.message}\n${frame}${hint}`);
}
