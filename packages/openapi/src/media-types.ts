export type MediaKind = "json" | "any" | "form" | "multipart" | "lines" | "text" | "bytes";

/** From the most useful to the least. */
const KINDS: [MediaKind, RegExp][] = [
  ["json", /^application\/json\s*(;|$)/i],
  ["json", /^[^;]*([/+]json|\/x-amz-json-[\d.]+)\s*(;|$)/i],
  ["any", /^(\*|application)\/\*\s*(;|$)/i],
  ["form", /^application\/x-www-form-urlencoded/i],
  ["multipart", /^multipart\/form-data/i],
  ["lines", /^application\/(x-)?(ndjson|jsonl|json-?lines)/i],
  ["text", /^text\/|^[^;]*[/+-](xml|yaml|javascript|graphql|sql|jwt)\s*(;|$)/i],
  ["bytes", /^/],
];

const rankOf = (mediaType: string): number => KINDS.findIndex(([, pattern]) => pattern.test(mediaType));

export const kindOf = (mediaType: string): MediaKind => KINDS[rankOf(mediaType)]![0];

export function preferred<Offer extends { mediaType?: string }>(offers: Offer[]): Offer | undefined {
  const typed = offers.filter(({ mediaType }) => mediaType !== undefined);
  return typed.sort((a, b) => rankOf(a.mediaType!) - rankOf(b.mediaType!))[0];
}
