// `npm run test:gitea`: a real Gitea's own description, imported and served unedited.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { project, until } from "../cli/support.js";
import { freePort } from "../support/ports.js";

const NOBODY = 65534;
const LOGIN = { user: "ada", password: "pässword: 1" };

const settingsFor = (home, port) => `WORK_PATH = ${home}
[database]
DB_TYPE = sqlite3
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
ROOT_URL = http://127.0.0.1:${port}/
OFFLINE_MODE = true
DISABLE_SSH = true
[security]
INSTALL_LOCK = true
[cron.update_checker]
ENABLED = false
[log]
LEVEL = warn
`;

/** Gives its origin. */
async function startGitea(t) {
  const home = mkdtempSync(join(tmpdir(), "bridge-gitea-"));
  const settings = join(home, "app.ini");
  const port = await freePort();
  writeFileSync(settings, settingsFor(home, port));
  // Gitea refuses to run as root.
  const isRoot = process.getuid?.() === 0;
  if (isRoot) for (const path of [home, settings]) chownSync(path, NOBODY, NOBODY);
  const env = { PATH: process.env.PATH, HOME: home };
  const options = { cwd: home, env, ...(isRoot && { uid: NOBODY, gid: NOBODY }) };
  const argumentsOf = (...words) => ["--config", settings, ...words];
  let stop = async () => {};
  t.after(async () => {
    await stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });

  const user = ["--username", LOGIN.user, "--password", LOGIN.password, "--email", "ada@example.com"];
  execFileSync("gitea", argumentsOf("migrate"), options);
  execFileSync("gitea", argumentsOf("admin", "user", "create", ...user, "--must-change-password=false"), options);
  const server = spawn("gitea", argumentsOf("web"), { ...options, stdio: ["ignore", "ignore", "inherit"] });
  const exited = once(server, "exit");
  stop = () => (server.kill("SIGKILL"), exited);
  const origin = `http://127.0.0.1:${port}`;
  await until(() =>
    fetch(`${origin}/api/healthz`).then(
      ({ ok }) => ok,
      () => assert.equal(server.exitCode, null),
    ),
  );
  return origin;
}

test("Gitea, through its imported description", async (t) => {
  const origin = await startGitea(t);
  const swagger = await (await fetch(`${origin}/swagger.v1.json`)).text();
  const described = Object.values(JSON.parse(swagger).paths).flatMap(Object.keys).length;
  const user = project(t, { "swagger.json": swagger });

  const { stderr } = await user.bridge("import swagger.json --out api");
  t.diagnostic(/Imported.*/.exec(stderr)?.[0] ?? stderr);
  assert.match(stderr, new RegExp(`^Imported ${described} of ${described} operations`, "m"));
  for (const args of [
    "check api --schema api/schema.graphql --strict",
    "check api --openapi api=swagger.json",
    "fmt --check api",
  ]) {
    const { code, stdout } = await user.bridge(args);
    assert.equal(code, 0, stdout);
  }

  async function connect(auth) {
    user.write("context.json", JSON.stringify({ api: { baseUrl: `${origin}/api/v1`, auth } }));
    const { post, url } = await user.serve("api --schema api/schema.graphql --context @context.json --uploads");
    async function ask(query) {
      const { body } = await post("/graphql", { query });
      assert.deepEqual(body.errors, undefined);
      return Object.values(body.data)[0];
    }
    return { ask, post, url };
  }
  const { ask, post, url } = await connect({ BasicAuth: LOGIN });
  const repository = 'owner: "ada", repo: "notes"';

  await t.test("a repository and issues are created and listed", async () => {
    const created = await ask(
      'mutation { createCurrentUserRepo(input: { name: "notes", private: true, auto_init: true, readme: "Default" }) { full_name owner { login } } }',
    );
    assert.deepEqual(created, { full_name: "ada/notes", owner: { login: "ada" } });
    const label = await ask(
      `mutation { issueCreateLabel(${repository}, input: { name: "bug", color: "#ee0701" }) { id } }`,
    );
    await ask(
      `mutation { issueCreateIssue(${repository}, input: { title: "Blåbær & co", labels: [${label.id}] }) { id } }`,
    );
    await ask(`mutation { issueCreateIssue(${repository}, input: { title: "Done", closed: true }) { id } }`);

    assert.deepEqual(await ask("{ userCurrentListRepos { name private } }"), [{ name: "notes", private: true }]);
    assert.deepEqual(await ask(`{ issueListIssues(${repository}, state: open) { number title labels { name } } }`), [
      { number: 1, title: "Blåbær & co", labels: [{ name: "bug" }] },
    ]);
    assert.deepEqual(await ask(`{ issueListIssues(${repository}, state: all, limit: 1, page: 1) { title } }`), [
      { title: "Done" },
    ]);
  });

  await t.test("a file is uploaded and one is downloaded", async () => {
    const query = `mutation ($file: Upload!) { issueCreateIssueAttachment(${repository}, index: 1, input: { attachment: $file }) { name size } }`;
    const body = new FormData();
    body.set("operations", JSON.stringify({ query, variables: { file: null } }));
    body.set("map", JSON.stringify({ 0: ["variables.file"] }));
    body.set("0", new File(["12345"], "note.txt", { type: "text/plain" }));
    const response = await fetch(`${url}/graphql`, {
      method: "POST",
      body,
      headers: { "apollo-require-preflight": "true" },
    });
    assert.deepEqual(await response.json(), { data: { issueCreateIssueAttachment: { name: "note.txt", size: 5 } } });
    assert.match(atob(await ask(`{ repoGetRawFile(${repository}, filepath: "README.md") }`)), /^# notes/);
  });

  await t.test("a token signs in, and without a credential the private repository is not found", async () => {
    const { sha1 } = await ask(
      'mutation { userCreateToken(username: "ada", input: { name: "t", scopes: ["read:repository"] }) { sha1 } }',
    );
    const query = `{ repoGet(${repository}) { name } }`;
    assert.deepEqual(await (await connect({ AuthorizationHeaderToken: `token ${sha1}` })).ask(query), {
      name: "notes",
    });
    const { body } = await (await connect(undefined)).post("/graphql", { query });
    assert.deepEqual([body.data, body.errors.length], [{ repoGet: null }, 1]);
  });

  await t.test("a repository is deleted", async () => {
    assert.equal(await ask(`mutation { repoDelete(${repository}) }`), true);
    assert.deepEqual((await post("/graphql", { query: "{ userCurrentListRepos { name } }" })).body.data, {
      userCurrentListRepos: [],
    });
  });
});
