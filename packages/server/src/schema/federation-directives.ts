// The directives of Apollo Federation, which a subgraph's schema uses without declaring them.

import { Kind, valueFromASTUntyped, type ConstDirectiveNode, type DocumentNode } from "graphql";

const FEDERATION_URL = /^https:\/\/specs\.apollo\.dev\/federation\//;
const ANY_ELEMENT =
  "SCHEMA | SCALAR | OBJECT | FIELD_DEFINITION | ARGUMENT_DEFINITION | INTERFACE | UNION | ENUM | ENUM_VALUE | INPUT_OBJECT | INPUT_FIELD_DEFINITION";

/** Each with its arguments. Only the gateway acts on them, and composition checks their values and places. */
const DIRECTIVES: Record<string, string[]> = {
  key: ["fields", "resolvable"],
  requires: ["fields"],
  provides: ["fields"],
  external: ["reason"],
  extends: [],
  tag: ["name"],
  shareable: [],
  inaccessible: [],
  override: ["from", "label"],
  composeDirective: ["name"],
  interfaceObject: [],
  authenticated: [],
  requiresScopes: ["scopes"],
  policy: ["policies"],
  context: ["name"],
  fromContext: ["field"],
  cost: ["weight"],
  listSize: ["assumedSize", "slicingArguments", "sizedFields", "requireOneSlicingArgument"],
  cacheTag: ["format"],
};

/** Federation 1 has no `@link`, and only these. */
export const FIRST_DIRECTIVES = ["key", "requires", "provides", "external", "extends", "tag"];

interface Link {
  url?: string;
  as?: string;
  import?: (string | { name?: string; as?: string })[];
}

function readLink({ arguments: given = [] }: ConstDirectiveNode): Link {
  return Object.fromEntries(given.map(({ name, value }) => [name.value, valueFromASTUntyped(value)]));
}

export function federationLinkOf({ definitions }: DocumentNode): Link | undefined {
  return definitions
    .flatMap((node) =>
      node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION ? (node.directives ?? []) : [],
    )
    .filter(({ name }) => name.value === "link")
    .map(readLink)
    .find(({ url }) => FEDERATION_URL.test(url ?? ""));
}

/** What the schema calls one of Federation's directives. */
export function localNameOf(name: string, link: Link | undefined): string {
  if (!link) return name;
  const imports = [link.import ?? []].flat().map((entry) => (typeof entry === "string" ? { name: entry } : entry));
  const imported = imports.find((entry) => entry.name === `@${name}`);
  return imported ? (imported.as?.slice(1) ?? name) : `${link.as ?? "federation"}__${name}`;
}

function declare(name: string, parameters: string[]): string {
  const list = parameters.length > 0 ? `(${parameters.map((parameter) => `${parameter}: _Any`).join(", ")})` : "";
  return `directive @${name}${list} repeatable on ${ANY_ELEMENT}`;
}

export function declarationsFor(link: Link | undefined): string[] {
  const names = link ? Object.keys(DIRECTIVES) : FIRST_DIRECTIVES;
  const own = names.map((name) => declare(localNameOf(name, link), DIRECTIVES[name]!));
  return link ? [declare("link", ["url", "as", "for", "import"]), ...own] : own;
}
