// Each tool under a name of its own, for standalone modules: a bundler cannot leave out the members of `std`.

export {
  all as $std_arr_all,
  any as $std_arr_any,
  compact as $std_arr_compact,
  filter as $std_arr_filter,
  find as $std_arr_find,
  first as $std_arr_first,
  flatten as $std_arr_flatten,
  groupBy as $std_arr_groupBy,
  includes as $std_arr_includes,
  indexBy as $std_arr_indexBy,
  join as $std_arr_join,
  max as $std_arr_max,
  min as $std_arr_min,
  pluck as $std_arr_pluck,
  reverse as $std_arr_reverse,
  slice as $std_arr_slice,
  sort as $std_arr_sort,
  sum as $std_arr_sum,
  toArray as $std_arr_toArray,
  unique as $std_arr_unique,
} from "./tools/arr.js";
export { audit as $std_audit } from "./tools/audit.js";
export { decode as $std_base64_decode, encode as $std_base64_encode } from "./tools/base64.js";
export {
  equal as $std_crypto_equal,
  hmac as $std_crypto_hmac,
  sha256 as $std_crypto_sha256,
  uuid as $std_crypto_uuid,
} from "./tools/crypto.js";
export {
  add as $std_date_add,
  diff as $std_date_diff,
  format as $std_date_format,
  now as $std_date_now,
  parse as $std_date_parse,
  parts as $std_date_parts,
} from "./tools/date.js";
export { httpCall as $std_httpCall } from "./tools/http.js";
export { parse as $std_json_parse, stringify as $std_json_stringify } from "./tools/json.js";
export { verify as $std_jwt_verify } from "./tools/jwt.js";
export { inCidr as $std_net_inCidr } from "./tools/net.js";
export {
  abs as $std_num_abs,
  ceil as $std_num_ceil,
  floor as $std_num_floor,
  parse as $std_num_parse,
  round as $std_num_round,
} from "./tools/num.js";
export {
  entries as $std_obj_entries,
  equal as $std_obj_equal,
  fromEntries as $std_obj_fromEntries,
  keys as $std_obj_keys,
  omit as $std_obj_omit,
  pick as $std_obj_pick,
  values as $std_obj_values,
} from "./tools/obj.js";
export {
  endsWith as $std_str_endsWith,
  extract as $std_str_extract,
  includes as $std_str_includes,
  length as $std_str_length,
  matches as $std_str_matches,
  padEnd as $std_str_padEnd,
  padStart as $std_str_padStart,
  replace as $std_str_replace,
  replacePattern as $std_str_replacePattern,
  slice as $std_str_slice,
  split as $std_str_split,
  startsWith as $std_str_startsWith,
  toLowerCase as $std_str_toLowerCase,
  toUpperCase as $std_str_toUpperCase,
  trim as $std_str_trim,
} from "./tools/str.js";
export { of as $std_type_of } from "./tools/type.js";
export { decode as $std_url_decode, encode as $std_url_encode } from "./tools/url.js";
export { parse as $std_xml_parse } from "./tools/xml.js";
