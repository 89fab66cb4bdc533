import { middleOf } from "../geometry";
import { onEachCell } from "../placements";
import type { RuleKind } from "../rule-kind";
import { Disc, Square } from "../shapes";

const shared = { isGenerated: true, placement: onEachCell, sample: { cells: [0] } };

export const odd: RuleKind = {
  ...shared,
  kind: "odd",
  label: "Odd",
  Drawing: ({ cells, size }) => <Disc class="solid" at={middleOf(cells, size)} radius={0.34} />,
};

export const even: RuleKind = {
  ...shared,
  kind: "even",
  label: "Even",
  Drawing: ({ cells, size }) => <Square class="solid" at={middleOf(cells, size)} side={0.64} />,
};
