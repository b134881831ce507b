// The wires that send each kind of security scheme. In a tool block they read the alias `auth`.

import { getOrCreate } from "@bridgelang/core/internal";
import type { SecurityScheme } from "../description.js";
import { isUnsafeKey, quoted, readOwn, targetStep, template } from "./source.js";

interface Way {
  target: string;
  source: string;
  /** Absent where the source is the credential itself. */
  condition?: string;
}

export const isAbsolute = (url: string | undefined): url is string =>
  /^https?:\/\/[^/{}]+(\/[^{}]*)?$/i.test(url ?? "");

export const canSend = (scheme: SecurityScheme): boolean => scheme.kind !== "apiKey" || !isUnsafeKey(scheme.key);

/** What the context is to hold, in words. */
export function formOf(scheme: SecurityScheme): string {
  switch (scheme.kind) {
    case "apiKey":
      return `the whole value of the ${scheme.place === "query" ? "query parameter" : scheme.place} ${scheme.key}`;
    case "basic":
      return "{ user, password }";
    case "bearer":
    case "http":
      return "a token";
    case "oauth2":
      return `a token, or { ${isAbsolute(scheme.tokenUrl) ? "" : "tokenUrl, "}clientId, clientSecret, scope } to fetch one`;
  }
}

/** One header from the sources of its cookies, each of which may be absent. */
export const cookieHeaderOf = (cookies: string[]): string =>
  cookies.length === 1 ? cookies[0]! : `arr.join(arr.compact([\n${cookies.join(",\n")},\n]), separator: "; ") || null`;

export function cookiesFor(schemes: SecurityScheme[], credentials: string): string[] {
  return schemes.flatMap((scheme) => {
    if (scheme.kind !== "apiKey" || scheme.place !== "cookie") return [];
    const source = readOwn(credentials, scheme.name, true);
    return `${source} == null ? null : ${template(`${scheme.key}=`, { source })}`;
  });
}

function waysOf(scheme: SecurityScheme): Way[] {
  const value = readOwn("auth", scheme.name, true);
  const condition = `${value} != null`;
  switch (scheme.kind) {
    case "apiKey": {
      const key = targetStep(
        scheme.place === "header" ? scheme.key.replace(/^authorization$/i, "Authorization") : scheme.key,
      );
      return scheme.place === "cookie"
        ? []
        : [{ target: `${scheme.place === "query" ? ".http.query" : ".headers"}${key}`, source: value }];
    }
    case "http":
      return [{ target: ".headers.Authorization", condition, source: template(`${scheme.word} `, { source: value }) }];
    case "basic":
    case "bearer":
      return [{ target: ".http.auth", condition, source: `{ ${scheme.kind}: ${value} }` }];
    case "oauth2": {
      const client = isAbsolute(scheme.tokenUrl) ? `{ tokenUrl: ${quoted(scheme.tokenUrl)}, ...${value} }` : value;
      return [
        { target: ".http.auth", condition: `type.of(${value}) == "object"`, source: `{ oauth2: ${client} }` },
        { target: ".http.auth", condition, source: `{ bearer: ${value} }` },
      ];
    }
  }
}

function firstOf(ways: Way[]): string {
  if (ways.every(({ condition }) => !condition)) return ways.map(({ source }) => source).join(" ?? ");
  const cases = ways.map(({ source, condition = `${source} != null` }) => `${condition} ? ${source}`);
  return [...cases, "null"].join(ways.length > 1 ? "\n: " : " : ");
}

/** The source for each target. Of the schemes that share one, the first that is given is sent. */
export function wiresFor(schemes: SecurityScheme[]): Map<string, string> {
  const byTarget = new Map<string, Way[]>();
  for (const way of schemes.flatMap(waysOf)) getOrCreate(byTarget, way.target, () => []).push(way);
  const wires = new Map([...byTarget].map(([target, ways]) => [target, firstOf(ways)]));
  const cookies = cookiesFor(schemes, "auth");
  return cookies.length > 0 ? wires.set(".headers.Cookie", cookieHeaderOf(cookies)) : wires;
}
