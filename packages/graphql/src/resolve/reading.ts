import type { ExecuteBridgeResult } from "@bridgelang/core";
import type { RunStarter } from "@bridgelang/core/internal";
import { isPlainObject } from "@bridgelang/stdlib/internal";
import type { GraphQLResolveInfo } from "graphql";
import type { AnswerSize } from "../demand/answer-size.js";
import { isNeeded, isWidenedAnywhere, type Need } from "../demand/demand.js";
import type { Gaps } from "../demand/gaps.js";
import type { Host } from "../host.js";
import type { BridgeRequest } from "../request/request.js";
import type { Coordinate } from "../schema/coordinates.js";
import { isInterfaceType } from "../schema/type-system.js";
import { toFieldError } from "./errors.js";
import { failuresOf, withErrors } from "./failed-parts.js";
import type { Readers } from "./later-resolvers.js";
import type { SharedRuns } from "./shared-runs.js";
import type { Tripwires } from "./tripwires.js";

/** What was worked out from one selection of a bridged field. */
export interface Findings {
  need: Need;
  requestedFields: string[];
  start: RunStarter;
  gaps: Gaps | undefined;
  readers: Readers;
  /** Absent without `maxWork`. */
  size: AnswerSize | undefined;
}

/** Apollo writes `__typename` into an entity, which may be a frozen constant or an object that a tool keeps. */
function ownEntity(entity: unknown, { owner }: Coordinate): unknown {
  if (!isPlainObject(entity)) return entity ?? null;
  return isInterfaceType(owner) ? { ...entity } : { ...entity, __typename: owner.name };
}

/** A bridged field under one selection: turns the result of a run into the field's value. */
export class Reading {
  readonly partialSuccess: boolean;
  sharedRuns: SharedRuns | undefined = undefined;
  /** Set when a failure fails the whole field, but more runs than is selected: only the failures of this need count. */
  private readonly counted: Need | undefined;

  constructor(
    private readonly host: Host,
    private readonly coordinate: Coordinate,
    private readonly tripwires: Tripwires,
    readonly findings: Findings,
  ) {
    const isPartial = host.options.partialSuccess !== false;
    this.counted = !isPartial && isWidenedAnywhere(findings.need) ? findings.need : undefined;
    this.partialSuccess = isPartial || this.counted !== undefined;
  }

  /** Throws what the field fails with. */
  serve({ data, errors }: ExecuteBridgeResult, request: BridgeRequest, info: GraphQLResolveInfo): unknown {
    const { gaps, readers, size } = this.findings;
    const { work } = request;
    if (work && size) {
      work.countAnswer(size, data);
      if (work.isExceeded) throw request.haltError(info);
    }
    let value = this.coordinate.field ? data : ownEntity(data, this.coordinate);
    const hasFailures = errors !== undefined && errors.length > 0;
    if (!hasFailures && gaps === undefined) return value;
    if (hasFailures) value = this.withFailures(value, errors);
    const exposure = this.host.isFinal ? undefined : readers.exposureIn(info);
    if (exposure) value = this.tripwires.set(value, gaps, exposure);
    if (hasFailures && value instanceof Error) throw value;
    return value;
  }

  private withFailures(data: unknown, errors: NonNullable<ExecuteBridgeResult["errors"]>): unknown {
    const { counted } = this;
    const { schema, GraphQLError } = this.host;
    const failed = counted && errors.find(({ path }) => isNeeded(counted, path));
    if (failed) throw toFieldError(failed.error, GraphQLError);
    const failures = failuresOf(errors, (error) => toFieldError(error, GraphQLError));
    return withErrors(schema, this.coordinate.returnType, data, failures);
  }
}
