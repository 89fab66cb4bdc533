import { boxesOf } from "../geometry";
import type { RuleKind } from "../rule-kind";

/** Its drawing is the grid's own thick lines. */
export const jigsaw: RuleKind = {
  kind: "jigsaw",
  label: "Jigsaw",
  isGenerated: true,
  regions: ({ values }) => values,
  placement: {
    prompt:
      "Select a cell of a region, and then the cells that join it. Or give the region’s number, or 0 for none.",
    field: { label: "Region" },
    place({ cells, size, numbers: [typed], others: [present] }) {
      const regions = present?.values ?? boxesOf(size);
      const region = typed === undefined ? (regions[cells[0] ?? 0] ?? -1) : typed - 1;
      if (region >= size || cells.every((cell) => regions[cell] === region)) return [];
      return [{ values: regions.map((old, cell) => (cells.includes(cell) ? region : old)) }];
    },
  },
};
