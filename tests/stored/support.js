import * as api from "@bridgelang/bridge";
import { buildSchema } from "graphql";
import { engines } from "../support/engines.js";

const schema = buildSchema("type Query { q: String }");

export const storedCopy = (document) => JSON.parse(JSON.stringify(document));

/** All that takes a document. Each is given it, and options with `operation`. */
export const ENTRY_POINTS = {
  interpreter: (document, options) => engines.interpreter({ ...options, document }),
  compiler: (document, options) => engines.compiler({ ...options, document }),
  prepareBridge: (document, options) => api.prepareBridge({ ...options, document }),
  checkBridge: (document) => api.checkBridge(document),
  mergeBridgeDocuments: (document) => api.mergeBridgeDocuments(api.parseBridge("version 1.5"), document),
  compileBridge: (document, options) => api.compileBridge(document, options),
  serializeBridge: (document) => api.serializeBridge(document),
  buildTraversalManifest: (document, { operation }) => api.buildTraversalManifest(document, operation),
  bridgeTransform: (document) => api.bridgeTransform(schema, document, { logger: { warn() {} } }),
  checkBridgeSchema: (document) => api.checkBridgeSchema(document, schema),
};
