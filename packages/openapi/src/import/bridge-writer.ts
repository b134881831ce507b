// The bridge of one operation.

import { isOnly, labelOf, presentForms, type Parameter } from "../description.js";
import { kindOf } from "../media-types.js";
import { postOrder } from "@bridgelang/core/internal";
import { cookieHeaderOf } from "./credentials.js";
import { argumentsOf, type Endpoint } from "./endpoints.js";
import { innermost, type GraphqlType } from "./graphql-types.js";
import { block, comment, constant, grouped, optionalStep, quoted, targetStep, template } from "./source.js";
import { readOwn, type Spellings } from "./spellings.js";
import { asField, asPathText, asText, isCompound, listStyleOf, mayBe, pathPrefixOf } from "./styles.js";
import { percentEncoded, type ListStyle, type Styled } from "./styles.js";
import type { ToolBlocks } from "./tool-block.js";

/** Names that std.httpCall takes for itself, or that look like a slip for one. */
const NOT_PAYLOAD = /^(base[-_]?ur[li]|path|method|headers?|cache|http|in)$/i;

function holdsLongIntegers(root: GraphqlType): boolean {
  const inner = (type: GraphqlType): GraphqlType[] =>
    type.kind === "object" ? type.fields.map((field) => innermost(field.type)) : [];
  return postOrder([innermost(root)], inner).some((type) => type.kind === "scalar" && type.name === "BigInt");
}

