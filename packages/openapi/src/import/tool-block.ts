// The tool block with the address and the credentials, and those that take some credentials away again.

import { getOrCreate } from "@bridgelang/core/internal";
import type { Description, Operation, Parameter, SecurityScheme } from "../description.js";
import { pascalCase, type Names } from "./names.js";
import { block, comment, optionalStep, quoted, targetStep, template } from "./source.js";

const isAbsolute = (url: string | undefined): url is string => /^https?:\/\/[^/{}]+(\/[^{}]*)?$/i.test(url ?? "");

/** One header from the sources of its cookies, each of which may be absent. */
export const cookieHeaderOf = (cookies: string[]): string =>
  cookies.length === 1 ? cookies[0]! : `arr.join(arr.compact([${cookies.join(", ")}]), separator: "; ") || null`;

function formOf(scheme: SecurityScheme): string {
  switch (scheme.kind) {
    case "apiKey":
      return `the whole value of the ${scheme.place === "query" ? "query parameter" : scheme.place} ${scheme.key}`;
    case "basic":
      return "{ user, password }";
    case "bearer":
    case "http":
      return "a token";
    case "oauth2":
      return `an access token, or { ${isAbsolute(scheme.tokenUrl) ? "" : "tokenUrl, "}clientId, clientSecret, scope } to fetch one`;
  }
}

export class ToolBlocks {
  private readonly wires: Map<string, string>;
  private readonly narrowed = new Map<string, { name: string; source: string }>();

  constructor(
    readonly name: string,
    private readonly description: Description,
    private readonly blockNames: Names,
  ) {
    this.wires = this.wiresFor(description.securitySchemes);
  }

  /** Where a description does not tell which credentials an operation takes, it gets all that there are. */
  private schemesOf({ security }: Operation): SecurityScheme[] {
    const { securitySchemes } = this.description;
    const listed = securitySchemes.filter(({ name }) => security?.includes(name));
    return listed.length > 0 || security?.length === 0 ? listed : securitySchemes;
  }

  /** Whether a parameter only repeats what a security scheme sends. */
  isCredential(operation: Operation, { place, name }: Parameter): boolean {
    const isSame = (key: string): boolean => (place === "header" ? key.toLowerCase() === name.toLowerCase() : key === name);
    return this.schemesOf(operation).some((scheme) =>
      scheme.kind === "apiKey" ? scheme.place === place && isSame(scheme.key) : place === "header" && isSame("Authorization"),
    );
  }

  cookiesOf(operation: Operation): string[] {
    return this.cookiesFor(this.schemesOf(operation));
  }

  /** The block that sends just the credentials that the operation takes. */
  blockFor(operation: Operation): string {
    const schemes = this.schemesOf(operation);
    const own = this.wiresFor(schemes);
    const changes = [...this.wires].flatMap(([target, source]) => {
      return own.get(target) === source ? [] : own.has(target) ? `${target} <- ${own.get(target)}` : `${target} = null`;
    });
    if (changes.length === 0) return this.name;
    return getOrCreate(this.narrowed, changes.join(), () => {
      const names = schemes.map(({ name }) => name);
      const name = this.blockNames.claim(this.name + (names.length > 0 ? `With${pascalCase(names.join(" or ")).slice(0, 60)}` : "Anonymous"));
      const about = comment(`For the operations that take ${names.length > 0 ? `only ${names.join(" or ")}` : "no credentials"}.`);
      return { name, source: [...about, block(`tool ${name} from ${this.name}`, changes)].join("\n") };
    }).name;
  }

  /** The wire to `baseUrl` for an operation that has a server of its own. */
  addressOf({ serverUrl }: Operation): string | undefined {
    return isAbsolute(serverUrl) && serverUrl !== this.description.serverUrl ? this.address(serverUrl) : undefined;
  }

  blocks(): string[] {
    const { title, version, serverUrl, securitySchemes } = this.description;
    const settings = securitySchemes.flatMap((scheme) => comment(`context.${this.name}.auth.${scheme.name}: ${formOf(scheme)}`));
    const main = block(
      `tool ${this.name} from std.httpCall`,
      [`.baseUrl <- ${this.address(serverUrl)}`, '.headers.Accept = "application/json"', ".http.empty = null"],
      settings.length > 0 ? ["# A credential is sent only if the context has it.", ...settings] : [],
      [...this.wires].map(([target, source]) => `${target} <- ${source}`),
    );
    return [[...comment(`${title} ${version}`), main].join("\n"), ...[...this.narrowed.values()].map(({ source }) => source)];
  }

  private address(url: string | undefined): string {
    const full = url?.replace(/^\/\//, "https://");
    const ending = url && url !== "/" ? `, as in ${url.startsWith("/") ? "https://HOST" : ""}${url}` : "";
    const otherwise = isAbsolute(full) ? quoted(full) : `throw ${quoted(`Set context.${this.name}.baseUrl to the service's address${ending}`)}`;
    return `context.${this.name}?.baseUrl ?? ${otherwise}`;
  }

  private credential({ name }: SecurityScheme): string {
    return `context.${this.name}?.auth${optionalStep(name)}`;
  }

  private ifGiven(scheme: SecurityScheme, source: string): string {
    return `${this.credential(scheme)} == null ? null : ${source}`;
  }

  private cookiesFor(schemes: SecurityScheme[]): string[] {
    return schemes.flatMap((scheme) => {
      if (scheme.kind !== "apiKey" || scheme.place !== "cookie") return [];
      return this.ifGiven(scheme, template(`${scheme.key}=`, { source: this.credential(scheme) }));
    });
  }

  private wireFor(scheme: SecurityScheme): [target: string, source: string] | undefined {
    const value = this.credential(scheme);
    switch (scheme.kind) {
      case "apiKey":
        if (scheme.place === "cookie") return undefined;
        if (scheme.place === "query") return [`.http.query${targetStep(scheme.key)}`, value];
        return [`.headers${targetStep(scheme.key.replace(/^authorization$/i, "Authorization"))}`, value];
      case "http":
        return [".headers.Authorization", this.ifGiven(scheme, template(`${scheme.word} `, { source: value }))];
      case "basic":
      case "bearer":
        return [".http.auth", this.ifGiven(scheme, `{ ${scheme.kind}: ${value} }`)];
      case "oauth2": {
        const client = isAbsolute(scheme.tokenUrl) ? `{ tokenUrl: ${quoted(scheme.tokenUrl)}, ...${value} }` : value;
        return [".http.auth", this.ifGiven(scheme, `type.of(${value}) == "object"\n? { oauth2: ${client} }\n: { bearer: ${value} }`)];
      }
    }
  }

  /** Of the schemes that share a place, the first that is given is sent. */
  private wiresFor(schemes: SecurityScheme[]): Map<string, string> {
    const sources = new Map<string, string[]>();
    for (const wire of schemes.map((scheme) => this.wireFor(scheme))) if (wire) getOrCreate(sources, wire[0], () => []).push(wire[1]);
    const cookies = this.cookiesFor(schemes);
    if (cookies.length > 0) sources.set(".headers.Cookie", [cookieHeaderOf(cookies)]);
    const chained = (all: string[]): string =>
      all.length === 1 ? all[0]! : all.map((source) => (source.includes(" == ") ? `(${source})` : source)).join("\n?? ");
    return new Map([...sources].map(([target, all]) => [target, chained(all)]));
  }
}
