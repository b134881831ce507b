import { Failure, type SharedState } from "@bridgelang/core/internal";
import { isPlainObject } from "@bridgelang/stdlib/internal";
import type { GraphQLError, GraphQLResolveInfo } from "graphql";
import type { AnswerSize } from "../demand/answer-size.js";
import type { Host } from "../host.js";

/** What a bridge run or a tool call counts for. Each holds about this many fields' worth of memory while it waits. */
const STEP_COST = 20;

/** The list items in a field's arguments. One large variable can be given to a thousand aliases. */
function itemsIn(value: unknown): number {
  let count = 0;
  if (Array.isArray(value)) for (const item of value) count += 1 + itemsIn(item);
  else if (isPlainObject(value)) for (const key in value) count += itemsIn(value[key]);
  return count;
}

function pathOf({ path }: GraphQLResolveInfo): (string | number)[] {
  const keys: (string | number)[] = [];
  for (let step: typeof path | undefined = path; step; step = step.prev) keys.unshift(step.key);
  return keys;
}

/** Counts the work of one request, and halts the request when it passes `maxWork`. Work is counted before it is done. */
export class WorkMeter {
  private left: number;
  private refusal: GraphQLError | undefined = undefined;

  constructor(
    private readonly host: Host,
    private readonly scope: SharedState,
    private readonly limit: number,
    private readonly context: unknown,
  ) {
    this.left = limit;
    scope.meter = this;
  }

  get isExceeded(): boolean {
    return this.left < 0;
  }

  countRun(input: unknown, hasArguments: boolean): void {
    this.count(hasArguments && !this.isExceeded ? STEP_COST + itemsIn(input) : STEP_COST);
  }

  countCall(): void {
    this.count(STEP_COST);
  }

  countAnswer(size: AnswerSize, data: unknown): void {
    this.count(size.of(data, this.left));
  }

  /** One error for all the fields that are cut off. It has its path already, so graphql does not make another for each. */
  refusalAt(info: GraphQLResolveInfo): GraphQLError {
    return (this.refusal ??= new this.host.GraphQLError(this.message(), {
      nodes: info.fieldNodes,
      path: pathOf(info),
      extensions: { code: "BRIDGE_LIMIT" },
    }));
  }

  private count(work: number): void {
    this.left -= work;
    if (this.left >= 0 && this.host.options.onWork?.(this.context, work) === false) this.left = -1;
    if (this.left < 0 && !this.scope.haltedBy) this.scope.halt(new Failure("abort", this.message()));
  }

  private message(): string {
    const name = this.host.options.maxWorkName ?? "maxWork";
    return `The request needs more work than ${name} allows (${this.limit}). Select fewer fields, or shorter lists.`;
  }
}
