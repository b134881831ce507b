// A tool with `merge` says which of its calls can wait for others, and what real calls to make of them. Those go through
// the tool's function like any call, so each has one place under `concurrency`, one timeout and one trace entry.

import type { CallMerging, MergedCall } from "@bridgelang/stdlib/internal";
import { getOrCreate } from "../../collections.js";
import { Failure, NamedFailure } from "../values/failure.js";
import { Call } from "./call.js";
import { afterPromiseJobs } from "./scheduling.js";
import { SingleFlight } from "./single-flight.js";

interface Recipients {
  calls: Call[];
  positions: number[] | undefined;
}

function scatter({ calls, positions }: Recipients, result: unknown): void {
  calls.forEach((call, n) => {
    const { name } = call.run.tools[call.tool]!;
    if (result instanceof NamedFailure) call.deliver(result.renamed(name));
    else if (result instanceof Failure || !positions) call.deliver(result);
    else if (Array.isArray(result) && positions[n]! < result.length) call.deliver(result[positions[n]!]);
    else call.deliver(new Failure("tool", `Tool "${name}" must return one result for each value of its batch`));
  });
}

/** In a shared scope, a real call is timed, traced and logged by the run of its first member. */
function send({ members, input, positions, answer }: MergedCall, waiting: Call[]): void {
  const recipients = { calls: members.map((member) => waiting[member]!), positions };
  if (input === undefined) return scatter(recipients, answer);
  const { run, tool } = recipients.calls[0]!;
  const call = new Call(run, tool, recipients, scatter, 0);
  if (positions) call.note({ batch: { calls: members.length, values: new Set(positions).size } });
  run.dispatch(call, input);
}

/** Collects the calls of one tool in one scope, until the promise jobs have drained. */
export class MergeQueue {
  private calls: Call[] = [];
  private inputs: unknown[] = [];

  constructor(private readonly merging: CallMerging) {}

  add(call: Call, input: unknown): void {
    this.inputs.push(input);
    if (this.calls.push(call) === 1) afterPromiseJobs(() => this.flush());
  }

  private flush(): void {
    const { calls, inputs } = this;
    const { run } = calls[0]!;
    this.calls = [];
    this.inputs = [];
    try {
      if (!run.isHalted) for (const merged of this.merging.merge(inputs)) send(merged, calls);
    } catch (error) {
      run.crash(error);
    }
  }
}

interface MergingScope {
  mergeQueues: Map<unknown, MergeQueue> | undefined;
  singleFlight: SingleFlight | undefined;
}

/** For a call of a tool with `merge`: it waits to be merged with others, or else may follow an equal one. */
export function callMerging(scope: MergingScope, call: Call, input: unknown): void {
  const { run, tool } = call;
  const merging = run.tools[tool]!.merging!;
  if (!merging.applies(input)) return (scope.singleFlight ??= new SingleFlight()).enter(call, input, merging);
  const queues = (scope.mergeQueues ??= new Map<unknown, MergeQueue>());
  getOrCreate(queues, run.functions[tool], () => new MergeQueue(merging)).add(call, input);
}
