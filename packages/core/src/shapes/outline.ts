// An operation's output as demand sees it: the objects that its wires build, through mappings, fallbacks and defines,
// with lists looked through. Below them lie values that arrive whole, where asking for less saves nothing.

import type { BoundBlock, BoundDocument } from "../bind/types.js";
import type { Site } from "../errors.js";
import { BlockShapes } from "./block-shapes.js";
import { Shape } from "./shape.js";

function throughLists(shape: Shape): Shape {
  return new Shape(() => {
    const forms = new Set(shape.forms);
    for (const form of forms) if (form.kind === "list") for (const item of form.items.forms) forms.add(item);
    return [...forms];
  });
}

/** One place in the output. It is worked out when first asked, one level at a time. */
export class Outline {
  private readonly shape: Shape;
  private known: Map<string, Outline> | undefined = undefined;

  /** `site` is the first wire to it. */
  private constructor(
    shape: Shape,
    readonly site: Site,
  ) {
    this.shape = throughLists(shape);
  }

  static of({ document, bridge }: { document: BoundDocument; bridge: BoundBlock }): Outline {
    const { output } = new BlockShapes(document, bridge, { onlyDemanded: true });
    return new Outline(output, { loc: bridge.instruction.loc.name, file: bridge.file });
  }

  /** The keys that wires name here. */
  get fields(): ReadonlyMap<string, Outline> {
    return (this.known ??= new Map(
      [...this.shape.fields].map(([key, { shape, site }]) => [key, new Outline(shape, site!)]),
    ));
  }

  /** Whether a value that is passed on or spread may bring other keys. */
  get isOpen(): boolean {
    return this.shape.isOpen;
  }
}
