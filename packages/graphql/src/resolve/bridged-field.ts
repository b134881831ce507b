import type { BridgeDocument, ExecuteBridgeResult, PrepareBridgeOptions, PreparedBridge } from "@bridgelang/core";
import { bindOperation, Outline, planOperation } from "@bridgelang/core/internal";
import type { FieldNode, GraphQLResolveInfo, GraphQLSchema } from "graphql";
import type { Coordinate } from "../schema/coordinates.js";
import { isNeeded, isWidenedAnywhere, needOf, requestedFieldsOf, selectionsOf } from "../demand/demand.js";
import type { Need, NestedBridge, Surroundings } from "../demand/demand.js";
import { toFieldError } from "./errors.js";
import { damageOf, failingOnRead, failuresOf, withErrors } from "./failed-parts.js";
import { parentPathsOf } from "../demand/parent-paths.js";
import type { BridgeRequest, Options } from "../request/request.js";
import { selectedNodesOf } from "../demand/selected-nodes.js";
import { SelectionCache } from "../demand/selection-cache.js";
import { SelectionReader } from "../demand/selection.js";
import type { ErrorClass } from "../schema/type-system.js";

/** Clients choose the selections, so what is kept for them has to be bounded. */
const MAX_VARIANTS = 256;

export interface Host {
  /** As it was given, without the bridges. */
  schema: GraphQLSchema;
  options: Options;
  GraphQLError: ErrorClass;
  prepare(options: PrepareBridgeOptions): PreparedBridge;
}

/** The operation under one demand. */
interface Variant {
  requestedFields: string[];
  run?: PreparedBridge;
  parentPaths?: string[][];
}

interface Reading {
  variant: Variant;
  run: PreparedBridge;
  partialSuccess: boolean;
  /** From a run's result to the field's value. */
  serve: (result: ExecuteBridgeResult) => unknown;
}

export class BridgedField implements NestedBridge {
  private readonly variants = new Map<string, Variant>();
  private readings = new SelectionCache<Reading>();
  private knownOutline: Outline | undefined = undefined;
  private readonly isPartial: boolean;

  constructor(
    private readonly host: Host,
    private readonly document: BridgeDocument,
    readonly coordinate: Coordinate,
    private readonly bridgeAt: Surroundings["bridgeAt"],
  ) {
    this.isPartial = host.options.partialSuccess !== false;
  }

  /** Absent for an operation that cannot run, which fails its own field and no other. */
  get outline(): Outline | undefined {
    try {
      return (this.knownOutline ??= Outline.of(bindOperation(this.document, this.coordinate.operation)));
    } catch {
      return undefined;
    }
  }

  parentPaths(requestedFields: string[]): string[][] {
    try {
      const variant = this.variantFor(requestedFields);
      return (variant.parentPaths ??= parentPathsOf(planOperation(this.document, this.optionsFor(requestedFields))));
    } catch {
      return [];
    }
  }

  resolve(request: BridgeRequest, source: unknown, input: unknown, info: GraphQLResolveInfo): Promise<unknown> {
    const nodes = selectedNodesOf(request.id, info);
    const reading = this.readings.get(request.id, nodes, info) ?? this.read(request, nodes, info);
    const damage = source === undefined ? undefined : damageOf(source);
    const parent = damage ? failingOnRead(damage, this.parentPaths(reading.variant.requestedFields)) : source;
    return request.start(reading.run, input, parent, reading.partialSuccess).then(reading.serve, this.fail);
  }

  private readonly fail = (error: unknown): never => {
    throw toFieldError(error, this.host.GraphQLError);
  };

  /** `counted` is set when a failure fails the whole field, but more runs than is selected: only its failures count. */
  private serveWith(counted: Need | undefined): Reading["serve"] {
    return (result) => (result.errors?.length ? this.inPart(result, counted) : result.data);
  }

  private inPart({ data, errors = [] }: ExecuteBridgeResult, counted: Need | undefined): unknown {
    const { schema, GraphQLError } = this.host;
    if (counted) {
      const failed = errors.find(({ path }) => isNeeded(counted, path));
      if (failed) throw toFieldError(failed.error, GraphQLError);
      return data;
    }
    const failures = failuresOf(errors.map(({ path, error }) => ({ path, error: toFieldError(error, GraphQLError) })));
    const served = withErrors(schema, this.coordinate.returnType, data, failures);
    if (served instanceof Error) throw served;
    return served;
  }

  private read(request: BridgeRequest, nodes: readonly FieldNode[], info: GraphQLResolveInfo): Reading {
    const { outline, bridgeAt, host } = this;
    const reader = new SelectionReader(host.schema, info);
    const selections = selectionsOf(this.coordinate.returnType, nodes);
    const need = needOf({ schema: host.schema, reader, bridgeAt }, outline, selections);
    const variant = this.variantFor(requestedFieldsOf(need, outline));
    const run = (variant.run ??= host.prepare(this.optionsFor(variant.requestedFields)));
    const counted = !this.isPartial && isWidenedAnywhere(need) ? need : undefined;
    const partialSuccess = this.isPartial || counted !== undefined;
    const reading = { variant, run, partialSuccess, serve: this.serveWith(counted) };
    this.readings.set(request.id, nodes, reader.premises, reading);
    return reading;
  }

  private optionsFor(requestedFields: string[]): PrepareBridgeOptions {
    const { document, coordinate, host } = this;
    return { document, operation: coordinate.operation, tools: host.options.tools, requestedFields };
  }

  private variantFor(requestedFields: string[]): Variant {
    const key = JSON.stringify(requestedFields);
    let variant = this.variants.get(key);
    if (variant) return variant;
    if (this.variants.size >= MAX_VARIANTS) {
      // The readings go too, or a server that keeps its parsed queries would keep their programs.
      this.variants.clear();
      this.readings = new SelectionCache();
    }
    this.variants.set(key, (variant = { requestedFields }));
    return variant;
  }
}
