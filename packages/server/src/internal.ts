// For the command, which is released in step with this package. Nothing here is a stable interface.
// Every command loads this file, so it brings in neither the server nor graphql.
export { withValue, type Context } from "./context.js";
export { fieldsIn, isRecord, parseJson, stringifyJson } from "./json/text.js";
export { LIMITS } from "./limits.js";
export { withRespond } from "./respond.js";
export { withTools } from "./tools.js";

export const loadSchemaBuilder = (): Promise<typeof import("./schema/build.js")> => import("./schema/build.js");
export type { SchemaFile } from "./schema/build.js";
