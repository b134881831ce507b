import { createHttpCall } from "../http/http-call.js";

export const httpCall = /* @__PURE__ */ createHttpCall();
