import type { BridgeDocument, ExecuteBridgeResult, PrepareBridgeOptions } from "@bridgelang/core";
import { bindOperation, Outline, planOperation, type RunStarter } from "@bridgelang/core/internal";
import type { FieldNode, GraphQLResolveInfo } from "graphql";
import { AnswerSizes, type AnswerSize } from "../demand/answer-size.js";
import { needOf, requestedFieldsOf, selectionsOf, type NestedBridge, type Surroundings } from "../demand/demand.js";
import { gapsOf } from "../demand/gaps.js";
import { parentPathsOf } from "../demand/parent-paths.js";
import { selectedNodesOf } from "../demand/selected-nodes.js";
import { SelectionCache } from "../demand/selection-cache.js";
import { SelectionReader } from "../demand/selection.js";
import type { Host } from "../host.js";
import type { BridgeRequest } from "../request/request.js";
import { whenSettled } from "../request/started-run.js";
import type { Coordinate } from "../schema/coordinates.js";
import { damageOf, failingOnRead } from "./failed-parts.js";
import { Readers } from "./later-resolvers.js";
import { Reading } from "./reading.js";
import { isSameInput, mayStandForOthers, SharedRuns, type Leader, type Slot } from "./shared-runs.js";
import { Tripwires } from "./tripwires.js";

/** Clients choose the selections, so what is kept for them has to be bounded. */
const MAX_VARIANTS = 256;

/** The operation under one demand. */
interface Variant {
  requestedFields: string[];
  start?: RunStarter;
  parentPaths?: string[][];
}

export class BridgedField implements NestedBridge {
  private readonly variants = new Map<string, Variant>();
  private readings = new SelectionCache<Reading>();
  private knownOutline: Outline | undefined = undefined;
  private readonly tripwires: Tripwires;
  private readonly hasArguments: boolean;
  /** Of its last run that waited. Parents wait for an equal one only while that is likely to pay. */
  private wasShareable = false;

  constructor(
    private readonly host: Host,
    private readonly document: BridgeDocument,
    readonly coordinate: Coordinate,
    private readonly bridgeAt: Surroundings["bridgeAt"],
  ) {
    this.tripwires = new Tripwires(host, coordinate.operation);
    this.hasArguments = coordinate.field?.args.length !== 0;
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

  /**
   * The value itself when the run needed no waiting, which spares the executor a promise for each object. Never a throw or
   * a null at once: graphql 16 would then leave the earlier items of a list without anyone to catch their failures.
   */
  resolve(request: BridgeRequest, source: unknown, input: unknown, info: GraphQLResolveInfo): unknown {
    try {
      const { work } = request;
      work?.countRun(input, this.hasArguments);
      if (work?.isExceeded) throw request.haltError(info);
      const nodes = selectedNodesOf(request.id, info);
      const reading = this.readings.get(request.id, nodes, info) ?? this.read(request, nodes, info);
      if (source === undefined) return this.run(request, reading, source, input, info);
      const { requestedFields } = reading.findings;
      const damage = damageOf(source);
      if (damage)
        return this.run(request, reading, failingOnRead(damage, this.parentPaths(requestedFields)), input, info);
      if (!this.wasShareable) return this.run(request, reading, source, input, info);
      reading.sharedRuns ??= new SharedRuns(this.parentPaths(requestedFields));
      return this.runOrFollow(request, reading, source, input as Leader["input"], info);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  private run(
    request: BridgeRequest,
    reading: Reading,
    parent: unknown,
    input: unknown,
    info: GraphQLResolveInfo,
    slot?: Slot,
  ): unknown {
    const run = request.start(reading.findings.start, input, parent, reading.partialSuccess);
    const { outcome } = run;
    const isReady = outcome !== undefined && "data" in outcome && outcome.data != null && !outcome.errors?.length;
    if (isReady) return reading.serve(outcome, request, info);
    const value = new Promise((resolve, reject) => {
      const end = (): void => {
        if (parent !== undefined) this.wasShareable = mayStandForOthers(run);
      };
      const onResult = (result: ExecuteBridgeResult): void => {
        end();
        try {
          resolve(reading.serve(result, request, info));
        } catch (error) {
          reject(error);
        }
      };
      whenSettled(run, onResult, (error) => (end(), reject(request.fieldError(error, info))));
    });
    if (slot && mayStandForOthers(run))
      slot.leader = { run, input: input as Leader["input"], ended: value.catch(() => {}) };
    return value;
  }

  private runOrFollow(
    request: BridgeRequest,
    reading: Reading,
    parent: unknown,
    input: Leader["input"],
    info: GraphQLResolveInfo,
  ): unknown {
    const slot = reading.sharedRuns!.slotOf(request.id, parent);
    const leader = slot?.leader;
    if (!leader || (this.hasArguments && !isSameInput(leader.input, input)))
      return this.run(request, reading, parent, input, info, slot);
    return leader.ended.then(() => {
      const { isShareable, outcome } = leader.run;
      if (!isShareable) return this.run(request, reading, parent, input, info);
      if (outcome instanceof Error) throw request.fieldError(outcome, info);
      return reading.serve(outcome!, request, info);
    });
  }

  private read(request: BridgeRequest, nodes: readonly FieldNode[], info: GraphQLResolveInfo): Reading {
    const { outline, bridgeAt, host, coordinate } = this;
    const { schema, parentFields } = host;
    const reader = new SelectionReader(schema, info);
    const readers = new Readers(host.installed);
    const around = { schema, reader, parentFields, bridgeAt, onSelected: readers.add.bind(readers) };
    const need = needOf(around, outline, selectionsOf(coordinate.returnType, nodes));
    const variant = this.variantFor(requestedFieldsOf(need, outline));
    const { requestedFields } = variant;
    const reading = new Reading(host, coordinate, this.tripwires, {
      need,
      requestedFields,
      start: (variant.start ??= host.prepare(this.optionsFor(requestedFields))),
      gaps: gapsOf(schema, coordinate.returnType, need, outline),
      readers,
      size: request.work && this.answerSizeOf(nodes, info),
    });
    this.readings.set(request.id, nodes, reader.dependencies, reading);
    return reading;
  }

  /** It is kept for other requests, so it is read without the variables: what they might skip counts too. */
  private answerSizeOf(nodes: readonly FieldNode[], { operation, fragments }: GraphQLResolveInfo): AnswerSize {
    const { schema } = this.host;
    const reader = new SelectionReader(schema, { operation, fragments, variableValues: {} });
    return new AnswerSizes({ schema, reader, bridgeAt: this.bridgeAt }).of(this.coordinate.returnType, nodes);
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
