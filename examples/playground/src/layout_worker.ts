// Asks Graphviz for the places of a graph's boxes and arrows. It gets only their sizes, and none of the user's text.

import { instance } from "@viz-js/viz";
import { serve } from "./serve";

interface Size {
  width: number;
  height: number;
}
interface Point {
  x: number;
  y: number;
}

export interface Sizes {
  boxes: (Size & { id: number })[];
  arrows: (Size & { from: number; to: number })[];
}

/** In the same order. A box and the label of an arrow have the place of their middle. */
export interface Layout extends Size {
  boxes: Point[];
  arrows: (Point & { path: string })[];
}

// Graphviz writes each place as "x,y".
interface Placed {
  bb: string;
  objects: { name: string; pos: string }[];
  edges: { id: string; pos: string; lp: string }[];
}

const pixelsInAnInch = 72;
const loading = instance();

function place(graphviz: Awaited<typeof loading>, { boxes, arrows }: Sizes): Placed {
  const room = ({ width, height }: Size) => ({
    html: `<table border="0" fixedsize="true" width="${width + 8}" height="${height}"><tr><td></td></tr></table>`,
  });
  const graph = {
    graphAttributes: { rankdir: "LR", nodesep: 0.15, ranksep: 0.2 },
    nodeAttributes: { shape: "box", fixedsize: true, label: "" },
    edgeAttributes: { arrowsize: 0.7 },
    nodes: boxes.map(({ id, width, height }) => ({
      name: String(id),
      attributes: { width: width / pixelsInAnInch, height: height / pixelsInAnInch },
    })),
    edges: arrows.map((arrow, id) => ({
      tail: String(arrow.from),
      head: String(arrow.to),
      attributes: { id, label: room(arrow) },
    })),
  };
  return JSON.parse(graphviz.renderString(graph, { format: "json0", yInvert: true })) as Placed;
}

function pointOf(written = ""): Point {
  const [x = 0, y = 0] = written.split(",").map(Number);
  return { x, y };
}

/** A spline is "e," and its tip, then its start, and then three places for each curve. */
function pathOf(spline = ""): string {
  const [tip = "", start = "", ...curves] = spline.split(" ");
  return `M${start}C${curves.join(" ")}L${tip.slice("e,".length)}`;
}

serve(async (sizes: Sizes): Promise<Layout> => {
  const { bb, objects, edges } = place(await loading, sizes);
  const [, top = 0, width = 0, bottom = 0] = bb.split(",").map(Number);
  const edgeWith = new Map(edges.map((edge) => [Number(edge.id), edge]));
  return {
    width,
    height: Math.abs(top - bottom),
    boxes: sizes.boxes.map(({ id }) => pointOf(objects.find(({ name }) => name === String(id))?.pos)),
    arrows: sizes.arrows.map((_, id) => ({ ...pointOf(edgeWith.get(id)?.lp), path: pathOf(edgeWith.get(id)?.pos) })),
  };
});
