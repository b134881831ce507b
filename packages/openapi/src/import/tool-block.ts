// The tool block with the address and the credentials, and those that take some credentials away again.

import { getOrCreate } from "@bridgelang/core/internal";
import type { Description, Operation, Parameter, SecurityScheme } from "../description.js";
import { pascalCase, type Names } from "./names.js";
import { cookiesFor, formOf, isAbsolute, wiresFor } from "./credentials.js";
import { block, comment, quoted } from "./source.js";

export class ToolBlocks {
  private readonly credentials: string;
  private readonly wires: Map<string, string>;
  private readonly narrowed = new Map<string, { name: string; source: string }>();

  constructor(
    readonly name: string,
    private readonly description: Description,
    private readonly blockNames: Names,
  ) {
    this.credentials = `context.${name}?.auth`;
    this.wires = wiresFor(description.securitySchemes);
  }

  /** Where a description does not tell which credentials an operation takes, it gets all that there are. */
  private schemesOf({ security }: Operation): SecurityScheme[] {
    const { securitySchemes } = this.description;
    const listed = securitySchemes.filter(({ name }) => security?.includes(name));
    return listed.length > 0 || security?.length === 0 ? listed : securitySchemes;
  }

  /** Whether a parameter only repeats what a security scheme sends. */
  isCredential(operation: Operation, { place, name }: Parameter): boolean {
    const isSame = (key: string): boolean =>
      place === "header" ? key.toLowerCase() === name.toLowerCase() : key === name;
    return this.schemesOf(operation).some((scheme) =>
      scheme.kind === "apiKey"
        ? scheme.place === place && isSame(scheme.key)
        : place === "header" && isSame("Authorization"),
    );
  }

  cookiesOf(operation: Operation): string[] {
    return cookiesFor(this.schemesOf(operation), this.credentials);
  }

  /** The block that sends just the credentials that the operation takes. */
  blockFor(operation: Operation): string {
    const schemes = this.schemesOf(operation);
    const own = wiresFor(schemes);
    const changes = [...this.wires].flatMap(([target, source]) => {
      return own.get(target) === source ? [] : own.has(target) ? `${target} <- ${own.get(target)}` : `${target} = null`;
    });
    if (changes.length === 0) return this.name;
    return getOrCreate(this.narrowed, changes.join(), () => {
      const names = schemes.map(({ name }) => name);
      const name = this.blockNames.claim(
        this.name + (names.length > 0 ? `With${pascalCase(names.join(" or ")).slice(0, 60)}` : "Anonymous"),
      );
      const about = comment(
        `For the operations that take ${names.length > 0 ? `only ${names.join(" or ")}` : "no credentials"}.`,
      );
      return { name, source: [...about, block(`tool ${name} from ${this.name}`, this.withAlias(changes))].join("\n") };
    }).name;
  }

  /** The wire to `baseUrl` for an operation that has a server of its own. */
  addressOf({ serverUrl }: Operation): string | undefined {
    return isAbsolute(serverUrl) && serverUrl !== this.description.serverUrl ? this.address(serverUrl) : undefined;
  }

  blocks(): string[] {
    const { title, version, serverUrl, securitySchemes } = this.description;
    const settings = securitySchemes.flatMap((scheme) =>
      comment(`context.${this.name}.auth.${scheme.name}: ${formOf(scheme)}`),
    );
    const wires = [...this.wires].map(([target, source]) => `${target} <- ${source}`);
    const main = block(
      `tool ${this.name} from std.httpCall`,
      [`.baseUrl <- ${this.address(serverUrl)}`, '.headers.Accept = "application/json"', ".http.empty = null"],
      settings.length > 0
        ? ["# A credential is sent only if the context has it.", ...settings, ...this.withAlias(wires)]
        : [],
    );
    return [
      [...comment(`${title} ${version}`), main].join("\n"),
      ...[...this.narrowed.values()].map(({ source }) => source),
    ];
  }

  private withAlias(wires: string[]): string[] {
    return wires.every((wire) => wire.endsWith(" = null")) ? wires : [`alias auth <- ${this.credentials}`, ...wires];
  }

  private address(url: string | undefined): string {
    const full = url?.replace(/^\/\//, "https://");
    const ending = url && url !== "/" ? `, as in ${url.startsWith("/") ? "https://HOST" : ""}${url}` : "";
    const otherwise = isAbsolute(full)
      ? quoted(full)
      : `throw ${quoted(`Set context.${this.name}.baseUrl to the service's address${ending}`)}`;
    return `context.${this.name}?.baseUrl ?? ${otherwise}`;
  }
}
