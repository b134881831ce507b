import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { loadSetting, saveSetting } from "../state/drafts.js";

const [SMALLEST, LARGEST] = [15, 85];
const KEY_STEPS: Record<string, number> = { ArrowLeft: -3, ArrowUp: -3, ArrowRight: 3, ArrowDown: 3 };

interface SplitProps {
  /** The setting that keeps its position. */
  name: string;
  label: string;
  isRow?: boolean;
  /** The first child's share, in percent. */
  initial: number;
  children: [VNode, VNode];
}

const clamp = (share: number): number => Math.min(LARGEST, Math.max(SMALLEST, share));

export function Split({ name, label, isRow = false, initial, children: [first, second] }: SplitProps): VNode {
  const [share, setShare] = useState(() => clamp(Number(loadSetting(`split/${name}`)) || initial));
  const moveTo = (wanted: number): void => {
    setShare(clamp(wanted));
    saveSetting(`split/${name}`, String(wanted));
  };
  const drag = (divider: HTMLElement, { pointerId, clientX, clientY }: PointerEvent): void => {
    if (!divider.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = divider.parentElement!.getBoundingClientRect();
    moveTo(100 * (isRow ? (clientX - left) / width : (clientY - top) / height));
  };
  return (
    <div
      class={`split ${isRow ? "row" : "column"} split-${name}`}
      style={{ "--first": `${share}fr`, "--second": `${100 - share}fr` }}
    >
      {first}
      <div
        role="separator"
        tabIndex={0}
        aria-label={label}
        aria-orientation={isRow ? "vertical" : "horizontal"}
        aria-valuenow={Math.round(share)}
        aria-valuemin={SMALLEST}
        aria-valuemax={LARGEST}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={(event) => drag(event.currentTarget, event)}
        onDblClick={() => moveTo(initial)}
        onKeyDown={({ key }) => KEY_STEPS[key] && moveTo(share + KEY_STEPS[key])}
      />
      {second}
    </div>
  );
}
