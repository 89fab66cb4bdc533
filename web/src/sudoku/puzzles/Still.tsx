import { centreOf } from "../../boards/sudoku/geometry";
import { GridLines, RuleDrawings, viewBoxOf } from "../../boards/sudoku/RuleDrawings";
import { Label } from "../../boards/sudoku/shapes";
import type { Puzzle } from "../stored";

/** A puzzle to look at or to print. */
export function Still({ size, rules, givens }: Pick<Puzzle, "size" | "rules" | "givens">) {
  const shape = { size, rules };
  return (
    <svg class="still" viewBox={viewBoxOf(shape)} aria-hidden="true">
      <RuleDrawings {...shape} only="under" />
      <GridLines {...shape} />
      <RuleDrawings {...shape} only="over" />
      {givens.map(
        (digit, cell) =>
          digit > 0 && (
            <Label key={cell} at={centreOf(cell, size)} height={0.58} class="digit given">
              {digit}
            </Label>
          ),
      )}
    </svg>
  );
}
