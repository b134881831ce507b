import type { VNode } from "preact";
import { example, isFromLink, isUnsaved, openId } from "../state/workspace.js";
import { Prose } from "./controls.js";

export function Lesson(): VNode {
  const shown = example.value;
  return (
    <aside class="lesson" aria-label="About this program">
      {shown && (
        <>
          <p>
            <Prose text={shown.lesson} />
          </p>
          <p class="exercise">
            <strong>Try</strong> <Prose text={shown.exercise} />
          </p>
        </>
      )}
      {isFromLink(openId.value) && (
        <p class="caution">
          <strong>From a link</strong> This program runs only when you press Run. Read it first: it can send its input
          and context to any address that your browser can reach.
        </p>
      )}
      {isUnsaved.value && (
        <p class="caution" role="alert">
          <strong>Not saved</strong> This browser’s storage is full or turned off. Use Share to keep your work in a
          link.
        </p>
      )}
    </aside>
  );
}
