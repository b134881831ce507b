import type { BridgeDocument, ToolMap } from "@bridgelang/core";
import { checkFields, planOperation, RUNTIME_VERSION, signatureOf } from "@bridgelang/core/internal";
import type { CompiledModule, SourceFile } from "@bridgelang/core/internal";
import { js, Lines } from "./code.js";
import { emitProgram } from "./emit-program.js";
import { importsOf } from "./imports.js";
import { Unit } from "./unit.js";

export interface CompileBridgeOptions {
  operation: string;
  requestedFields?: readonly string[] | undefined;
  /** Only their metadata is used. A tool that is not here is compiled as one without metadata. */
  tools?: ToolMap | undefined;
}

export interface CompileBridgeResult {
  /** An ES module that imports only @bridgelang/core. */
  code: string;
}

/** Keeps only the lines that an error's frame can show, so that a module does not carry the rest of its file. */
function excerptOf({ source, filename }: SourceFile, shown: Set<number>): SourceFile {
  const lines = source?.split(/\r\n?|\n/).map((line, n) => (shown.has(n + 1) || shown.has(n + 2) ? line : ""));
  return { filename, source: lines?.join("\n").replace(/(?<!\n)\n+$/, "") };
}

export function compileBridge(document: BridgeDocument, options: CompileBridgeOptions): CompileBridgeResult {
  checkFields(options.requestedFields);
  const plan = planOperation(document, options, true);
  const unit = new Unit(plan);
  const program = emitProgram(unit, plan);
  const description = unit.data({
    runtimeVersion: RUNTIME_VERSION,
    requestedFields: [...(options.requestedFields ?? [])],
    branchCount: plan.branches.length,
    loopDepth: plan.loopDepth,
    deepestLoop: plan.deepestLoop,
    tools: plan.tools.map((tool) => {
      const { name, fn, version, site, isRequired, strictInputs } = tool;
      return { name, fn, version, signature: signatureOf(tool), site, isRequired, strictInputs };
    }),
  } satisfies CompiledModule);
  const files = [...unit.files].map(([file, { lines }]) => excerptOf(file, lines));
  const imports = importsOf(unit, plan);

  const module = new Lines();
  module.add(js`// Made by compileBridge. To change it, edit the .bridge file and compile again.`);
  module.add(js`import { ${imports.names} } from "@bridgelang/core";\n`);
  module.block(js`function create(${unit.helpers.size > 0 ? js`runtime` : js``})`, () =>
    module.add(js`${program}\nreturn start;`),
  );
  module.add(js``);
  if (files.length > 0) module.add(js`const files = ${unit.data(files)};`);
  module.add(js`const description = ${description};\n`);
  module.add(js`export default $link(description, create, ${imports.value});\n`);
  return { code: module.toCode().text };
}
