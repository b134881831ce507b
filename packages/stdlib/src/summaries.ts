// What an editor says of each tool and input. Core does not import this, so the text is in no program's bundle.

export interface ToolSummary {
  summary: string;
  /** A line for each name in the tool's `inputs` metadata. */
  inputs: Record<string, string>;
}

const TEXT = { in: "The text." };
const LIST = { in: "The list." };
const OBJECT = { in: "The object." };
const NUMBER = { in: "The number." };
const DATE = { in: "Milliseconds since the epoch, a Date or ISO text." };
const TEXT_OR_BYTES = { in: "Text, taken as UTF-8, or bytes." };
const SEARCH = { ...TEXT, search: "The text to look for. It is not a pattern." };
const PATTERN = { ...TEXT, pattern: "A regular expression in RE2's syntax." };
const BY = { ...LIST, by: "The dotted path to each item's value. Without it, the item itself." };
const PART = {
  start: "The first position, 0 by default. A negative one counts from the end.",
  end: "The position to stop before. A negative one counts from the end.",
};
const PADDING = {
  in: "Text, or a number.",
  length: "The length to reach.",
  fill: "What to pad with, a space by default.",
};
const DIGEST = { ...TEXT_OR_BYTES, as: `"hex", the default, or "base64".` };
const URL_ALPHABET = "Whether to use the URL alphabet, without padding.";
const amountOf = (unit: string): string => `The ${unit} to add. A negative number goes back.`;

