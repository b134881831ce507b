import type { ToolMap } from "@bridgelang/core";
import { getOrCreate, type Call, type CallGraph, type Consumer } from "@bridgelang/core/internal";
import { oneLine, plural } from "../text.js";
import { conditionsOf, requirementsOf } from "./conditions.js";
import { isBatched, requestOf, traitsOf } from "./traits.js";

const MAX_LISTED = 8;

function list(items: string[]): string {
  const rest = items.length - MAX_LISTED;
  return rest > 1 ? `${items.slice(0, MAX_LISTED).join(", ")} and ${rest} more` : items.join(", ");
}

function byStage(calls: Call[]): [stage: number, calls: Call[]][] {
  const stages = new Map<number, Call[]>();
  for (const call of calls) getOrCreate(stages, call.stage, () => []).push(call);
  return [...stages];
}

/** Each call's number, from 1. */
const numbersOf = (calls: Call[]): Map<Call, number> => new Map(calls.map((call, n) => [call, n + 1]));

const titleOf = ({ tool: { name, fn } }: Call): string => (name === fn ? name : `${name} (${fn})`);
const conditionLines = (call: Call): string[] => conditionsOf(call).map((text, n) => `${n ? "or" : "only"} if ${text}`);

function requirementLines(call: Call): string[] {
  const lines = requirementsOf(call).map((text) => `requires ${text}`);
  const rest = lines.length - MAX_LISTED;
  return rest > 1 ? [...lines.slice(0, MAX_LISTED), `and ${rest} more`] : lines;
}

function nameOf(consumer: Consumer): string {
  if (consumer.kind === "field") return consumer.path || "the output";
  return consumer.kind === "force" && consumer.catchNull ? "(force, not waited for)" : `(${consumer.kind})`;
}

const consumersOf = ({ consumers }: Call): string[] => [...new Set(consumers.map(nameOf))];

function describeCall(call: Call, numbers: Map<Call, number>, tools: ToolMap): string[] {
  const awaited = [...call.dataDependencies, ...call.controlDependencies].sort(
    (a, b) => numbers.get(a)! - numbers.get(b)!,
  );
  const details = [
    requestOf(call),
    traitsOf(call, tools).join("; "),
    awaited.length > 0 ? `after ${list(awaited.map((each) => `#${numbers.get(each)} ${each.tool.name}`))}` : "",
    ...requirementLines(call),
    ...conditionLines(call).map((line, n) => `${n ? "     " : "lazy:"} ${line}`),
    `needed by ${list(consumersOf(call))}`,
  ];
  return [
    `  #${numbers.get(call)} ${titleOf(call)}`,
    ...details.filter(Boolean).map((line) => `       ${oneLine(line)}`),
  ];
}

export function renderText(operation: string, { calls, uncalled }: CallGraph, tools: ToolMap): string {
  const numbers = numbersOf(calls);
  const stages = byStage(calls);
  const summary =
    calls.length > 0 ? `${plural(calls.length, "call")} in ${plural(stages.length, "stage")}` : "no calls";
  const sections = stages.map(([stage, members]) => {
    const lines = members.flatMap((call) => describeCall(call, numbers, tools));
    return [`Stage ${stage}${members.length > 1 ? ", together" : ""}`, ...lines].join("\n");
  });
  if (uncalled.length > 0) sections.push(`Never called: ${uncalled.map(({ name }) => name).join(", ")}`);
  return [`${operation}: ${summary}`, ...sections].join("\n\n");
}

/** A quoted Mermaid label, in which nothing from the file is markup. */
function label(...lines: string[]): string {
  const escape = (line: string): string =>
    oneLine(line).replace(/["#$%&*;<>\\`{}|]|\b_|_\b/g, (char) => `#${char.charCodeAt(0)};`);
  return `"${lines.filter(Boolean).map(escape).join("<br>")}"`;
}

export function renderMermaid(operation: string, { calls }: CallGraph, tools: ToolMap): string {
  const numbers = numbersOf(calls);
  const idOf = (call: Call): string => `call${numbers.get(call)}`;
  const lines = ["flowchart LR"];
  for (const [stage, members] of byStage(calls)) {
    lines.push(`  subgraph stage${stage}["Stage ${stage}"]`);
    for (const call of members) {
      const conditions = conditionLines(call);
      const text = label(
        titleOf(call),
        requestOf(call),
        ...traitsOf(call, tools),
        ...requirementLines(call),
        ...conditions,
      );
      const box = isBatched(call) ? `[[${text}]]` : `[${text}]`;
      lines.push(`    ${idOf(call)}${box}${conditions.length > 0 ? ":::lazy" : ""}`);
    }
    lines.push("  end");
  }
  lines.push(`  output([${label(operation)}])`);
  // An arrow to the output names only the fields that the call does not reach through another call.
  const servedThroughOthers = new Map<Call, string[]>();
  for (const call of calls) {
    for (const input of call.dataDependencies)
      getOrCreate(servedThroughOthers, input, () => []).push(...consumersOf(call));
  }
  for (const call of calls) {
    for (const earlier of call.dataDependencies) lines.push(`  ${idOf(earlier)} --> ${idOf(call)}`);
    for (const earlier of call.controlDependencies) lines.push(`  ${idOf(earlier)} -.-> ${idOf(call)}`);
    const indirect = new Set(servedThroughOthers.get(call));
    const direct = consumersOf(call).filter((consumer) => !indirect.has(consumer));
    if (direct.length > 0) lines.push(`  ${idOf(call)} -->|${label(list(direct))}| output`);
  }
  return [...lines, "  classDef lazy stroke-dasharray: 4 4"].join("\n");
}
