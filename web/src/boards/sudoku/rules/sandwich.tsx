import { centreOf, moved, offsetOf, type Point, raysOf, SIDEWAYS } from "../geometry";
import { onRay } from "../placements";
import type { RuleKind } from "../rule-kind";
import { Label } from "../shapes";

const clueAt = ([first = 0, second = 1]: number[], size: number): Point =>
  moved(centreOf(first, size), offsetOf(first, second, size), -0.92);

export const sandwich: RuleKind = {
  kind: "sandwich",
  label: "Sandwich",
  layer: "top",
  isGenerated: true,
  outside: { rays: (size) => raysOf(SIDEWAYS, size), clueAt },
  placement: onRay(
    "Choose a place outside the grid. Or select a cell at the edge, and then one further along its row or column.",
    SIDEWAYS,
  ),
  Drawing: ({ cells, value, size }) => (
    <Label at={clueAt(cells, size)} height={0.46} class="clue">
      {value ?? "?"}
    </Label>
  ),
};
