// The surface that the circuits are drawn on: it fits them, zooms, pans and moves the focus among their nodes.

import type { RefObject, VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { layOut, type Drawing } from "../circuit/layout.js";
import type { Circuit } from "../circuit/types.js";
import { circuits, isBehind, spotlight } from "../state/program.js";
import { fittingReport, isRunning } from "../state/runs.js";
import { count } from "../words.js";
import { CircuitDrawing, TITLE_HEIGHT } from "./circuit-drawing.js";
import { IconButton } from "./controls.js";

/** Layout time grows much faster than the circuit, and it runs on the page's own thread. */
const MAX_PARTS_UNASKED = 300;
const [SMALLEST_FIT, LARGEST_FIT] = [0.55, 1.3];
const ZOOM_STEP = 1.25;
const MARGIN = 16;
const GAP = 18;

function useSize(element: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    // With the scroll bars, or their coming and going would change the fit.
    const measure = (): void => setSize({ width: element.current!.offsetWidth, height: element.current!.offsetHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element.current!, { box: "border-box" });
    measure();
    return () => observer.disconnect();
  }, []);
  return size;
}

/** Undefined when a chain is too deep for the layout library's stack. */
function layOutAll(list: Circuit[]): Drawing[] | undefined {
  try {
    return list.filter(({ nodes }) => nodes.length > 0).map(layOut);
  } catch {
    return undefined;
  }
}

function moveFocus(board: HTMLElement, event: KeyboardEvent): void {
  if (event.key === "Escape") spotlight.value = undefined;
  const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const nodes = [...board.querySelectorAll<SVGElement>(".node")];
  const at = nodes.indexOf(event.target as SVGElement);
  nodes.at(at < 0 ? 0 : (at + step) % nodes.length)?.focus();
}

function pan(board: HTMLElement, { buttons, pointerType, movementX, movementY }: PointerEvent): void {
  if (buttons === 1 && pointerType === "mouse") board.scrollBy(-movementX, -movementY);
}

export function Board(): VNode {
  const element = useRef<HTMLDivElement>(null);
  const room = useSize(element);
  const [zoom, setZoom] = useState(0);
  const [isAsked, setAsked] = useState(false);
  const list = circuits.value;
  const parts = list.reduce((sum, { nodes, edges }) => sum + nodes.length + edges.length, 0);
  const isHeldBack = parts > MAX_PARTS_UNASKED && !isAsked;
  const laidOut = useMemo(() => (isHeldBack ? [] : layOutAll(list)), [list, isHeldBack]);
  const drawings = laidOut ?? [];

  let height = -GAP;
  const tops = drawings.map((drawing) => (height += GAP + TITLE_HEIGHT + drawing.height) - drawing.height);
  const width = Math.max(1, ...drawings.map((drawing) => drawing.width));
  const fit = Math.min((room.width - 2 * MARGIN) / width, (room.height - 2 * MARGIN) / Math.max(height, 1));
  const scale = Math.min(LARGEST_FIT, Math.max(SMALLEST_FIT, fit)) * ZOOM_STEP ** zoom;
  const report = isBehind.value ? undefined : fittingReport.value;

  return (
    <div class="board-frame" data-running={isRunning.value} data-behind={isBehind.value}>
      <div
        class="board"
        ref={element}
        role="group"
        aria-label="Circuit: the arrow keys move among its nodes"
        tabIndex={0}
        onKeyDown={(event) => moveFocus(event.currentTarget, event)}
        onPointerMove={(event) => pan(event.currentTarget, event)}
        onClick={() => (spotlight.value = undefined)}
      >
        {drawings.length > 0 ? (
          <svg width={width * scale} height={height * scale} viewBox={`0 0 ${width} ${height}`}>
            {drawings.map((drawing, n) => (
              <CircuitDrawing key={n} drawing={drawing} report={report} y={tops[n]!} />
            ))}
          </svg>
        ) : isHeldBack ? (
          <p class="empty">
            This circuit has {count(parts, "part")}, and may be slow to lay out.{" "}
            <button onClick={() => setAsked(true)}>Draw it</button>
          </p>
        ) : (
          <p class="empty">
            {laidOut ? "Wire an output, and its circuit appears here." : "This circuit is too deep to draw."}
          </p>
        )}
      </div>
      {isBehind.value && <p class="board-note">The program has errors. This is its last good circuit.</p>}
      <div class="zoom">
        <IconButton icon="minus" label="Zoom out" disabled={zoom <= -5} onClick={() => setZoom(zoom - 1)} />
        <IconButton icon="fit" label="Fit the circuit" onClick={() => setZoom(0)} />
        <IconButton icon="plus" label="Zoom in" disabled={zoom >= 5} onClick={() => setZoom(zoom + 1)} />
      </div>
    </div>
  );
}
