import type { Body, Encoding, Parameter, Reply, Schema, SecurityScheme } from "../description.js";
import { kindOf } from "../media-types.js";
import { describedBy, type Dialect } from "./dialect.js";
import type { Node } from "./nodes.js";
import { textOf, type Members } from "./members.js";
import type { SchemaReader } from "./schemas.js";

const DELIMITED = { ssv: "spaceDelimited", tsv: "tabDelimited", pipes: "pipeDelimited" } as const;

export class Swagger2 implements Dialect {
  readonly places = ["path", "query", "header", "body", "formData"];

  constructor(
    private readonly root: Node,
    private readonly read: Members,
    private readonly schemas: SchemaReader,
  ) {}

  serverOf(holder: Node): string | undefined {
    if (holder !== this.root) return undefined;
    const [host, basePath] = [textOf(holder.host), textOf(holder.basePath)];
    const schemes = this.read.texts(holder, "schemes");
    const scheme = schemes.includes("http") && !schemes.includes("https") ? "http" : "https";
    return host === undefined ? basePath : `${scheme}://${host}${basePath?.replace(/^\/?/, "/") ?? ""}`;
  }

  securitySchemes(): SecurityScheme[] {
    const { read } = this;
    return read.entries(this.root, "securityDefinitions").map(([name, scheme]): SecurityScheme => {
      const about = { name, description: describedBy(scheme) };
      const kind = read.word(scheme, "type", ["basic", "apiKey", "oauth2"]);
      switch (kind) {
        case "basic":
          return { ...about, kind };
        case "apiKey":
          return {
            ...about,
            kind,
            place: read.word(scheme, "in", ["query", "header"]),
            key: read.text(scheme, "name"),
          };
        case "oauth2":
          return { ...about, kind, tokenUrl: scheme.flow === "application" ? textOf(scheme.tokenUrl) : undefined };
      }
    });
  }

  valueOf(parameter: Node, place: Parameter["place"]): Encoding & { schema: Schema } {
    const schema = this.schemas.of(parameter.type == null ? parameter.schema : parameter);
    return { ...this.encodingOf(parameter, place === "query" ? "form" : "simple"), schema };
  }

  bodiesOf(operation: Node, parameters: Node[]): Body[] {
    const consumed = this.mediaTypesOf(operation, "consumes");
    const body = parameters.find((parameter) => textOf(parameter.in)?.toLowerCase() === "body");
    if (body) {
      const isRequired = this.read.flag(body, "required") ?? false;
      const about = { schema: this.schemas.of(this.read.schema(body)), description: describedBy(body), isRequired };
      return consumed.map((mediaType) => ({ ...about, mediaType, encodings: new Map() }));
    }
    const fields = parameters.filter((parameter) => textOf(parameter.in)?.toLowerCase() === "formdata");
    if (fields.length === 0) return [];
    const named = fields.map((field) => [this.read.text(field, "name"), field] as const);
    const required = named.flatMap(([name, field]) => (this.read.flag(field, "required") ? name : []));
    const kinds = consumed.map(kindOf);
    const isMultipart =
      fields.some(({ type }) => type === "file") || (kinds.includes("multipart") && !kinds.includes("form"));
    return [
      {
        mediaType: isMultipart ? "multipart/form-data" : "application/x-www-form-urlencoded",
        schema: this.schemas.of({ type: "object", properties: Object.fromEntries(named), required }),
        description: undefined,
        isRequired: required.length > 0,
        encodings: new Map(named.map(([name, field]) => [name, this.encodingOf(field, "form")])),
      },
    ];
  }

  contentOf(operation: Node, response: Node): Omit<Reply, "status">[] {
    const schema = this.read.schema(response);
    // Without a schema, only a list of the operation's own tells that there is content.
    if (schema == null && operation.produces == null) return [];
    return this.mediaTypesOf(operation, "produces").map((mediaType) => ({
      mediaType,
      schema: this.schemas.of(schema),
    }));
  }

  private mediaTypesOf(operation: Node, key: "consumes" | "produces"): string[] {
    const types = this.read.texts(operation[key] == null ? this.root : operation, key);
    return types.length > 0 ? types : ["application/json"];
  }

  private encodingOf(parameter: Node, usual: "form" | "simple"): Encoding {
    const formats = ["csv", "multi", "brackets", "ssv", "tsv", "pipes"] as const;
    const format = parameter.collectionFormat == null ? "csv" : this.read.word(parameter, "collectionFormat", formats);
    if (format === "brackets") return { style: "deepObject", explode: true };
    if (format === "csv" || format === "multi") return { style: usual, explode: format === "multi" };
    return { style: DELIMITED[format], explode: false };
  }
}
