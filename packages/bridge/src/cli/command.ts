import { parseArgs } from "node:util";
import { didYouMean } from "@bridgelang/core/internal";
import { UsageError } from "./failures.js";

export interface Option {
  help: string;
  /** What the help calls its value. Without one, the option is a switch. */
  value?: string;
  short?: string;
  repeats?: boolean;
  choices?: readonly string[];
}

export type Options = Record<string, Option>;

type ValueOf<Described extends Option> = Described extends { repeats: true }
  ? string[]
  : Described extends { choices: readonly (infer Choice)[] }
    ? Choice
    : Described extends { value: string }
      ? string
      : boolean;

export type Values<Described extends Options> = { [Name in keyof Described]?: ValueOf<Described[Name]> };

export interface Command<Described extends Options = Options> {
  /** What follows the command's name. */
  usage: string;
  about: string;
  options: Described;
  /** Gives the exit code. `flags` are those of the values that do not come from bridge.config.json. */
  run(positionals: string[], values: Values<Described>, flags: Values<Described>): Promise<number>;
}

export function defineCommand<const Described extends Options>(command: Command<Described>): Command {
  return command as unknown as Command;
}

export function table(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

export function helpFor(name: string, { usage, about, options }: Command): string {
  const rows = Object.entries(options).map(([long, { short, value, help }]): [string, string] => {
    return [`${short ? `-${short},` : "   "} --${long}${value ? ` ${value}` : ""}`, help];
  });
  return `Usage: bridge ${name} ${usage}\n\n${about}\n\nOptions:\n${table([...rows, ["-h, --help", "Show this help"]])}`;
}

function checkValue(name: string, { value: placeholder, choices }: Option, given: string | undefined): void {
  if (!placeholder) {
    if (given !== undefined) throw new UsageError(`--${name} takes no value.`);
  } else if (given === undefined || given.startsWith("--")) {
    throw new UsageError(`--${name} needs a value: --${name} ${placeholder}`);
  } else if (choices && !choices.includes(given)) {
    throw new UsageError(`--${name} takes one of ${choices.join(", ")}, not "${given}".`);
  }
}

export function readArguments(args: string[], options: Options): { positionals: string[]; values: Values<Options> } {
  const config = Object.entries(options).map(([name, { value, short, repeats = false }]) => {
    return [name, { type: value ? "string" : "boolean", multiple: repeats, ...(short && { short }) }] as const;
  });
  // Not strict, because the messages below say more than Node's.
  const { positionals, values, tokens } = parseArgs({
    args,
    options: Object.fromEntries(config),
    strict: false,
    tokens: true,
  });
  const seen = new Set<string>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName } = token;
    if (!Object.hasOwn(options, name)) {
      const known = Object.keys(options).map((each) => `--${each}`);
      throw new UsageError(`Unknown option "${rawName}".${name.length > 1 ? didYouMean(rawName, known) : ""}`);
    }
    const option = options[name]!;
    checkValue(name, option, token.value);
    if (seen.has(name) && option.value && !option.repeats) throw new UsageError(`--${name} is given twice.`);
    seen.add(name);
  }
  return { positionals, values: values as Values<Options> };
}
