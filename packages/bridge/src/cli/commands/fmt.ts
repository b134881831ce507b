import { prettyPrintToSource } from "@bridgelang/parser";
import { defineCommand } from "../command.js";
import { CommandError } from "../failures.js";
import { expandPaths, readSource, STDIN } from "../files.js";
import { describeError, print, tell } from "../output.js";
import { parseSource } from "../program.js";
import { plural, withLineEndsOf } from "../text.js";
import { writeWhole } from "../write-file.js";

type Encoder = (text: string) => Buffer;

const ENCODERS: Encoder[] = ["", "\uFEFF"].flatMap((mark): Encoder[] => [
  (text) => Buffer.from(mark + text),
  (text) => Buffer.from(mark + text, "utf16le"),
  (text) => Buffer.from(mark + text, "utf16le").swap16(),
]);

/** The file in the standard layout, with the encoding and the line ends that it has. */
function format(source: string, bytes: Uint8Array): Buffer {
  const encode = ENCODERS.find((encoder) => encoder(source).equals(bytes)) ?? ENCODERS[0]!;
  return encode(withLineEndsOf(source, prettyPrintToSource(source)));
}

/** Whether the file was out of layout. */
async function formatFile(path: string, isCheck: boolean): Promise<boolean> {
  const file = await readSource(path);
  const formatted = format(parseSource(file).source!, file.bytes);
  const differs = !formatted.equals(file.bytes);
  if (path === STDIN && !isCheck) {
    process.stdout.write(formatted);
  } else if (differs) {
    if (!isCheck) writeWhole(path, formatted);
    print(file.name);
  }
  return differs;
}

export default defineCommand({
  usage: "[--check] FILE...",
  about: `Rewrites files in the standard layout, and lists those that changed. One that does not parse is left alone.
A folder stands for the .bridge files below it. "-" formats standard input to standard output.`,
  options: { check: { help: "Change nothing, and fail if a file is not in the standard layout" } },

  async run(positionals, { check = false }) {
    const paths = expandPaths(positionals);
    let differing = 0;
    let failed = 0;
    for (const path of paths) {
      try {
        if (await formatFile(path, check)) differing++;
      } catch (error) {
        if (!(error instanceof CommandError)) throw error;
        tell(describeError(error));
        failed++;
      }
    }
    if (check || !paths.includes(STDIN)) {
      const share = `${differing} of ${plural(paths.length, "file")}`;
      tell(`${check ? `Would format ${share}` : `Formatted ${share}`}${failed > 0 ? `; ${failed} failed` : ""}.`);
    }
    return failed > 0 || (check && differing > 0) ? 1 : 0;
  },
});