export class BridgeWriter {
  private readonly api: string;
  private readonly lists: ListStyle;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly tools: ToolBlocks,
    private readonly spellings: Spellings,
  ) {
    this.api = tools.name;
    // The client writes all the lists of a call in one way. Where they differ, some are joined beforehand.
    const fields = [...this.parametersIn("query"), ...this.formFields()];
    const styles = new Set(fields.flatMap((field) => (mayBe(field, "array") && listStyleOf(field)) || []));
    this.lists = styles.size === 1 ? [...styles][0]! : "repeat";
  }

  write(): string {
    const { api, tools } = this;
    const { operation, root, name, reply } = this.endpoint;
    const tool = tools.blockFor(operation);
    const address = tools.addressOf(operation);
    const request = [
      ...(operation.method === "GET" ? [] : [`${api}.method = ${operation.method}`]),
      ...(address ? [`${api}.baseUrl <- ${address}`] : []),
      ...this.path(),
      ...this.query(),
      ...this.headers(),
      ...this.body(),
      ...(this.lists === "repeat" ? [] : [`${api}.http.arrays = ${this.lists}`]),
      ...(reply.readAs ? [`${api}.http.as = ${reply.readAs}`] : []),
      ...(root === "Mutation" || reply.isEmpty ? [`force ${api}`] : []),
    ];
    const output = reply.isEmpty ? "output = true" : `output <- ${this.spellings.fromService(api, reply.type)}`;
    const about = comment(`${operation.isDeprecated ? "Deprecated. " : ""}${operation.summary ?? labelOf(operation)}`);
    const handle = tool === api ? `with ${api}` : `with ${tool} as ${api}`;
    const defines = this.spellings.definesIn(
      request.join("\n"),
      argumentsOf(this.endpoint).map(({ type }) => type),
    );
    const names = [handle, ...defines.map((define) => `with ${define}`)];
    return [...about, block(`bridge ${root}.${name}`, names, request, [output])].join("\n");
  }

  private parametersIn(place: Parameter["place"]): Styled[] {
    return this.endpoint.parameters.flatMap(({ parameter, name, type, isRequired }) => {
      if (parameter.place !== place) return [];
      return { ...parameter, value: this.spellings.toService(readOwn("input", name), type, isRequired) };
    });
  }

  private path(): string[] {
    const { path } = this.endpoint.operation;
    if (/^[\w.~/-]+$/.test(path)) return [`${this.api}.path = ${path}`];
    const parameters = new Map(this.parametersIn("path").map((styled) => [styled.name, styled]));
    const isEncodedHere = [...parameters.values()].some(isCompound);
    const aliases: string[] = [];
    const parts = path.split(/\{([^{}]+)\}/).flatMap((text, n) => {
      const styled = n % 2 === 1 ? parameters.get(text) : undefined;
      if (!styled) return [text];
      if (!isEncodedHere) return [pathPrefixOf(styled), { source: asText(styled) }];
      const source = `part${aliases.length + 1}`;
      aliases.push(
        `alias ${source} <- ${grouped(asPathText(styled))} || throw ${quoted(`The parameter ${text} is empty`)}`,
      );
      return [pathPrefixOf(styled), { source }];
    });
    if (!isEncodedHere) return [`${this.api}.path <- ${template(...parts)}`];
    const why = "# The path is built in an alias, where the marks between the items of a list are not escaped.";
    return [why, ...aliases, `alias encodedPath <- ${template(...parts)}`, `${this.api}.path <- encodedPath`];
  }

  private query(): string[] {
    const fields = this.parametersIn("query").map((styled) => asField(styled, this.lists));
    const spreads = fields.flatMap(({ key, value }) => (key === undefined ? `... <- ${value}` : []));
    const named = fields.flatMap(({ key, value }) => {
      if (key === undefined) return [];
      const isPayload = this.endpoint.operation.method === "GET" && spreads.length === 0 && !NOT_PAYLOAD.test(key);
      return `${this.api}${isPayload ? "" : ".http.query"}${targetStep(key)} <- ${value}`;
    });
    return spreads.length > 0 ? [block(`${this.api}.http.query`, spreads), ...named] : named;
  }

  private headers(): string[] {
    const { operation, reply } = this.endpoint;
    const lines = this.parametersIn("header").map(
      (styled) => `${this.api}.headers${targetStep(styled.name)} <- ${asText(styled)}`,
    );
    const cookies = this.parametersIn("cookie").map((styled) => {
      const source = isCompound(styled) ? asPathText({ ...styled, explode: false }) : percentEncoded(asText(styled));
      return `${grouped(styled.value)} == null ? null : ${template(`${styled.name}=`, { source })}`;
    });
    if (cookies.length > 0)
      lines.push(`${this.api}.headers.Cookie <- ${cookieHeaderOf([...this.tools.cookiesOf(operation), ...cookies])}`);
    const accepted = reply.mediaType ?? "application/json";
    if (accepted !== "application/json") lines.push(`${this.api}.headers.Accept ${constant(accepted)}`);
    return lines;
  }

  private formFields(): Styled[] {
    const { body } = this.endpoint;
    if (!body || (body.kind !== "form" && body.kind !== "multipart") || body.type.kind !== "object") return [];
    return body.type.fields.map(({ key, name, type }) => {
      const { schema } = presentForms(body.offer.schema).flatMap((form) => form.properties?.get(key) ?? [])[0]!;
      const value = this.spellings.toService(`input.input${optionalStep(name)}`, type, false);
      const isNested = [schema, ...presentForms(schema).flatMap(({ items }) => items ?? [])].some((each) =>
        isOnly(each, "object"),
      );
      const usual = !isNested ? "form" : body.kind === "multipart" ? "json" : "deepObject";
      return {
        name: key,
        schema,
        value,
        ...((!isNested && body.offer.encodings.get(key)) || {
          style: body.offer.encodings.get(key)?.style === "json" ? "json" : usual,
          explode: true,
        }),
      };
    });
  }

  private body(): string[] {
    const { api } = this;
    const { body } = this.endpoint;
    if (!body) return [];
    const { kind, offer, type, isRequired } = body;
    const value = this.spellings.toService("input.input", type, isRequired);
    // The client sends text as it is.
    const mayBeText =
      kind === "json" && presentForms(offer.schema).some((form) => form.type === "string" || form.type === "any");
    const isVague = kindOf(offer.mediaType) === "any" || offer.mediaType.includes("*");
    const mediaType = !isVague
      ? offer.mediaType
      : ({ json: "application/json", text: "text/plain" }[kind as string] ?? "application/octet-stream");
    const lines =
      mediaType === "application/json" && !mayBeText ? [] : [`${api}.headers.Content-Type ${constant(mediaType)}`];
    if (kind === "json" && holdsLongIntegers(type)) lines.push(`${api}.http.longIntegers = bigint`);
    const respelt = this.formFields().flatMap((styled) => {
      const field = asField(styled, this.lists);
      if (field.key === styled.name && field.value === styled.value) return [];
      const wireTo = (key: string): string => targetStep(key).replace(/^\[/, ".[");
      const moved = field.key === styled.name ? [] : [`${wireTo(styled.name)} = null`];
      return [...moved, `${field.key === undefined ? "..." : wireTo(field.key)} <- ${field.value}`];
    });
    if (respelt.length > 0) return [...lines, block(`${api}.http.body`, [`... <- ${value}`, ...respelt])];
    return [
      ...lines,
      `${api}.http.body <- ${mayBeText ? `type.of(input.input) == "string" ? json.stringify(${value}) : ${grouped(value)}` : value}`,
    ];
  }
}
