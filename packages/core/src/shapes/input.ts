// What a block's input must be like, as far as its wires tell.

import { getOrCreate } from "../collections.js";
import type { BlockShapes } from "./block-shapes.js";
import { listOf, objectOf, Shape, UNKNOWN, type Field, type UnknownForm } from "./shape.js";

/** A value that goes where a type is expected, as the argument of a described call does. */
export interface Expectation {
  value: Shape;
  type: Shape;
  isRequired?: boolean | undefined;
  description?: string | undefined;
}

/** One place in the input. */
interface Place {
  /** The number 0 leads to the items of a list. */
  inner: Map<string | number, Place>;
  /** It is used as it is, so it may have keys that no path names. */
  isReadWhole?: boolean;
  isRequired?: boolean;
  expected?: Expectation;
}

const inputPathsOf = ({ forms }: Shape): NonNullable<UnknownForm["inputPath"]>[] =>
  forms.flatMap((form) => (form.kind === "unknown" && form.inputPath ? [form.inputPath] : []));

function shapeOfPlace({ inner, isReadWhole, expected }: Place, isRoot = false): Shape {
  if (expected) return expected.type;
  const items = inner.get(0);
  if (items && !isRoot) return listOf(new Shape(() => shapeOfPlace(items).forms));
  // Text and lists have a length too.
  if (!isRoot && [...inner.keys()].every((key) => key === "length")) return UNKNOWN;
  const fieldOf = (place: Place): Field => ({
    shape: new Shape(() => shapeOfPlace(place).forms),
    isOptional: !place.isRequired,
    description: place.expected?.description,
  });
  const fields = [...inner].map(([key, place]) => [String(key), fieldOf(place)] as const);
  return objectOf(new Map(fields), isReadWhole ? UNKNOWN : undefined);
}

/**
 * The input of a block whose shapes were made without one: the paths that it reads, through aliases, mappings and
 * defines too. A part that goes where something is expected has that type, and is required if nothing stands in for it.
 */
export function inputAsRead(shapes: BlockShapes, expectations: Expectation[] = []): Shape {
  const root: Place = { inner: new Map() };
  const placesOn = (path: readonly (string | number)[]): Place[] => {
    const places = [root];
    for (const key of path) places.push(getOrCreate(places.at(-1)!.inner, key, () => ({ inner: new Map() })));
    return places;
  };
  for (const path of shapes.reads().flatMap(inputPathsOf)) placesOn(path).at(-1)!.isReadWhole = true;
  for (const expectation of expectations) {
    const isRequired = expectation.isRequired && expectation.value.forms.length === 1;
    for (const places of inputPathsOf(expectation.value).map(placesOn)) {
      places.at(-1)!.expected ??= expectation;
      if (isRequired) for (const place of places) place.isRequired = true;
    }
  }
  return shapeOfPlace(root, true);
}
