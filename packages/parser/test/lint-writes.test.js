import assert from "node:assert/strict";
import { test } from "node:test";
import { parseBridge } from "../dist/index.js";
import { lintBridge } from "../dist/internal.js";
import { textInRange } from "./support/helpers.js";

const BLOCKS = `
tool api from std.httpCall { .baseUrl <- context.url }
tool shop from api { .method = POST }
tool search from shop { .http.idempotent = true }
tool signed from api { with shop as token .headers.Authorization <- token.value }
define authorize { with auth output.user <- auth.user output.ok <- auth.allowed or throw "no" }
define authorizeFirst { with auth alias ok <- auth.allowed or throw "no" force ok output.user <- auth.user }
define pay { with shop shop.cents <- input.cents output.id <- shop.id output.note <- input.note }
define payNow { with shop force shop output.done = true }
define positive { output <- input.in > 0 }
`;
const CHECK = `with auth alias ok <- auth.allowed or throw "no" force ok`;

function lint(code, version, body, type = "Mutation") {
  const source = `version ${version}\n${BLOCKS}\nbridge ${type}.m { ${body} }`;
  const found = lintBridge(parseBridge(source)).filter((warning) => warning.code === code);
  return found.map(({ message, range }) => ({ message, at: textInRange(source, range) }));
}

/** A case is a body, the text that its warnings point at, and the type of its operation. */
function testRule(code, versions, cases) {
  for (const [body, places, type] of cases) {
    test(`${code} ${places.length > 0 ? "is reported" : "is quiet"} in: ${body}`, () => {
      for (const version of versions)
        assert.deepEqual(
          lint(code, version, body, type).map(({ at }) => at),
          places,
        );
    });
  }
}

const OK = ["force ok"];

testRule(
  "check-does-not-hold",
  ["1.5", "1.6"],
  [
    [`${CHECK} with shop force shop`, OK],
    [`${CHECK} with shop force shop`, OK, "Query"],
    [`${CHECK} with shop force shop catch null`, OK],
    [`${CHECK} with shop output <- shop`, OK],
    [`${CHECK} with shop output.id <- shop:input.cents`, OK],
    [`${CHECK} with api api.method = delete output <- api`, OK, "Query"],
    [`${CHECK} with payments force payments`, OK],
    [`${CHECK} with payments output <- payments`, OK],
    [`${CHECK} with pay force pay`, OK],
    [`${CHECK} with payNow output <- payNow`, OK],
    [`${CHECK} output <- input.l[] as e { with shop force shop }`, OK],
    [`${CHECK} with shop shop.user <- auth.user force shop`, OK],
    [`${CHECK} with shop shop.x <- ok catch false force shop`, OK],
    [`${CHECK} with shop shop.x <- input.c ? ok : 1 force shop`, OK],
    [`${CHECK} with shop shop.x <- input.x ?? ok force shop`, OK],
    [`${CHECK} with shop shop.x <- input.x shop.x <- ok force shop`, OK],
    [`${CHECK} with pay pay.note <- ok force pay`, OK],
    [`${CHECK} with shop as a with shop as b a.x <- ok force a force b`, OK],
    [`${CHECK} with shop output.a <- ok ? shop.a : 0 output.b <- shop.b`, OK],
    [`with positive alias ok <- positive:input.n or throw "no" force ok with shop force shop`, OK],
    [`with std.str.length alias ok <- length:input.s > 0 or panic "no" force ok with shop force shop`, OK],
    [`with shop as risk alias ok <- risk.low or throw "no" force ok with shop force shop`, OK],
    [`with authorize force authorize with shop force shop`, ["force authorize"]],
    [`with authorize force authorize with shop shop.user <- authorize.user force shop`, ["force authorize"]],
    [`with api as verify force verify with shop force shop`, ["force verify"]],
    [`output <- input.l[] as e { ${CHECK} with shop force shop }`, OK],
    [`output <- input.l[] as e { with auth alias ok <- auth.allowed or continue force ok with shop force shop }`, OK],

    [`alias ok <- input.n > 0 or throw "no" force ok with shop force shop`, []],
    [`alias a <- input.a or throw "a" alias b <- input.b or throw "b" force a force b with shop force shop`, []],
    [`${CHECK} with shop shop.cents <- ok ? input.cents : 0 force shop`, []],
    [`${CHECK} with shop shop.cents <- ok catch throw "refused" force shop`, []],
    [`${CHECK} with shop shop.cents <- auth.allowed ? input.cents : throw "no" force shop`, []],
    [`${CHECK} with shop alias paid <- ok ? shop.id : null force paid`, []],
    [`${CHECK} with shop as a with shop as b a.x <- ok b.x <- a.id force a force b`, []],
    [`${CHECK} with pay pay.cents <- ok and input.cents force pay`, []],
    [`${CHECK} with rates with payments payments.x <- ok payments.rate <- rates.usd force payments`, []],
    [`${CHECK} with api with search output.a <- api output.b <- search`, []],
    [`${CHECK} with signed output <- signed`, []],
    [`${CHECK} with shop with users output.a <- shop output.b <- users`, [], "Query"],
    [`${CHECK} with std.audit force audit`, []],
    [`${CHECK} with http.respond force respond`, []],
    [`with authorizeFirst as a force a with shop shop.user <- a.user force shop`, []],
    [`with shop alias ok <- shop.paid or throw "declined" force shop force ok`, []],
    [`with shop as a with shop as b force a force b`, []],
    [`with payments with mail with std.audit force payments force mail force audit`, []],
    [`with shop as a with shop as b a.x <- input.x ?? throw "no" alias id <- a.id force id force b`, []],
  ],
);

