import { JSON_TYPE, Refusal } from "../http/reply.js";

/** A form that an answer can take. */
export interface MediaType {
  contentType: string;
  /** The status for a query that does not parse or validate. */
  invalidStatus: number;
  frame?: (json: string) => string;
}

const PLAIN: MediaType = { contentType: JSON_TYPE, invalidStatus: 200 };

const AS_JSON = new Map<string, MediaType>([
  [
    "application/graphql-response+json",
    { contentType: "application/graphql-response+json; charset=utf-8", invalidStatus: 400 },
  ],
  ...["application/json", "application/*", "*/*"].map((name) => [name, PLAIN] as const),
]);

const EVENTS: MediaType = {
  contentType: "text/event-stream",
  invalidStatus: 400,
  frame: (json) => `:\n\nevent: next\ndata: ${json}\n\nevent: complete\ndata:\n\n`,
};

const PARTS: MediaType = {
  contentType: 'multipart/mixed; boundary="-"',
  invalidStatus: 400,
  frame: (json) =>
    `\r\n---\r\nContent-Type: ${JSON_TYPE}\r\nContent-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}\r\n-----\r\n`,
};

/** Streams of one result, for a client that takes nothing else. */
const AS_STREAM = new Map([
  ["multipart/mixed", PARTS],
  ["multipart/*", PARTS],
  ["text/event-stream", EVENTS],
  ["text/*", EVENTS],
]);

export function negotiate(accept: string | undefined): MediaType {
  const exact = accept ? AS_JSON.get(accept) : PLAIN;
  if (exact) return exact;
  const names = accept!
    .toLowerCase()
    .replace(/\s/g, "")
    .split(",")
    .filter((range) => !/;charset=(?!utf-8)/.test(range))
    .map((range) => range.split(";")[0]!);
  for (const types of [AS_JSON, AS_STREAM]) {
    const name = names.find((candidate) => types.has(candidate));
    if (name) return types.get(name)!;
  }
  throw new Refusal(406, "NOT_ACCEPTABLE", "Accept application/graphql-response+json or application/json.");
}
