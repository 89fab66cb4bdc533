import { counted } from "../ui/format";
import { Verdict } from "../ui/Verdict";
import { game, isPainting } from "./board";
import { clashes, hasMarks, isSolved } from "./game";
import type { BoardAnalysis } from "./solving";

function explainImpossible({ blamed: { value: blamed }, board, blaming }: BoardAnalysis): string {
  if (!blamed)
    return blaming.isRunning.value && hasMarks(board)
      ? "Looking for the choices that are to blame…"
      : "No placement exists.";
  const count = blamed.queens.length + blamed.blocked.length;
  if (count === 0 && board.rows) return "These regions leave no way to place the queens.";
  if (count === 0)
    return `${board.n} queens do not fit on a ${board.n} × ${board.n} board, whatever you choose.`;
  if (count === 1) return "The circled choice is in no solution.";
  return `The ${count} circled choices cannot all stand.${blamed.minimal ? " Without any one of them, the others can." : ""}`;
}

function ClassicVerdict({ of }: { of: BoardAnalysis }) {
  const { n, queens } = of.board;
  const title =
    queens.length === n
      ? "Your board is a solution"
      : hasMarks(of.board)
        ? "Your board can be completed"
        : `${counted(n, "queen")} can be placed`;
  return (
    <Verdict kind="sat" title={title}>
      No two queens may share a row, a column or a diagonal.
    </Verdict>
  );
}

/** Unless the player has pressed Check, it tells only what anyone can see on the board. */
function RegionsVerdict({ of }: { of: BoardAnalysis }) {
  const { items, isComplete } = of.solutions;
  const now = game.value;
  if (isSolved(now) && !isPainting.value)
    return (
      <Verdict kind="sat" title="Solved">
        Each row, column and region has its queen, and no two touch.
      </Verdict>
    );
  if (hasMarks(of.board) && !isPainting.value)
    return (
      <Verdict kind="sat" title="No mistake so far">
        Your queens and crosses fit a solution.
      </Verdict>
    );
  const clashing = clashes(now).length > 0 ? "Some queens clash. " : "";
  const title =
    items.value.length > 1 ? "several solutions" : isComplete.value ? "one solution" : "a solution";
  return (
    <Verdict kind="sat" title={`This board has ${title}`}>
      {isPainting.value
        ? "Press Play to try it."
        : `${clashing}${now.queens.length} of ${counted(now.n, "queen")} placed.`}
    </Verdict>
  );
}

export function Headline({ of }: { of: BoardAnalysis }) {
  const { items, isComplete, task } = of.solutions;
  if (items.value.length > 0)
    return of.board.rows ? <RegionsVerdict of={of} /> : <ClassicVerdict of={of} />;
  if (isComplete.value) {
    const title = hasMarks(of.board) ? "No solution from here" : "This board has no solution";
    return (
      <Verdict kind="unsat" title={title}>
        {explainImpossible(of)}
      </Verdict>
    );
  }
  return task.isRunning.value ? (
    <Verdict kind="running">Placing {counted(of.board.n, "queen")}.</Verdict>
  ) : (
    <Verdict kind="unknown">Stopped before an answer.</Verdict>
  );
}
