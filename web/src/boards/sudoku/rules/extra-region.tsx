import { areaOf, outlineOf } from "../geometry";
import { onArea } from "../placements";
import type { RuleKind } from "../rule-kind";

export const extraRegion: RuleKind = {
  kind: "extra-region",
  label: "Extra region",
  layer: "ground",
  sample: { cells: [0, 1] },
  placement: onArea("Select the region’s cells."),
  Drawing: ({ cells, size }) => (
    <>
      <path class="wash" d={areaOf(cells, size)} />
      <path class="rule-line green" d={outlineOf(cells, size, 0.06)} stroke-width={0.05} />
    </>
  ),
};
