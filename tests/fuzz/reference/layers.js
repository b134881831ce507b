// Which wires decide an object. A layer is { wires, lastWins, pinned }, and later layers lie over earlier ones.
import { below, wants, wantsAll } from "./demand.js";

const setsWhole = (wire) => wire.path.length === 0 && wire.value && !wire.isSpread;

function cannotMerge({ value }) {
  if (value.kind !== "literal") return ["template", "mapping", "list"].includes(value.kind);
  return value.value === null || typeof value.value !== "object" || Array.isArray(value.value);
}

function wholeWires({ wires, lastWins }) {
  return wires.filter(setsWhole).slice(lastWins ? -1 : 0);
}

/** The layers of what is at `key`. Text or a list there leaves nothing of the layers before it. */
function layersAt(layers, key) {
  const inner = layers.map(({ wires, lastWins }) => ({
    wires: wires.filter(({ path }) => path[0] === key).map((wire) => ({ ...wire, path: wire.path.slice(1) })),
    lastWins,
  }));
  const last = inner.findLastIndex((layer) => wholeWires(layer).length > 0 && wholeWires(layer).every(cannotMerge));
  return inner.slice(Math.max(last, 0));
}

/** In the order they are applied: { key } for each named wire, and { wires } for the whole value and each spread. */
function partsOf(layers) {
  const lastWhole = layers.findLast((layer) => layer.wires.some(setsWhole));
  return layers.flatMap((layer) => {
    const { wires, pinned = [] } = layer;
    const parts = wires.flatMap((wire) => {
      if (wire.path.length > 0) return { key: wire.path[0] };
      return wire.isSpread ? { wires: [wire], pinned } : [];
    });
    return layer === lastWhole ? [{ wires: wholeWires(layer), pinned, isWhole: true }, ...parts] : parts;
  });
}

/** The wires whose value is passed on as it is, when there is nothing to build. */
export function passedOn(layers) {
  const parts = partsOf(layers);
  return parts.length === 1 && parts[0].isWhole ? parts[0].wires : undefined;
}

/**
 * The parts that `demand` needs, each with its own demand. One without a fixed key also gets `later`, the keys that
 * are set after it, and `omit`, those that it must leave out.
 */
export function selected(parts, demand) {
  return parts.flatMap((part, index) => {
    const { key, pinned = [] } = part;
    if (key !== undefined) return wants(demand, key) ? { ...part, demand: below(demand, key) } : [];
    const later = parts.slice(index + 1).flatMap((each) => each.key ?? []);
    const open = wantsAll(demand) ? demand : demand.filter((path) => path[0] !== null && !later.includes(path[0]));
    const omit = [...pinned, ...later.filter((name) => !wants(demand, name))];
    return open.length > 0 ? { ...part, demand: open, later, omit } : [];
  });
}

export function neededParts(layers, demand) {
  const withLayers = (part) => (part.wires ? part : { ...part, layers: layersAt(layers, part.key) });
  return selected(partsOf(layers), demand).map(withLayers);
}
