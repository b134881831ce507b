import { BLANK_PROJECT, BLANK_ROUTE, type Project, type Route } from "../project.js";

export interface Example {
  id: string;
  title: string;
  /** What it teaches, and something to change. Text between backticks is code. */
  lesson: string;
  exercise: string;
  project: Project;
}

type Draft = Omit<Example, "project"> & Partial<Omit<Project, "input" | "context" | "variables">>;

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** One line for each entry of a table, which reads better than a line for each value. */
function tableJson(table: object): string {
  const line = (row: unknown): string => JSON.stringify(row, null, 1).replace(/\n\s*/g, " ");
  if (Array.isArray(table)) return `[\n${table.map((row) => `  ${line(row)}`).join(",\n")}\n]\n`;
  const rows = Object.entries(table).map(([key, row]) => `  ${JSON.stringify(key)}: ${line(row)}`);
  return `{\n${rows.join(",\n")}\n}\n`;
}

export function route(url: string, delayMs: number, body: object, options: Partial<Route> = {}): Route {
  return { ...BLANK_ROUTE, url, delayMs, body: tableJson(body), ...options };
}

/** The input serves as the GraphQL variables too. */
export function example(draft: Draft & { input: object; context?: object }): Example {
  const { id, title, lesson, exercise, input, context = {}, ...rest } = draft;
  const project = { ...BLANK_PROJECT, ...rest, input: json(input), variables: json(input), context: json(context) };
  return { id, title, lesson, exercise, project };
}
