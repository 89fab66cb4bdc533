import { arrowheadAt, centreOf, heading, moved, pathThrough, touches } from "../geometry";
import { isPath } from "../placements";
import type { RuleKind } from "../rule-kind";
import { Line } from "../shapes";

function shaftThrough(cells: number[], size: number): string {
  const points = cells.map((cell) => centreOf(cell, size));
  const [before, last] = points.slice(-2);
  if (!before || !last) return "";
  const direction = heading(before, last);
  const tip = moved(last, direction, 0.15);
  return pathThrough([...points, tip]) + arrowheadAt(tip, direction, 0.17);
}

export const arrow: RuleKind = {
  kind: "arrow",
  label: "Arrow",
  isGenerated: true,
  sample: { cells: [0], lines: [[0, 1]] },
  placement: {
    prompt:
      "Select the bulb, and then the shaft in order. Start on a bulb to give it another shaft.",
    isOrdered: true,
    field: { label: "Cells in the bulb", placeholder: "1" },
    place({ cells, size, numbers: [length = 1], others, edited }) {
      const host = others.find((other) => other.cells?.includes(cells[0] ?? 0));
      if (host && !edited)
        return isPath(cells, size) ? [{ ...host, lines: [...(host.lines ?? []), cells] }] : [];
      const [bulb, shaft] = [cells.slice(0, length), cells.slice(length)];
      const root = bulb.findLast((cell) => touches(cell, shaft[0] ?? cell, size));
      if (root === undefined || !isPath([root, ...shaft], size)) return [];
      const kept = edited?.lines?.slice(1).filter(([start = -1]) => bulb.includes(start)) ?? [];
      return [{ cells: bulb, lines: [[root, ...shaft], ...kept] }];
    },
    recall: ({ cells = [], lines: [first = []] = [] }) => ({
      cells: [...cells, ...first.slice(1)],
      numbers: [cells.length],
    }),
  },
  Drawing: ({ cells, lines, size }) => (
    <>
      <path
        class="rule-line dark-grey"
        d={lines.map((line) => shaftThrough(line, size)).join("")}
        stroke-width={0.05}
      />
      <Line class="dark-grey" cells={cells} size={size} width={0.84} />
      <Line class="paper" cells={cells} size={size} width={0.74} />
    </>
  ),
};
