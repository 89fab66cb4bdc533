import { Eye, EyeOff, Hash, Square } from "lucide-preact";
import { Button } from "../ui/Button";
import { Callout, TaskError } from "../ui/Callout";
import { Pager } from "../ui/fields";
import { number, sentence } from "../ui/format";
import { AnswerLines } from "../ui/Verdict";
import { isPainting } from "./board";
import { Headline } from "./Headline";
import { dismissHint } from "./hinting";
import { analysis, type BoardAnalysis, GALLERY_PAGE } from "./solving";
import { oddities } from "./sources";

function Gallery({ of }: { of: BoardAnalysis }) {
  const { n } = of.board;
  const first = Math.floor(of.index.value / GALLERY_PAGE) * GALLERY_PAGE;
  return (
    <div class="gallery">
      {of.solutions.items.value.slice(first, first + GALLERY_PAGE).map((columns, offset) => (
        <button
          key={first + offset}
          type="button"
          aria-label={`Solution ${first + offset + 1}`}
          aria-pressed={first + offset === of.index.value}
          onClick={() => of.show(first + offset)}
        >
          <svg viewBox={`0 0 ${n} ${n}`} aria-hidden="true">
            <path
              d={columns.map((column, row) => `M${column - 0.5} ${row + 0.5}h0`).join("")}
              stroke-width={Math.max(0.7, n / 45)}
            />
          </svg>
        </button>
      ))}
    </div>
  );
}

function Count({ of }: { of: BoardAnalysis }) {
  const count = of.count.value;
  if (!count || (of.board.rows && count.exact && count.count === 1)) return null;
  const bound = count.exact ? "" : "≥ ";
  return (
    <dl class="counters">
      <div>
        <dt>Solutions{of.counting.isRunning.value && " so far"}</dt>
        <dd>{bound + number(count.count)}</dd>
      </div>
      {count.upToSymmetry !== undefined && (
        <div>
          <dt>Up to symmetry</dt>
          <dd>{bound + number(count.upToSymmetry)}</dd>
        </div>
      )}
    </dl>
  );
}

function Reveal({ of }: { of: BoardAnalysis }) {
  const isShown = of.isShown.value;
  const flip = () => {
    dismissHint();
    of.isShown.value = !isShown;
    // In one column, the board is above the screen by now.
    scrollTo(0, 0);
  };
  return (
    <Button icon={isShown ? EyeOff : Eye} onClick={flip}>
      {isShown ? "Hide the solution" : "Show a solution"}
    </Button>
  );
}

function answerLines(of: BoardAnalysis): string[] {
  const [count, blamed] = [of.count.peek(), of.blamed.peek()];
  const columns = of.solutions.items.peek()[of.index.peek()];
  if (!columns)
    return [
      ...(blamed?.queens ?? []).map(
        ({ row, column }) => `The queen in row ${row}, column ${column}`,
      ),
      ...(blamed?.blocked ?? []).map(
        ({ row, column }) => `The block in row ${row}, column ${column}`,
      ),
    ];
  return [
    count ? `Solutions: ${count.exact ? "" : "at least "}${count.count}` : "",
    `Columns, row by row: ${columns.join(" ")}`,
    ...columns.map((queen) =>
      columns.map((_, index) => (index + 1 === queen ? "Q" : ".")).join(" "),
    ),
  ];
}

export function SolutionsCard() {
  const of = analysis.value;
  const { items, isComplete } = of.solutions;
  const count = of.count.value;
  const total = isComplete.value ? items.value.length : count?.exact ? count.count : undefined;
  const isBusy = of.tasks.some((task) => task.isRunning.value);
  const isFound = items.value.length > 0;
  const isPaged = isFound && of.isShown.value && total !== 1;
  const canReveal = isFound && of.board.rows !== undefined && !isPainting.value;
  const stop = () => {
    for (const task of of.tasks) task.stop();
  };
  return (
    <section class="card" aria-label="Result">
      <AnswerLines.Provider value={() => answerLines(of)}>
        <Headline of={of} />
      </AnswerLines.Provider>
      <div class="card-body">
        {of.tasks.map((task) => (
          <TaskError key={task} task={task} />
        ))}
        {of.board.rows &&
          oddities.value.map(({ message }) => (
            <Callout key={message} tone="warning">
              {sentence(message)}
            </Callout>
          ))}
        {isFound && <Count of={of} />}
        {(isPaged || canReveal || isBusy || (isFound && !count?.exact)) && (
          <div class="row spread">
            {canReveal && <Reveal of={of} />}
            {isPaged && (
              <Pager
                noun="solution"
                index={of.index.value}
                total={total}
                onChange={(index) => of.show(index)}
              />
            )}
            {isBusy ? (
              <Button icon={Square} onClick={stop}>
                Stop
              </Button>
            ) : (
              !count?.exact && (
                <Button icon={Hash} onClick={() => of.countAll()}>
                  Count all
                </Button>
              )
            )}
          </div>
        )}
        {isPaged && <Gallery of={of} />}
      </div>
    </section>
  );
}
