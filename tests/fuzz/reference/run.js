import { describeTool } from "../host.js";
import { objectOf } from "./checks.js";
import { demandOf } from "./demand.js";
import { evaluate } from "./evaluate.js";
import { valueOf } from "./nodes.js";
import { refusalsOf } from "./refusals.js";
import { Halt, placed, whole } from "./results.js";
import { Scope } from "./scope.js";

export const branchName = (kind, loc) => `${kind} ${loc.startLine}:${loc.startColumn}-${loc.endLine}:${loc.endColumn}`;

class Run {
  /** The parts of the evaluator reach one another through these. */
  evaluate = evaluate;
  valueOf = valueOf;
  /** Each is { name, input, follows }: it may start only once the calls that it `follows` have answered. */
  calls = [];
  branches = new Set();
  /** What happened along the way, for the census. */
  events = new Set();
  /** Fire-and-forget work, which is done after the rest so that the two can be told apart. */
  background = [];
  #memo = new Map();
  /** The calls that the value being computed has waited for. */
  #waitedFor = new Set();

  constructor(document, options) {
    Object.assign(this, { document, options });
  }

  block(kind, name) {
    return this.document.instructions.find((block) => block.kind === kind && block.name === name);
  }

  isStrict({ file }) {
    return (this.document.files?.[file].version ?? this.document.version) === "1.6";
  }

  consts() {
    const blocks = this.document.instructions.filter(({ kind }) => kind === "const");
    return Object.fromEntries(blocks.map(({ name, value }) => [name, value]));
  }

  /** The tool blocks behind a `with`, from the root ancestor down, and the host's function. */
  toolOf({ name, version }) {
    const blocks = [];
    let fn = name.text;
    for (let block; (block = this.block("tool", fn)) && !blocks.includes(block); fn = block.from.text) {
      blocks.unshift(block);
    }
    if (version) fn += `@${version}`;
    return { blocks, fn, host: describeTool(fn) };
  }

  waitFor(calls) {
    for (const call of calls) this.#waitedFor.add(call);
  }

  record(call) {
    this.calls.push(call);
    // One that times out is given up on, and answers only later.
    if (!call.timesOut) this.waitFor([call]);
  }

  /** What `compute` gives, and the calls that it waits for. */
  track(compute) {
    const outer = this.#waitedFor;
    const calls = (this.#waitedFor = new Set());
    const result = compute();
    this.#waitedFor = outer;
    this.waitFor(calls);
    return { result, calls };
  }

  /** Evaluates the `where`, `require` or `after`, which all that `scopes` start from now on must follow. */
  holdBack(scopes, compute) {
    const started = this.background.length;
    const { result, calls } = this.track(compute);
    for (const scope of scopes) {
      // A condition is free to start what it reads, and fire-and-forget work does so before this evaluator gets to it.
      scope.startsWorkEarly ||= this.background.length > started;
      if (!scope.startsWorkEarly) for (const call of calls) scope.awaited.add(call);
    }
    return result;
  }

  awaitedBy(scope) {
    if (scope?.awaited.size > 0) this.note("call held back by a condition");
    return scope ? [...scope.awaited, ...this.awaitedBy(scope.owner)] : [];
  }

  shared(statement, input, call) {
    const key = `${branchName("with", statement.loc)} ${input}`;
    if (this.#memo.has(key)) this.note("memoized call shared");
    else this.#memo.set(key, call());
    return this.#memo.get(key);
  }

  take(kind, loc) {
    this.branches.add(branchName(kind, loc));
  }

  note(event) {
    this.events.add(event);
  }
}

function bodyOf({ body, passthrough: name }) {
  if (!name) return body;
  const { loc } = name;
  const wire = (to, from) => ({
    kind: "wire",
    target: { handle: { text: to }, path: [] },
    value: { kind: "reference", name: { text: from }, path: [], loc },
    loc,
  });
  return [{ kind: "with", name, as: { text: "it" }, loc }, wire("it", "input"), wire("output", "it")];
}

function outcomeOf(result, partialSuccess) {
  const { data, errors } = placed(result, []);
  if (errors.length === 0) return { data, errors: partialSuccess ? [] : undefined };
  if (!partialSuccess) return { error: whole(result) };
  return errors[0].path.length === 0 ? { error: errors[0].failure } : { data, errors };
}

function halts(work) {
  try {
    work();
    return false;
  } catch (error) {
    if (error instanceof Halt) return true;
    throw error;
  }
}

/**
 * What a run of the document's one bridge must give. The result does not wait for fire-and-forget work, so the
 * branches that only such work takes (`allBranches` less `branches`), and a panic in it (`mayHalt`), can come too late.
 */
export function referenceRun(document, options) {
  const run = new Run(document, options);
  const bridge = document.instructions.find(({ kind }) => kind === "bridge");
  const body = bodyOf(bridge);
  const scope = Scope.ofBlock(run, bridge, { body });
  const { calls, events, background } = run;
  const refusals = refusalsOf(scope, body);
  for (const { reason } of refusals) run.note(`refused for ${reason}`);
  if (refusals.length > 0) return { refusals, calls, events };
  let result;
  if (halts(() => (result = objectOf(scope, demandOf(options.requestedFields))))) return { halts: true, calls, events };
  const branches = new Set(run.branches);
  const mayHalt = halts(() => {
    for (const work of background) work();
  });
  if (background.length > 0) run.note("fire-and-forget work");
  return { ...outcomeOf(result, options.partialSuccess), calls, events, branches, allBranches: run.branches, mayHalt };
}
