import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

function shiftToShow(start: number, end: number, frameStart: number, frameEnd: number): number {
  const margin = 32; // the headings of a table stay in front
  if (start >= frameStart + margin && end <= frameEnd) return 0;
  const toMiddle = (start + end - frameStart - frameEnd) / 2;
  return Math.min(toMiddle, start - frameStart - margin);
}

/** Scrolls the pane around an element to what is marked in it. scrollIntoView would move the whole page too. */
export function showMark(inside: Element | null): void {
  const pane = inside?.closest(".pane");
  const mark = pane?.querySelector("td.marked") ?? pane?.querySelector(".marked, .middle");
  if (!pane || !mark) return;
  const frame = pane.getBoundingClientRect();
  const box = mark.getBoundingClientRect();
  const isTooWide = box.width > frame.width;
  pane.scrollBy(
    isTooWide ? 0 : shiftToShow(box.left, box.right, frame.left, frame.right),
    shiftToShow(box.top, box.bottom, frame.top, frame.bottom),
  );
}

/** It scrolls by itself whenever the pick changes. */
export function Pane({ label, picked, children }: { label: string; picked: unknown; children: ComponentChildren }) {
  const element = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    // What is under the pointer must not move away.
    if (!element.current?.matches(":hover")) showMark(element.current);
  }, [picked, label]);
  return (
    <section class="pane" aria-label={label} ref={element}>
      {children}
    </section>
  );
}
