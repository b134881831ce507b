// Everything that a user can edit: what is saved, shared and run.

export const MODES = ["standalone", "graphql"] as const;
export const ENGINES = ["compiler", "interpreter"] as const;
export const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"] as const;
export const OUTCOMES = ["200", "404", "429", "500", "503", "drop", "hang"] as const;

/** The longest delay that a timer can hold. */
export const MAX_DELAY_MS = 2 ** 31 - 1;

export interface Route {
  method: (typeof METHODS)[number];
  /** A segment such as `:id` matches any one segment. */
  url: string;
  delayMs: number;
  outcome: (typeof OUTCOMES)[number];
  /** A path or query parameter whose value picks the reply out of `body`. Empty to send all of `body`. */
  key: string;
  body: string;
  /** A query parameter that keeps the rows of `body` whose field of that name has one of its values. */
  filter?: string;
  /** Sends a list this many rows at a time, by `?page=`, with a `Link` to the next. */
  pageSize?: number;
}

export interface Project {
  source: string;
  mode: (typeof MODES)[number];
  engine: (typeof ENGINES)[number];
  /** When the program has no such operation, its first one runs. */
  operation: string;
  input: string;
  context: string;
  /** Kept this way round so that a field added to the program starts out requested. */
  skippedFields: string[];
  partialSuccess: boolean;
  timeoutMs: number;
  schema: string;
  query: string;
  variables: string;
  routes: Route[];
}

export const BLANK_ROUTE: Route = {
  method: "GET",
  url: "https://api.example/path",
  delayMs: 100,
  outcome: "200",
  key: "",
  body: "{}\n",
};

export const BLANK_PROJECT: Project = {
  source: "version 1.6\n",
  mode: "standalone",
  engine: "compiler",
  operation: "",
  input: "{}\n",
  context: "{}\n",
  skippedFields: [],
  partialSuccess: false,
  timeoutMs: 3000,
  schema: "",
  query: "",
  variables: "{}\n",
  routes: [],
};

const CHOICES: Record<string, readonly unknown[]> = {
  mode: MODES,
  engine: ENGINES,
  method: METHODS,
  outcome: OUTCOMES,
};

function fits(name: string, value: unknown, usual: unknown): boolean {
  if (Array.isArray(usual)) return Array.isArray(value);
  if (typeof value !== typeof usual) return false;
  if (typeof value === "number") return value >= 0 && value <= MAX_DELAY_MS;
  return CHOICES[name]?.includes(value) ?? true;
}

function readLike<T extends object>(blank: T, stored: unknown, what: string): T {
  if (typeof stored !== "object" || stored === null || Array.isArray(stored)) throw new Error(`it holds no ${what}`);
  const entries = Object.entries(blank).map(([name, usual]) => {
    const value = (stored as Record<string, unknown>)[name] ?? usual;
    if (!fits(name, value, usual)) throw new Error(`the ${what}'s "${name}" is not valid`);
    // The editor ends lines with LF, and positions in a run's report must match its text.
    return [name, typeof value === "string" ? value.replace(/\r\n?/g, "\n").replace(/^\uFEFF/, "") : value];
  });
  return Object.fromEntries(entries) as T;
}

/** What a route has only if it uses it. */
const LIST_SETTINGS = { filter: "", pageSize: 0 };

function readRoute(stored: unknown): Route {
  const { filter, pageSize, ...route } = readLike({ ...BLANK_ROUTE, ...LIST_SETTINGS }, stored, "route");
  return { ...route, ...(filter !== "" && { filter }), ...(pageSize > 0 && { pageSize }) };
}

/** Checks data from a link or from storage. What is absent takes its usual value; what is wrong is refused by name. */
export function readProject(stored: unknown): Project {
  const project = readLike(BLANK_PROJECT, stored, "project");
  return {
    ...project,
    skippedFields: project.skippedFields.filter((field) => typeof field === "string"),
    routes: project.routes.map(readRoute),
  };
}
