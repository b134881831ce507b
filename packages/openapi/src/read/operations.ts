import type { Operation, Parameter, Reply, Route } from "../description.js";
import { describedBy, type Dialect } from "./dialect.js";
import type { Node } from "./nodes.js";
import { textOf, type Members } from "./members.js";
import type { SchemaReader } from "./schemas.js";

export const placeholdersOf = (path: string): string[] => [...path.matchAll(/\{([^{}]+)\}/g)].map(([, name]) => name!);

const isParameterPlace = (place: string): place is Parameter["place"] => place !== "body" && place !== "formData";

export class OperationReader {
  constructor(
    private readonly root: Node,
    private readonly read: Members,
    private readonly schemas: SchemaReader,
    private readonly dialect: Dialect,
  ) {}

  operationOf(route: Route, item: Node, node: Node): Operation {
    const declared = this.declaredParameters(item, node);
    const operation: Operation = {
      ...route,
      summary: textOf(node.summary ?? item.summary)?.trim() || undefined,
      description: describedBy(node),
      isDeprecated: this.read.flag(node, "deprecated") ?? false,
      serverUrl: this.dialect.serverOf(node) ?? this.dialect.serverOf(item),
      parameters: this.parametersOf(route, declared),
      bodies: this.dialect.bodiesOf(node, declared),
      replies: this.repliesOf(node),
      security: this.securityOf(node.security == null ? this.root : node),
    };
    const { parameters, bodies, replies } = operation;
    for (const { schema } of [...parameters, ...bodies, ...replies]) this.schemas.complete(schema);
    return operation;
  }

  /** An operation's own replace those of its path. */
  private declaredParameters(item: Node, node: Node): Node[] {
    const all = [item, node].flatMap((holder) => this.read.objects(holder, "parameters"));
    const keyOf = (parameter: Node): string => {
      const place = this.read.word(parameter, "in", this.dialect.places);
      const name = place === "body" ? "" : this.read.text(parameter, "name");
      return `${place} ${place === "header" ? name.toLowerCase() : name}`;
    };
    return [...new Map(all.map((parameter) => [keyOf(parameter), parameter])).values()];
  }

  private parametersOf({ path }: Route, declared: Node[]): Parameter[] {
    const placeholders = new Set(placeholdersOf(path));
    const isDeclared = (name: string): boolean =>
      declared.some((node) => node.in === "path" && textOf(node.name) === name);
    const implied = [...placeholders].flatMap((name) =>
      isDeclared(name) ? [] : { name, in: "path", schema: { type: "string" } },
    );
    return [...implied, ...declared].flatMap((node: Node): Parameter | [] => {
      const place = this.read.word(node, "in", this.dialect.places);
      if (!isParameterPlace(place)) return [];
      const name = this.read.text(node, "name");
      if (place === "path" && !placeholders.has(name)) return [];
      if (place === "header" && /^(accept|content-type|content-length|host)$/i.test(name)) return [];
      const value = this.dialect.valueOf(node, place);
      return {
        name,
        place,
        ...value,
        description: describedBy(node) ?? value.schema.description,
        isRequired: place === "path" || (this.read.flag(node, "required") ?? false),
        isDeprecated: this.read.flag(node, "deprecated") ?? false,
      };
    });
  }

  private repliesOf(node: Node): Reply[] {
    const responses = this.read.object(node, "responses") ?? {};
    const successes = Object.keys(responses).filter((status) => /^2(\d\d|xx)$/i.test(status));
    // Beside a redirect alone, `default` describes the errors.
    const isDefault =
      successes.length === 0 && "default" in responses && !Object.keys(responses).some((status) => status[0] === "3");
    return (isDefault ? ["default"] : successes).flatMap((status): Reply[] => {
      const content = status === "204" ? [] : this.dialect.contentOf(node, this.read.object(responses, status) ?? {});
      return content.length > 0
        ? content.map((offer) => ({ status, ...offer }))
        : [{ status, schema: this.schemas.of() }];
    });
  }

  private securityOf(holder: Node): string[] | undefined {
    if (holder.security == null) return undefined;
    return [...new Set(this.read.objects(holder, "security").flatMap(Object.keys))];
  }
}
