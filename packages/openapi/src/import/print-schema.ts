import type { Documented } from "../description.js";
import { argumentsOf, type Endpoint } from "./endpoints.js";
import { innermost, type EnumType, type GraphqlType, type ObjectType, type TypedField } from "./graphql-types.js";
import { plainText } from "./source.js";

const SCALARS = new Map([
  ["BigInt", "A whole number that may need more than 32 bits. Past 2^53 it is text."],
  ["JSON", "Any JSON value, with the service's own names."],
  ["Upload", "A file from a multipart request, or its content as text."],
]);

/** This is what makes the adapter take only whole numbers for it, and send their digits as a number. */
const INT64 = ' @specifiedBy(url: "https://spec.openapis.org/registry/format/int64")';

const indented = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`);

function described(...paragraphs: (string | false | undefined)[]): string[] {
  const text = plainText([...new Set(paragraphs.filter(Boolean))].join("\n\n")).trim();
  if (text === "") return [];
  if (!text.includes("\n")) return [JSON.stringify(text)];
  const lines = text.replaceAll('"""', '\\"""').split("\n");
  return ['"""', ...lines.map((line) => line.trimEnd()), '"""'];
}

const spelling = (key: string, name: string): string | false =>
  key !== name && `The service calls it ${JSON.stringify(key)}.`;
const deprecation = ({ isDeprecated }: Documented): string => (isDeprecated ? " @deprecated" : "");

function printType(type: GraphqlType, isInput: boolean): string {
  if (type.kind !== "list") return type.name;
  return `[${printType(type.items, isInput)}${isInput && !type.hasNulls ? "!" : ""}]`;
}

/** GraphQL does not let a required input be deprecated. */
const printMember = (field: TypedField, isInput: boolean): string =>
  `${field.name}: ${printType(field.type, isInput)}${field.isRequired ? "!" : deprecation(field)}`;

function printNamed(type: EnumType | ObjectType): string[] {
  const isInput = type.kind === "object" && type.direction === "input";
  const members =
    type.kind === "enum"
      ? [...type.values].flatMap(([value, name]) => [...described(spelling(value, name)), name])
      : type.fields.flatMap((field) => [
          ...described(field.description, spelling(field.key, field.name)),
          printMember(field, isInput),
        ]);
  const keyword = type.kind === "enum" ? "enum" : isInput ? "input" : "type";
  return [...described(type.description), `${keyword} ${type.name} {`, ...indented(members), "}"];
}

function printEndpoint(endpoint: Endpoint): string[] {
  const { operation, name, reply } = endpoint;
  const lines = argumentsOf(endpoint).flatMap((field) => [...described(field.description), printMember(field, true)]);
  const end = `: ${printType(reply.type, false)}${deprecation(operation)}`;
  const isShort = lines.length === argumentsOf(endpoint).length && lines.join().length < 80;
  const signature = isShort
    ? [name + (lines.length > 0 ? `(${lines.join(", ")})` : "") + end]
    : [`${name}(`, ...indented(lines), `)${end}`];
  return [...described(operation.summary, operation.description, reply.note), ...signature];
}

export const VERSION_FIELD = "describedVersion";

function printRoot(root: Endpoint["root"], endpoints: Endpoint[]): string[] {
  const fields = endpoints.filter((endpoint) => endpoint.root === root).map(printEndpoint);
  if (fields.length === 0 && root === "Mutation") return [];
  if (fields.length === 0) fields.push([...described("The version of the description."), `${VERSION_FIELD}: String`]);
  return [`type ${root} {`, ...indented(fields.flatMap((lines, n) => (n > 0 ? ["", ...lines] : lines))), "}"];
}

export function printSchema(endpoints: Endpoint[], types: (EnumType | ObjectType)[]): string {
  const members = [
    ...endpoints.flatMap((endpoint) => [endpoint.reply, ...argumentsOf(endpoint)]),
    ...types.flatMap((type) => (type.kind === "object" ? type.fields : [])),
  ];
  const used = new Set(members.map(({ type }) => innermost(type).name));
  const definitions = [
    printRoot("Query", endpoints),
    printRoot("Mutation", endpoints),
    ...[...SCALARS].map(([name, about]) =>
      used.has(name) ? [...described(about), `scalar ${name}${name === "BigInt" ? INT64 : ""}`] : [],
    ),
    ...types.toSorted((a, b) => (a.name < b.name ? -1 : 1)).map(printNamed),
  ];
  return `${definitions.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n")}\n`;
}
