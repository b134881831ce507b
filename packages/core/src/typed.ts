// Types alone: what executeBridge and prepareBridge know of a document that `bridge types` has written.

import type { BridgeDocument } from "./document.js";
import type { CompiledBridgeOptions, ExecuteBridgeResult, PreparedBridge, RunOptions } from "./options.js";

type AnyOperations = Record<string, { input: unknown; data: unknown }>;

/** A document whose operations, and the input and data of each, are known to the compiler. */
export interface TypedBridgeDocument<Operations extends AnyOperations = AnyOperations> extends BridgeDocument {
  /** It is not there at run time. */
  readonly "~operations"?: Operations;
}

/** With `partialSuccess` any part may be null, and with `requestedFields` any may be absent. */
type Incomplete<Data> = unknown extends Data
  ? Data
  : Data extends readonly (infer Item)[]
    ? Incomplete<Item>[] | null
    : Data extends object
      ? { [Key in keyof Data]?: Incomplete<Data[Key]> } | null
      : Data | null;

type IsSet<Option> = undefined extends Option ? false : [Option] extends [false] ? false : true;

/** Where the document tells nothing, it is what the caller claims. */
type DataOf<Claimed, Known, Partly, Fields> = unknown extends Known
  ? Claimed
  : true extends IsSet<Partly> | IsSet<Fields>
    ? Incomplete<Known>
    : Known;

type Flag = boolean | undefined;
type FieldList = readonly string[] | undefined;

type Narrowing<Partly, Fields> = Omit<CompiledBridgeOptions, "input" | "partialSuccess" | "requestedFields"> & {
  partialSuccess?: Partly | undefined;
  requestedFields?: Fields | undefined;
};

type Choice<Operations extends AnyOperations, Name> = { operation: Name } & (
  | { document: TypedBridgeDocument<Operations>; instructions?: undefined }
  | { instructions: TypedBridgeDocument<Operations>; document?: undefined }
);

type InputOption<Input> = {} extends Input ? { input?: Input | undefined } : { input: Input };

type Prepared<Input, Data> = unknown extends Input
  ? PreparedBridge<Data>
  : (
      ...given: {} extends Input ? [input?: Input, options?: RunOptions] : [input: Input, options?: RunOptions]
    ) => Promise<ExecuteBridgeResult<Data>>;

// Each is one signature and no overloads, so that a function written for plain documents still has its type.

export type ExecuteBridge<MoreOptions = unknown> = <
  Data = unknown,
  Operations extends AnyOperations = AnyOperations,
  Name extends keyof Operations & string = keyof Operations & string,
  Partly extends Flag = Flag,
  Fields extends FieldList = FieldList,
>(
  options: Choice<Operations, Name> & Narrowing<Partly, Fields> & MoreOptions & InputOption<Operations[Name]["input"]>,
) => Promise<ExecuteBridgeResult<DataOf<Data, Operations[Name]["data"], Partly, Fields>>>;

export type PrepareBridge<MoreOptions = unknown> = <
  Data = unknown,
  Operations extends AnyOperations = AnyOperations,
  Name extends keyof Operations & string = keyof Operations & string,
  Partly extends Flag = Flag,
  Fields extends FieldList = FieldList,
>(
  options: Choice<Operations, Name> & Narrowing<Partly, Fields> & MoreOptions,
) => Prepared<Operations[Name]["input"], DataOf<Data, Operations[Name]["data"], Partly, Fields>>;

/** The default export of a standalone module. `Fields` is set for one that was compiled for only some fields. */
export type TypedCompiledBridge<Input, Known, Fields = undefined> = <Data = unknown, Partly extends Flag = Flag>(
  ...given: {} extends Input ? [options?: ModuleOptions<Input, Partly>] : [options: ModuleOptions<Input, Partly>]
) => Promise<ExecuteBridgeResult<unknown extends Data ? DataOf<Data, Known, Partly, Fields> : Data>>;

type ModuleOptions<Input, Partly> = Narrowing<Partly, FieldList> & InputOption<Input>;
