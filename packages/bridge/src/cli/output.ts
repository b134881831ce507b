import { Console } from "node:console";
import { formatBridgeError, type Logger } from "@bridgelang/core";
import { BridgeError, messageOf } from "@bridgelang/core/internal";
import { stringifyJson } from "@bridgelang/server/internal";
import { CommandError, UsageError } from "./failures.js";
import { oneLine, paint, printable } from "./text.js";

const { stdout, stderr, env } = process;

for (const stream of [stdout, stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, is no failure, and a lost log must not stop a server.
    if (error.code === "EPIPE" || stream === stderr) return;
    stderr.write(`error: Cannot write the output: ${error.message}\n`, () => process.exit(1));
  });
}

/** Standard output is for data, whatever a tool logs. */
export function sendConsoleToStandardError(): void {
  Object.assign(console, new Console(stderr));
}

export function hasColor(stream: NodeJS.WriteStream): boolean {
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== "0";
  return stream.isTTY && !env.NO_COLOR && env.TERM !== "dumb";
}

/** Writes a line of data. */
export function print(text: string): void {
  stdout.write(`${text}\n`);
}

/** Writes a line for people. */
export function tell(text: string): void {
  stderr.write(`${text}\n`);
}

/** Does not wait for the event loop to empty: a tool may hold a connection pool open. */
export async function exit(code: number): Promise<void> {
  const flush = (stream: NodeJS.WriteStream): Promise<NodeJS.ErrnoException | null | undefined> =>
    new Promise((resolve) => stream.write("", resolve));
  await flush(stdout);
  // A failed write is reported a tick later.
  await new Promise(setImmediate);
  await flush(stderr);
  process.exit(code);
}

export function describeError(error: unknown): string {
  if (error instanceof BridgeError) return printable(formatBridgeError(error));
  const isExpected = error instanceof CommandError || error instanceof UsageError;
  const text = (!isExpected && (error as Error | undefined)?.stack) || messageOf(error);
  return `${paint("red", "error", hasColor(stderr))}: ${printable(text)}`;
}

export function toJson(data: unknown, indent?: number): string {
  try {
    return stringifyJson(data, indent);
  } catch (error) {
    throw new CommandError(`The result cannot be written as JSON: ${messageOf(error)}`);
  }
}

function detailsText(details: unknown): string {
  try {
    return JSON.stringify(details, (_key, value) =>
      value instanceof Error ? value.message : typeof value === "bigint" ? String(value) : value,
    );
  } catch {
    return "(details that cannot be written as JSON)";
  }
}

/** One line for each entry, on standard error. */
export function createLogger(isWanted: (message: string) => boolean = () => true): Logger {
  const at = (level: string) => (details: object, message?: string) => {
    if (isWanted(message ?? "")) tell(oneLine([`${level}:`, message, detailsText(details)].filter(Boolean).join(" ")));
  };
  return Object.fromEntries(["trace", "debug", "info", "warn", "error", "fatal"].map((level) => [level, at(level)]));
}
