// The bridge of one operation.

import { labelOf, type Parameter } from "../description.js";
import { bodyWires, formFieldsOf } from "./body-wires.js";
import { cookieHeaderOf } from "./credentials.js";
import { argumentsOf, type Endpoint } from "./endpoints.js";
import {
  block,
  comment,
  constant,
  grouped,
  isUnsafeKey,
  memberWire,
  quoted,
  readOwn,
  targetStep,
  template,
} from "./source.js";
import type { Spellings } from "./spellings.js";
import { asField, asPathText, asText, isCompound, listStyleOf, mayBe, pathPrefixOf } from "./styles.js";
import { percentEncoded, type ListStyle, type Styled } from "./styles.js";
import type { ToolBlocks } from "./tool-block.js";

/** Names that std.httpCall takes for itself, or that look like a slip for one. */
const NOT_PAYLOAD = /^(base[-_]?ur[li]|path|method|headers?|cache|http|in)$/i;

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
    const fields = [...this.parametersIn("query"), ...(endpoint.body ? formFieldsOf(endpoint.body, spellings) : [])];
    const styles = new Set(fields.flatMap((field) => (mayBe(field, "array") && listStyleOf(field)) || []));
    this.lists = styles.size === 1 ? [...styles][0]! : "repeat";
  }

  write(): string {
    const { api, tools } = this;
    const { operation, root, name, body, reply } = this.endpoint;
    const tool = tools.blockFor(operation);
    const address = tools.addressOf(operation);
    const request = [
      ...(operation.method === "GET" ? [] : [`${api}.method = ${operation.method}`]),
      ...(address ? [`${api}.baseUrl <- ${address}`] : []),
      ...this.path(),
      ...this.query(),
      ...this.headers(),
      ...(body ? bodyWires(api, body, this.spellings, this.lists) : []),
      ...(this.lists === "repeat" ? [] : [`${api}.http.arrays = ${this.lists}`]),
      ...(reply.readAs ? [`${api}.http.as = ${reply.readAs}`] : []),
      ...(root === "Mutation" || reply.isEmpty ? [`force ${api}`] : []),
    ];
    const output = reply.isEmpty ? "output = true" : `output <- ${this.spellings.fromService(api, reply.type)}`;
    const about = comment(`${operation.isDeprecated ? "Deprecated. " : ""}${operation.summary ?? labelOf(operation)}`);
    const handle = tool === api ? `with ${api}` : `with ${tool} as ${api}`;
    const defines = this.spellings.withLinesFor(
      request.join("\n"),
      argumentsOf(this.endpoint).map(({ type }) => type),
    );
    const names = [handle, ...defines];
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
    const spread = fields.filter(({ key }) => key === undefined || isUnsafeKey(key));
    const wires = fields
      .filter((field) => !spread.includes(field))
      .map(({ key, value }) => {
        const isPayload = this.endpoint.operation.method === "GET" && spread.length === 0 && !NOT_PAYLOAD.test(key!);
        return `${this.api}${isPayload ? "" : ".http.query"}${targetStep(key!)} <- ${value}`;
      });
    const spreads = spread.map(({ key, value }) => memberWire(key, value));
    return spreads.length > 0 ? [block(`${this.api}.http.query`, spreads), ...wires] : wires;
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
}
