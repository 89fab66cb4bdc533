import { cornerOf, middleOf, moved } from "../geometry";
import type { RuleKind } from "../rule-kind";
import { Disc, Label } from "../shapes";

export const quadruple: RuleKind = {
  kind: "quadruple",
  label: "Quadruple",
  layer: "top",
  isGenerated: true,
  placement: {
    prompt: "Select the four cells around a corner, or two of them that lie diagonally.",
    field: { label: "Digits", isList: true, isNeeded: true },
    place({ cells, size, numbers }) {
      const along = (axis: 0 | 1) => cells.map((cell) => cornerOf(cell, size)[axis]);
      const [left, top] = [Math.min(...along(0)), Math.min(...along(1))];
      if (Math.max(...along(0)) !== left + 1 || Math.max(...along(1)) !== top + 1) return [];
      const first = top * size + left;
      return [{ cells: [first, first + 1, first + size, first + size + 1], values: numbers }];
    },
  },
  Drawing({ cells, values, size }) {
    const at = middleOf(cells, size);
    const rows = values.length > 2 ? [values.slice(0, 2), values.slice(2)] : [values];
    return (
      <>
        <Disc class="pen ink blank" at={at} radius={0.27} />
        {rows.map((row, index) => (
          <Label
            key={index}
            at={moved(at, [0, 0.2], index - (rows.length - 1) / 2)}
            height={values.some((digit) => digit > 9) ? 0.16 : 0.21}
            class="clue"
          >
            {row.join(" ")}
          </Label>
        ))}
      </>
    );
  },
};
