import { xOf, yOf } from "../boards/queens/outlines";
import { game } from "./board";
import { clashes, type Marks, NO_MARKS, toIndex } from "./game";
import { Block, Queen } from "./pieces";
import { analysis, shownColumns } from "./solving";

/** The player's queens and crosses, what is wrong with them, and any solution that is shown. */
export function BoardMarks({ across }: { across: number }) {
  const { n, rows } = game.value;
  const solution = shownColumns.value?.map((column, row) => row * n + column - 1);
  // The solution of a board with regions need not agree with the player's marks.
  const { queens, blocked }: Marks = rows && solution ? NO_MARKS : game.value;
  const blame = analysis.value.blamed.value;
  const blamed = new Set(
    [...(blame?.queens ?? []), ...(blame?.blocked ?? [])].map((square) => toIndex(n, square)),
  );
  const pairs = clashes({ ...game.value, queens });
  const wrong = new Set([...blamed, ...pairs.flat()]);
  const at = (square: number) => ({ x: xOf(n, square), y: yOf(n, square) });
  const centre = (square: number) => `${xOf(n, square) + 0.5} ${yOf(n, square) + 0.5}`;
  return (
    <>
      {blocked.map((square) => (
        <Block key={square} {...at(square)} class={blamed.has(square) ? "wrong" : ""} />
      ))}
      <path
        class="clash-lines"
        d={pairs.map(([from, to]) => `M${centre(from)}L${centre(to)}`).join("")}
      />
      {solution
        ?.filter((square) => !queens.includes(square))
        .map((square) => (
          <Queen key={square} {...at(square)} across={across} class="solved" />
        ))}
      {queens.map((square) => (
        <Queen
          key={square}
          {...at(square)}
          across={across}
          class={wrong.has(square) ? "placed wrong" : "placed"}
        />
      ))}
      {[...blamed].map((square) => (
        <circle
          key={square}
          class="blame-ring"
          cx={at(square).x + 0.5}
          cy={at(square).y + 0.5}
          r={Math.max(0.62, across / 50)}
        />
      ))}
    </>
  );
}
