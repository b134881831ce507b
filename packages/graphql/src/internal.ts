// For the other Bridge packages, which are released in step with this one. Nothing here is a stable interface.
export { copySchema } from "./schema/copy-schema.js";
export { finalTransform } from "./transform.js";
export { SchemaShapes } from "./schema/shapes.js";
