import { describeTool } from "../host.js";
import { demandOf } from "./demand.js";
import { objectOf } from "./evaluate.js";
import { Halt, placed, whole } from "./results.js";
import { Scope } from "./scope.js";

export const branchName = (kind, loc) => `${kind} ${loc.startLine}:${loc.startColumn}-${loc.endLine}:${loc.endColumn}`;

class Run {
  calls = [];
  branches = new Set();
  /** What happened along the way, for the census. */
  events = new Set();
  /** Fire-and-forget work, which is done after the rest so that the two can be told apart. */
  background = [];
  #memo = new Map();

  constructor(document, options) {
    Object.assign(this, { document, options });
  }

  block(kind, name) {
    return this.document.instructions.find((block) => block.kind === kind && block.name === name);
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
  const scope = new Scope(run, bodyOf(document.instructions.find(({ kind }) => kind === "bridge")));
  const { calls, events, background } = run;
  let result;
  if (halts(() => (result = objectOf(scope, demandOf(options.requestedFields))))) return { halts: true, calls, events };
  const branches = new Set(run.branches);
  const mayHalt = halts(() => {
    for (const work of background) work();
  });
  if (background.length > 0) run.note("fire-and-forget work");
  return { ...outcomeOf(result, options.partialSuccess), calls, events, branches, allBranches: run.branches, mayHalt };
}
