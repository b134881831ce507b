import { didYouMean } from "@bridgelang/core/internal";
import { helpFor, readArguments, table, type Command } from "./command.js";
import { withConfiguration } from "./configured.js";
import { UsageError } from "./failures.js";
import { describeError, exit, print, sendConsoleToStandardError, tell } from "./output.js";

/** Each is loaded on demand, so that none pays for another's dependencies. */
const COMMANDS = new Map<string, [summary: string, load: () => Promise<{ default: Command }>]>([
  ["run", ["Run an operation and print its data", () => import("./commands/run.js")]],
  ["check", ["Report errors and warnings", () => import("./commands/check.js")]],
  ["fmt", ["Put files in the standard layout", () => import("./commands/fmt.js")]],
  ["serve", ["Serve the operations over HTTP, as JSON or GraphQL", () => import("./commands/serve.js")]],
  ["import", ["Write a program from an OpenAPI description", () => import("./commands/import.js")]],
  ["types", ["Write the document as a typed TypeScript module", () => import("./commands/types.js")]],
  ["compile", ["Write the JSON document or standalone ES modules", () => import("./commands/compile.js")]],
  ["explain", ["Show an operation's plan", () => import("./commands/explain.js")]],
  ["lsp", ["Start the language server, for an editor", () => import("./commands/lsp.js")]],
]);

const HELP = `Usage: bridge COMMAND [OPTIONS]

Commands:
${table([...COMMANDS].map(([name, [summary]]) => [name, summary]))}

"bridge COMMAND --help" lists a command's options, and "bridge --version" prints the version.
The exit code is 1 on a failure and 2 on wrong usage.`;

const isHelpFlag = (arg: string): boolean => arg === "--help" || arg === "-h";

function show(text: string): number {
  print(text);
  return 0;
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    tell(HELP);
    return 2;
  }
  if (name === "help" && args[0] !== undefined) return dispatch([args[0], "--help"]);
  if (name === "help" || isHelpFlag(name)) return show(HELP);
  if (name === "--version" || name === "-v") return show(BRIDGE_VERSION);

  const load = COMMANDS.get(name)?.[1];
  if (!load) {
    const hint = name.endsWith(".bridge") ? ` Did you mean "bridge run ${name}"?` : didYouMean(name, COMMANDS.keys());
    throw new UsageError(`Unknown command "${name}".${hint}`);
  }
  const { default: command } = await load();
  if (args.some(isHelpFlag)) return show(helpFor(name, command));
  const given = readArguments(args, command.options);
  const { positionals, values } = await withConfiguration(command, given);
  return command.run(positionals, values, given.values);
}

function report(error: unknown): number {
  tell(describeError(error));
  if (!(error instanceof UsageError)) return 1;
  const name = process.argv[2]!;
  tell(`See "bridge ${COMMANDS.has(name) ? `${name} ` : ""}--help".`);
  return 2;
}

sendConsoleToStandardError();
process.once("beforeExit", () => {
  tell("error: A tool, or the module that holds it, waits for a promise that nothing can settle.");
  process.exitCode = 1;
});
void dispatch(process.argv.slice(2)).catch(report).then(exit);
