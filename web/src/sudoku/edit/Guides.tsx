import {
  arrowheadAt,
  centreOf,
  cornerOf,
  distance,
  heading,
  moved,
} from "../../boards/sudoku/geometry";
import { regionsOf } from "../../boards/sudoku/RuleDrawings";
import { kindOf } from "../../boards/sudoku/rules";
import { Label } from "../../boards/sudoku/shapes";
import { previewShape, tool } from "./drawing";

/** What the tool in hand needs to see: the regions' numbers, or the places for a clue. */
export function Guides() {
  const { regions, outside } = tool.value ?? {};
  if (!regions && !outside) return null;
  const { size, rules } = previewShape.value;
  const clues = rules.map((rule) => kindOf(rule).outside?.clueAt(rule.cells ?? [], size));
  const freePlace = (cells: number[], index: number) => {
    const at = outside?.clueAt(cells, size);
    if (!at || clues.some((clue) => clue && distance(clue, at) < 0.45)) return null;
    const inwards = heading(at, centreOf(cells[0] ?? 0, size));
    const d = arrowheadAt(moved(at, inwards, 0.08), inwards, 0.14);
    return <path key={index} class="clue-place" d={`${d}z`} />;
  };
  return (
    <>
      {regions &&
        regionsOf(previewShape.value).map((region, cell) => (
          <Label
            key={cell}
            at={moved(cornerOf(cell, size), [0.82, 0.82])}
            height={0.2}
            class="mark"
          >
            {region + 1 || "–"}
          </Label>
        ))}
      {outside?.rays(size).map(freePlace)}
    </>
  );
}
