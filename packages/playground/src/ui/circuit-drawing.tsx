import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Drawing, PlacedEdge, PlacedNode } from "../circuit/layout.js";
import { lightCircuit, type NodeLight, type NodeState } from "../circuit/light.js";
import { pathThrough } from "../circuit/path-through.js";
import { hasCaption, isCheck, type CircuitNode } from "../circuit/types.js";
import type { Report } from "../run/report.js";
import { spotlight } from "../state/program.js";
import { shorten } from "../words.js";
import { ICONS, type IconName } from "./icons.js";

export const TITLE_HEIGHT = 26;

const STATE_ICONS: Partial<Record<NodeState, IconName>> = {
  pending: "dots",
  called: "check",
  used: "check",
  batched: "layers",
  failed: "close",
  blocked: "minus",
};

interface NodeProps {
  placed: PlacedNode;
  light: NodeLight;
  isFaded: boolean;
  onHover: (id: string | undefined) => void;
}

/** A check's condition. For a call it is what became of it, or until then what it is. */
function captionOf(node: CircuitNode, { state, note }: NodeLight): string {
  const { kind, label, detail = kind } = node;
  if (state !== "idle" && state !== "used" && !isCheck(node)) return note;
  return detail === label ? kind : detail;
}

function Chip({ placed: { node, label, width, height }, light }: Pick<NodeProps, "placed" | "light">): VNode {
  const { state } = light;
  const icon = STATE_ICONS[state];
  return (
    <>
      {state === "batched" &&
        [8, 4].map((by) => (
          <rect key={by} class="stack" x={by} y={height - 20} width={width - 2 * by} height={20 + by * 0.75} rx={7} />
        ))}
      <rect class="body" width={width} height={height} rx={9} />
      <text class="label" x={11} y={19}>
        {label}
      </text>{" "}
      <text class="note" x={11} y={35}>
        {shorten(captionOf(node, light), Math.floor((width - 14) / 5.7))}
      </text>
      {icon && (
        <g class="mark" transform={`translate(${width - 3},3)`}>
          <circle r={8} />
          <path d={ICONS[icon]} transform="scale(.66) translate(-8,-8)" />
        </g>
      )}
      {node.isForced && (
        <path class="forced" d={ICONS.bolt} transform={`translate(${width - 19},${height - 19}) scale(.85)`} />
      )}
    </>
  );
}

function NodeShape({ placed, light, isFaded, onHover }: NodeProps): VNode {
  const { node, label, x, y, width, height } = placed;
  const isPicked = spotlight.value?.nodeId === node.id && spotlight.value.loc === node.loc;
  const pick = (event: Event): void => {
    event.stopPropagation();
    event.preventDefault();
    spotlight.value = isPicked ? undefined : { loc: node.loc, nodeId: node.id };
  };
  const status = hasCaption(node) && !isCheck(node) ? captionOf(node, light) : light.note;
  const words = [node.kind, isCheck(node) ? node.detail : node.label, status, node.isForced && "(forced)"];
  const description = words.filter(Boolean).join(" ");
  return (
    <g
      class="node"
      transform={`translate(${x},${y})`}
      role="button"
      tabindex={-1}
      aria-label={description}
      aria-pressed={isPicked}
      data-kind={node.kind}
      data-label={node.label}
      data-state={light.state}
      data-faded={isFaded}
      onClick={pick}
      onKeyDown={(event) =>
        (event.key === " " || (event.key === "Enter" && !event.ctrlKey && !event.metaKey)) && pick(event)
      }
      onPointerEnter={() => onHover(node.id)}
      onPointerLeave={() => onHover(undefined)}
    >
      <title>{node.detail ?? description}</title>
      <rect class="ring" x={-4} y={-4} width={width + 8} height={height + 8} rx={12} />
      {hasCaption(node) ? (
        <Chip placed={placed} light={light} />
      ) : (
        <>
          <rect
            class="body"
            width={width}
            height={height}
            rx={node.kind === "input" || node.kind === "output" ? height / 2 : 6}
          />
          <text class="label" x={11} y={height / 2 + 4}>
            {label}
          </text>
        </>
      )}
    </g>
  );
}

interface DrawingProps {
  drawing: Drawing;
  report: Report | undefined;
  y: number;
}

export function CircuitDrawing({ drawing, report, y }: DrawingProps): VNode {
  const { circuit, nodes, edges, left, width } = drawing;
  const [hovered, setHovered] = useState<string>();
  const lights = lightCircuit(circuit, report);
  const focus =
    circuit.nodes.find(({ id }) => id === hovered) ?? circuit.nodes.find(({ loc }) => loc === spotlight.value?.loc);
  const path = focus && pathThrough(circuit, focus.id);
  const isLit = ({ edge }: PlacedEdge): number => Number(lights.edges.get(edge) !== "skipped");

  return (
    <g
      class="circuit"
      transform={`translate(${-left},${y})`}
      role="group"
      aria-label={`${circuit.kind} ${circuit.name}`}
    >
      <text class="circuit-title" x={left + 8} y={-8}>
        {circuit.kind} <tspan>{shorten(circuit.name, 40)}</tspan>
      </text>
      {edges
        .toSorted((a, b) => isLit(a) - isLit(b))
        .map(({ edge, path: d, start, end }) => (
          <g
            key={`${edge.from}>${edge.to}`}
            class="wire"
            data-state={lights.edges.get(edge)}
            data-order={edge.isOrder}
            data-from={lights.nodes.get(edge.from)!.state}
            data-faded={path !== undefined && !path.edges.has(edge)}
            style={{ "--leaves": (start.x - left) / width, "--length": Math.abs(end.x - start.x) / width }}
          >
            <path class="glow" d={d} />
            <path class="line" d={d} />
            <path class="pulse" d={d} pathLength={1} />
            <circle cx={start.x} cy={start.y} r={3.5} />
            <path class="tip" d={`M${end.x},${end.y}l-6,-3.5v7z`} />
          </g>
        ))}
      {nodes.map((placed) => (
        <NodeShape
          key={placed.node.id}
          placed={placed}
          light={lights.nodes.get(placed.node.id)!}
          isFaded={path !== undefined && !path.nodes.has(placed.node.id)}
          onHover={setHovered}
        />
      ))}
    </g>
  );
}
