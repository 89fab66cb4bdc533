import { cornerOf, moved, outlineOf } from "../geometry";
import { onArea } from "../placements";
import type { RuleKind } from "../rule-kind";
import { Label } from "../shapes";

export const cage: RuleKind = {
  kind: "cage",
  label: "Killer cage",
  layer: "top",
  isGenerated: true,
  usesCorners: true,
  sample: { cells: [0, 1] },
  placement: onArea("Select the cage’s cells.", { label: "Sum", placeholder: "none" }),
  Drawing({ cells, value, size }) {
    if (cells.length === 0) return null;
    const corner = cornerOf(Math.min(...cells), size);
    return (
      <>
        <path class="pen ink dashed" d={outlineOf(cells, size, 0.08)} />
        {value ? (
          <Label
            at={moved(corner, [0.06, 0.155])}
            height={0.23}
            class="clue cage-sum haloed from-left"
          >
            {value}
          </Label>
        ) : null}
      </>
    );
  },
};
