// The scenarios in docs/testing.md, run by the kit on the files beside them.
import { runInThisContext } from "node:vm";
import { regressionTest } from "@bridgelang/testing";
import { readPage } from "./pages.js";

const { blocks } = readPage("docs/testing.md");
const textOf = (section, language) =>
  blocks.find(({ heading, info }) => heading === section && info[0] === language).text;

const policy = textOf("Test a policy", "js")
  .replace(/^import .*/, "")
  .replace(/new URL\(.*\)/, "source");
runInThisContext(`(regressionTest, source) => {${policy}}`)(regressionTest, textOf("Test a policy", "bridge"));

const scenario = runInThisContext(`{${textOf("HTTP", "js")} scenario }`);
const nobody = { input: { ids: [] }, assertData: [], assertTraces: 0 };
regressionTest("http", { bridge: textOf("HTTP", "bridge"), scenarios: { "Query.names": { scenario, nobody } } });
