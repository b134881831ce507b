import { Call } from "./call.js";
import { Column } from "./columns.js";
import { Failure, thrown } from "./failure.js";
import { afterPromiseJobs } from "./scheduling.js";
import type { Tool } from "./tools.js";

interface Single {
  call: Call;
  input: unknown;
}

/** The part of a column that went into one real call. */
interface Slice {
  column: Column;
  from: number;
  to: number;
}

const resultAt = (reply: unknown[] | Failure, n: number): unknown => {
  if (reply instanceof Failure) return reply;
  const result = reply[n];
  return result instanceof Error ? thrown("tool", result) : result;
};

function scatterSlice({ column, from, to }: Slice, reply: unknown[] | Failure, offset: number): void {
  const { values, rowOf } = column;
  for (let n = from; n < to; n++) values[rowOf ? rowOf[n]! : n] = resultAt(reply, offset + n - from);
  column.table.countDown(to - from);
}

function scatter(members: (Single | Slice)[], reply: unknown): void {
  let offset = 0;
  for (const member of members) {
    if ("call" in member) {
      member.call.deliver(resultAt(reply as unknown[], offset++));
    } else {
      scatterSlice(member, reply as unknown[], offset);
      offset += member.to - member.from;
    }
  }
}

/** Collects the calls of one batch tool in one scope. */
export class Batch {
  private waiting: (Single | Column)[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly tool: Tool) {}

  add(entry: Single | Column): void {
    if (this.waiting.push(entry) > 1) return;
    const flush = (): void => this.flush();
    if (this.tool.flushIntervalMs > 0) this.timer = setTimeout(flush, this.tool.flushIntervalMs);
    else afterPromiseJobs(flush);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.waiting = [];
  }

  private flush(): void {
    const { waiting } = this;
    const { maxBatchSize } = this.tool;
    this.waiting = [];
    let members: (Single | Slice)[] = [];
    let inputs: unknown[] = [];

    const send = (): void => {
      // In a shared scope, the real call is timed, traced and logged by the run of its first input.
      const first = members[0]!;
      const { run, tool } = "call" in first ? first.call : { run: first.column.table.run, tool: first.column.tool };
      run.dispatch(new Call(run, tool, members, scatter, inputs.length), inputs);
      members = [];
      inputs = [];
    };

    for (const entry of waiting) {
      if (!(entry instanceof Column)) {
        members.push(entry);
        if (inputs.push(entry.input) === maxBatchSize) send();
        continue;
      }
      const all = entry.inputs!;
      for (let from = 0, to = 0; from < all.length; from = to) {
        to = Math.min(all.length, from + maxBatchSize - inputs.length);
        members.push({ column: entry, from, to });
        if (inputs.length === 0) inputs = all.slice(from, to);
        else for (let n = from; n < to; n++) inputs.push(all[n]);
        if (inputs.length === maxBatchSize) send();
      }
    }
    if (inputs.length > 0) send();
  }
}
