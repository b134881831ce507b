import type { BridgeDiagnostic, BridgeDocument, ToolMap } from "@bridgelang/core";
import {
  bindDocument,
  BlockShapes,
  didYouMean,
  getOrCreate,
  isMissing,
  toDiagnostic,
  unionOf,
} from "@bridgelang/core/internal";
import type { BoundDocument, Expectation, Form, Shape, StrayRead, ToolCall } from "@bridgelang/core/internal";
import type { DescribedCalls as ForEditor, DescribedRoute } from "@bridgelang/parser/internal";
import { labelOf, type Description, type Operation } from "../description.js";
import { describeCall, mayBeSet, methodsOf, onlyOperationOf, type DescribedCall } from "./described-call.js";
import { ParameterCheck, type Report } from "./parameters.js";
import { REPLY, replyShapeOf } from "./schema-shapes.js";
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

/** Pages, batches and `http.full` wrap the reply in a list or an object of the client's. */
function isOfReply(form: Form): boolean {
  const inner =
    form.kind === "list"
      ? form.items
      : form.kind === "object" && !form.site && form.fields.has("cookies")
        ? form.fields.get("body")?.shape
        : undefined;
  return [form, ...(inner?.forms ?? [])].some(({ origin }) => origin === REPLY);
}

function explainStray({ key, holder }: StrayRead): string {
  const present = holder.forms.filter((form) => !isMissing(form));
  const [first] = present;
  if (present.some(({ kind }) => kind === "object")) {
    const owner = present.length === 1 && first!.name ? `The reply's ${first!.name}` : "The reply";
    return `${owner} has no field "${key}".${didYouMean(key, holder.fields.keys())}`;
  }
  if (first!.kind === "scalar") return `The reply has a ${first!.type} here, which has no field "${key}".`;
  const hint = holder.items.fields.has(key) ? " Its items have: map over it, or take one with [0]." : "";
  return `The reply has a list here, which has no field "${key}".${hint}`;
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
      for (const read of shapes.strayReads()) {
        if (read.holder.forms.some(isOfReply)) report("unknown-reply-field", explainStray(read), read.site);
      }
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
    if (operation) new ParameterCheck(described, operation, report).run();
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
