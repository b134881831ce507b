import { messageOf } from "@bridgelang/core/internal";
import type { ToolContext, ToolMap, ToolMetadata } from "@bridgelang/stdlib";
import { printJson } from "../json.js";
import type { Activity, CallRecord, Tally } from "./report.js";
import { NODE_TAG } from "./tag-nodes.js";

const MAX_CALLS_KEPT = 300;
const MAX_PAYLOAD_CHARACTERS = 4000;

type Inputs = Record<string, unknown>;
type Tool = ((input: unknown, context: ToolContext) => unknown) & { bridge?: ToolMetadata };
type End = (outcome: { value: unknown } | { error: unknown }) => void;

function requestOf({ method = "GET", path, baseUrl }: Inputs): string | undefined {
  const place = path ?? (typeof baseUrl === "string" ? baseUrl.replace(/^https?:\/\/([^/]*(?=\/.))?/, "") : undefined);
  return typeof place === "string" && typeof method === "string" ? `${method.toUpperCase()} ${place}` : undefined;
}

/** Watches the calls of a document that went through `tagNodes`, as they start and end. */
export class Recorder {
  private readonly origin = performance.now();
  private readonly calls: CallRecord[] = [];
  private readonly tallies: Record<string, Tally> = {};
  private callCount = 0;

  constructor(private readonly names: Map<string, string>) {}

  watch(tools: object): ToolMap {
    const entries = Object.entries(tools).map(([name, member]) => {
      return [name, typeof member === "function" ? this.watchTool(member as Tool) : this.watch(member as object)];
    });
    return Object.fromEntries(entries) as ToolMap;
  }

  activity(): Activity {
    const elapsedMs = this.now();
    for (const call of this.calls) if (call.isPending) call.durationMs = elapsedMs - call.startedAt;
    return { calls: this.calls, callCount: this.callCount, tallies: this.tallies, elapsedMs };
  }

  private now(): number {
    return performance.now() - this.origin;
  }

  private watchTool(tool: Tool): Tool {
    const { bridge = {} } = tool;
    const watched: Tool = (given, context) => {
      const tagged = (bridge.batch ? given : [given]) as Inputs[];
      const nodes = tagged.map((input) => input[NODE_TAG] as string);
      const inputs = tagged.map(({ [NODE_TAG]: _tag, ...input }) => input);
      const end = this.begin(nodes, inputs, bridge);
      let value: unknown;
      try {
        value = tool(bridge.batch ? inputs : inputs[0], context);
      } catch (error) {
        end({ error });
        throw error;
      }
      if (value instanceof Promise) {
        context.signal.addEventListener("abort", () => end({ error: context.signal.reason }));
        value.then(
          (settled: unknown) => end({ value: settled }),
          (error: unknown) => end({ error }),
        );
      } else {
        end({ value });
      }
      return value;
    };
    return Object.assign(watched, { bridge: tool.bridge });
  }

  private begin(nodes: string[], inputs: Inputs[], { batch, trace }: ToolMetadata): End {
    const tallies = nodes.map(
      (node) => (this.tallies[node] ??= { calls: 0, batches: 0, failures: 0, pending: 0, slowestMs: 0 }),
    );
    for (const tally of tallies) {
      tally.calls++;
      tally.pending++;
    }
    if (batch) for (const tally of new Set(tallies)) tally.batches++;
    const record = trace === false ? undefined : this.addRecord([...new Set(nodes)], inputs, !!batch);

    const startedAt = this.now();
    let hasEnded = false;
    return (outcome) => {
      if (hasEnded) return;
      hasEnded = true;
      const durationMs = this.now() - startedAt;
      const items = batch && "value" in outcome ? (outcome.value as unknown[]) : [];
      tallies.forEach((tally, n) => {
        tally.pending--;
        tally.slowestMs = Math.max(tally.slowestMs, durationMs);
        if ("error" in outcome || items[n] instanceof Error) tally.failures++;
      });
      if (!record) return;
      record.isPending = false;
      record.durationMs = durationMs;
      const error = "error" in outcome ? outcome.error : items.find((item) => item instanceof Error);
      if (error !== undefined) record.error = messageOf(error);
      else if ("value" in outcome) record.output = printJson(outcome.value, MAX_PAYLOAD_CHARACTERS);
    };
  }

  private addRecord(nodes: string[], inputs: Inputs[], isBatch: boolean): CallRecord | undefined {
    if (this.callCount++ >= MAX_CALLS_KEPT) return undefined;
    const record: CallRecord = {
      nodes,
      label: nodes.map((node) => this.names.get(node)).join(", "),
      request: requestOf(inputs[0]!),
      batchSize: isBatch ? inputs.length : undefined,
      startedAt: this.now(),
      durationMs: 0,
      isPending: true,
      input: printJson(isBatch ? inputs : inputs[0], MAX_PAYLOAD_CHARACTERS),
    };
    this.calls.push(record);
    return record;
  }
}
