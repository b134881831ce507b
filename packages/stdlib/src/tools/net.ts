// Every address is 128 bits here, and IPv4 is where IPv6 maps it, under ::ffff:0:0/96. Only the usual spellings are
// read: "010.0.0.1" and "10.1" mean different things to different parsers.

import { boundedCache } from "../bounded-cache.js";
import { refuse } from "../kinds.js";
import { pureTool } from "../sync-tool.js";

const IPV4_PREFIX = 96;
const IPV4_BASE = 0xffff_0000_0000n;
const isIpv4 = (address: bigint): boolean => address >> 32n === 0xffffn;

function parseIpv4(text: string): number | undefined {
  const octets = /^(0|[1-9]\d{0,2})\.(0|[1-9]\d{0,2})\.(0|[1-9]\d{0,2})\.(0|[1-9]\d{0,2})$/
    .exec(text)
    ?.slice(1)
    .map(Number);
  return octets?.every((octet) => octet < 256) ? octets.reduce((sum, octet) => sum * 256 + octet) : undefined;
}

function parseAddress(text: string): bigint | undefined {
  if (!text.includes(".")) return parseGroups(text);
  const start = text.lastIndexOf(":") + 1;
  const low = parseIpv4(text.slice(start));
  const high = start === 0 ? IPV4_BASE : parseGroups(`${text.slice(0, start)}0:0`);
  return low === undefined || high === undefined ? undefined : high + BigInt(low);
}

function parseGroups(ipv6: string): bigint | undefined {
  const [head, tail, extra] = ipv6.split("::").map((half) => (half ? half.split(":") : []));
  const zeros = 8 - head!.length - (tail?.length ?? 0);
  if (extra || (tail ? zeros < 1 : zeros !== 0)) return undefined;
  const groups = [...head!, ...Array<string>(zeros).fill("0"), ...(tail ?? [])];
  if (!groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return undefined;
  return BigInt(`0x${groups.map((group) => group.padStart(4, "0")).join("")}`);
}

const rangeOf = /* @__PURE__ */ boundedCache(10_000, (cidr): ((address: bigint) => boolean) => {
  const [, text = "", length] = /^([^/]+)(?:\/(0|[1-9]\d{0,2}))?$/.exec(cidr) ?? [];
  const base = parseAddress(text);
  const prefix = length === undefined ? 128 : +length + (text.includes(":") ? 0 : IPV4_PREFIX);
  if (base === undefined || prefix > 128) {
    throw new Error(`std.net.inCidr needs ranges such as "10.0.0.0/8", but got ${JSON.stringify(cidr.slice(0, 60))}`);
  }
  const hostBits = BigInt(128 - prefix);
  // "::/0" is all of IPv6, and none of IPv4.
  return (address) => address >> hostBits === base >> hostBits && (prefix >= IPV4_PREFIX || !isIpv4(address));
});

export const inCidr = /* @__PURE__ */ pureTool(["in", "cidr"], ({ in: text, cidr }): boolean => {
  if (typeof text !== "string") refuse("net.inCidr", "in", "an IP address", text);
  // A socket's link-local address ends in the name of its interface.
  const address = parseAddress(text.includes(":") ? text.replace(/%[\w.-]+$/, "") : text);
  if (address === undefined) throw new Error(`std.net.inCidr needs an IP address as "in", but got other text`);
  // All are read first, so that a bad one fails whatever the address.
  const ranges = Array.from(Array.isArray(cidr) ? cidr : [cidr], (range: unknown) =>
    typeof range === "string" ? rangeOf(range) : refuse("net.inCidr", "cidr", "text or a list of texts", range),
  );
  return ranges.some((holds) => holds(address));
});
