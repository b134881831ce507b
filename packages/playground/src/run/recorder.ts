import { messageOf } from "@bridgelang/core/internal";
import type { ToolContext, ToolMap, ToolMetadata } from "@bridgelang/stdlib";
import { ENGINE_CALL } from "@bridgelang/stdlib/internal";
import type { CallMerging, EngineCall, EngineContext, MergedCall } from "@bridgelang/stdlib/internal";
import { printJson } from "../json.js";
import type { Activity, CallRecord, Tally } from "./report.js";
import { NODE_TAG } from "./tag-nodes.js";

const MAX_CALLS_KEPT = 300;
const MAX_PAYLOAD_CHARACTERS = 4000;

type Inputs = Record<string, unknown>;
type Tool = ((input: unknown, context: ToolContext) => unknown) & { bridge?: ToolMetadata };
/** A node's id, or for a merged call that of each of its members. */
type Tag = string | string[];

interface Progress {
  end: (outcome: { value: unknown } | { error: unknown }) => void;
  addPage: () => void;
}

const tagOf = (input: Inputs): Tag => input[NODE_TAG] as Tag;
const untagged = ({ [NODE_TAG]: _tag, ...input }: Inputs): Inputs => input;

/** std.httpCall tells the engine of each page, for its traces. This listens in. */
function noticingPages(context: ToolContext, onPage: () => void): ToolContext {
  const call = (context as EngineContext)[ENGINE_CALL]!;
  const listener: EngineCall = {
    scope: call.scope,
    isCallOf: (tool) => call.isCallOf(tool),
    deadline: () => call.deadline(),
    cancelWith: (target) => call.cancelWith(target),
    isShareable: false,
    note: ({ pages }) => pages !== undefined && onPage(),
  };
  // The tool takes a context with a signal of its own for a host's, and would leave the listener out.
  return Object.assign(Object.create({ signal: context.signal }) as ToolContext, {
    logger: context.logger,
    [ENGINE_CALL]: listener,
  });
}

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

  private tallyOf(node: string): Tally {
    return (this.tallies[node] ??= { calls: 0, batches: 0, pages: 0, failures: 0, pending: 0, slowestMs: 0 });
  }

  private watchTool(tool: Tool): Tool {
    const { bridge = {} } = tool;
    const watched: Tool = (given, context) => {
      const tagged = (bridge.batch ? given : [given]) as Inputs[];
      const input = bridge.batch ? tagged.map(untagged) : untagged(given as Inputs);
      const { end, addPage } = this.begin(tagged.map(tagOf), input, bridge);
      let value: unknown;
      try {
        value = tool(input, bridge.merge ? noticingPages(context, addPage) : context);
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
    const { inputs, merge } = bridge;
    return Object.assign(watched, {
      bridge: { ...bridge, inputs: inputs && [...inputs, NODE_TAG], merge: merge && this.watchMerging(merge) },
    });
  }

  /** Calls of different nodes merge as they would without their tags, and a merged call has the tags of them all. */
  private watchMerging(merging: CallMerging): CallMerging {
    const merge = (given: unknown[]): MergedCall[] => {
      const tagged = given as Inputs[];
      return merging.merge(tagged.map(untagged)).map((call) => {
        const nodes = call.members.flatMap((member) => tagOf(tagged[member]!));
        if (call.input !== undefined) return { ...call, input: { ...(call.input as Inputs), [NODE_TAG]: nodes } };
        for (const node of nodes) this.tallyOf(node).calls++;
        return call;
      });
    };
    return { ...merging, merge };
  }

  private begin(tags: Tag[], input: Inputs | Inputs[], { batch, trace }: ToolMetadata): Progress {
    const nodes = tags.flat();
    const isBatch = !!batch || Array.isArray(tags[0]);
    const tallies = nodes.map((node) => this.tallyOf(node));
    for (const tally of tallies) {
      tally.calls++;
      tally.pending++;
    }
    if (isBatch) for (const tally of new Set(tallies)) tally.batches++;
    const record =
      trace === false ? undefined : this.addRecord([...new Set(nodes)], input, isBatch ? nodes.length : undefined);

    const addPage = (): void => {
      for (const tally of new Set(tallies)) tally.pages++;
      if (record) (record.pageStarts ??= []).push(this.now());
    };
    const startedAt = this.now();
    let hasEnded = false;
    const end: Progress["end"] = (outcome) => {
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
    return { end, addPage };
  }

  private addRecord(nodes: string[], input: Inputs | Inputs[], batchSize?: number): CallRecord | undefined {
    if (this.callCount++ >= MAX_CALLS_KEPT) return undefined;
    const record: CallRecord = {
      nodes,
      label: nodes.map((node) => this.names.get(node)).join(", "),
      request: requestOf([input].flat()[0]!),
      batchSize,
      startedAt: this.now(),
      durationMs: 0,
      isPending: true,
      input: printJson(input, MAX_PAYLOAD_CHARACTERS),
    };
    this.calls.push(record);
    return record;
  }
}
