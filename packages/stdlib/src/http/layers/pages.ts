import { type Inputs, isObject } from "../../sync-tool.js";
import { locateParam, valueAt, withValueAt } from "../build/fields.js";
import { hrefOf, resolveAddress, resolveHeaderAddress } from "../build/url.js";
import { toJson } from "../build/values.js";
import { RequestError } from "../errors.js";
import type { Address, HttpRequest, PageSettings, Reply } from "../types.js";
import { sourceOf } from "./redirects.js";

/** One call's means of making requests. */
export interface Reader {
  build(input: Inputs): HttpRequest;
  read(request: HttpRequest): Promise<{ reply: Reply; body: unknown }>;
}

export interface Listing {
  items: unknown[];
  /** The last page's. */
  reply: Reply;
  pages: number;
}

export function listAt(body: unknown, path: string[], request: HttpRequest, option: string): unknown[] {
  const list = valueAt(body, path);
  if (Array.isArray(list)) return list;
  const problem = path.length > 0 ? `has no list at "${path.join(".")}"` : "is not a list";
  throw new RequestError(request, `the reply ${problem}: ${option} must name where the list is`);
}

/** RFC 8288, 3: a link may have several relations, and a quoted parameter may hold anything. */
function nextLinkIn(header = ""): string | undefined {
  for (const [, target, parameters] of header.matchAll(/<([^<>]*)>((?:"(?:\\.|[^"\\])*"|[^,"<])*)/g)) {
    const named = [...parameters!.matchAll(/;\s*([^\s=;]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^\s;]*))/g)];
    const rel = named.find(([, name]) => name!.toLowerCase() === "rel");
    if (/(^|\s)next(\s|$)/i.test(rel?.[2] ?? rel?.[3] ?? "")) return target;
  }
  return undefined;
}

const isNone = (next: unknown): boolean =>
  next == null || next === "" || next === false || (isObject(next) && Object.keys(next).length === 0);

const cursorKeyOf = (cursor: unknown): string => (isObject(cursor) ? toJson(cursor, "a cursor") : String(cursor));

/** Makes the request for each page in turn, by one of the five ways of paging. */
class Pager {
  readonly first: HttpRequest;
  private readonly place: string[];
  private readonly seen = new Set<string>();

  constructor(
    private readonly input: Inputs,
    private readonly settings: PageSettings,
    private readonly reader: Reader,
  ) {
    const { by, param, start } = settings;
    this.place = param ? locateParam(input, param, "http.pages.param") : [];
    this.first = by === "page" || by === "offset" ? this.withParam(by === "page" ? start : 0) : reader.build(input);
    if (by === "cursor") this.isNew(valueAt(input, this.place) ?? "");
    else this.isNew(hrefOf(this.first.url));
  }

  private withParam(value: unknown): HttpRequest {
    return this.reader.build(withValueAt(this.input, this.place, value));
  }

  private isNew(addressOrCursor: unknown): boolean {
    return this.seen.size < this.seen.add(cursorKeyOf(addressOrCursor)).size;
  }

  private fail(problem: string): never {
    throw new RequestError(this.first, problem);
  }

  private at(url: Address | undefined): HttpRequest {
    if (!url) this.fail("the address of its next page is not an http or https URL");
    if (url.origin !== this.first.url.origin) this.fail("its next page is on another origin");
    return this.isNew(hrefOf(url)) ? { ...this.first, url } : this.fail("the address of its next page was seen before");
  }

  /** The request that follows, if there is a page after the one just read. */
  next(request: HttpRequest, body: unknown, { reply, pages, items }: Listing, added: number): HttpRequest | undefined {
    const { by, start } = this.settings;
    if (by === "page" || by === "offset") {
      return added === 0 ? undefined : this.withParam(by === "page" ? start + pages : items.length);
    }
    const next = by === "link" ? nextLinkIn(reply.headers.link) : valueAt(body, this.settings.next);
    if (isNone(next)) return undefined;
    if (by === "cursor") return this.isNew(next) ? this.withParam(next) : this.fail("its next cursor was seen before");
    const resolve = by === "link" ? resolveHeaderAddress : resolveAddress;
    return this.at(typeof next === "string" ? resolve(next, sourceOf(request, reply)) : undefined);
  }
}

/** Reads pages until the last, or until `isEnough`, which is shown the items of each. */
export async function readPages(
  input: Inputs,
  settings: PageSettings,
  reader: Reader,
  isEnough: (added: unknown[], count: number) => boolean,
): Promise<Listing> {
  const pager = new Pager(input, settings, reader);
  const items: unknown[] = [];
  let { maxBytes } = pager.first;
  for (let request = pager.first, pages = 1; ; pages++) {
    const { reply, body } = await reader.read({ ...request, maxBytes });
    maxBytes -= reply.size;
    // Some services answer so past their last page. A 404 gets here only if `http.accept` lists it.
    const isPastEnd = reply.status === 204 || (reply.status === 404 && /^(page|offset)$/.test(settings.by));
    const isBlank = isPastEnd || (reply.size === 0 && reply.status < 300);
    const added = isBlank ? [] : listAt(body, settings.items, pager.first, "http.pages.items");
    for (const item of added) items.push(item);
    const listing = { items, reply, pages };
    const next = isEnough(added, items.length) ? undefined : pager.next(request, body, listing, added.length);
    if (!next) return listing;
    if (pages === settings.maxPages) {
      throw new RequestError(pager.first, `the list goes on past http.pages.maxPages (${pages})`);
    }
    request = next;
  }
}
