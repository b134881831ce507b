import type { Body, Encoding, Parameter, Reply, Schema, SecurityScheme } from "../description.js";
import { kindOf } from "../media-types.js";
import { describedBy, type Dialect } from "./dialect.js";
import type { Node } from "./nodes.js";
import { textOf, type Members } from "./members.js";
import type { SchemaReader } from "./schemas.js";

const STYLES = ["simple", "label", "matrix", "form", "spaceDelimited", "pipeDelimited", "deepObject"] as const;

export class OpenApi3 implements Dialect {
  readonly places = ["path", "query", "header", "cookie"];

  constructor(
    private readonly root: Node,
    private readonly read: Members,
    private readonly schemas: SchemaReader,
  ) {}

  serverOf(holder: Node): string | undefined {
    const [server] = this.read.objects(holder, "servers");
    const variables = new Map(server && this.read.entries(server, "variables"));
    return textOf(server?.url)?.replace(/\{([^{}]*)\}/g, (whole, name: string) => {
      const value = variables.get(name)?.default;
      return value === "" ? value : (textOf(value) ?? whole);
    });
  }

  securitySchemes(): SecurityScheme[] {
    const { read } = this;
    const schemes = read.entries(read.object(this.root, "components") ?? {}, "securitySchemes");
    return schemes.flatMap(([name, scheme]): SecurityScheme | [] => {
      const about = { name, description: describedBy(scheme) };
      switch (read.word(scheme, "type", ["apiKey", "http", "oauth2", "openIdConnect", "mutualTLS"])) {
        case "apiKey": {
          const place = read.word(scheme, "in", ["query", "header", "cookie"]);
          return { ...about, kind: "apiKey", place, key: read.text(scheme, "name") };
        }
        case "http": {
          const word = read.text(scheme, "scheme");
          const kind = word.toLowerCase();
          return kind === "basic" || kind === "bearer" ? { ...about, kind } : { ...about, kind: "http", word };
        }
        case "oauth2":
        case "openIdConnect": {
          const flow = read.object(read.object(scheme, "flows") ?? {}, "clientCredentials");
          return { ...about, kind: "oauth2", tokenUrl: textOf(flow?.tokenUrl) };
        }
        case "mutualTLS":
          return [];
      }
    });
  }

  valueOf(parameter: Node, place: Parameter["place"]): Encoding & { schema: Schema } {
    const encoding = this.encodingOf(parameter, place === "query" || place === "cookie" ? "form" : "simple");
    const [content] = this.read.entries(parameter, "content");
    if (!content) return { ...encoding, schema: this.schemas.of(this.read.schema(parameter)) };
    const schema = this.schemas.of(this.read.schema(content[1]));
    return kindOf(content[0]) === "json" ? { style: "json", explode: false, schema } : { ...encoding, schema };
  }

  bodiesOf(operation: Node): Body[] {
    const body = this.read.object(operation, "requestBody") ?? {};
    return this.read.entries(body, "content").map(([mediaType, content]) => {
      const styled = this.read.entries(content, "encoding").map(([name, field]): [string, Encoding] => {
        const isJson = field.style == null && kindOf(textOf(field.contentType) ?? "") === "json";
        return [name, isJson ? { style: "json", explode: false } : this.encodingOf(field, "form")];
      });
      const isRequired = this.read.flag(body, "required") ?? false;
      const schema = this.schemas.of(this.read.schema(content));
      return { mediaType, schema, description: describedBy(body), isRequired, encodings: new Map(styled) };
    });
  }

  contentOf(_: Node, response: Node): Omit<Reply, "status">[] {
    const content = this.read.entries(response, "content");
    return content.map(([mediaType, offer]) => ({ mediaType, schema: this.schemas.of(this.read.schema(offer)) }));
  }

  private encodingOf(holder: Node, usual: "form" | "simple"): Encoding {
    const style = holder.style == null ? usual : this.read.word(holder, "style", STYLES);
    return { style, explode: this.read.flag(holder, "explode") ?? style === "form" };
  }
}
