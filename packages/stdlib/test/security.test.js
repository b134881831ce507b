import assert from "node:assert/strict";
import { createHash, createHmac } from "node:crypto";
import { BlockList, isIP } from "node:net";
import { test } from "node:test";
import fc from "fast-check";
import { std } from "../dist/index.js";
import { testExamples } from "./examples.js";
import { fuzzSettings } from "./fuzz-settings.js";

const bytes = new Uint8Array([0, 255]);
const NO_ADDRESSES = ["10.0.0", "010.0.0.1", "10.0.0.256", "0x0a.0.0.1", " 10.0.0.1", "10.0.0.1\n", "10.0.0.1:80"];
NO_ADDRESSES.push("10.0.0.1/8", "10.0.0.1, 10.0.0.2", "", ":::", "1::2::3", "[::1]", "1:2:3:4:5:6:7::8", ":10.0.0.1");

testExamples({
  "crypto.sha256": [
    ["æ", {}, createHash("sha256").update("æ").digest("hex")],
    [bytes, { as: "base64" }, createHash("sha256").update(bytes).digest("base64")],
    ["a", { as: "rot13" }, undefined],
    [undefined, {}, undefined],
  ],
  "crypto.hmac": [
    ["", { key: bytes, as: "base64" }, createHmac("sha256", bytes).digest("base64")],
    [undefined, { key: "k" }, undefined],
    [undefined, {}, /needs text or bytes as "key", but it is missing/],
    ["a", { key: "" }, /"key" that is not empty/],
  ],
  "crypto.equal": [
    ["ab", { value: "ab" }, true],
    ["abab", { value: "ab" }, false],
    ["ab", { value: "abab" }, false],
    ["\ud800", { value: "\ud801" }, false],
    ["", { value: "" }, false],
    [null, { value: null }, false],
    ["1", { value: 1 }, /needs text as "value", but it is of type number/],
  ],
  "net.inCidr": [
    ["10.255.255.255", { cidr: "10.1.2.3/8" }, true],
    ["::FFFF:a00:1", { cidr: "10.0.0.0/8" }, true],
    ["10.0.0.1", { cidr: "::ffff:10.0.0.0/104" }, true],
    ["::10.0.0.1", { cidr: "10.0.0.0/8" }, false],
    ["10.0.0.1", { cidr: "::/0" }, false],
    ["::1", { cidr: "0.0.0.0/0" }, false],
    ["::1", { cidr: "::1" }, true],
    ["fe80::1%eth0", { cidr: "fe80::/10" }, true],
    ["10.0.0.1", { cidr: [] }, false],
    ["10.0.0.1", { cidr: ["10.0.0.0/8", "10.0.0.0/33"] }, /needs ranges such as .* but got "10.0.0.0\/33"/],
    ["10.0.0.1", { cidr: "10.0.0.0/" }, /needs ranges/],
    ["10.0.0.1", {}, /as "cidr", but it is missing/],
    [undefined, { cidr: "::/0" }, /needs an IP address/],
    ...NO_ADDRESSES.map((text) => [text, { cidr: "0.0.0.0/0" }, /needs an IP address/]),
  ],
});

test("crypto.uuid is new each time", () => {
  assert.match(std.crypto.uuid({}), /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  assert.notEqual(std.crypto.uuid({}), std.crypto.uuid({}));
});

test("net.inCidr takes the addresses that Node takes", () => {
  const pieces = fc.array(fc.constantFrom(":", "::", "1:", "0:0:0:", "ffff", "1", "g", ".", "1.2.3.4", "01"));
  const texts = fc.oneof(
    pieces.map((each) => each.join("")),
    fc.ipV6(),
    fc.ipV4Extended(),
  );
  const property = fc.property(texts, (text) => {
    const ask = () => std.net.inCidr({ in: text, cidr: ["::/0", "0.0.0.0/0"] });
    if (isIP(text)) assert.equal(ask(), true);
    else assert.throws(ask, /needs an IP address/);
  });
  fc.assert(property, fuzzSettings(2000));
});

test("net.inCidr agrees with Node's BlockList", () => {
  const families = [
    fc.tuple(fc.constant("ipv4"), fc.ipV4(), fc.ipV4(), fc.nat(32)),
    fc.tuple(fc.constant("ipv6"), fc.ipV6(), fc.ipV6(), fc.nat(128)),
  ];
  const property = fc.property(fc.oneof(...families), ([family, address, base, prefix]) => {
    fc.pre(family === "ipv4" || !std.net.inCidr({ in: address, cidr: "0.0.0.0/0" }));
    const list = new BlockList();
    list.addSubnet(base, prefix, family);
    assert.equal(std.net.inCidr({ in: address, cidr: `${base}/${prefix}` }), list.check(address, family));
  });
  fc.assert(property, fuzzSettings(1000));
});
