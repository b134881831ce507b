// executeBridge and prepareBridge for any engine: finding the operation, its tools and its cached program.

import { bindOperation, type BoundOperation } from "./bind/operation.js";
import { getOrCreate } from "./collections.js";
import type { BridgeDocument } from "./document.js";
import type {
  ExecuteBridgeOptions,
  ExecuteBridgeResult,
  PrepareBridgeOptions,
  PreparedBridge,
  RunOptions,
} from "./options.js";
import { createPlan } from "./plan/plan.js";
import type { Plan } from "./plan/types.js";
import { allFeatures } from "./runtime/features.js";
import { createProgram, type Program, type Start } from "./runtime/program.js";
import type { Run } from "./runtime/run.js";
import { refuseOption, resultOf, startRun } from "./runtime/start-run.js";
import { assertRequiredTools, resolveTools, type Toolset } from "./runtime/tools/tools.js";
import type { ExecuteBridge, PrepareBridge } from "./typed.js";

/** Per operation. Clients choose `requestedFields`, so the number of programs has to be bounded. */
const MAX_PROGRAMS = 256;
const NO_TOOLS = {};
const NO_OPTIONS: RunOptions = {};
const RUN_OPTIONS = "context parent scope signal logger trace toolTimeoutMs maxDepth partialSuccess waitUntil";

type Fields = readonly string[] | undefined;
export type Engine = (plan: Plan) => Start;

/** A run that has started. `outcome` is set once it has ended; until then `settleThrough` asks to be told. */
export type StartedRun = Pick<Run, "outcome" | "settleThrough"> &
  Partial<Pick<Run, "isShareable" | "observer" | "tools" | "functions">>;
/** Throws for a bad option. */
export type RunStarter = (input: unknown, options: RunOptions) => StartedRun;

export interface Executor {
  /** prepareBridge without the promise, for a caller that starts thousands of runs for one request. */
  prepareRun: (options: PrepareBridgeOptions) => RunStarter;
  executeBridge: ExecuteBridge;
  prepareBridge: PrepareBridge;
}

export function checkFields(fields: Fields): void {
  if (fields != null && !(Array.isArray(fields) && fields.every((field) => typeof field === "string"))) {
    refuseOption("requestedFields", "an array of dotted paths");
  }
}

function isSameList(a: Fields, b: Fields): boolean {
  if (a == null || b == null) return a == null && b == null;
  if (a.length !== b.length) return false;
  for (let n = 0; n < a.length; n++) if (a[n] !== b[n]) return false;
  return true;
}

class CachedOperation {
  private toolset: Toolset | undefined = undefined;
  /** From the least recently used on. */
  private readonly programs = new Map<string, Program>();
  private last: { signature: string; fields: Fields; program: Program } | undefined = undefined;

  constructor(
    private readonly bound: BoundOperation,
    private readonly engine: Engine,
  ) {}

  toolsetFor(tools: object | undefined): Toolset {
    const toolset = resolveTools(this.bound.tools, tools ?? NO_TOOLS, this.toolset);
    if (toolset === this.toolset) return toolset;
    assertRequiredTools(toolset);
    return (this.toolset = toolset);
  }

  programFor(toolset: Toolset, fields: Fields): Program {
    const { last } = this;
    return last?.signature === toolset.signature && isSameList(last.fields, fields)
      ? last.program
      : this.findProgram(toolset, fields);
  }

  private findProgram({ tools, signature }: Toolset, fields: Fields): Program {
    checkFields(fields);
    const { programs } = this;
    const key = signature + JSON.stringify(fields ?? []);
    let program = programs.get(key);
    if (!program) {
      const plan = createPlan(this.bound, tools, { requestedFields: fields ?? [] });
      program = createProgram({ ...plan, branchCount: plan.branches.length }, this.engine(plan), allFeatures);
      if (programs.size >= MAX_PROGRAMS) programs.delete(programs.keys().next().value!);
    }
    programs.delete(key);
    programs.set(key, program);
    this.last = { signature, fields: fields?.slice(), program };
    return program;
  }
}

export function createExecutor(engine: Engine): Executor {
  const documents = new WeakMap<BridgeDocument, Map<string, CachedOperation>>();

  function addOperation(document: BridgeDocument, name: string): CachedOperation {
    const operation = new CachedOperation(bindOperation(document, name), engine);
    getOrCreate(documents, document, () => new Map()).set(name, operation);
    return operation;
  }

  function operationOf(options: PrepareBridgeOptions): CachedOperation {
    const document = options.document ?? options.instructions;
    return documents.get(document)?.get(options.operation) ?? addOperation(document, options.operation);
  }

  function executeBridge(options: ExecuteBridgeOptions): Promise<ExecuteBridgeResult> {
    try {
      const operation = operationOf(options);
      const toolset = operation.toolsetFor(options.tools);
      const program = operation.programFor(toolset, options.requestedFields);
      return resultOf(startRun(program, toolset, options.input, options));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  function prepareBridge(prepared: PrepareBridgeOptions): PreparedBridge {
    const operation = operationOf(prepared);
    const toolset = operation.toolsetFor(prepared.tools);
    const program = operation.programFor(toolset, prepared.requestedFields);
    const given = Object.entries(prepared).filter(([name]) => RUN_OPTIONS.split(" ").includes(name));
    const defaults = given.length > 0 ? Object.fromEntries(given) : undefined;
    return (input, options = NO_OPTIONS) => {
      try {
        return resultOf(startRun(program, toolset, input, defaults ? { ...defaults, ...options } : options));
      } catch (error) {
        return Promise.reject(error);
      }
    };
  }

  function prepareRun(prepared: PrepareBridgeOptions): RunStarter {
    const operation = operationOf(prepared);
    const toolset = operation.toolsetFor(prepared.tools);
    const program = operation.programFor(toolset, prepared.requestedFields);
    return (input, options) => startRun(program, toolset, input, options);
  }

  return { executeBridge, prepareBridge, prepareRun } as Executor;
}
