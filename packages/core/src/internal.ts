// For the other Bridge packages, which are released in step with this one. Nothing here is a stable interface.
export { bindDocument, bindParsed, problemsOf } from "./bind/bind-document.js";
export {
  ancestryOf,
  bindOperation,
  operationIn,
  toolReferenceOf,
  versionProblem,
  type BoundOperation,
} from "./bind/operation.js";
export type * from "./bind/types.js";
export { walkBlock } from "./bind/walk-block.js";
export { checkBound, toDiagnostic, unknownInputsOf } from "./check.js";
export { callGraphOf } from "./call-graph/call-graph.js";
export { heldBackBy, isRaise, stepsBehind } from "./call-graph/failures.js";
export type { Call, CallGraph, Consumer, PathCondition, PlannedForce, Precondition } from "./call-graph/types.js";
export { getOrCreate, postOrder } from "./collections.js";
export { toRange } from "./diagnostics.js";
export { didYouMean, nearestName } from "./nearest-name.js";
export { FORMAT_VERSION, LANGUAGE_VERSION } from "./document.js";
export type * from "./document.js";
export { BridgeError, messageOf, type Site } from "./errors.js";
export { renderFrame } from "./frame.js";
export { MAX_EVALUATION_DEPTH, MAX_NESTING, MAX_SOURCE_BYTES, TOO_DEEP } from "./limits.js";
export { findTool, listToolNames } from "./runtime/tools/tool-lookup.js";
export { alternativesOf, childrenOf, descendantsOf, isStatement, nameOf, nameUsedBy, walk } from "./syntax.js";
export type { AnyStatement, NodeOf, SyntaxNode } from "./syntax.js";
export { assertReadable } from "./stored/assert-readable.js";
export { compareVersions, formatVersionFor, isStrictVersion, versionOfBlock } from "./versions.js";
export { checkFields, createExecutor, type Engine, type Executor } from "./executor.js";
export type { RunStarter, StartedRun } from "./executor.js";
export { interpreter } from "./execute.js";
export { ScopeTimers } from "./runtime/calls/scope-timers.js";
export { afterPromiseJobs } from "./runtime/calls/scheduling.js";
export { interpret } from "./interpreter/execution-tree.js";
export type { CompiledModule } from "./load-compiled.js";
export { planOperation } from "./plan/inspect.js";
export { eagerOperandsOf, lazyOperandsOf, lazyScopeOf, operandsOf } from "./plan/operands.js";
export { printPlan } from "./plan/print.js";
export { nestingOf, unmarked } from "./plan/steps.js";
export type * from "./plan/types.js";
export { Failure } from "./runtime/values/failure.js";
export { raise } from "./runtime/values/raise.js";
export * as moduleImports from "./module-imports.js";
export { helperGroups, helpers, RUNTIME_VERSION, type Helpers } from "./runtime/helpers.js";
export type { Start } from "./runtime/program.js";
export { SharedState } from "./runtime/scope.js";
export { abortOf, follow, unfollow } from "./runtime/signals.js";
export { signatureOf } from "./runtime/tools/tools.js";
export { BlockShapes, type StrayRead } from "./shapes/block-shapes.js";
export type { Surroundings, ToolCall } from "./shapes/surroundings.js";
export { inputAsRead, type Expectation } from "./shapes/input.js";
export { Outline } from "./shapes/outline.js";
export { TypePrinter } from "./shapes/print-types.js";
export { isMissing, listOf, mayHave, NEVER, objectOf, scalar, Shape, shapeOf, shapeOfJson } from "./shapes/shape.js";
export { unionOf, UNKNOWN, type Field, type Form, type ObjectForm, type ScalarType } from "./shapes/shape.js";
export { masksOf } from "./runtime/branches/trace-id.js";
export { SyncContext } from "./runtime/run.js";
export { findTracer } from "./runtime/observe/telemetry.js";
export type { ExecuteBridge, PrepareBridge } from "./typed.js";
