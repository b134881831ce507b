// What a call of std.httpCall asks of a described service, as far as its wires tell.

import { isMissing, type Shape, type Site, type ToolCall } from "@bridgelang/core/internal";
import type { Description, Operation, Parameter } from "../description.js";
import { Routes, withoutOrigin } from "./routes.js";
import { HOLE, knownTextsOf, textsOf, type WiredText } from "./wired-text.js";

export interface DescribedCall {
  call: ToolCall;
  description: Description;
  /** Those that it may call. */
  operations: Operation[];
  /** It may also call something that cannot be told. */
  isOpen: boolean;
  /** The wire to `path`. */
  site: Site;
  unknownRoutes: { message: string; site: Site }[];
  /** The placeholders of the path, and the parameter that each fills. */
  placeholders: [Shape, Parameter][];
  /** The names in the queries of `baseUrl` and `path`. A hole stands for names that cannot be told. */
  queryNames: string[];
}

export const mayBeSet = ({ forms }: Shape): boolean => !forms.every(isMissing);

export function methodsOf({ input }: ToolCall): string[] | undefined {
  const methods = textsOf(input.at("method"))?.map(({ text }) => text.toUpperCase() || "GET");
  return methods?.some((method) => method.includes(HOLE)) ? undefined : methods && [...new Set(methods)];
}

function queryNamesOf({ text }: WiredText): string[] {
  const pairs = /\?([^#]*)/.exec(text)?.[1]!.split("&") ?? [];
  return pairs.flatMap((pair) => [...new URLSearchParams(pair).keys()]);
}

const isWithin = (inner: Site | undefined, outer: Site): boolean =>
  inner?.file === outer.file && inner.loc.startLine >= outer.loc.startLine && inner.loc.endLine <= outer.loc.endLine;

export function describeCall(call: ToolCall, description: Description): DescribedCall {
  const { input } = call;
  const wire = input.fields.get("path");
  const site = wire?.site ?? call.site;
  const found: DescribedCall = {
    call,
    description,
    operations: [],
    isOpen: false,
    site,
    unknownRoutes: [],
    placeholders: [],
    queryNames: [],
  };
  const methods = methodsOf(call);
  const paths = textsOf(input.at("path"));
  const baseUrls = knownTextsOf(input.at("baseUrl"));
  const isAddressKnown =
    baseUrls.length === input.at("baseUrl").forms.length && baseUrls.every(({ text }) => !text.includes(HOLE));
  if (!methods || !paths || (!wire && !isAddressKnown)) return { ...found, isOpen: true };

  const routes = Routes.of(description);
  const bases = baseUrls.map(({ text }) => withoutOrigin(text).replace(new RegExp(`^${HOLE}`), ""));
  found.queryNames = [...baseUrls, ...paths].flatMap(queryNamesOf);
  for (const { text, holes, site: written } of paths) {
    const path = text.startsWith("/") ? text : withoutOrigin(text);
    const matches = methods.flatMap((method) => routes.match(method, path, bases) ?? []);
    // Only a template in the wire itself has its placeholders escaped.
    const mayHoldSlashes = !isWithin(written, site) && path.includes(HOLE);
    const isLoose =
      matches.length === 0 && mayHoldSlashes && methods.some((method) => routes.mayMatchLoosely(method, path));
    if (isLoose || matches.includes("open")) found.isOpen = true;
    else if (matches.length === 0) {
      const shown = `${methods.join(" or ")} ${path.replace(/^\/?/, "/").replaceAll(HOLE, "{...}")}`;
      const message = `${description.title} has no route "${shown}".${routes.hintFor(methods[0]!, path, bases)}`;
      found.unknownRoutes.push({ message, site: written ?? site });
    }
    const inPath = holes.slice(0, text.replace(/[?#].*/s, "").split(HOLE).length - 1).reverse();
    for (const match of matches) {
      if (match === "open") continue;
      if (!found.operations.includes(match.operation)) found.operations.push(match.operation);
      for (const [n, hole] of inPath.entries()) if (match.filled[n]) found.placeholders.push([hole, match.filled[n]]);
    }
  }
  return found;
}

/** The operation, if the call can be of no other. */
export const onlyOperationOf = ({ operations, isOpen, unknownRoutes }: DescribedCall): Operation | undefined =>
  operations.length === 1 && !isOpen && unknownRoutes.length === 0 ? operations[0] : undefined;
