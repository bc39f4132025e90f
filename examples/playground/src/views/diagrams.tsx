import { useLayoutEffect, useRef } from "preact/hooks";
import { CopyButton } from "../controls";
import { useAnswer } from "../helper";
import { at } from "../model";
import { showMark } from "../pane";
import { markedRules, viewOf, type ViewProps } from "../picking";
import { nameOf } from "../spelling";

function titleOf(diagram: Element | null): string | undefined {
  return diagram?.firstElementChild?.textContent;
}

function Sheet({ built, picked, pick, svg }: ViewProps & { svg: string }) {
  const holder = useRef<HTMLDivElement>(null);
  // The library has escaped the names, and the page's policy lets no script in there run.
  useLayoutEffect(() => {
    holder.current?.replaceChildren(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
  }, [svg]);

  useLayoutEffect(() => {
    const heads = markedRules(built, picked).map((rule) => nameOf(built, at(built.rules, rule).head));
    for (const diagram of holder.current?.querySelectorAll("g") ?? [])
      diagram.classList.toggle("marked", heads.includes(titleOf(diagram) ?? ""));
    showMark(holder.current);
  }, [svg, picked]);

  // A link would replace the address, which holds the grammar.
  const follow = (event: MouseEvent) => {
    event.preventDefault();
    const clicked = event.target as Element;
    const name = clicked.closest("a")?.textContent ?? titleOf(clicked.closest("g"));
    const rule = built.rules.findIndex(({ head }) => nameOf(built, head) === name);
    if (rule >= 0) pick({ rule });
  };
  return <div class="diagrams" ref={holder} onClick={follow} />;
}

export function Diagrams(view: ViewProps) {
  const found = useAnswer("railroad", view.built, { method: "lr0" });
  if (typeof found === "string") return <p class="hint">{found}</p>;
  return (
    <>
      <CopyButton title="Copy as SVG" text={() => found.answer} />
      <Sheet {...viewOf(found.built, view)} svg={found.answer} />
    </>
  );
}
