import * as arr from "./tools/arr.js";
import { audit } from "./tools/audit.js";
import * as base64 from "./tools/base64.js";
import * as crypto from "./tools/crypto.js";
import * as date from "./tools/date.js";
import { httpCall } from "./tools/http.js";
import * as json from "./tools/json.js";
import * as jwt from "./tools/jwt.js";
import * as net from "./tools/net.js";
import * as num from "./tools/num.js";
import * as obj from "./tools/obj.js";
import * as str from "./tools/str.js";
import * as type from "./tools/type.js";
import * as url from "./tools/url.js";
import * as xml from "./tools/xml.js";

// The modules are copied into plain objects, which a host can spread, extend or spy on. In a function, since a bundler
// would keep a spread that stood outside one, and every tool with it.
export const std = /* @__PURE__ */ (() => ({
  str: { ...str },
  arr: { ...arr },
  obj: { ...obj },
  num: { ...num },
  date: { ...date },
  type: { ...type },
  json: { ...json },
  xml: { ...xml },
  base64: { ...base64 },
  url: { ...url },
  crypto: { ...crypto },
  jwt: { ...jwt },
  net: { ...net },
  audit,
  httpCall,
}))();
