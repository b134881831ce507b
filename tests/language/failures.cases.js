// Failures as values, and errors with codes.
import assert from "node:assert/strict";

const failsWith = (properties) => () => Promise.reject(Object.assign(new Error("upstream says no"), properties));
const propertiesOf = ({ kind, code, status, details }) => [kind, code, status, details];

export default {
  "a named catch sees what a tool threw": {
    tools: { api: failsWith({ code: "GONE", status: 404, body: { why: "gone" }, secret: 1 }) },
    body: `with api\no <- api.name catch e => e`,
    data: { kind: "tool", message: "upstream says no", code: "GONE", status: 404, body: { why: "gone" } },
  },
  "a code that is no text and a status that is no number are absent": {
    tools: { api: failsWith({ code: 11000, status: "404" }) },
    body: `with api\no <- api.name catch e => e`,
    data: { kind: "tool", message: "upstream says no" },
  },
  "a named catch sees a throw, and a bad value": {
    body: `o <- [(throw { message: "m", code: "C", status: 400, details: [1] }) catch e => e, i.a.b catch e => e.kind]`,
    data: [{ kind: "throw", message: "m", code: "C", status: 400, details: [1] }, "value"],
  },
  "a handler can call, and catch in its turn": {
    body: `with a\nwith fail\no <- fail.v catch e => a(_error: "second").v catch f => "{e.message}, {f.message}"`,
    data: "boom, second",
  },
  "a handler does not run without a failure": { body: `with a\no <- 1 catch e => a(v: e.kind)`, data: 1, calls: {} },
  "throw e raises the same failure": {
    tools: { api: failsWith({ status: 500 }) },
    body: `with api\no <- api.name catch e => e.status == 404 ? null : throw e`,
    error: /upstream says no/,
    at: "api.name",
    check: ({ error }) => assert.deepEqual([error.kind, error.cause.status], ["tool", 500]),
  },
  "throw e keeps the class of a timeout": {
    tools: { never: () => new Promise(() => {}) },
    body: `with never\no <- never.v catch e => throw e`,
    options: { toolTimeoutMs: 5 },
    error: /^BridgeTimeoutError/,
  },
  "a panic is not caught": { body: `o <- (i.x ?? panic "stop") catch e => 1`, error: /BridgePanicError/ },
  "a loop signal is not caught": {
    body: `o <- i.l[] as x => (x ?? continue) catch e => 0`,
    input: { l: [null, 1] },
    data: [1],
  },
  "a throw has a code, a status and details": {
    body: `o <- throw { message: "No {i.id}", code: "NOT_FOUND", status: 404, details: { id: i.id } }`,
    input: { id: 7 },
    error: /^BridgeRuntimeError: No 7$/,
    check: ({ error }) => assert.deepEqual(propertiesOf(error), ["throw", "NOT_FOUND", 404, { id: 7 }]),
  },
  "a throw needs a message": { body: `o <- throw { code: "X" }`, syntaxError: /message/ },
  "a fixed status is checked in the file": { body: `o <- throw { message: "m", status: 200 }`, syntaxError: /400/ },
  ...Object.fromEntries(
    [399, 600, 404.5, "404"].map((status) => [
      `a throw does not take the status ${JSON.stringify(status)}`,
      { body: `o <- throw { message: "m", status: i.status }`, input: { status }, error: /from 400 to 599/ },
    ]),
  ),
  "a throw takes the statuses 400 and 599": {
    body: `o <- i.l[] as s => (throw { message: "m", status: s }) catch e => e.status`,
    input: { l: [400, 599] },
    data: [400, 599],
  },
};
