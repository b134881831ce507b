import { oneLine } from "./text.js";

const { stderr, env } = process;

/** One line on a terminal that tells what a long command is doing. Anywhere else it writes nothing. */
export class Progress {
  private shown = "";

  show(activity: string, done?: number, total?: number): void {
    this.write(oneLine(total ? `${activity} ${Math.floor((100 * done!) / total)}%` : `${activity} ...`));
  }

  clear(): void {
    this.write("");
  }

  private write(line: string): void {
    if (!stderr.isTTY || env.TERM === "dumb" || line === this.shown) return;
    this.shown = line;
    // A line that wraps could not be written over.
    stderr.write(`\r\x1b[K${line.slice(0, (stderr.columns || 80) - 1)}`);
  }
}
