// unknown-parameter and missing-parameter.

import {
  didYouMean,
  isMissing,
  objectOf,
  UNKNOWN,
  type Field,
  type ObjectForm,
  type Shape,
  type Site,
} from "@bridgelang/core/internal";
import { labelOf, takesBody, type Operation } from "../description.js";
import { mayBeSet, type DescribedCall } from "./described-call.js";
import { bodyOf, queryOf, SETTINGS } from "./taken-input.js";
import { HOLE } from "./wired-text.js";

export type Report = (code: string, message: string, site: Site) => void;

/** `page[size]` and `page.size` are wired as `page`, and `ids[]` as `ids`. */
const stemOf = (name: string): string => name.replace(/(?!^)\[.*/s, "");

const setFieldsOf = ({ fields }: Shape): [string, Field][] => [...fields].filter(([, { shape }]) => mayBeSet(shape));

export class ParameterCheck {
  private readonly label: string;
  private readonly http: Shape;
  private readonly payload: Shape;
  private readonly pagedField: string;

  constructor(
    private readonly described: DescribedCall,
    private readonly operation: Operation,
    private readonly report: Report,
  ) {
    const { input } = described.call;
    this.label = labelOf(operation);
    this.http = input.at("http");
    const fields = new Map([...input.fields].filter(([key]) => !SETTINGS.has(key)));
    // The client sets the field that pages are counted in.
    const paging = this.http.at("pages").fields.get("param");
    this.pagedField = typeof paging?.shape.value === "string" ? paging.shape.value : "";
    const isPayload = /^[^.]+$/.test(this.pagedField) && !this.http.at("query").fields.has(this.pagedField);
    if (isPayload && !SETTINGS.has(this.pagedField)) fields.set(this.pagedField, { ...paging!, shape: UNKNOWN });
    this.payload = objectOf(fields, input.isOpen ? input : undefined);
  }

  run(): void {
    this.checkQuery();
    this.checkHeaders();
    if (takesBody(this.operation.method)) this.checkBody();
  }

  private isPaged(path: string): boolean {
    return `${this.pagedField}.`.startsWith(`${stemOf(path)}.`);
  }

  private missing(what: string, site = this.described.site): void {
    this.report("missing-parameter", `${this.label} needs ${what}, which has no wire.`, site);
  }

  /** A wire that names a real parameter in the wrong place is told where it belongs. */
  private unknown(what: string, key: string, names: Iterable<string>, site: Site, isTopLevel = true): void {
    const place = isTopLevel && this.operation.parameters.find(({ name }) => name === key)?.place;
    const homes = { path: "path", query: `http.query.${key}`, header: `headers.${key}`, cookie: "headers.Cookie" };
    const hint = place ? ` It is a ${place} parameter, and goes in ${homes[place]}.` : didYouMean(key, names);
    this.report("unknown-parameter", `${this.label} takes no ${what}.${hint}`, site);
  }

  private credentialsIn(place: string): string[] {
    const { securitySchemes } = this.described.description;
    return securitySchemes.flatMap((scheme) => (scheme.kind === "apiKey" && scheme.place === place ? scheme.key : []));
  }

  private checkQuery(): void {
    const { queryNames, site } = this.described;
    const sources = [this.http.at("query"), ...(takesBody(this.operation.method) ? [] : [this.payload])];
    const inPath = queryNames.filter((name) => !name.includes(HOLE));
    const wired = [...sources.flatMap(setFieldsOf), ...inPath.map((name) => [name, { site }] as const)];
    const taken = queryOf(this.operation);
    const fixed = [...new URLSearchParams(/\?(.*)/.exec(this.operation.path)?.[1]).keys()];
    const names = [...taken.fields.keys(), ...this.credentialsIn("query"), ...fixed];
    const stems = new Set(
      [...names, ...this.operation.parameters.flatMap(({ name, place }) => (place === "query" ? name : []))].map(
        stemOf,
      ),
    );
    for (const [key, field] of wired) {
      if (field.site && !taken.isOpen && !stems.has(stemOf(key)))
        this.unknown(`query parameter "${key}"`, key, names, field.site);
    }
    if (sources.some(({ isOpen }) => isOpen) || inPath.length < queryNames.length) return;
    const given = new Set([...wired.map(([key]) => key), ...this.credentialsIn("query"), ...fixed].map(stemOf));
    for (const [name, { isOptional }] of taken.fields) {
      if (!isOptional && !given.has(stemOf(name)) && !this.isPaged(name)) this.missing(`the query parameter "${name}"`);
    }
  }

  private checkHeaders(): void {
    const headers = this.described.call.input.at("headers");
    if (headers.isOpen) return;
    const wired = [...setFieldsOf(headers).map(([name]) => name), ...this.credentialsIn("header"), "authorization"];
    const given = new Set(wired.map((name) => name.toLowerCase()));
    for (const { place, name, isRequired } of this.operation.parameters) {
      if (!isRequired || (place !== "header" && place !== "cookie")) continue;
      if (!given.has(place === "cookie" ? place : name.toLowerCase())) this.missing(`the ${place} "${name}"`);
    }
  }

  private checkBody(): void {
    const whole = this.http.at("body");
    const wired = mayBeSet(whole) ? whole : this.payload;
    const taken = bodyOf(this.operation);
    if (!taken) return this.compare(wired, objectOf(new Map()), "");
    const isEmpty = wired === this.payload && !wired.isOpen && wired.fields.size === 0;
    if (isEmpty && taken.isOptional) return;
    const namesFields = [...taken.shape.fields.values()].some(({ isOptional }) => !isOptional);
    if (isEmpty && !namesFields) this.missing("a body");
    else this.compare(wired, taken.shape, "");
  }

  /** Only what wires build is compared: an object that is passed on whole has no place to point at. */
  private compare(wired: Shape, taken: Shape, prefix: string, site?: Site): void {
    if (taken.forms.some(({ kind }) => kind === "unknown")) return;
    const lists = wired.filter((form) => form.kind === "list" && !!form.site);
    if (lists.forms.length > 0) this.compare(lists.items, taken.items, prefix.replace(/\.?$/, "[]."), site);
    const choices = taken.forms.filter((form) => form.kind === "object");
    if (choices.length === 0) return;

    const fields = setFieldsOf(wired);
    const stems = new Set([...taken.fields.keys()].map(stemOf));
    for (const [key, field] of fields) {
      if (!field.site) continue;
      const inner = taken.fields.get(key);
      if (inner) this.compare(field.shape, inner.shape, `${prefix}${key}.`, field.site);
      else if (!taken.isOpen && !stems.has(stemOf(key))) {
        this.unknown(`body field "${prefix}${key}"`, key, taken.fields.keys(), field.site, prefix === "");
      }
    }
    const isBuilt = wired.forms.every((form) => isMissing(form) || (form.kind === "object" && !form.origin));
    if (!isBuilt || wired.isOpen || !mayBeSet(wired)) return;
    const given = new Set(fields.map(([key]) => stemOf(key)));
    const lackedBy = (choice: ObjectForm): string[] =>
      [...choice.fields].flatMap(([key, { isOptional }]) =>
        isOptional || given.has(stemOf(key)) || this.isPaged(prefix + key) ? [] : key,
      );
    const [fewest] = choices.map(lackedBy).sort((a, b) => a.length - b.length);
    for (const key of fewest!) this.missing(`the body field "${prefix}${key}"`, site);
  }
}
