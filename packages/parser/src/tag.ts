/**
 * Bridge source in a JavaScript template, less its common indent and its blank first and last lines.
 * Backslashes are Bridge's, so `"a\n"` means what it does in a file; only "\`" and "\${" are JavaScript's.
 */
export function bridge(strings: TemplateStringsArray, ...values: unknown[]): string {
  const pieces = strings.raw.map((piece) =>
    piece.replace(/\\(`|\$(?=\{)|[^])/g, (escape, character: string) =>
      "`$".includes(character) ? character : escape,
    ),
  );
  // The indent is the template's own: the lines of a value have no say in it.
  const lines = pieces.join("_").split("\n").slice(1);
  const indent = lines.reduce(
    (least, line) => (line.trim() === "" ? least : Math.min(least, line.search(/\S/))),
    Infinity,
  );
  const indentation = new RegExp(`\\n[^\\S\\n]{0,${indent === Infinity ? "" : indent}}`, "g");
  const text = pieces
    .map((piece, index) => piece.replace(indentation, "\n") + (index < values.length ? String(values[index]) : ""))
    .join("");
  return text.replace(/^[^\S\n]*\n/, "").replace(/\n[^\S\n]*$/, "");
}
