import type { SudokuSolutions } from "clausal";
import { Hash, Square } from "lucide-preact";
import { setter } from "../state/setter";
import { Button } from "../ui/Button";
import { TaskError } from "../ui/Callout";
import { Pager, Segmented } from "../ui/fields";
import { counted, number } from "../ui/format";
import { AnswerLines, Verdict } from "../ui/Verdict";
import * as analysis from "./analysis";
import { Digit, type Ink } from "./Board";
import { masks, statusWithMasks } from "./eliminated";
import { clashes, encoding, sudoku } from "./grid";
import { awaitsPuzzle } from "./loading";

const OVERLAYS = [
  ["nothing", "Plain"],
  ["solution", "Solution"],
  ["candidates", "Candidates"],
  ["propagation", "Propagation"],
  ["reduction", "Reduction"],
] as const;
const LEVELS = [
  [1, "Level 1"],
  [2, "Level 2"],
] as const;

function blameOf({ blamed, complete }: SudokuSolutions): string {
  // Digits that clash are circled too, whether or not the solver needed them.
  const circled = new Set([...blamed, ...clashes.value]).size;
  if (circled > blamed.length)
    return `The ${circled} circled digits cannot all stand. Some of them clash outright.`;
  const rest = complete
    ? "Without any one of them, the others can."
    : "Some of them may be innocent: the search was stopped.";
  return `The ${blamed.length} circled digits cannot all stand. ${rest}`;
}

const GISTS = {
  none: "no solution",
  unique: "exactly one solution",
  multiple: "several solutions",
};

/** `alone` is the status of the filled cells, which is what the rest of the view shows. */
function CandidatesHeadline({ alone }: { alone: "unique" | "multiple" }) {
  const status = statusWithMasks.value ?? "unknown";
  if (status === "unknown")
    return (
      <Verdict kind="unknown" title="Filled cells alone" gist={GISTS[alone]}>
        This leaves out the eliminated candidates.
      </Verdict>
    );
  return (
    <Verdict kind={status === "none" ? "unsat" : "sat"} gist={GISTS[status]}>
      This obeys the eliminated candidates. Without them, the board has {GISTS[alone]}.
    </Verdict>
  );
}

function Headline() {
  if (awaitsPuzzle.value)
    return (
      <Verdict kind="running" title="Generating…">
        Choosing the givens of a new puzzle.
      </Verdict>
    );
  const found = analysis.headline.value;
  if (!found && analysis.judging.error.value === undefined)
    return <Verdict kind="running">Looking for a solution, and then for a second.</Verdict>;
  if (masks.value && (found?.status === "unique" || found?.status === "multiple"))
    return <CandidatesHeadline alone={found.status} />;
  switch (found?.status) {
    case "none":
      return (
        <Verdict kind="unsat" gist={GISTS.none}>
          {blameOf(found)}
        </Verdict>
      );
    case "unique":
      return (
        <Verdict kind="sat" gist={GISTS.unique}>
          {sudoku.value.cells.includes(0)
            ? "The solver has found it, and ruled out any other."
            : "The grid is complete and correct. Well done."}
        </Verdict>
      );
    case "multiple":
      return (
        <Verdict kind="sat" gist={GISTS.multiple}>
          A proper puzzle has one, so this needs more digits.
        </Verdict>
      );
    default:
      return (
        <Verdict kind="unknown">
          {found?.count
            ? "There is a solution; stopped before ruling out a second."
            : "Stopped before an answer."}{" "}
          Solve starts again.
        </Verdict>
      );
  }
}

function Solutions({ found }: { found: SudokuSolutions }) {
  const isCounting = analysis.judging.isRunning.value;
  return (
    <div class="row spread">
      <span>
        {found.complete ? "Exactly" : "At least"} <b>{number(found.count)}</b> solutions
        {masks.value && " without the eliminated candidates"}
        {isCounting && "…"}
      </span>
      {!found.complete && !isCounting && found.count < analysis.FULL_LIMIT && (
        <Button icon={Hash} onClick={() => analysis.judge(analysis.FULL_LIMIT)}>
          Count to a million
        </Button>
      )}
      <Pager
        noun="solution"
        index={analysis.solutionIndex.value}
        total={found.solutions.length}
        onChange={(index) => {
          analysis.solutionIndex.value = index;
          analysis.showSolution();
        }}
      />
    </div>
  );
}

