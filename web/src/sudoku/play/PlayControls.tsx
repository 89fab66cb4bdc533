import { CheckCheck, PencilLine } from "lucide-preact";
import { setter } from "../../state/setter";
import { Button, RunButton } from "../../ui/Button";
import { Pager, Segmented } from "../../ui/fields";
import { nextPress } from "../../ui/hint-stages";
import { UndoButtons } from "../../ui/UndoButtons";
import { CellTools, Keypad } from "../board/Keypad";
import { PENS, pen } from "../board/typing";
import { description, draft, edit, peers } from "../grid";
import { generateAnother } from "../puzzles/generating";
import { checkDigits, hint, isSolved, pressHint } from "./coach";
import { fillMarks } from "./edits";
import { leaveSteps, shownStep, showStep } from "./explanation";
import { LessonPanel } from "./LessonPanel";

function Actions() {
  const step = shownStep.value;
  if (step)
    return (
      <div class="actions">
        <Pager noun="step" index={step.index} total={step.total} onChange={showStep} />
        <RunButton onClick={leaveSteps}>My board</RunButton>
      </div>
    );
  return (
    <div class="actions">
      <UndoButtons draft={draft} />
      <Button
        icon={PencilLine}
        label="Fill in pencil marks"
        kind="quiet"
        disabled={!description.value}
        onClick={() => edit(fillMarks(draft.state.peek(), peers.peek()))}
      />
      <Button icon={CheckCheck} label="Check my digits" onClick={checkDigits}>
        Check
      </Button>
      <RunButton onClick={isSolved.value ? generateAnother : pressHint}>
        {isSolved.value ? "Next puzzle" : nextPress(hint.value)}
      </RunButton>
    </div>
  );
}

export function PlayControls() {
  return (
    <div class="card-body play-controls">
      <Keypad />
      <div class="pens">
        <Segmented
          label="What a key does"
          value={pen.value}
          options={PENS}
          onChange={setter(pen)}
        />
        <CellTools />
      </div>
      <Actions />
      <LessonPanel />
    </div>
  );
}
