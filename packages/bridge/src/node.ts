export { createNodeHttpCall, type NodeHttpCallOptions } from "./node/http-call.js";
