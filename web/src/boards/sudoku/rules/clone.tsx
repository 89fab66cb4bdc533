import { areaOf, cornerOf, moved, outlineOf } from "../geometry";
import type { RuleKind } from "../rule-kind";
import { Label } from "../shapes";

export const clone: RuleKind = {
  kind: "clone",
  label: "Clone",
  layer: "ground",
  sample: { cells: [0], lines: [[1]] },
  placement: {
    prompt: "Select the cells of a shape, and then those of its copy in the same order.",
    place({ cells }) {
      const half = cells.length / 2;
      return cells.length % 2 ? [] : [{ cells: cells.slice(0, half), lines: [cells.slice(half)] }];
    },
  },
  // A letter says which shapes belong together. Its place varies, as a shape may have several.
  Drawing: ({ cells, lines, size, ordinal }) => (
    <>
      {[cells, ...lines].map((copy, index) => (
        <g key={index}>
          <path class="shade" d={areaOf(copy, size)} />
          <path class="rule-line dark-grey" d={outlineOf(copy, size, 0.05)} stroke-width={0.02} />
          <Label
            at={moved(cornerOf(Math.max(0, ...copy), size), [0.2 + (ordinal % 5) * 0.15, 0.84])}
            height={0.18}
            class="clue faint"
          >
            {String.fromCharCode(97 + (ordinal % 26))}
          </Label>
        </g>
      ))}
    </>
  ),
};
