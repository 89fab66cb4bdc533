import { middleOf } from "../geometry";
import { onEdge } from "../placements";
import type { RuleKind } from "../rule-kind";
import { Disc, Label } from "../shapes";

export const xv: RuleKind = {
  kind: "xv",
  label: "X and V",
  layer: "top",
  isGenerated: true,
  sample: { cells: [0, 1], value: 10 },
  placement: onEdge({ label: "Sum, 5 or 10", placeholder: "10" }, 10),
  Drawing: ({ cells, value, size }) => (
    <>
      <Disc class="blank" at={middleOf(cells, size)} radius={0.15} />
      <Label at={middleOf(cells, size)} height={0.32} class="clue">
        {value === 5 ? "V" : value === 10 ? "X" : "?"}
      </Label>
    </>
  ),
};
