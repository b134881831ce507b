function quoteLongIntegers(json: string): string {
  if (!/\d{16}/.test(json)) return json;
  let inString = false;
  // Flat tokens, because a pattern for a whole string overflows the stack on a long one. A number that stands as a key
  // takes its colon along, and so is left for the parser to refuse.
  return json.replace(/\\.|"|[\d.e+-]{16,}(?:\s*:)?/gi, (token) => {
    if (token === '"') inString = !inString;
    return !inString && /^-?[1-9]\d*$/.test(token) && !Number.isSafeInteger(+token) ? `"${token}"` : token;
  });
}

/** JSON.parse, but an integer that a number cannot hold safely stays text. Its errors quote the data. */
export function parseJson(json: string): unknown {
  return JSON.parse(quoteLongIntegers(json));
}
