import "./sudoku.css";
import "./cards.css";
import "./phone.css";
import { Dices, Eraser, Square } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import { setter } from "../state/setter";
import { Button } from "../ui/Button";
import { TaskError } from "../ui/Callout";
import { FileInput } from "../ui/FileInput";
import { Segmented } from "../ui/fields";
import { usePastedText } from "../ui/hooks";
import { UndoButtons } from "../ui/UndoButtons";
import { Board } from "./board/Board";
import { CellTools, Keypad, keyRowsOf } from "./board/Keypad";
import { StatusLine } from "./board/StatusLine";
import { EditControls } from "./edit/EditControls";
import { draft, isBlank, mode, size } from "./grid";
import { ExplanationList } from "./play/ExplanationList";
import { PlayControls } from "./play/PlayControls";
import { BatchCard } from "./puzzles/BatchCard";
import { generate, generateAnother, generating } from "./puzzles/generating";
import { batch, importing, importPuzzles } from "./puzzles/loading";
import { MoreCard } from "./puzzles/MoreCard";
import { clear } from "./puzzles/opening";
import { usePrinting } from "./puzzles/Print";
import { RulesCard } from "./puzzles/RulesCard";
import { SudokuEncoding } from "./solver/SudokuEncoding";
import { VerdictCard } from "./solver/VerdictCard";

export { draft };

export function enter(): void {
  if (draft.isUntouched) generate(undefined, () => draft.isUntouched);
  else if (mode.value !== "solver") mode.value = isBlank.value ? "edit" : "play";
}

const MODES = [
  ["play", "Play"],
  ["edit", "Edit"],
  ["solver", "Solver"],
] as const;

function Toolbar() {
  return (
    <div class="card-head crowded">
      <Segmented label="Mode" value={mode.value} options={MODES} onChange={setter(mode)} />
      <div class="row">
        {generating.isRunning.value ? (
          <Button icon={Square} onClick={() => generating.stop()}>
            Generating…
          </Button>
        ) : (
          <Button icon={Dices} onClick={generateAnother}>
            New puzzle
          </Button>
        )}
        <FileInput onFile={importPuzzles} />
        <Button icon={Eraser} label="Clear" kind="quiet" onClick={clear} />
      </div>
    </div>
  );
}

function SolverControls() {
  return (
    <div class="card-body">
      <Keypad />
      <div class="pens">
        <p class="muted">Here the verdict follows each of your digits.</p>
        <UndoButtons draft={draft} />
        <CellTools />
      </div>
    </div>
  );
}

const CONTROLS = { play: PlayControls, edit: EditControls, solver: SolverControls };

/** The button that caused one may be far down the page, so they come into view. */
function LoadingErrors() {
  const place = useRef<HTMLDivElement>(null);
  const [unread, unmade] = [importing.error.value, generating.error.value];
  useEffect(() => place.current?.scrollIntoView({ block: "nearest" }), [unread, unmade]);
  if (unread === undefined && unmade === undefined) return null;
  return (
    <div class="stack" ref={place}>
      <TaskError task={importing} />
      <TaskError task={generating} />
    </div>
  );
}

export function View() {
  usePastedText(importPuzzles);
  usePrinting();
  const Controls = CONTROLS[mode.value];
  return (
    <div class="columns sudoku" style={{ "--key-rows": keyRowsOf(size.value) }}>
      <section class="card board-card" aria-label="Puzzle">
        <StatusLine />
        <Board />
      </section>
      <div class="stack">
        <section class="card sudoku-controls" aria-label="Controls">
          <Toolbar />
          <Controls />
        </section>
        <LoadingErrors />
        {mode.value !== "play" && <VerdictCard />}
        <RulesCard />
        {batch.value && <BatchCard batch={batch.value} />}
        {mode.value === "play" && <ExplanationList />}
        {mode.value === "solver" && <SudokuEncoding />}
        <MoreCard />
      </div>
    </div>
  );
}
