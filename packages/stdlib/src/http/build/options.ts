import { type Inputs, isOn } from "../../sync-tool.js";
import { refuse } from "../errors.js";
import type { BatchSettings, BreakerSettings, HttpOptions, PageSettings } from "../types.js";
import { readCredentials } from "./credentials.js";
import { countInput, groupInput, textInput, wordInput } from "./option-table.js";
import { NO_INPUTS, numberInput } from "./values.js";

const pathInput = (value: unknown, name: string): string[] => textInput(value, name).split(".");
const itemsInput = (value: unknown, name: string): string[] =>
  value == null || value === "" ? [] : pathInput(value, name);

export function readBatch(value: unknown): BatchSettings {
  const batch = groupInput(value, "http.batch", "merged");
  return {
    param: textInput(batch.param, "http.batch.param"),
    key: pathInput(batch.key, "http.batch.key"),
    items: itemsInput(batch.items, "http.batch.items"),
    many: isOn(batch.many),
    max: countInput(batch.max ?? 100, "http.batch.max", 1),
    isMerged: batch.merged === true,
  };
}

function readPages(value: unknown, batch: BatchSettings | undefined): PageSettings {
  const pages = groupInput(value, "http.pages");
  const by = wordInput<PageSettings["by"]>(pages.by, "http.pages.by");
  return {
    by,
    items: pages.items == null && batch ? batch.items : itemsInput(pages.items, "http.pages.items"),
    next: by === "url" || by === "cursor" ? pathInput(pages.next, "http.pages.next") : [],
    param: by === "link" || by === "url" ? "" : textInput(pages.param, "http.pages.param"),
    start: countInput(pages.start ?? 1, "http.pages.start", 0),
    limit: pages.limit == null ? Infinity : countInput(pages.limit, "http.pages.limit", 0),
    maxPages: countInput(pages.maxPages ?? 100, "http.pages.maxPages", 1),
  };
}

function readBreaker(value: unknown): BreakerSettings {
  const { failures, seconds } = groupInput(value, "http.breaker");
  return {
    failures: countInput(failures, "http.breaker.failures", 1),
    seconds: numberInput(seconds, "http.breaker.seconds"),
  };
}

function parseOptions(http: Inputs): HttpOptions {
  const batch = http.batch == null ? undefined : readBatch(http.batch);
  const options: HttpOptions = {
    arrays: wordInput(http.arrays ?? "repeat", "http.arrays"),
    accept: http.accept == null ? [] : [http.accept].flat().map((status) => numberInput(status, "each of http.accept")),
    full: isOn(http.full),
    retry: numberInput(http.retry ?? 0, "http.retry"),
    idempotent: isOn(http.idempotent),
    maxBytes: numberInput(http.maxBytes ?? 2 ** 26, "http.maxBytes"),
    timeoutMs: numberInput(http.timeoutMs ?? 0, "http.timeoutMs"),
    as: http.as == null ? undefined : wordInput<"json">(http.as, "http.as"),
    empty: http.empty,
    bigints: wordInput(http.longIntegers ?? "text", "http.longIntegers") === "bigint",
    batch,
    pages: http.pages == null ? undefined : readPages(http.pages, batch),
    breaker: http.breaker == null ? undefined : readBreaker(http.breaker),
    authorization: undefined,
    oauth: undefined,
  };
  if ((batch || options.pages) && options.as && options.as !== "json" && options.as !== "lines") {
    refuse(`http.${batch ? "batch" : "pages"} needs a list, which http.as = ${options.as} does not give`);
  }
  // A wire to it that gave nothing is a missing credential. Only null switches it off.
  if ("auth" in http && http.auth !== null) readCredentials(http.auth, options);
  return options;
}

export const DEFAULT_OPTIONS = /* @__PURE__ */ parseOptions(NO_INPUTS);

export const readOptions = (http: Inputs): HttpOptions => (http === NO_INPUTS ? DEFAULT_OPTIONS : parseOptions(http));
