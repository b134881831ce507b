import assert from "node:assert/strict";
import { test } from "node:test";
import { parseBridge } from "../dist/index.js";
import { lintBridge } from "../dist/internal.js";
import { textInRange, wrap } from "./support/helpers.js";

function lint(body, blocks = "") {
  const source = wrap(`o.used <- i\n${body}`, `tool api from std.httpCall\n${blocks}`, "1.6");
  return lintBridge(parseBridge(source)).map(({ code, range, message }) => [code, textInRange(source, range), message]);
}

const using = (wires) => `with api\n${wires}\no.x <- api`;
const inLoop = (wires) => `o.l <- i.l[] as e { with api\n${wires}\n.a <- api }`;
const BATCH = `{ "param": "id", "key": "id" }`;

function assertOne(warnings, code, at, message) {
  assert.deepEqual(
    warnings.map((warning) => warning.slice(0, 2)),
    [[code, at]],
  );
  assert.match(warnings[0][2], message);
}

for (const [wire, message] of Object.entries({
  "api.http.timeout = 5": /no option "timeout".*"timeoutMs"/,
  'api.http.pages = { "by": "link", "maxpages": 3 }': /"pages\.maxpages".*"maxPages"/,
  'api.http.batch <- { parm: "id", key: i.key }': /"batch\.parm".*"param"/,
  "api.http.auth.baerer <- i.token": /"bearer"/,
  "api.http.auth.basic.username <- i.name": /user/,
  "api.http.auth.oauth2.client_id <- i.id": /"clientId"/,
  'api.http = { "retries": 2 }': /"retry"/,
  "api.auth.bearer <- i.token": /sends "auth" as data.*"http\.auth"/,
})) {
  test(`an unknown name: ${wire}`, () => assertOne(lint(using(wire)), "unknown-http-input", wire, message));
}

for (const [wire, message] of Object.entries({
  "api.http.as = xml": /http\.as must be json, text, lines, bytes or base64/,
  'api.http.as <- i.raw ? "byte" : "json"': /http\.as must be/,
  'api.http.pages = { "by": "links" }': /http\.pages\.by must be link, url/,
  'api.http.pages = { "by": "link", "maxPages": 0 }': /maxPages must be a whole number, 1 or more/,
  "api.http.pages = link": /http\.pages must be an object/,
  'api.http.timeoutMs = "5s"': /timeoutMs must be a number/,
  "api.http.longIntegers = true": /longIntegers must be text or bigint/,
  "api.http.full = yes": /true or false/,
  'api.http.auth.bearer = ""': /bearer is missing or empty/,
  'api.http.accept = [404, "gone"]': /http\.accept/,
})) {
  test(`a wrong value: ${wire}`, () => assertOne(lint(using(wire)), "invalid-http-option", wire, message));
}

for (const [wires, message] of Object.entries({
  "api.http.batch.param = id api.id <- i.id": /http\.batch\.key is missing/,
  [`api.http.batch = ${BATCH} api.ids <- i.id`]: /"id", which has no wire/,
  [`api.http.batch = ${BATCH} api.id <- i.id api.http.as = text`]: /needs a list/,
  'api.http.pages = { "by": "cursor", "param": "after" }': /http\.pages\.next is missing/,
  "api.http.pages.by = offset": /http\.pages\.param is missing/,
  "api.http.breaker.failures = 3": /http\.breaker\.seconds/,
  "api.http.auth.basic.user <- i.name": /password is missing/,
  "api.http.auth.oauth2.clientId <- i.id": /tokenUrl is missing/,
})) {
  test(`a call that cannot work: ${wires}`, () =>
    assertOne(lint(using(wires)), "invalid-http-option", "with api", message));
}

test("the arguments of a call, a constant and a tool block that nothing uses are checked too", () => {
  assertOne(lint("o.x <- api(http: { retries: 1 })"), "unknown-http-input", "http: { retries: 1 }", /"retry"/);
  const wire = "api.http.pages <- const.paging";
  assertOne(lint(using(wire), `const paging = { "by": "next" }`), "invalid-http-option", wire, /by must be/);
  assertOne(lint("", "tool spare from api { .http.as = blob }"), "invalid-http-option", ".http.as = blob", /as must/);
});

test("a call in a loop is pointed to http.batch", () => {
  assertOne(lint(inLoop("api.id <- e")), "call-per-element", "api", /http\.batch/);
  const unbatched = `tool users from api { .http.batch = ${BATCH} }`;
  assertOne(
    lint("o.l <- i.l[] as e => users(id: e, http: { batch: null })", unbatched),
    "call-per-element",
    "users",
    /http\.batch/,
  );
});

for (const [body, blocks] of [
  [inLoop(`api.http.batch = ${BATCH} api.id <- e`)],
  [inLoop(`api.http.batch = ${BATCH} api.http.query.id <- e`)],
  [inLoop(`api.http.batch = ${BATCH} api <- e`)],
  ["o.l <- i.l[] as e => users(id: e)", `tool users from api { .http.batch = ${BATCH} }`],
  ["o.l <- i.l[] as e => one(e)", `define one { with api api.http.batch = ${BATCH} api.id <- input.in output <- api }`],
  [using("api.http <- i.options")],
  [using("api.http.pages <- i.paging api.http.pages.limit = 5")],
  [using("api.http.pages.by <- i.by")],
  [using("api.http.auth <- i.token ? { bearer: i.token } : null")],
  [using('api.http.query.batch = 1 api.http.empty = { "any": 1 } api.http.accept = 404')],
  [
    "with keyed keyed.http.batch.key = id keyed.id <- i.id o.x <- keyed",
    "tool keyed from api { .http.batch.param = id }",
  ],
  [using('api.http.auth.oauth2 <- { tokenUrl: i.url, clientId: "a", clientSecret: i.secret, scope: ["a", "b"] }')],
]) {
  test(`no warning: ${body}`, () => assert.deepEqual(lint(body, blocks), []));
}
