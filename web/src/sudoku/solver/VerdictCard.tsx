import type { SudokuSolutions } from "clausal";
import { Hash } from "lucide-preact";
import { setter } from "../../state/setter";
import { Button, RunButton } from "../../ui/Button";
import { TaskError } from "../../ui/Callout";
import { Pager, Segmented } from "../../ui/fields";
import { counted, listed, number } from "../../ui/format";
import { AnswerLines, Verdict } from "../../ui/Verdict";
import { Digit } from "../board/Cells";
import type { Ink } from "../board/scene";
import { Caveat } from "../Caveat";
import { clashes, description, encoding, ignored } from "../grid";
import { awaitsPuzzle } from "../puzzles/generating";
import { StopButton } from "../StopButton";
import * as analysis from "./analysis";
import { GISTS, sudoku } from "./analysis";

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

const MOST_RULES_NAMED = 5;

function namesOf(indices: number[]): string {
  const names = indices.map((index) => description.value?.rules[index]?.name ?? "a rule");
  const rest = names.length - MOST_RULES_NAMED;
  return listed(rest > 1 ? [...names.slice(0, MOST_RULES_NAMED), `${rest} more rules`] : names);
}

function blameOf({ blamed, blamedRules = [], complete }: SudokuSolutions): string {
  // Digits that clash are circled too, whether or not the solver needed them.
  const circled = new Set([...blamed, ...clashes.value]).size;
  const rules = namesOf(blamedRules);
  if (circled === 0) return `No grid obeys ${rules || "these rules"}.`;
  const lead =
    circled === 1
      ? "The circled digit cannot stand"
      : `The ${circled} circled digits cannot all stand`;
  const rest =
    circled > blamed.length
      ? "Some of them clash outright."
      : !complete
        ? "Some of them may be innocent: the search was stopped."
        : circled > 1
          ? "Without any one of them, the others can."
          : "";
  return `${lead}${rules && ` with ${rules}`}. ${rest}`;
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
  if (!found) return <Verdict kind="unknown">The solver could not answer.</Verdict>;
  const answer = (status: keyof typeof GISTS, words: string) => (
    <Verdict
      kind={status === "none" ? "unsat" : "sat"}
      title={ignored.value.length > 0 ? "Without its unknown rules" : undefined}
      gist={GISTS[status]}
    >
      <Caveat />
      {words}
    </Verdict>
  );
  switch (found.status) {
    case "none":
      return answer("none", blameOf(found));
    case "unique":
      return answer(
        "unique",
        sudoku.value.cells.includes(0)
          ? "The solver has found it, and ruled out any other."
          : "The grid is complete and correct.",
      );
    case "multiple":
      return answer("multiple", "A proper puzzle has one, so this needs more clues.");
    default:
      return (
        <Verdict kind="unknown">
          {found.count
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
  return `With the ${encoding.value} encoding, ${method} fills ${before - after} of ${counted(before, "blank")}${ending}. Switch the encoding under Solver to compare.`;
}

function answerLines(): string[] {
  const [found, { size, cells }] = [analysis.verdict.peek(), sudoku.peek()];
  if (found?.status === "none")
    return [...new Set([...found.blamed, ...clashes.peek()])].map(
      (cell) => `${cells[cell]} in row ${Math.floor(cell / size) + 1}, column ${(cell % size) + 1}`,
    );
  const solution = found?.solutions[analysis.solutionIndex.peek()];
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
        {[analysis.judging, analysis.overlaying].map((task) => (
          <TaskError key={task} task={task} />
        ))}
        <div class="row">
          <RunButton onClick={analysis.showSolution}>Solve</RunButton>
          <StopButton tasks={[analysis.judging, analysis.overlaying]} />
        </div>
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
        </div>
        <p class="muted">{explainOverlay()}</p>
        <ul class="legend">
          {INKS.map(([ink, word]) => (
            <li key={ink}>
              <svg viewBox="0.13 0.13 0.74 0.74" aria-hidden="true">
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
