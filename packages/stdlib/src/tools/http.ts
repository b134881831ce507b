import { createFetchTransport } from "../http/fetch-transport.js";
import { createHttpTool } from "../http/http-call.js";

// Not through createHttpCall, so that a bundle leaves out the code for a host's store.
export const httpCall = /* @__PURE__ */ createHttpTool(/* @__PURE__ */ createFetchTransport(undefined));
