// Finds the operation that a method and a path with holes in it stand for.

import { getOrCreate, nearestName } from "@bridgelang/core/internal";
import { labelOf, presentForms, type Description, type Operation, type Parameter, type Route } from "../description.js";
import { HOLE } from "./wired-text.js";

interface Entry {
  route: Route;
  /** Absent for one that could not be read. */
  operation: Operation | undefined;
  segments: string[];
}

export interface RouteMatch {
  operation: Operation;
  /** The path parameter that each hole of the path fills, counted from the last hole. */
  filled: (Parameter | undefined)[];
}

const PLACEHOLDER = /\{[^{}]+\}/g;
/** Parameters that services let hold slashes, which OpenAPI has no way to say. */
const MAY_HOLD_SLASHES = /^\{.*(path|file|ref|key|scope|uri|[*+]).*\}$/i;

/** How well a segment fits, from not at all to exactly. With `MAYBE`, only the run can tell. */
const [NO, MAYBE, AS_PARAMETER, EXACTLY] = [0, 1, 2, 3];

export const segmentsOf = (path: string): string[] =>
  path
    .replace(/[?#].*/s, "")
    .split("/")
    .filter(Boolean);

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

function parameterAt({ operation }: Entry, segment: string): Parameter | undefined {
  return operation?.parameters.find(({ place, name }) => place === "path" && segment === `{${name}}`);
}

function takes({ schema, style }: Parameter, text: string): boolean {
  if (style !== "simple") return true;
  return presentForms(schema).some(({ type, values }) => {
    if (values) return values.map(String).includes(text);
    return (type !== "integer" && type !== "number") || /^-?[\d.]+$/.test(text);
  });
}

function fitOf(wired: string, described: string, entry: Entry): number {
  if (wired === described.replace(PLACEHOLDER, HOLE)) return EXACTLY;
  const [given, wanted] = [wired.split(HOLE), described.split(PLACEHOLDER)];
  if (wanted.length > 1 && new RegExp(`^${wanted.map(escaped).join(".+")}$`, "s").test(wired)) {
    const parameter = given.length === 1 && parameterAt(entry, described);
    return parameter && !takes(parameter, wired) ? NO : AS_PARAMETER;
  }
  if (given.length === 1) return NO;
  const [start, end] = [given[0]!, given.at(-1)!];
  const startsAlike = wanted[0]!.startsWith(start) || (wanted.length > 1 && start.startsWith(wanted[0]!));
  const endsAlike = wanted.at(-1)!.endsWith(end) || (wanted.length > 1 && end.endsWith(wanted.at(-1)!));
  return startsAlike && endsAlike ? MAYBE : NO;
}

/** One digit for each segment, so that of two routes the one that is exact sooner sorts last. */
function fitsOf(wired: string[], entry: Entry): string {
  const { segments } = entry;
  if (wired.length === segments.length) return segments.map((segment, n) => fitOf(wired[n]!, segment, entry)).join("");
  if (wired.length < segments.length || !MAY_HOLD_SLASHES.test(segments.at(-1) ?? "")) return `${NO}`;
  return `${fitsOf(wired.slice(0, segments.length), entry)}${MAYBE}`;
}

const tables = new WeakMap<Description, Routes>();

export class Routes {
  private readonly entries: Entry[];
  private readonly serverSegments: string[];

  private constructor({ operations, leftOut, serverUrl = "" }: Description) {
    const entryOf = (route: Route, operation?: Operation): Entry => ({
      route,
      operation,
      segments: segmentsOf(route.path),
    });
    this.entries = [
      ...operations.map((operation) => entryOf(operation, operation)),
      ...leftOut.map((route) => entryOf(route)),
    ];
    this.serverSegments = segmentsOf(withoutOrigin(serverUrl));
  }

  static of(description: Description): Routes {
    return getOrCreate(tables, description, () => new Routes(description));
  }

  /** `bases` are the paths that `baseUrl` may have. The line between it and `path` need not be the description's. */
  match(method: string, path: string, bases: string[]): RouteMatch | "open" | undefined {
    const own = segmentsOf(path);
    const readings = [
      own,
      ...(this.serverSegments.every((segment, n) => segment === own[n]) ? [own.slice(this.serverSegments.length)] : []),
      ...bases.map(segmentsOf).flatMap((base) => base.map((_, n) => [...base.slice(n), ...own])),
    ];
    let isOpen = false;
    for (const wired of readings) {
      const found = this.entries
        .flatMap((entry) => (entry.route.method === method ? { entry, fits: fitsOf(wired, entry) } : []))
        .filter(({ fits }) => !fits.includes(`${NO}`));
      const sure = found.filter(({ fits }) => !fits.includes(`${MAYBE}`)).sort((a, b) => b.fits.localeCompare(a.fits));
      isOpen ||= found.length > 0;
      if (sure.length === 0) continue;
      const { entry, fits } = sure[0]!;
      if (!entry.operation || sure[1]?.fits === fits) return "open";
      const filled = wired.flatMap((segment, n) =>
        segment
          .split(HOLE)
          .slice(1)
          .map(() => (segment === HOLE ? parameterAt(entry, entry.segments[n]!) : undefined)),
      );
      return { operation: entry.operation, filled: filled.reverse() };
    }
    return isOpen ? "open" : undefined;
  }

  /** Whether the path could be one of the method's if its holes held slashes. */
  mayMatchLoosely(method: string, path: string): boolean {
    const pattern = new RegExp(`^/?${segmentsOf(path).join("/").split(HOLE).map(escaped).join(".*")}$`, "s");
    return this.entries.some(({ route, segments }) => route.method === method && pattern.test(segments.join("/")));
  }

  /** A sentence to append to a message, or nothing. */
  hintFor(method: string, path: string, bases: string[]): string {
    const methods = [...new Set(this.entries.map(({ route }) => route.method))];
    const others = methods.filter((other) => typeof this.match(other, path, bases) === "object");
    if (others.length > 0) return ` That path takes ${others.join(", ")}.`;
    const wired = segmentsOf(path);
    // A route is compared as it would look with the values that the wired path has.
    const lookOf = (entry: Entry): string =>
      entry.segments
        .map((segment, n) =>
          n < wired.length && fitOf(wired[n]!, segment, entry) >= AS_PARAMETER ? wired[n] : segment,
        )
        .join("/");
    for (const entries of [this.entries.filter(({ route }) => route.method === method), this.entries]) {
      const looks = new Map(entries.toReversed().map((entry) => [lookOf(entry), entry.route]));
      const nearest = nearestName(wired.join("/"), looks.keys());
      if (nearest !== undefined) return ` Did you mean "${labelOf(looks.get(nearest)!)}"?`;
    }
    return "";
  }
}

export const withoutOrigin = (url: string): string => url.replace(/^(https?:)?\/\/[^/?#]*/i, "");
