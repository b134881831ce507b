import type { BridgeDocument } from "@bridgelang/core";
import { TypePrinter } from "@bridgelang/core/internal";
import type { OperationShapes } from "./operation-shapes.js";

export const DECLARATIONS_HEADER =
  '// Made by "bridge compile". To change it, edit the .bridge file and compile again.';

const indented = (text: string): string => text.replaceAll("\n", "\n  ");

/** The document, typed with its operations. */
export function printTypedModule(document: BridgeDocument, operations: Map<string, OperationShapes>): string {
  const printer = new TypePrinter(["Operations", "TypedBridgeDocument"]);
  const members = [...operations].map(([name, { input, data }]) => {
    const types = `\ninput: ${printer.print(input)};\ndata: ${printer.print(data)};`;
    return `\n${JSON.stringify(name)}: {${indented(types)}\n};`;
  });
  // As text it costs the type checker nothing, and a key named __proto__ stays a key.
  const stored = `'${JSON.stringify(document).replace(/['\\]/g, "\\$&")}'`;
  return `${[
    '// Made by "bridge types". To change it, edit the .bridge files and run that again.\nimport type { TypedBridgeDocument } from "@bridgelang/bridge";',
    `export type Operations = {${indented(members.join(""))}\n};`,
    ...printer.declarations(),
    `export const document: TypedBridgeDocument<Operations> = JSON.parse(\n  ${stored},\n);`,
    "export default document;",
  ].join("\n\n")}\n`;
}

/** The declarations of a standalone module. With `isPartial`, it was compiled for only some of its fields. */
export function printDeclarations({ input, data }: OperationShapes, isPartial: boolean): string {
  const printer = new TypePrinter(["Input", "Data", "TypedCompiledBridge"]);
  return `${[
    `${DECLARATIONS_HEADER}\nimport type { TypedCompiledBridge } from "@bridgelang/core";`,
    `export type Input = ${printer.print(input)};`,
    `export type Data = ${printer.print(data)};`,
    ...printer.declarations(),
    `declare const run: TypedCompiledBridge<Input, Data${isPartial ? ", true" : ""}>;\nexport default run;`,
  ].join("\n\n")}\n`;
}