testRule(
  "check-does-not-hold",
  ["1.6"],
  [
    [`${CHECK} alias paid <- shop(cents: input.cents) force paid`, OK],
    [`${CHECK} with shop force shop when input.now`, OK],
    [`${CHECK} require auth.active else throw "gone" with shop force shop`, OK],
    [`${CHECK} with shop after auth force shop`, OK],
    [`with auth alias ok <- auth.allowed or throw { message: "no" } force ok with shop force shop`, OK],
    [`with auth require auth.allowed else throw "no" with shop force shop`, []],
    [`${CHECK} require ok else throw "no" with shop force shop`, []],
    [`${CHECK} with shop after ok force shop`, []],
    [`${CHECK} with pay after ok force pay`, []],
    [`${CHECK} with shop force shop when ok`, []],
    [`${CHECK} with shop force shop when auth.allowed`, []],
    [`${CHECK} with shop shop.x <- ok catch e => throw e force shop`, []],
    [
      `with shop as a with shop as b after a with shop as undo force a
    alias second <- b.id catch e => (undo.done ? throw e : throw e) force second`,
      [],
    ],
  ],
);

testRule(
  "write-not-forced",
  ["1.5", "1.6"],
  [
    [`with shop output.id <- input.id output.name <- shop.name`, ["shop"]],
    [`with shop output.name <- shop.name`, ["shop"]],
    [`with payments with http.respond force respond output.id <- payments.id`, ["payments"]],
    [`with api api.method <- input.new ? "POST" : "PUT" output.id <- api.id`, ["api"]],
    [`with shop output.id <- shop:input.cents`, ["shop:input.cents"]],
    [`with pay output <- pay`, ["pay"]],
    [`with payNow output.done <- payNow.done`, ["payNow"]],
    [`with pay as a with pay as b force a output.id <- b.id`, ["b"]],
    [`with shop as a with shop as b force a output.id <- b.id`, ["b"]],
    [`with shop with api api.id <- shop.id output.name <- api.name`, ["shop"]],
    [`output.rows <- input.l[] as e { with shop force shop }`, ["shop"]],
    [`with users with lookUp users.id <- lookUp.id output.name <- users.name`, ["users"]],
    [`${CHECK} with payments output.user <- auth.user output.id <- payments.id`, ["payments"]],

    [`with shop force shop output.name <- shop.name`, []],
    [`with shop force shop catch null`, []],
    [`with shop output <- shop`, []],
    [`with shop output <- shop.id`, []],
    [`with pay force pay output.id <- pay.id`, []],
    [`with payNow output <- payNow`, []],
    [`with shop as a with shop as b b.x <- a.id force b`, []],
    [`with shop alias id <- input.c ? shop.id : null force id output.id <- id`, []],
    [`alias rows <- input.l[] as e { with shop .id <- shop.id } force rows output.rows <- rows`, []],
    [`with api with search with signed output.a <- api output.b <- search output.c <- signed`, []],
    [`with payments with users force payments output.name <- users.name`, []],
    [`with payments with users payments.to <- users.name output <- payments`, []],
    [`with std.str.trim output.name <- trim:input.name`, []],
    [`with shop output.name <- shop.name`, [], "Query"],
  ],
);

testRule(
  "write-not-forced",
  ["1.6"],
  [
    [`output <- { id: shop(a: 1).id }`, ["shop(a: 1)"]],
    [`alias made <- shop(a: 1) output.id <- made.id`, ["shop(a: 1)"]],
    [`alias made <- shop(a: 1) force made output <- { id: made.id }`, []],
    [`with shop force shop when input.now`, []],
    [`with shop as a with shop as b after a force b`, []],
    [`with shop require shop.paid else throw "declined" output.id <- shop.id`, []],
    [`output.user <- shop(id: 1, http.batch: { param: "id", key: "id" })`, []],
  ],
);

test("each warning says how to mend it in the file's version", () => {
  const messageOf = (...args) => lint(...args)[0].message;
  const unheld = `${CHECK} with shop force shop`;
  assert.match(messageOf("check-does-not-hold", "1.5", unheld), /"shop".*1\.6.*"require .*inputs through "ok"/);
  assert.match(messageOf("check-does-not-hold", "1.6", unheld), /"shop".*"require .*"after ok"/);
  assert.match(messageOf("write-not-forced", "1.5", "with shop output.a <- shop.a"), /"force shop".*http\.idempotent/);
  assert.match(messageOf("write-not-forced", "1.5", "with shop output.a <- input.c ? shop.a : 0"), /with an alias/);
});
