import { centreOf, middleOf } from "../geometry";
import { onPath } from "../placements";
import type { RuleKind } from "../rule-kind";
import { Disc, Label, Line } from "../shapes";

const line = { isGenerated: true, placement: onPath(), sample: { cells: [0, 1] } };

export const thermometer: RuleKind = {
  ...line,
  kind: "thermometer",
  label: "Thermometer",
  placement: onPath("Select the bulb, and then the other cells in order."),
  Drawing: ({ cells, size }) => (
    <>
      <Line class="grey" cells={cells} size={size} width={0.28} />
      <Line class="grey" cells={cells.slice(0, 1)} size={size} width={0.78} />
    </>
  ),
};

export const palindrome: RuleKind = {
  ...line,
  kind: "palindrome",
  label: "Palindrome",
  Drawing: ({ cells, size }) => <Line class="grey" cells={cells} size={size} width={0.15} />,
};

export const between: RuleKind = {
  ...line,
  kind: "between",
  label: "Between line",
  Drawing: ({ cells, size }) => (
    <>
      <Line class="dark-grey" cells={cells} size={size} width={0.08} />
      {[...cells.slice(0, 1), ...cells.slice(-1)].map((cell, end) => (
        <Disc key={end} class="pen blank" at={centreOf(cell, size)} radius={0.39} />
      ))}
    </>
  ),
};

export const renban: RuleKind = {
  ...line,
  kind: "renban",
  label: "Renban",
  Drawing: ({ cells, size }) => <Line class="purple" cells={cells} size={size} width={0.32} />,
};

export const whispers: RuleKind = {
  ...line,
  kind: "whispers",
  label: "Whispers",
  placement: onPath(undefined, { label: "Least difference", placeholder: "usual" }),
  Drawing: ({ cells, size, value }) => (
    <>
      <Line class="green" cells={cells} size={size} width={0.24} />
      <Line class="paper beaded" cells={cells} size={size} width={0.07} />
      {value !== undefined && value !== Math.ceil(size / 2) && (
        <Label at={middleOf(cells.slice(0, 2), size)} height={0.24} class="clue haloed">
          {value}
        </Label>
      )}
    </>
  ),
};

export const regionSum: RuleKind = {
  ...line,
  kind: "region-sum",
  label: "Region sum line",
  Drawing: ({ cells, size }) => (
    <>
      <Line class="blue" cells={cells} size={size} width={0.22} />
      <Line class="paper" cells={cells} size={size} width={0.09} />
    </>
  ),
};