function explainOverlay(): string {
  const shown = analysis.overlay.value;
  const propagated = analysis.propagation.value;
  if (shown === "candidates")
    return "The small digits are those that a cell has in at least one solution.";
  if (shown === "solution")
    return "The solution is checked against the rules before it is shown. Editing a cell hides it.";
  if (shown === "nothing")
    return "Look at the solution, at the digits each cell can take, or at how far propagation or reduction gets without search.";
  if (!propagated) return "Working…";
  const blanks = (cells: readonly number[]) => cells.filter((digit) => digit === 0).length;
  const [before, after] = [blanks(sudoku.value.cells), blanks(propagated.cells)];
  const ending = propagated.conflict
    ? ", and then meets a conflict"
    : propagated.complete === false
      ? " so far"
      : after > 0
        ? ", and is then stuck"
        : "";
  const method =
    shown === "reduction"
      ? `reduction alone removes ${counted(propagated.removed ?? 0, "literal")} and`
      : "unit propagation alone";
  return `With the ${encoding.value} encoding, ${method} fills ${before - after} of ${counted(before, "blank")}${ending}. Switch the encoding below to compare.`;
}

function answerLines(): string[] {
  const [found, { size, cells }] = [analysis.verdict.peek(), sudoku.peek()];
  if (found?.status === "none")
    return [...new Set([...found.blamed, ...clashes.peek()])].map(
      (cell) => `${cells[cell]} in row ${Math.floor(cell / size) + 1}, column ${(cell % size) + 1}`,
    );
  const allowed = masks.peek();
  const obeysMasks = (digits: number[]) =>
    !allowed || digits.every((digit, cell) => (allowed[cell] ?? 0) & (1 << (digit - 1)));
  const solution = found?.solutions.slice(analysis.solutionIndex.peek()).find(obeysMasks);
  if (!solution) return [];
  return Array.from({ length: size }, (_, row) =>
    solution.slice(row * size, (row + 1) * size).join(" "),
  );
}

const INKS: [Ink, string][] = [
  ["given", "given"],
  ["entry", "entered"],
  ["solved", "solved"],
  ["implied", "propagated"],
];

export function VerdictCard() {
  const found = analysis.headline.value;

  return (
    <section class="card" aria-label="Result">
      <AnswerLines.Provider value={answerLines}>
        <Headline />
      </AnswerLines.Provider>
      <div class="card-body">
        {[analysis.judging, analysis.hinting, analysis.overlaying].map((task) => (
          <TaskError key={task} task={task} />
        ))}
        {found?.status === "multiple" && <Solutions found={found} />}
        <div class="row spread">
          <Segmented
            label="Show on the board"
            value={analysis.overlay.value}
            options={OVERLAYS}
            onChange={setter(analysis.overlay)}
          />
          {analysis.overlay.value === "reduction" && (
            <Segmented
              label="Level of reduction"
              value={analysis.reductionLevel.value}
              options={LEVELS}
              onChange={setter(analysis.reductionLevel)}
            />
          )}
          {analysis.isBusy.value && (
            <div class="patient">
              <Button icon={Square} onClick={analysis.stop}>
                Stop
              </Button>
            </div>
          )}
        </div>
        <p class="muted">{explainOverlay()}</p>
        <ul class="legend">
          {INKS.map(([ink, word]) => (
            <li key={ink}>
              <svg viewBox="8 8 44 44" aria-hidden="true">
                <Digit digit={5} ink={ink} />
              </svg>
              {word}
            </li>
          ))}
        </ul>
      </div>
    </section>
  );
}
