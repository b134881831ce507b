// The bundled command is one script rather than modules, so that V8 can start it from bytecode made by the build.

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";

/** Bytecode suits only the engine that made it. Any other compiles the script as usual. */
export const bytecodePathOf = (path: string): string => `${path}.${process.versions.v8}-${process.arch}.bin`;

export function compileScript(path: string): Script {
  const bytecodePath = bytecodePathOf(path);
  const cachedData = existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined;
  return new Script(readFileSync(path, "utf8"), { filename: path, cachedData });
}

export function runScript(script: Script, path: string): void {
  script.runInThisContext()(createRequire(path), (specifier: string) => import(specifier));
}
