import { JSON_TYPE } from "../http/reply.js";

/** A form that an answer can take. */
export interface MediaType {
  contentType: string;
  /** The status for a query that is missing, or does not parse or validate. */
  invalidStatus: number;
  frame?: (json: string) => string;
}

const PLAIN_JSON: MediaType = { contentType: JSON_TYPE, invalidStatus: 200 };

const AS_JSON = new Map<string, MediaType>([
  [
    "application/graphql-response+json",
    { contentType: "application/graphql-response+json; charset=utf-8", invalidStatus: 400 },
  ],
  ...["application/json", "application/*", "*/*"].map((name) => [name, PLAIN_JSON] as const),
]);

/** A stream of one result, for a client that takes nothing else. */
const AS_EVENTS: MediaType = {
  contentType: "text/event-stream",
  invalidStatus: 200,
  frame: (json) => `:\n\nevent: next\ndata: ${json}\n\nevent: complete\ndata:\n\n`,
};

/** The first form that the client lists, if it lists one. */
export function negotiate(accept: string | undefined): MediaType | undefined {
  if (!accept) return PLAIN_JSON;
  const exact = AS_JSON.get(accept);
  if (exact) return exact;
  const names = accept
    .toLowerCase()
    .replace(/\s/g, "")
    .split(",")
    .filter((range) => !/;charset=(?!utf-8)/.test(range))
    .map((range) => range.split(";")[0]!);
  const name = names.find((candidate) => AS_JSON.has(candidate));
  if (name) return AS_JSON.get(name);
  return names.includes("text/event-stream") || names.includes("text/*") ? AS_EVENTS : undefined;
}
