import { BridgeRuntimeError } from "@bridgelang/core";
import { helpers, type Plan, type Start } from "@bridgelang/core/internal";
import { js } from "./code.js";
import { emitProgram } from "./emit-program.js";
import { Unit } from "./unit.js";

type Loader = (...args: unknown[]) => Promise<void>;

function createFunction(...parametersAndBody: string[]): Loader {
  const AsyncFunction = (async () => {}).constructor as new (...source: string[]) => Loader;
  return new AsyncFunction(...parametersAndBody);
}

let isForbidden = false;

/** Asked each time until it is no: workerd allows it while a module loads, and forbids it inside a handler. */
export function canCompile(): boolean {
  try {
    if (!isForbidden) createFunction();
  } catch {
    isForbidden = true;
  }
  return !isForbidden;
}

export function compile(plan: Plan): Start {
  if (!canCompile()) {
    const ways = 'use engine "auto" or "interpreter", or compile ahead of time with compileBridge';
    throw new BridgeRuntimeError(`This runtime forbids making code from text: ${ways}`);
  }
  const unit = new Unit(plan);
  const { text } = js`"use strict";\n${emitProgram(unit, plan)}\nloaded(start);`;
  let start: Start | undefined;
  // The body only declares things and never awaits, so it has run by the time the call returns.
  void createFunction(
    "runtime",
    "files",
    "loaded",
    text,
  )(helpers, [...unit.files.keys()], (given: Start) => (start = given));
  return start!;
}
