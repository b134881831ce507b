import { getOperationAST, GraphQLError, separateOperations, type DocumentNode, type GraphQLSchema } from "graphql";
import type { Settings } from "../options.js";
import { CompilingSchema } from "./compile/compiling-schema.js";
import { RequestError } from "./errors.js";
import { Operation } from "./operation.js";
import { readQuery } from "./read-query.js";

/** What a cached query takes of the heap, rounded up from measurements. */
const BYTES_PER_QUERY = 4000;
const BYTES_PER_NODE = 800;

interface Entry {
  document: DocumentNode;
  operations: Map<string | undefined, Operation>;
  bytes: number;
  wasUsed: boolean;
}

/** The valid queries that clients have sent, within a number of bytes. One that was refused leaves nothing behind. */
export class QueryCache {
  private readonly entries = new Map<string, Entry>();
  private readonly compiling: CompilingSchema;
  private bytes = 0;

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly settings: Settings,
  ) {
    this.compiling = new CompilingSchema(schema, settings.limits.maxErrors);
  }

  /** Throws a RequestError when there is nothing to run. */
  operationOf(text: string, name: string | undefined): Operation {
    let entry = this.entries.get(text);
    if (entry) entry.wasUsed = true;
    else entry = this.addQuery(text);
    return entry.operations.get(name) ?? this.addOperation(text, entry, name);
  }

  private addQuery(text: string): Entry {
    const { document, nodeCount } = readQuery(this.schema, text, this.settings);
    const entry = { document, operations: new Map(), bytes: 0, wasUsed: false };
    this.entries.set(text, entry);
    // A string value with escapes is a second copy of its part of the text.
    this.grow(text, entry, BYTES_PER_QUERY + 4 * text.length + BYTES_PER_NODE * nodeCount);
    return entry;
  }

  private addOperation(text: string, entry: Entry, name: string | undefined): Operation {
    const node = getOperationAST(entry.document, name);
    if (!node) {
      const error = new GraphQLError("Could not determine what operation to execute.");
      throw new RequestError([error], "OPERATION_RESOLUTION_FAILURE");
    }
    const { document } = entry;
    const alone = document.definitions.length === 1 ? document : separateOperations(document)[node.name?.value ?? ""]!;
    const operation = new Operation(this.compiling, alone, node, (bytes) => this.grow(text, entry, bytes));
    entry.operations.set(name, operation);
    return operation;
  }

  /** Drops the oldest, but one that was used since its last turn goes to the back, so one-off queries leave first. */
  private grow(text: string, entry: Entry, bytes: number): void {
    if (this.entries.get(text) !== entry) return;
    entry.bytes += bytes;
    this.bytes += bytes;
    for (const [oldText, oldest] of this.entries) {
      if (this.bytes <= this.settings.limits.maxQueryCache) return;
      this.entries.delete(oldText);
      if (oldest.wasUsed) this.entries.set(oldText, Object.assign(oldest, { wasUsed: false }));
      else this.bytes -= oldest.bytes;
    }
  }
}
