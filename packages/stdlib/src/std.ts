import { arr } from "./arr.js";
import { audit } from "./audit.js";
import { date } from "./date.js";
import { createHttpCall } from "./http/http-call.js";
import { num } from "./num.js";
import { str } from "./str.js";

/** What `with std.x@VERSION` and a file's `version` line are matched against. */
export const STD_VERSION = "1.5.0";

export const std = { str, arr, num, date, audit, httpCall: createHttpCall() };
