import type { Plan } from "@bridgelang/core/internal";
import { js, Lines, type Code } from "./code.js";
import { emitStarter, emitTail } from "./emit-tail.js";
import { emitValue } from "./emit-value.js";
import { capture } from "./operands.js";
import type { Unit } from "./unit.js";
import { Writer } from "./writer.js";

function emitStart(unit: Unit, { scopes, body }: Plan): Code {
  const root = scopes[0]!;
  const writer = new Writer(unit, { value: emitValue, tail: emitTail, starter: emitStarter }, root);
  if (root.needsFrame) writer.add(js`const frame = ${writer.newFrame(root, [])};`);
  if (body.isAsync) {
    writer.defer(js`finish`, js`frame, output`, root, (inner) => inner.add(js`frame.run.finish(output);`));
    emitTail(writer, body, js`finish`);
  } else {
    writer.add(js`run.finish(${capture(writer, body)});`);
  }
  return writer.toFunction(js`start`, js`run`, []);
}

/** Statements that declare `start(run)`. They need `runtime` and `files` in scope. */
export function emitProgram(unit: Unit, plan: Plan): Code {
  const functions = [emitStart(unit, plan)];
  for (const write of unit.unwritten) functions.push(write());

  const lines = new Lines();
  const helpers = [...unit.helpers].sort().map((name) => unit.helper(name));
  if (helpers.length > 0) lines.add(js`const { ${helpers} } = runtime;\n`);
  for (const code of functions) lines.add(js`${code}\n`);
  for (const constant of unit.constants) lines.add(constant);
  return lines.toCode();
}
