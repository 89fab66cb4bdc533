import { CHOICES, type SudokuExplanation } from "clausal";
import { ListOrdered } from "lucide-preact";
import { labelOf } from "../../state/choices";
import { Button } from "../../ui/Button";
import { TaskError } from "../../ui/Callout";
import { counted, listed } from "../../ui/format";
import { VirtualList } from "../../ui/VirtualList";
import { Caveat } from "../Caveat";
import { StopButton } from "../StopButton";
import { explain, explaining, explanation, shownStep, showStep, stepsFound } from "./explanation";

function summaryOf({ status, complete, steps, grade }: SudokuExplanation): string {
  const count = counted(steps.length, "step");
  if (!complete) return `Stopped after ${count}, so there is no grade.`;
  if (status === "none") return "The puzzle has no solution, so there is nothing to explain.";
  if (status === "multiple")
    return `The puzzle has several solutions. After ${count}, nothing more is forced.`;
  if (!grade || steps.length === 0) return "The grid is full already.";
  const hardest = new Set(steps.filter((step) => step.grade === grade).map(({ title }) => title));
  const [name] = labelOf(CHOICES.SudokuGrade, grade).split(":");
  return `${name}, in ${count}. At its hardest it takes: ${listed([...hardest])}.`;
}

function Steps({ steps }: SudokuExplanation) {
  const shown = shownStep.value?.index;
  const show = (index: number) => {
    showStep(index);
    document.querySelector(".sudoku-board")?.scrollIntoView({ block: "nearest" });
  };
  const row = (index: number) => (
    <button
      type="button"
      class={`list-row step-row ${index === shown ? "lit" : ""}`}
      aria-current={index === shown}
      onClick={() => show(index)}
    >
      <span>{index + 1}</span>
      <span>
        <strong>{steps[index]?.title}</strong> {steps[index]?.move}
      </span>
      <span class="muted">{steps[index]?.grade}</span>
    </button>
  );
  return (
    <VirtualList
      label="Steps"
      count={steps.length}
      rowHeight={30}
      mostRowsShown={9}
      reveal={shown}
      row={row}
    />
  );
}

export function ExplanationList() {
  const found = explanation.value;
  return (
    <section class="card" aria-label="Explanation">
      <div class="card-body">
        {!found?.complete && (
          <div class="row">
            <Button icon={ListOrdered} onClick={explain}>
              Explain the whole puzzle
            </Button>
            <StopButton tasks={[explaining]} />
            {explaining.isRunning.value && (
              <span class="muted">{counted(stepsFound.value, "step")}…</span>
            )}
          </div>
        )}
        <TaskError task={explaining} />
        <div class="live" aria-live="polite">
          {found && (
            <p>
              <Caveat />
              {summaryOf(found)}
            </p>
          )}
        </div>
        {found && found.steps.length > 0 && <Steps {...found} />}
      </div>
    </section>
  );
}
