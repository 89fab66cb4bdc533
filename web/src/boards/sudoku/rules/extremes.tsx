import { areaOf, arrowheadAt, middleOf, moved, SIDEWAYS } from "../geometry";
import { onEachCell } from "../placements";
import type { RuleKind } from "../rule-kind";

/** At each side there is a sign that points to the smaller digit, as < does. */
const extreme = (kind: string, label: string, pointsOut: boolean): RuleKind => ({
  kind,
  label,
  layer: "ground",
  isGenerated: true,
  placement: onEachCell,
  sample: { cells: [0] },
  Drawing({ cells, size }) {
    const signs = SIDEWAYS.map((out) =>
      arrowheadAt(
        moved(middleOf(cells, size), out, pointsOut ? 0.45 : 0.35),
        moved([0, 0], out, pointsOut ? 1 : -1),
        0.1,
      ),
    );
    return (
      <>
        <path class="shade" d={areaOf(cells, size)} />
        <path class="pen" d={signs.join("")} />
      </>
    );
  },
});

export const minimum = extreme("minimum", "Minimum", false);
export const maximum = extreme("maximum", "Maximum", true);
