import { cornerOf, moved } from "../../boards/sudoku/geometry";
import { regionsOf } from "../../boards/sudoku/RuleDrawings";
import { Disc, Label } from "../../boards/sudoku/shapes";
import { previewShape, tool } from "./drawing";

/** What the tool in hand needs to see: the regions' numbers, or the places for a clue. */
export function Guides() {
  const { regions, outside } = tool.value ?? {};
  if (!regions && !outside) return null;
  const { size, rules } = previewShape.value;
  const taken = new Set(rules.map(({ kind, cells }) => `${kind} ${cells}`));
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
      {outside
        ?.rays(size)
        .filter((cells) => !taken.has(`${tool.value?.kind} ${cells}`))
        .map((cells, index) => (
          <Disc key={index} class="clue-place" at={outside.clueAt(cells, size)} radius={0.11} />
        ))}
    </>
  );
}
