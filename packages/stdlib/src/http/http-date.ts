/** The time in any of HTTP's three forms of date, or NaN. Date.parse alone would take "0" for a year. */
export function parseHttpDate(text = ""): number {
  if (!/\d\d:\d\d:\d\d/.test(text)) return NaN;
  // The form of C's asctime names no zone, and is in GMT.
  return Date.parse(/:\d\d \d{4}$/.test(text) ? `${text} GMT` : text);
}
