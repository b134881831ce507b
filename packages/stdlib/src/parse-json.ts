/** The digits of the least integer that a number may not hold. */
const LONG = 16;

const isDigitAt = (text: string, index: number): boolean => (text.charCodeAt(index) - 48) >>> 0 < 10;

/** Any run that long covers one of every sixteenth character, so only those are looked at: a pattern reads them all. */
function hasLongDigits(text: string): boolean {
  for (let probe = LONG - 1; probe < text.length; probe += LONG) {
    if (!isDigitAt(text, probe)) continue;
    let start = probe;
    while (start > 0 && isDigitAt(text, start - 1)) start--;
    while (probe + 1 < text.length && isDigitAt(text, probe + 1)) probe++;
    if (probe - start + 1 >= LONG) return true;
  }
  return false;
}

function quoteLongIntegers(json: string, mark: string): string {
  let inString = false;
  // Flat tokens, because a pattern for a whole string overflows the stack on a long one.
  return json.replace(/\\.|"|([\d.e+-]{16,})(\s*:)?/gi, (token, number = "", colon) => {
    if (token === '"') inString = !inString;
    // Before a colon it is broken JSON, which quotes would mend.
    const isLong = !inString && !colon && /^-?[1-9]\d*$/.test(number) && !Number.isSafeInteger(+number);
    return isLong ? `"${mark}${number}"` : token;
  });
}

/** Text that no data can guess, to tell a quoted number from a string of digits. */
export const createMark = (): string => crypto.getRandomValues(new Uint32Array(4)).join("-");

/** JSON.parse, but an integer that a number cannot hold safely becomes text, or a bigint. Its errors quote the data. */
export function parseJson(json: string, bigints = false): unknown {
  if (!hasLongDigits(json)) return JSON.parse(json);
  if (!bigints) return JSON.parse(quoteLongIntegers(json, ""));
  const mark = `${createMark()}:`;
  return JSON.parse(quoteLongIntegers(json, mark), (_, value) =>
    typeof value === "string" && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value,
  );
}
