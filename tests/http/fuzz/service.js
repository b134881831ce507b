// A service whose rows depend on who asks, and which pages, wraps and fails as each request's `style` says.
import { gzipSync } from "node:zlib";
import { json } from "../support.js";

const PAGE_SIZE = 3;

/** All that the service knows: key 0 has no rows and key 4 has four. */
export function rowsOf({ tenant, lang, edition }, keys) {
  const all = [1, 2, 3, 4].flatMap((n) => [4, 1, 3, 2].filter((key) => key >= n).map((key) => ({ of: { key }, n })));
  return all.filter((row) => keys.includes(String(row.of.key))).map((row) => ({ ...row, tenant, lang, edition }));
}

export function createService() {
  const state = { edition: 0, tokens: new Map(), issued: 0, failed: new Set(), largestBatch: 0 };

  function tenantOf({ authorization = "", "x-api-key": key }) {
    const [scheme, credential] = authorization.split(" ");
    if (scheme === "Basic") return atob(credential).split(":")[1];
    return credential?.startsWith("token-") ? state.tokens.get(credential) : (credential ?? key);
  }

  function issueToken({ headers }, response) {
    const token = `token-${state.issued++}`;
    state.tokens.set(token, tenantOf(headers));
    json(response, { access_token: token, expires_in: 3600 });
  }

  function answer({ method, url, path, query, headers, body }, response) {
    if (path === "/token") return issueToken({ headers }, response);
    const tenant = tenantOf(headers);
    if (!tenant) return json(response, {}, {}, 401);
    if (method === "PUT") return json(response, ++state.edition);
    const style = JSON.parse(headers["x-style"]);
    if (style.fault && !state.failed.has(headers["x-run"])) {
      state.failed.add(headers["x-run"]);
      return style.fault === "reset" ? response.destroy() : json(response, {}, {}, 503);
    }
    if (style.redirects && !query.has("moved")) {
      return response.writeHead(style.redirects, { location: `${url}${url.includes("?") ? "&" : "?"}moved=1` }).end();
    }

    const fields = { ...Object.fromEntries(query), ...JSON.parse(body || "{}") };
    const keys = [body ? fields.key : [...query.getAll("key"), ...query.getAll("key[]")]].flat().join().split(",");
    state.largestBatch = Math.max(state.largestBatch, keys.length);
    const rows = rowsOf({ tenant, lang: fields.lang, edition: state.edition }, keys);
    const start = style.by === "page" ? (fields.at - 1) * PAGE_SIZE : +(fields.at ?? 0);
    const end = style.by ? start + PAGE_SIZE : Infinity;
    query.set("at", end);
    const next = end >= rows.length ? null : style.by === "cursor" ? end : `?${query}`;

    const page = rows.slice(start, end);
    const text =
      style.shape === "lines"
        ? page.map((row) => `${JSON.stringify(row)}\n`).join("")
        : JSON.stringify(style.shape === "list" ? page : { data: { rows: page }, next });
    response.writeHead(200, {
      "content-type": "application/json",
      "cache-control": style.control,
      ...(style.by === "link" && next && { link: `<${next}>; rel="next"` }),
      ...(style.gzip && { "content-encoding": "gzip" }),
    });
    response.end(style.gzip ? gzipSync(text) : text);
  }

  return { state, answer };
}
