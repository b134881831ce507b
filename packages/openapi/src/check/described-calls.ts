import type { BridgeDiagnostic, BridgeDocument, ToolMap } from "@bridgelang/core";
import { bindDocument, BlockShapes, didYouMean, getOrCreate, toDiagnostic, unionOf } from "@bridgelang/core/internal";
import type { BoundDocument, Expectation, Shape, ToolCall } from "@bridgelang/core/internal";
import type { DescribedCalls as ForEditor, DescribedRoute } from "@bridgelang/parser/internal";
import { labelOf, type Description, type Operation } from "../description.js";
import { describeCall, mayBeSet, methodsOf, onlyOperationOf, type DescribedCall } from "./described-call.js";
import { ParameterCheck, type Report } from "./parameters.js";
import { checkReads, checkRowPaths } from "./reply-fields.js";
import { replyShapeOf } from "./schema-shapes.js";
import { expectationsOf, inputOf } from "./taken-input.js";

/** From the name of a tool block to the description of its service. */
export type Descriptions = Readonly<Record<string, Description>>;

function routeOf({ method, path, summary, description, isDeprecated }: Operation): DescribedRoute {
  return {
    method,
    path,
    description: [...new Set([summary, description])].filter(Boolean).join("\n\n") || undefined,
    isDeprecated,
  };
}

/** What the descriptions say of a program's calls, for `bridge check`, `bridge types` and the editor. */
export class DescribedCalls implements ForEditor {
  private readonly calls = new WeakMap<ToolCall, DescribedCall>();

  constructor(private readonly descriptions: Descriptions) {}

  readonly replyOf = (call: ToolCall): Shape | undefined => {
    const described = this.describe(call);
    if (!described || described.isOpen || described.unknownRoutes.length > 0 || described.operations.length === 0)
      return undefined;
    // The body of another status may be anything.
    return mayBeSet(call.input.at("http").at("accept")) ? undefined : unionOf(described.operations.map(replyShapeOf));
  };

  inputOf(call: ToolCall): Shape | undefined {
    const operation = this.operationOf(call);
    return operation && inputOf(operation);
  }

  routeOf(call: ToolCall): DescribedRoute | undefined {
    const operation = this.operationOf(call);
    return operation && routeOf(operation);
  }

  /** Those of its method, once one is wired. */
  routesOf(call: ToolCall): DescribedRoute[] {
    const methods = call.input.fields.has("method") ? methodsOf(call) : undefined;
    const operations = this.descriptionOf(call)?.operations ?? [];
    return operations.filter(({ method }) => methods?.includes(method) ?? true).map(routeOf);
  }

  expectationsOf(call: ToolCall): Expectation[] {
    const described = this.describe(call);
    return described ? expectationsOf(described) : [];
  }

  diagnose(document: BoundDocument, tools?: object): BridgeDiagnostic[] {
    // A define or tool block that is used in several places would repeat its findings.
    const found = new Map<string, BridgeDiagnostic>();
    const report: Report = (code, message, site) => {
      const diagnostic = toDiagnostic({ code, message, ...site }, code === "deprecated-route" ? "warning" : "error");
      found.set(JSON.stringify(diagnostic), diagnostic);
    };
    for (const block of document.blocks) {
      const shapes = new BlockShapes(document, block, { tools, replyOf: this.replyOf });
      for (const call of shapes.calls()) this.checkCall(call, report);
      checkReads(shapes, block, report);
    }
    return [...found.values()];
  }

  private checkCall(call: ToolCall, report: Report): void {
    const described = this.describe(call);
    if (!described) return;
    for (const { message, site } of described.unknownRoutes) report("unknown-route", message, site);
    for (const operation of described.operations) {
      if (operation.isDeprecated) report("deprecated-route", `${labelOf(operation)} is deprecated.`, described.site);
    }
    const operation = onlyOperationOf(described);
    if (!operation) return;
    new ParameterCheck(described, operation, report).run();
    checkRowPaths(call, replyShapeOf(operation), report);
  }

  /** That of the nearest tool block that has one. */
  private descriptionOf({ toolBlocks }: ToolCall): Description | undefined {
    const block = toolBlocks.findLast(({ name }) => Object.hasOwn(this.descriptions, name));
    return block && this.descriptions[block.name];
  }

  private describe(call: ToolCall): DescribedCall | undefined {
    const description = this.descriptionOf(call);
    return description && getOrCreate(this.calls, call, () => describeCall(call, description));
  }

  private operationOf(call: ToolCall): Operation | undefined {
    const described = this.describe(call);
    return described && onlyOperationOf(described);
  }
}

/** Where the calls of a document and the descriptions of its tool blocks disagree. */
export function checkBridgeCalls(
  document: BridgeDocument,
  descriptions: Descriptions,
  options: { tools?: ToolMap | undefined } = {},
): BridgeDiagnostic[] {
  const bound = bindDocument(document);
  const stray = Object.keys(descriptions).find((name) => !bound.tools.has(name));
  if (stray !== undefined)
    throw new TypeError(`There is no tool block "${stray}".${didYouMean(stray, bound.tools.keys())}`);
  return new DescribedCalls(descriptions).diagnose(bound, options.tools);
}
