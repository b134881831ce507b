import { getOrCreate } from "@bridgelang/core/internal";
import { oneLine, plural } from "../text.js";
import type { Call, Outline } from "./outline.js";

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

const titleOf = ({ name, fn }: Call): string => (name === fn ? name : `${name} (${fn})`);
const conditionLines = ({ conditions }: Call): string[] =>
  conditions.map((text, n) => `${n ? "or" : "only"} if ${text}`);

function describeCall(call: Call): string[] {
  const awaited = [...call.inputs, ...call.deciders].sort((a, b) => a.number - b.number);
  const details = [
    call.traits.join("; "),
    awaited.length > 0 ? `after ${list(awaited.map(({ number, name }) => `#${number} ${name}`))}` : "",
    ...conditionLines(call).map((line, n) => `${n ? "     " : "lazy:"} ${line}`),
    `needed by ${list(call.purposes)}`,
  ];
  return [`  #${call.number} ${titleOf(call)}`, ...details.filter(Boolean).map((line) => `       ${oneLine(line)}`)];
}

export function renderText({ operation, calls, uncalled }: Outline): string {
  const stages = byStage(calls);
  const summary =
    calls.length > 0 ? `${plural(calls.length, "call")} in ${plural(stages.length, "stage")}` : "no calls";
  const sections = stages.map(([stage, members]) => {
    return [`Stage ${stage}${members.length > 1 ? ", together" : ""}`, ...members.flatMap(describeCall)].join("\n");
  });
  if (uncalled.length > 0) sections.push(`Never called: ${uncalled.join(", ")}`);
  return [`${operation}: ${summary}`, ...sections].join("\n\n");
}

/** A quoted Mermaid label, in which nothing from the file is markup. */
function label(...lines: string[]): string {
  const escape = (line: string): string =>
    oneLine(line).replace(/["#$%&*;<>\\`{}|]|\b_|_\b/g, (char) => `#${char.charCodeAt(0)};`);
  return `"${lines.filter(Boolean).map(escape).join("<br>")}"`;
}

export function renderMermaid({ operation, calls }: Outline): string {
  const lines = ["flowchart LR"];
  for (const [stage, members] of byStage(calls)) {
    lines.push(`  subgraph stage${stage}["Stage ${stage}"]`);
    for (const call of members) {
      const text = label(titleOf(call), ...call.traits, ...conditionLines(call));
      lines.push(
        `    call${call.number}${call.isBatched ? `[[${text}]]` : `[${text}]`}${call.conditions.length > 0 ? ":::lazy" : ""}`,
      );
    }
    lines.push("  end");
  }
  lines.push(`  output([${label(operation)}])`);
  // An arrow to the output names only the fields that the call does not reach through another call.
  const servedThroughOthers = new Map<Call, string[]>();
  for (const { inputs, purposes } of calls) {
    for (const input of inputs) getOrCreate(servedThroughOthers, input, () => []).push(...purposes);
  }
  for (const call of calls) {
    for (const { number } of call.inputs) lines.push(`  call${number} --> call${call.number}`);
    for (const { number } of call.deciders) lines.push(`  call${number} -.-> call${call.number}`);
    const indirect = new Set(servedThroughOthers.get(call));
    const direct = call.purposes.filter((purpose) => !indirect.has(purpose));
    if (direct.length > 0) lines.push(`  call${call.number} -->|${label(list(direct))}| output`);
  }
  return [...lines, "  classDef lazy stroke-dasharray: 4 4"].join("\n");
}
