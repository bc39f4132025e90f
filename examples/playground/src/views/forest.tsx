import { at, type Built, type TreeNode } from "../model";
import { nameOf, widthOf } from "../spelling";

const levelHeight = 32;
const gap = 14;
const halfLabel = 9;
const stem = 7; // branches are square, so that none crosses a label

interface Placed {
  label: string;
  children: number[];
  width: number; // of all that hangs under it
  level: number; // above the leaves
  left: number;
  x: number;
}

/** A child has a lower number than its parent, so nothing here recurs, however deep the tree. */
function place(built: Built, nodes: TreeNode[], roots: number[]): Map<number, Placed> {
  const ids = [...roots];
  for (const id of ids) ids.push(...(at(nodes, id).children ?? []));
  ids.sort((one, other) => one - other);

  const placed = new Map<number, Placed>();
  const placesOf = (some: number[]) => some.flatMap((id) => placed.get(id) ?? []);
  const widthOfAll = (some: number[]) => placesOf(some).reduce((sum, { width }) => sum + width, 0);
  for (const id of ids) {
    const { symbol, children } = at(nodes, id);
    const label = (symbol === null ? "" : nameOf(built, symbol)) + (children?.length === 0 ? " → ε" : "");
    const below = children ?? [];
    const level = Math.max(-1, ...placesOf(below).map((child) => child.level)) + 1;
    placed.set(id, {
      label,
      children: below,
      width: Math.max(widthOf(label) + gap, widthOfAll(below)),
      level,
      left: 0,
      x: 0,
    });
  }

  const lineUp = (some: number[], start: number) => {
    for (const each of placesOf(some)) {
      each.left = start;
      start += each.width;
    }
  };
  lineUp(roots, 0);
  for (const each of placesOf(ids).reverse())
    lineUp(each.children, each.left + (each.width - widthOfAll(each.children)) / 2);
  for (const each of placesOf(ids)) each.x = each.left + each.width / 2;
  return placed;
}

/** Trees side by side, with their leaves on one line. */
export function Forest(props: { built: Built; nodes: TreeNode[]; roots: number[]; stressed: number[]; label: string }) {
  const placed = place(props.built, props.nodes, props.roots);
  const all = [...placed.values()];
  const top = Math.max(0, ...all.map(({ level }) => level));
  const yOf = ({ level }: Placed) => (top - level) * levelHeight + halfLabel + 1;
  const width = Math.max(0, ...all.map((each) => each.left + each.width));
  return (
    <svg
      class="forest"
      role="img"
      aria-label={props.label}
      width={width}
      height={top * levelHeight + 2 * halfLabel + 2}
    >
      {[...placed].map(([id, node]) => {
        const labelWidth = widthOf(node.label) + halfLabel;
        const branches = node.children.flatMap((child) => placed.get(child) ?? []);
        return (
          <g key={id} class={props.stressed.includes(id) ? "stressed" : ""}>
            <path
              d={branches
                .map((child) => `M${node.x} ${yOf(node) + halfLabel}v${stem}H${child.x}V${yOf(child) - halfLabel}`)
                .join("")}
            />
            <rect
              x={node.x - labelWidth / 2}
              y={yOf(node) - halfLabel}
              width={labelWidth}
              height={2 * halfLabel}
              rx="4"
            />
            <text x={node.x} y={yOf(node)}>
              {node.label}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
