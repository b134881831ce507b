import * as arr from "./tools/arr.js";
import { audit } from "./tools/audit.js";
import * as date from "./tools/date.js";
import { httpCall } from "./tools/http.js";
import * as num from "./tools/num.js";
import * as str from "./tools/str.js";

// The modules are copied into plain objects, which a host can spread, extend or spy on.
export const std = { str: { ...str }, arr: { ...arr }, num: { ...num }, date: { ...date }, audit, httpCall };
