import { parseXml, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";

const MAX_DEPTH = 500;
const tooDeep = (): Error => new Error(`std.xml.parse: elements are nested more than ${MAX_DEPTH} deep`);

function readRoot(xml: string): XmlElement {
  try {
    // The parser would do the same to line breaks, but in quadratic time. It skips a DOCTYPE, and so knows no entity.
    return parseXml(xml.replace(/\r\n?/g, "\n")).root!;
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    if (!(error instanceof XmlError)) throw error;
    // The rest of its message quotes the text.
    const reason = error.message.split(/ \(line \d|\n/, 1)[0]!.slice(0, 100);
    // oxlint-disable-next-line preserve-caught-error -- so does the error itself
    throw new Error(`std.xml.parse: the text is not XML at line ${error.line}, column ${error.column}: ${reason}`);
  }
}

export function parse(xml: string, lists: ReadonlySet<unknown>): Record<string, unknown> {
  function membersOf(elements: XmlElement[], depth: number): [string, unknown][] {
    const byName = new Map<string, unknown[]>();
    for (const element of elements) {
      if (!byName.has(element.name)) byName.set(element.name, []);
      byName.get(element.name)!.push(valueOf(element, depth));
    }
    return Array.from(byName, ([name, values]) => [name, values.length > 1 || lists.has(name) ? values : values[0]]);
  }

  function valueOf({ attributes, children }: XmlElement, depth: number): unknown {
    if (depth > MAX_DEPTH) throw tooDeep();
    const elements = children.filter((child) => child instanceof XmlElement);
    const text = children.map((child) => (child instanceof XmlText ? child.text : "")).join("");
    const members = Object.entries<unknown>(attributes).map(([name, value]) => [`@${name}`, value]);
    if (members.length === 0 && elements.length === 0) return text;
    // White space between elements is only their layout.
    if (elements.length === 0 ? text !== "" : /[^ \t\n]/.test(text)) members.push(["#text", text]);
    return Object.fromEntries(members.concat(membersOf(elements, depth + 1)));
  }

  return Object.fromEntries(membersOf([readRoot(xml)], 1));
}
