import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

function shiftToShow(start: number, end: number, frameStart: number, frameEnd: number): number {
  const margin = 32; // the headings of a table stay in front
  if (start >= frameStart + margin && end <= frameEnd) return 0;
  const toMiddle = (start + end - frameStart - frameEnd) / 2;
  return Math.min(toMiddle, start - frameStart - margin);
}

function overlap(one: DOMRect, other: DOMRect): boolean {
  return one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
}

/** Scrolls the pane around an element to what is marked in it. scrollIntoView would move the whole page too. */
export function showMark(inside: Element | null): void {
  const pane = inside?.closest(".pane");
  if (!pane) return;
  const marks = ["td.marked, .card.marked, .state.marked", ".marked, .middle"].map((kind) => [
    ...pane.querySelectorAll(kind),
  ]);
  const boxes = (marks.find((found) => found.length > 0) ?? []).map((mark) => mark.getBoundingClientRect());
  const frame = pane.getBoundingClientRect();
  const [box] = boxes;
  // What was just clicked must not move away from under the pointer.
  if (!box || (pane.matches(":hover") && boxes.some((each) => overlap(each, frame)))) return;
  const isTooWide = box.width > frame.width;
  pane.scrollBy(
    isTooWide ? 0 : shiftToShow(box.left, box.right, frame.left, frame.right),
    shiftToShow(box.top, box.bottom, frame.top, frame.bottom),
  );
}

/** It scrolls by itself whenever the pick changes. */
export function Pane({ label, picked, children }: { label: string; picked: unknown; children: ComponentChildren }) {
  const element = useRef<HTMLElement>(null);
  useLayoutEffect(() => showMark(element.current), [picked, label]);
  return (
    <section class="pane" aria-label={label} ref={element}>
      {children}
    </section>
  );
}
