import { checkBridge, type BridgeDocument } from "@bridgelang/core";
import { assertReadable, getOrCreate } from "@bridgelang/core/internal";
import { BridgedField } from "./bridged-field.js";
import { warn, type Host } from "../host.js";
import { checkBridgeSchema, checkReplacedResolvers } from "../check/check-schema.js";
import { coordinateOf } from "../schema/coordinates.js";

function logProblems(document: BridgeDocument, { schema, options }: Host): void {
  const { logger, tools = {} } = options;
  // A lost guard is the one problem that must be heard without a logger.
  const problems = logger?.warn
    ? [...checkBridge(document, { tools }), ...checkBridgeSchema(document, schema, options)]
    : checkReplacedResolvers(document, schema);
  for (const problem of problems) {
    const { line, character } = problem.range.start;
    const place = `${problem.filename ?? "<bridge>"}:${line + 1}:${character + 1}`;
    warn(options, problem, `${place}: ${problem.message}`);
  }
}

/** One document's bridges on one schema. */
export class Bridges {
  private readonly byType = new Map<string, Map<string, BridgedField>>();

  constructor(document: BridgeDocument, host: Host) {
    assertReadable(document);
    logProblems(document, host);
    const bridgeAt = (type: { name: string }, field: string): BridgedField | undefined => this.at(type.name, field);
    for (const instruction of document.instructions) {
      const coordinate = instruction.kind === "bridge" && coordinateOf(host.schema, instruction);
      if (!coordinate) continue;
      const bridged = new BridgedField(host, document, coordinate, bridgeAt);
      getOrCreate(this.byType, instruction.type, () => new Map()).set(instruction.field, bridged);
    }
  }

  at(type: string, field: string): BridgedField | undefined {
    return this.byType.get(type)?.get(field);
  }

  all(): BridgedField[] {
    return [...this.byType.values()].flatMap((fields) => [...fields.values()]);
  }
}
