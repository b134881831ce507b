import assert from "node:assert/strict";
import { httpTest, json } from "./support.js";

httpTest(
  "a read is retried, a write is not",
  (_, response, nth) => json(response, { nth }, { "retry-after": "0" }, nth === 2 ? 200 : 503),
  async ({ run, seen }) => {
    assert.deepEqual(await run(`api.http.retry = 2 o <- api`), { nth: 2 });
    await assert.rejects(run(`api.http.retry = 2 api.method = POST o <- api`), /503/);
    assert.equal(seen.length, 3);
  },
);

httpTest(
  "which statuses and methods are retried",
  ({ url }, response) => json(response, {}, {}, Number(url.split("/")[2])),
  async ({ call, seen }) => {
    const attempts = async (status, method, http) => {
      const before = seen.length;
      await call({ path: status, method, http: { retry: 1, ...http } }).catch(() => {});
      return seen.length - before;
    };
    for (const status of [408, 429, 502, 503, 504]) assert.equal(await attempts(status), 2);
    for (const status of [400, 404, 500]) assert.equal(await attempts(status), 1);
    for (const method of ["HEAD", "PUT", "DELETE", "OPTIONS"]) assert.equal(await attempts(503, method), 2);
    for (const method of ["POST", "PATCH"]) assert.equal(await attempts(503, method), 1);
    assert.equal(await attempts(503, "POST", { idempotent: true }), 2);
    assert.equal(await attempts(503, "GET", { retry: undefined }), 1);
    assert.equal(await attempts(503, "GET", { accept: [503] }), 1);
  },
);

httpTest(
  "a reset and a cut-off reply are retried, with the same body",
  ({ body }, response, nth) => {
    if (nth === 1) response.socket.resetAndDestroy();
    else if (nth === 2) response.write("{", () => response.destroy());
    else json(response, body);
  },
  async ({ call }) => assert.equal(await call({ method: "PUT", a: 1, http: { retry: 2 } }), `{"a":1}`),
);

const retryAfters = { seconds: () => "1", "a date": (time) => new Date(time).toUTCString() };
for (const [form, write] of Object.entries(retryAfters)) {
  let opensAt;
  httpTest(
    `Retry-After as ${form} is waited for`,
    (_, response, nth) => {
      if (nth === 1) opensAt = form === "seconds" ? Date.now() + 990 : Math.ceil(Date.now() / 1000 + 0.5) * 1000;
      if (nth > 1 && Date.now() >= opensAt - 10) json(response, "open");
      else json(response, {}, { "retry-after": write(opensAt) }, 429);
    },
    async ({ call }) => assert.equal(await call({ http: { retry: 1 } }), "open"),
  );
}

httpTest(
  "a Retry-After past the call's timeout ends the retries at once",
  (_, response) => json(response, {}, { "retry-after": "99999999999" }, 503),
  async ({ call, seen }) => {
    await assert.rejects(call({ http: { retry: 5 } }, { toolTimeoutMs: 600_000 }), /status 503/);
    assert.equal(seen.length, 1);
  },
);