const SUMMARIES: Record<string, [summary: string, inputs: Record<string, string>]> = {
  "str.toUpperCase": ["The text in upper case.", TEXT],
  "str.toLowerCase": ["The text in lower case.", TEXT],
  "str.trim": ["The text without white space at either end.", TEXT],
  "str.length": ["The length of the text, in UTF-16 code units.", TEXT],
  "str.split": ["The parts of the text between separators.", { ...TEXT, separator: "The text to split at." }],
  "str.replace": ["The text with every `search` replaced.", { ...SEARCH, replacement: "Plain text to put in." }],
  "str.includes": ["Whether the text contains `search`.", SEARCH],
  "str.startsWith": ["Whether the text starts with `search`.", SEARCH],
  "str.endsWith": ["Whether the text ends with `search`.", SEARCH],
  "str.slice": ["A part of the text.", { ...TEXT, ...PART }],
  "str.padStart": ["The text, padded at its start.", PADDING],
  "str.padEnd": ["The text, padded at its end.", PADDING],
  "str.matches": ["Whether the pattern occurs in the text. Fails for what is not text.", PATTERN],
  "str.extract": ["The first group of the first match, or all of the match if the pattern has none.", PATTERN],
  "str.replacePattern": [
    "The text with every match replaced.",
    { ...PATTERN, replacement: "What to put in. `$1` is the first group, and `$$` a dollar sign." },
  ],

  "arr.filter": ["The objects whose properties equal all the other inputs.", LIST],
  "arr.find": ["The first object whose properties equal all the other inputs.", LIST],
  "arr.first": ["The first item.", { ...LIST, strict: "Whether to fail unless there is exactly one item." }],
  "arr.toArray": ["A list as it is, and any other value in a list of one.", { in: "Any value." }],
  "arr.includes": ["Whether the list holds `value`.", { ...LIST, value: "The value to look for." }],
  "arr.join": ["The items as one text.", { ...LIST, separator: "What goes between items, a comma by default." }],
  "arr.slice": ["A part of the list.", { ...LIST, ...PART }],
  "arr.flatten": ["The list with one level of nesting removed.", LIST],
  "arr.pluck": ["Each item's value.", BY],
  "arr.sort": ["The items in order of their values.", { ...BY, desc: "Whether the greatest comes first." }],
  "arr.unique": ["The first item with each value.", BY],
  "arr.sum": ["The total of the items' values.", BY],
  "arr.min": ["The least of the items' values.", BY],
  "arr.max": ["The greatest of the items' values.", BY],
  "arr.any": ["Whether some item is `true`. Fails for what is not a list.", LIST],
  "arr.all": ["Whether every item is `true`. Fails for what is not a list.", LIST],
  "arr.compact": ["The list without null and absent items.", LIST],
  "arr.reverse": ["The list in reverse.", LIST],
  "arr.groupBy": ["An object with a list of items for each value.", BY],
  "arr.indexBy": ["An object with the first item for each value.", BY],

  "obj.keys": ["The object's keys, as a list.", OBJECT],
  "obj.values": ["The object's values, as a list.", OBJECT],
  "obj.entries": ["The object as a list of `{ key, value }`.", OBJECT],
  "obj.fromEntries": ["An object made from a list of `{ key, value }`.", LIST],
  "obj.pick": ["A new object with only the listed keys.", { ...OBJECT, keys: "The list of keys to keep." }],
  "obj.omit": ["A new object without the listed keys.", { ...OBJECT, keys: "The list of keys to leave out." }],
  "obj.equal": ["Whether two values are equal by content.", { in: "Plain data.", value: "What to compare it with." }],
  "type.of": [`"null", "boolean", "number", "string", "array", "date" or "object".`, { in: "Any value." }],

  "num.round": ["The number rounded, ties away from zero.", { ...NUMBER, digits: "Decimals to keep, 0 by default." }],
  "num.floor": ["The number rounded down.", NUMBER],
  "num.ceil": ["The number rounded up.", NUMBER],
  "num.abs": ["The number without its sign.", NUMBER],
  "num.parse": ["The number that the whole text spells.", TEXT],

  "date.now": ["The present time, in milliseconds since the epoch.", {}],
  "date.parse": ["Milliseconds since the epoch.", { in: "A Date or ISO text, which is UTC unless it names a zone." }],
  "date.format": ["The time as ISO text, in UTC.", DATE],
  "date.add": [
    "A later or earlier time, in milliseconds. The calendar is that of UTC.",
    {
      ...DATE,
      years: amountOf("years"),
      months: amountOf("months"),
      days: amountOf("days"),
      hours: amountOf("hours"),
      minutes: amountOf("minutes"),
      seconds: amountOf("seconds"),
    },
  ],
  "date.diff": [
    "The whole units from `from` to `in`.",
    { ...DATE, from: "The time to count from.", unit: `"days", "hours", "minutes" or "seconds"; else milliseconds.` },
  ],
  "date.parts": [
    "`{ year, month, day, hour, minute, second, weekday }`. January and Monday are 1.",
    { ...DATE, zone: `An IANA name, such as "Europe/Oslo". UTC by default.` },
  ],

  "json.parse": ["The value that JSON text spells. Long integers stay text, and bad JSON fails.", TEXT],
  "json.stringify": ["The value as JSON text.", { in: "Any value." }],
  "xml.parse": [
    "XML as objects, with attributes under `@name` and mixed text under `#text`. Bad XML fails.",
    { ...TEXT, lists: "The names of the elements that are always lists." },
  ],
  "base64.encode": ["The value in Base64.", { ...TEXT_OR_BYTES, url: URL_ALPHABET }],
  "base64.decode": ["The text that Base64 holds, or its bytes if they are not UTF-8.", { ...TEXT, url: URL_ALPHABET }],
  "url.encode": ["The text, percent-encoded as one component of a URL.", TEXT],
  "url.decode": ["The text of one percent-encoded component of a URL.", TEXT],

  "crypto.sha256": ["The SHA-256 digest.", DIGEST],
  "crypto.hmac": ["The HMAC-SHA-256 digest.", { ...DIGEST, key: "Text or bytes. A missing or empty key fails." }],
  "crypto.equal": [
    "Whether two texts are equal, in constant time. False if either is missing or empty.",
    { ...TEXT, value: "The text to compare it with." },
  ],
  "crypto.uuid": ["A random UUID.", {}],
  "jwt.verify": [
    "The claims of a JSON Web Token. A token that does not hold fails with `status` 401.",
    {
      in: "The token, with or without a leading `Bearer `.",
      secret: "The shared secret, for HS256, HS384 and HS512.",
      jwksUrl: "Where the issuer publishes its keys.",
      issuer: "What `iss` must be: one text, or a list to choose from.",
      audience: "What `aud` must hold: one text, or a list to choose from.",
    },
  ],
  "net.inCidr": [
    "Whether an IP address is in a range. Fails for what is no address.",
    { in: "An IPv4 or IPv6 address.", cidr: `A range such as "10.0.0.0/8", or a list of ranges.` },
  ],

  audit: ["Logs its inputs, and gives them back.", { level: `The logger's method, "info" by default.` }],
  httpCall: [
    "Makes an HTTP request, and gives the reply's body. Other inputs are the query or the body.",
    {
      baseUrl: "An http or https URL.",
      path: "Added to `baseUrl`. Its placeholders are percent-encoded.",
      method: "GET by default.",
      headers: "The request's headers.",
      cache: `"auto", the default, a number of seconds, or 0 for none.`,
      http: "Options of the request.",
    },
  ],
};

/** By the tool's whole name, such as `std.str.trim`. */
export function summaryOf(name: string): ToolSummary | undefined {
  const key = name.slice("std.".length);
  if (!name.startsWith("std.") || !Object.hasOwn(SUMMARIES, key)) return undefined;
  const [summary, inputs] = SUMMARIES[key]!;
  return { summary, inputs };
}
