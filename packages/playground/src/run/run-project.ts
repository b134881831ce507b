import { compileBridge } from "@bridgelang/compiler";
import { executorFor } from "@bridgelang/compiler/internal";
import type { BridgeDocument, Logger, ToolMap } from "@bridgelang/core";
import { bindDocument, messageOf } from "@bridgelang/core/internal";
import { parseBridge } from "@bridgelang/parser";
import { createHostTools } from "../backend/host-tools.js";
import { createMockBackend, type Fetch } from "../backend/mock-fetch.js";
import { parseJson, printJson } from "../json.js";
import type { Project } from "../project.js";
import { CoverageLog, type Execute } from "./coverage.js";
import { runGraphql } from "./graphql.js";
import { problemOf } from "./problems.js";
import { Recorder } from "./recorder.js";
import { emptyReport, type Activity, type Report } from "./report.js";
import { runStandalone } from "./standalone.js";
import { nodeNames, tagNodes } from "./tag-nodes.js";

const PROGRESS_INTERVAL_MS = 80;
const MAX_LOGS = 100;
const MAX_PROBLEMS = 50;

export interface RunHost {
  /** Where a request goes that the mock backend does not answer. */
  network: Fetch;
  signal: AbortSignal;
  onProgress?: (activity: Activity) => void;
}

function loggerInto(logs: string[]): Logger {
  const at = (level: string) => (details: object, message: string) => {
    // The waterfall shows these.
    if (logs.length >= MAX_LOGS || message === "[bridge] tool failed") return;
    logs.push(`${level} ${message} ${printJson(details, 2000).replace(/\n\s*/g, " ")}`);
  };
  return { debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
}

/** Compiled from the document as written, so it is what `compileBridge` gives anywhere. */
function codeOf(document: BridgeDocument, tools: ToolMap, demands: CoverageLog["demands"]): string {
  const modules = [...demands].map(([operation, requestedFields]) => {
    const { code } = compileBridge(document, { operation, requestedFields, tools });
    return demands.size > 1 ? `// ${operation}\n${code}` : code;
  });
  return modules.join("\n");
}

async function runInto(report: Report, project: Project, { network, signal, onProgress }: RunHost): Promise<void> {
  const written = parseBridge(project.source, { filename: "main.bridge" });
  const context = parseJson(project.context, "The context");
  const { fetch, requests } = createMockBackend(project.routes, network);
  const hostTools = createHostTools(fetch);
  const document = tagNodes(written);
  const coverage = new CoverageLog();
  const background: Promise<void>[] = [];
  const { executeBridge } = executorFor(project.engine);
  const execute: Execute = coverage.watch((options) => {
    return executeBridge({ ...options, waitUntil: (work) => void background.push(work) });
  });

  const recorder = new Recorder(nodeNames(written));
  const session = { project, document, execute, context, signal, logger: loggerInto(report.logs) };
  const progress = setInterval(() => onProgress?.(recorder.activity()), PROGRESS_INTERVAL_MS);
  try {
    const run = project.mode === "graphql" ? runGraphql : runStandalone;
    const { data, problems } = await run({ ...session, tools: recorder.watch(hostTools) });
    report.data = printJson(data);
    report.problems = problems.slice(0, MAX_PROBLEMS);
    if (problems.length > MAX_PROBLEMS) report.problems.push({ text: `… and ${problems.length - MAX_PROBLEMS} more.` });
  } catch (error) {
    report.problems = (error instanceof AggregateError ? error.errors : [error]).map((each) => problemOf(each));
  }
  await Promise.all(background);
  clearInterval(progress);
  Object.assign(report, recorder.activity(), { requests });

  const shown = project.mode === "graphql" ? bindDocument(written).bridges : coverage.demands;
  report.coverage = coverage.summarize(document, [...shown.keys()]);
  try {
    report.code = codeOf(written, hostTools, coverage.demands);
  } catch (error) {
    report.code = `// It does not compile: ${JSON.stringify(messageOf(error))}`;
  }
}

/** Never rejects: whatever goes wrong is among the report's problems. */
export async function runProject(project: Project, host: RunHost): Promise<Report> {
  const report = emptyReport();
  await runInto(report, project, host).catch((error: unknown) => report.problems.push(problemOf(error)));
  return report;
}
