// `npm run test:packaging`. It installs from the npm registry, so it is no part of `npm test`.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { json, serve } from "../../packages/stdlib/test/server.js";
import { publicPackages, root, tarballName, umbrella } from "../../scripts/workspace.js";
import { followPage } from "./follow-page.js";
import { createProject, pack, run, scratch, userEnv } from "./projects.js";
import { PUBLIC_NAMES } from "./public-names.js";

const GREETING = { text: "Hello, ADA" };

function once(create) {
  let made;
  return () => (made ??= create());
}

async function createConsumer(name, specifiers) {
  const project = await createProject(name, [...specifiers, "@types/node@20"]);
  cpSync(join(import.meta.dirname, "consumer"), project, { recursive: true });
  return project;
}

/** A repository of the files as they are now, committed or not, and with nothing built. */
async function createRepository() {
  const repository = join(scratch, "repository");
  const filter = (path) => !["node_modules", "dist", ".git"].includes(basename(path));
  cpSync(root, repository, { recursive: true, filter });
  const git = (...args) => run(repository, "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", ...args);
  await git("init", "--quiet");
  await git("add", "--all");
  await git("commit", "--quiet", "--no-gpg-sign", "--no-verify", "--message", "Snapshot");
  return repository;
}

async function assertShipped(project, name) {
  const pkgDir = join(project, "node_modules", name);
  const { messages, pkg } = await publint({ pkgDir, pack: false, strict: true });
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg)),
    [],
  );
  assert.equal(readFileSync(join(pkgDir, "LICENSE"), "utf8"), readFileSync(join(root, "LICENSE"), "utf8"));
  assert.match(readFileSync(join(pkgDir, "README.md"), "utf8"), /^# /m);
  const strays = readdirSync(pkgDir, { recursive: true }).filter(
    (path) => !path.includes("node_modules") && /tsbuildinfo|\.test\.js$|(?<!\.d)\.ts$/.test(path),
  );
  assert.deepEqual(strays, []);
}

function announcedUrl(server) {
  return new Promise((resolve, reject) => {
    let said = "";
    server.on("error", reject).on("close", () => reject(new Error(`The server ended: ${said}`)));
    server.stderr.on("data", (chunk) => {
      const [, url] = /(http:\/\/127\.0\.0\.1:\d+)\s/.exec((said += chunk)) ?? [];
      if (url) resolve(url);
    });
  });
}

function worksAsTheUmbrella(getProject) {
  const bridge = async (...args) => run(await getProject(), "npx", "--no", "--", "bridge", ...args);

  test("import gives the public names, and runs on both engines and through GraphQL", async () => {
    const { names, ...seen } = JSON.parse(await run(await getProject(), process.execPath, "library.js"));
    assert.deepEqual(new Set(names), new Set(PUBLIC_NAMES.bridge.values));
    assert.deepEqual(seen, {
      interpreter: GREETING,
      compiler: GREETING,
      graphql: { data: { greet: GREETING } },
    });
  });

  test("the types check, and catch mistakes", async () => {
    const tsc = async (...args) => run(await getProject(), join(root, "node_modules/.bin/tsc"), ...args);
    const options = ["--noEmit", "--strict", "--target", "es2022", "types.ts"];
    await tsc(...options, "--module", "nodenext", "--lib", "es2022", "--types", "node");
    await tsc(...options, "--module", "preserve", "--moduleResolution", "bundler", "--lib", "esnext,dom");
  });

  test("the bridge command runs", async () => {
    assert.deepEqual(JSON.parse(await bridge("run", "greet.bridge", "--input", `{"name":"Ada"}`)), GREETING);
    assert.equal((await bridge("--version")).trim(), umbrella.manifest.version);
  });

  test("bridge serve finds graphql, which its bundle leaves to the install", async (t) => {
    const cwd = await getProject();
    const args = ["serve", "greet.bridge", "--schema", "schema.graphql", "--port", "0"];
    const server = spawn(join(cwd, "node_modules/.bin/bridge"), args, { cwd, env: userEnv });
    t.after(() => server.kill());
    const url = await announcedUrl(server);
    const query = new URLSearchParams({ query: `{ greet(name: "Ada") { text } }` });
    assert.deepEqual(await (await fetch(`${url}/graphql?${query}`)).json(), { data: { greet: GREETING } });
  });

  test("a description is imported, typed and served, by a configuration that has its JSON Schema", async (t) => {
    const cwd = join(await getProject(), "described");
    const inFolder = (...args) => run(cwd, "npx", "--no", "--", "bridge", ...args);
    const { $schema } = JSON.parse(readFileSync(join(cwd, "bridge.config.json"), "utf8"));
    assert.equal(JSON.parse(readFileSync(join(cwd, $schema), "utf8")).title, "bridge.config.json");
    await inFolder("import", "--out", "api");
    await inFolder("check", "--strict");
    await inFolder("types", "--out", "bridge.gen.ts");
    const options = ["--strict", "--target", "es2022", "--module", "nodenext", "--types", "node"];
    await run(cwd, join(root, "node_modules/.bin/tsc"), ...options, "caller.ts");

    const { origin } = await serve(t, ({ url }, response) => json(response, { title: `Book ${url}` }));
    assert.equal(await run(cwd, process.execPath, "caller.js", origin), "Book /books/7\n");
    const args = ["serve", "--port", "0", "--context", JSON.stringify({ api: { baseUrl: origin } })];
    const server = spawn(join(cwd, "../node_modules/.bin/bridge"), args, { cwd, env: userEnv });
    t.after(() => server.kill());
    const response = await fetch(`${await announcedUrl(server)}/graphql?query={getBook(id:8){title}}`);
    assert.deepEqual(await response.json(), { data: { getBook: { title: "Book /books/8" } } });
  });
}

describe("the tarballs, installed together", () => {
  const getTarballs = once(pack);
  const getProject = once(async () => createConsumer("from-tarballs", await getTarballs()));

  test("there is one for each public package", async () => {
    await getTarballs();
    const expected = publicPackages.map(({ manifest }) => tarballName(manifest));
    assert.deepEqual(new Set(readdirSync(join(scratch, "tarballs"))), new Set(expected));
  });

  for (const { manifest } of publicPackages) {
    test(`${manifest.name} satisfies publint, and has a README and the licence`, async () => {
      await assertShipped(await getProject(), manifest.name);
    });
  }

  worksAsTheUmbrella(getProject);

  test("getting started can be followed word for word", async (t) => {
    await followPage(t, "docs/getting-started.md", dirname((await getTarballs())[0]));
  });

  test("the regression kit runs, and its types check", async () => {
    const project = await getProject();
    const options = ["--strict", "--target", "es2022", "--module", "nodenext", "--types", "node"];
    await run(project, join(root, "node_modules/.bin/tsc"), ...options, "kit.ts");
    assert.match(await run(project, process.execPath, "--test-reporter=tap", "kit.js"), /^# pass 6$/m);
  });
});

describe("npm install git+file://", () => {
  const getProject = once(async () =>
    createConsumer("from-git", [`git+${pathToFileURL(await createRepository()).href}`]),
  );

  test("gives the umbrella alone, which satisfies publint and has a README and the licence", async () => {
    const project = await getProject();
    assert.deepEqual(readdirSync(join(project, "node_modules/@bridgelang")), ["bridge"]);
    await assertShipped(project, umbrella.manifest.name);
  });

  worksAsTheUmbrella(getProject);
});
