// What bridge.config.json adds to the files below it: their program, the host's tools, descriptions and a schema.

import { dirname } from "node:path";
import type { ToolMap } from "@bridgelang/core";
import { messageOf } from "@bridgelang/core/internal";
import type { FileSetting } from "@bridgelang/parser/internal";
import { findConfig, type Config } from "../config.js";
import { loadDescribedCalls } from "../descriptions.js";
import { expandPaths, SCHEMA_FILES } from "../files.js";
import { loadSchemaCheck } from "../schema.js";
import { loadTools } from "../tools.js";
import { pathOf, stampOf } from "./workspace.js";

export interface Project extends Pick<FileSetting, "tools" | "described" | "check"> {
  /** Files and folders. */
  files?: string[] | undefined;
}

export interface ProjectOptions {
  /** From `--tools`, which overrides a configuration's. */
  tools: ToolMap | undefined;
  /** Whether a configuration's `tools`, which is code, may be loaded. */
  isTrusted: boolean;
}

interface Loaded<Value> {
  value: Value | undefined;
  /** The files that it was read from, and their state then. */
  paths: string[];
  stamp: string;
}

const stampOfAll = (paths: string[]): string => paths.map(stampOf).join();

export class Projects {
  private readonly loaded = new Map<string, Promise<Loaded<unknown>>>();
  private readonly problems = new Map<string, string>();

  constructor(
    private readonly options: ProjectOptions,
    private readonly onProblem: (message: string) => void,
  ) {}

  /** A part that cannot be loaded is reported and left out, and the rest goes on working. */
  async around(uri: string): Promise<Project> {
    const path = pathOf(uri);
    const config = path === undefined ? undefined : await this.attempt(dirname(path), () => findConfig(dirname(path)));
    if (!config) return { tools: this.options.tools };
    const [tools, described, check] = await Promise.all([
      this.toolsOf(config),
      this.descriptionsOf(config),
      this.schemaCheckOf(config),
    ]);
    return { files: config.files ?? [dirname(config.path)], tools, described, check };
  }

  private async toolsOf({ tools: path }: Config): Promise<Project["tools"]> {
    const { tools, isTrusted } = this.options;
    if (tools || !isTrusted || path === undefined) return tools;
    // Node loads a module once, so its file is not watched.
    return this.load(`tools ${path}`, [], () => loadTools(path));
  }

  private async descriptionsOf({ openapi }: Config): Promise<Project["described"]> {
    if (!openapi) return undefined;
    return this.load(
      `openapi ${JSON.stringify(openapi)}`,
      Object.values(openapi),
      () => loadDescribedCalls(openapi),
      ({ files }) => files,
    );
  }

  private async schemaCheckOf({ schema, path }: Config): Promise<Project["check"]> {
    const files =
      schema && (await this.attempt(`schema of ${path}`, async () => expandPaths(schema, { kind: SCHEMA_FILES })));
    return files && this.load(`schema ${JSON.stringify(files)}`, files, () => loadSchemaCheck(files));
  }

  /** Loads again only once one of `paths`, or of those that the value names, has changed. */
  private async load<Value>(
    key: string,
    paths: string[],
    read: () => Promise<Value>,
    morePathsOf: (value: Value) => string[] = () => [],
  ): Promise<Value | undefined> {
    const refresh = async (earlier: Loaded<unknown> | undefined): Promise<Loaded<unknown>> => {
      if (earlier && earlier.stamp === stampOfAll(earlier.paths)) return earlier;
      const stamps = paths.map(stampOf);
      const value = await this.attempt(key, read);
      const more = value === undefined ? [] : morePathsOf(value);
      return { value, paths: [...paths, ...more], stamp: [...stamps, ...more.map(stampOf)].join() };
    };
    const latest = Promise.resolve(this.loaded.get(key)).then(refresh);
    this.loaded.set(key, latest);
    return (await latest).value as Value | undefined;
  }

  /** A problem is told once, not for each key that is typed. */
  private async attempt<Value>(key: string, read: () => Promise<Value>): Promise<Value | undefined> {
    try {
      const value = await read();
      this.problems.delete(key);
      return value;
    } catch (error) {
      const message = messageOf(error);
      if (![...this.problems.values()].includes(message)) this.onProblem(message);
      this.problems.set(key, message);
      return undefined;
    }
  }
}
