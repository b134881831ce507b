const DOT_SEGMENT = /(^|[/\\])(\.|%2e){1,2}($|[/\\])/i;

/** For a call that is refused before anything is sent. `problem` must not quote a wired value. */
export function refuse(problem: string): never {
  throw new TypeError(`httpCall: ${problem}`);
}

export function escapePathPlaceholder(text: string, before: string): string {
  // Without its id, `/users/{id}` would name the whole collection.
  if (text === "" && /^([^?#]*\/)?$/.test(before)) refuse("an empty placeholder starts a segment of the path");
  try {
    return encodeURIComponent(text);
  } catch {
    return refuse("a placeholder in the path is not valid Unicode");
  }
}

export function parseHttpUrl(text: string, base?: string): URL | undefined {
  try {
    const url = new URL(text, base);
    return /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined; // The parser's own error quotes the text.
  }
}

/** What comes before the query, and the query. A fragment is never sent. */
function splitAtQuery(value: unknown, name: string): [string, string] {
  if (typeof value !== "string" && typeof value !== "number") refuse(`${name} must be text`);
  const [, place, query = ""] = /^([^?#]*)(?:\?([^#]*))?/.exec(String(value))!;
  // The URL parser drops white space and control characters, so they cannot be allowed to hide a dot segment.
  if (DOT_SEGMENT.test(place!.replace(/[^!-\uffff]/g, ""))) refuse(`${name} has a "." or ".." segment`);
  return [place!, query];
}

export function buildUrl(baseUrl: unknown, path: unknown, parameters: string): URL {
  const [base, baseQuery] = splitAtQuery(baseUrl ?? "", "baseUrl");
  const [rest, pathQuery] = splitAtQuery(path ?? "", "path");
  const hasBase = baseUrl != null && baseUrl !== "";
  const url =
    parseHttpUrl(hasBase ? base : rest, globalThis.location?.href) ??
    refuse(`${hasBase ? "baseUrl" : "without a baseUrl, path"} must be an http or https URL`);
  // These setters cannot reach the origin, whatever they are given.
  if (hasBase && rest) url.pathname = `${url.pathname.replace(/(?<!\/)\/+$/, "")}/${rest.replace(/^[/\\]+/, "")}`;
  const query = [baseQuery, pathQuery, parameters].filter(Boolean).join("&");
  url.search = query && `?${query}`;
  return url;
}
