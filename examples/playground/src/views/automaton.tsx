import { useId, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { givenUp, useHelper } from "../helper";
import type { Layout, Sizes } from "../layout_worker";
import { at } from "../model";
import { showMark } from "../pane";
import { isItemMarked, markIf, type ViewProps } from "../picking";
import { drawingOf, isShownWhole, lineHeight, padding, type Drawing } from "./automaton_parts";

// Letters would be too small below this.
const leastScale = 0.75;

function Graph({ picked, pick, drawing, layout }: Omit<ViewProps, "built"> & { drawing: Drawing; layout: Layout }) {
  const tip = useId();
  const picture = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => showMark(picture.current), [layout]);
  const { width, height } = layout;
  return (
    <svg
      class="automaton"
      viewBox={`${-padding} ${-padding} ${width + 2 * padding} ${height + 2 * padding}`}
      ref={picture}
      style={{ maxWidth: `${width}px`, minWidth: `${width * leastScale}px` }}
    >
      <marker
        id={tip}
        viewBox="0 0 8 8"
        refX="8"
        refY="4"
        markerWidth="8"
        markerHeight="8"
        markerUnits="userSpaceOnUse"
        orient="auto"
      >
        <path d="M0 0L8 4L0 8z" />
      </marker>
      {drawing.arrows.map(({ from, symbol, label }, i) => {
        const { x, y, path } = at(layout.arrows, i);
        const isTaken = from === picked.state && symbol === picked.symbol;
        return (
          <g
            key={i}
            class={`arrow ${isTaken ? "taken" : from === picked.state ? "leaving" : ""}`}
            onClick={() => pick({ state: from, symbol })}
          >
            <path d={path} marker-end={`url(#${tip})`} />
            <text x={x} y={y}>
              {label}
            </text>
          </g>
        );
      })}
      {drawing.boxes.map((box, i) => {
        const { x, y } = at(layout.boxes, i);
        const state = box.id;
        const pickByKey = (event: KeyboardEvent) => {
          if (event.key !== "Enter" && event.key !== " ") return;
          event.preventDefault();
          pick({ state });
        };
        return (
          <g
            key={state}
            class={`state ${box.hasConflict ? "conflict" : ""} ${state === drawing.middle ? "middle" : ""} ${markIf(state === picked.state)}`}
            transform={`translate(${x - box.width / 2} ${y - box.height / 2})`}
            role="button"
            aria-label={`State ${state}`}
            tabindex={0}
            onClick={() => pick({ state })}
            onKeyDown={pickByKey}
          >
            <rect width={box.width} height={box.height} rx="5" />
            {box.lines.map(({ text, item }, line) => (
              <g key={line} transform={`translate(0 ${padding + line * lineHeight})`}>
                {item && isItemMarked(drawing.built, picked, state, item) && (
                  <rect class="marked" x={1} width={box.width - 2} height={lineHeight} />
                )}
                <text x={padding} y={lineHeight / 2} class={line === 0 ? "title" : ""}>
                  {text}
                </text>
              </g>
            ))}
          </g>
        );
      })}
    </svg>
  );
}

export function Automaton({ built, picked, pick }: ViewProps) {
  const middle = isShownWhole(built) ? undefined : (picked.state ?? 0);
  const drawing = useMemo(() => drawingOf(built, middle), [built, middle]);
  const latest = useHelper<Drawing, Layout>("layout_worker.js", drawing, ({ boxes, arrows }): Sizes => ({
    boxes,
    arrows,
  }));
  if (!latest?.result) return <p class="hint">{latest ? givenUp(latest.failure) : "Working…"}</p>;
  const isCurrent = latest.subject.built === built;
  return (
    <>
      <p class="hint">
        {middle === undefined
          ? "Each state shows its kernel. Pick a state or an arrow to mark it in the other views."
          : `Of ${built.states.length} states, this shows the nearest to state ${middle}. Pick another to go there.`}
      </p>
      <Graph
        picked={picked}
        pick={isCurrent ? pick : () => undefined}
        drawing={latest.subject}
        layout={latest.result}
      />
    </>
  );
}
