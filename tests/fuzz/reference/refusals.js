// Why an operation may not start at all.
import { argumentsOf } from "./nodes.js";
import { isNode, Scope } from "./scope.js";
import { armsOf, everyNode } from "./syntax.js";

const UNSAFE_KEYS = ["__proto__", "constructor", "prototype"];

function unsafeKeysOf(node) {
  if (node.kind === "entry") return node.key === "__proto__" ? [node.key] : [];
  const written = node.kind === "call" ? argumentsOf(node).flatMap(({ path }) => path) : (node.target ?? node).path;
  return (written ?? []).map((step) => step.key ?? step).filter((key) => UNSAFE_KEYS.includes(key));
}

function keysInPlace(value) {
  return armsOf(value).flatMap(({ entries = [] }) =>
    entries.flatMap((entry) =>
      entry.kind === "spreadItem" ? keysInPlace(entry.value) : entry.key.kind ? [] : entry.key,
    ),
  );
}

function inputsSetBy(wires) {
  const ofJson = ({ kind, value }) => (kind === "literal" && value?.constructor === Object ? Object.keys(value) : []);
  return wires.flatMap(({ path, value }) => path[0] ?? (value ? [...keysInPlace(value), ...ofJson(value)] : []));
}

/** The reasons, each with the word that its message must hold. `root` is the operation's scope. */
export function refusalsOf(root, body) {
  const { run } = root;
  const refusals = [];
  const seen = new Set();
  const checkInputs = ({ isStrict }, host, wires) => {
    const unknown = inputsSetBy(wires).filter((name) => host?.metadata?.inputs?.includes(name) === false);
    if (isStrict) refusals.push(...unknown.map((word) => ({ reason: "unknown input", word })));
  };
  const enter = (block) => {
    const scope = Scope.ofBlock(run, block);
    if (!seen.has(block)) visit(block.body, seen.add(block) && scope);
    return scope;
  };
  const use = ({ kind, statement }, scope, wires) => {
    if (kind === "define") return enter(run.block(kind, statement.name.text));
    const { blocks, fn, host } = run.toolOf(statement);
    const layers = blocks.map(enter);
    if (!host && (scope.isStrict || layers[0]?.isStrict)) refusals.push({ reason: "missing tool", word: fn });
    for (const layer of layers) checkInputs(layer, host, layer.wires);
    return checkInputs(scope, host, wires);
  };
  function visit(statements, outer) {
    for (const { node, scope } of statements.flatMap((statement) => everyNode(statement, outer))) {
      refusals.push(...unsafeKeysOf(node).map((word) => ({ reason: "unsafe key", word })));
      const handle = node.kind === "with" && [...scope.names.values()].find(({ statement }) => statement === node);
      if (handle && isNode(handle)) use(handle, scope, handle.wires);
      if (node.kind === "pipe" || node.kind === "call") use(scope.usedBy(node), scope, argumentsOf(node));
    }
  }
  visit(body, root);
  return refusals;
}
