import { useSignal } from "@preact/signals";
import { CHOICES } from "clausal";
import { Footprints, Network, Pause, Play, Shapes, Sigma, Square } from "lucide-preact";
import { contentOf } from "../state/document";
import { type Destination, sendTo } from "../state/send";
import { Button, RunButton } from "../ui/Button";
import { DocumentPane, Messages } from "../ui/editor/DocumentPane";
import { DIMACS } from "../ui/editor/setup";
import { FileInput } from "../ui/FileInput";
import { CheckField, Disclosure, NumberField, SelectField } from "../ui/fields";
import { counted } from "../ui/format";
import { Reading } from "../ui/reading/Reading";
import { UndoButtons } from "../ui/UndoButtons";
import { Examples } from "./Examples";
import { canHaveHelpers } from "./helpers";
import { document, draft, inspection, isLogic, MOST_SECONDS, MOST_SEED, parse } from "./input";
import { editorMarks } from "./marks";
import { openFiles } from "./opening";
import { canStop, solve, stop } from "./solving";
import { work } from "./work";

async function sendOn(destination: Destination): Promise<void> {
  const name = draft.state.peek().file?.name ?? "formula.cnf";
  const file = new File([await contentOf(document.source.peek())], name);
  await sendTo(destination, file, document.readAs.peek());
}

/** Formulas are not DIMACS, and their view also has more to say about OPB. */
function OtherFormat() {
  const isRead = document.reading.error.value === undefined;
  return (isRead ? inspection.value?.format === "opb" : isLogic.value) ? (
    <div class="row">
      <Button icon={Sigma} onClick={() => sendOn("formulas")}>
        Open in Formulas
      </Button>
    </div>
  ) : null;
}

function Size() {
  const found = document.reading.error.value === undefined ? inspection.value : undefined;
  if (!found) return <span class="muted">{document.reading.isRunning.value && "Reading…"}</span>;
  const { variables, clauses, softClauses = 0, format } = found;
  return (
    <span class="muted">
      {counted(variables, "variable")}
      {format !== "opb" && `, ${counted(clauses + softClauses, "clause")}`}
    </span>
  );
}

function Options() {
  const state = draft.state.value;
  return (
    <Disclosure title="Options">
      <div class="row fields">
        <SelectField
          label="Engine"
          value={state.engine}
          options={CHOICES.FastEngine}
          onChange={(engine) => draft.update({ engine })}
        />
        <NumberField
          label="Seed"
          value={state.seed}
          least={0}
          most={MOST_SEED}
          onChange={(seed) => draft.update({ seed })}
        />
        <NumberField
          label="Seconds allowed (0: no limit)"
          value={state.timeLimitSeconds}
          least={0}
          most={MOST_SECONDS}
          onChange={(timeLimitSeconds) => draft.update({ timeLimitSeconds })}
        />
      </div>
      <div>
        {canHaveHelpers && (
          <CheckField
            label="Use more cores after two seconds"
            meaning="Without this, a seed always gives the same search and the same model."
            value={state.usesHelpers}
            onChange={(usesHelpers) => draft.update({ usesHelpers })}
          />
        )}
        <CheckField
          label="Always write and check a DRAT proof"
          value={state.alwaysProve}
          onChange={(alwaysProve) => draft.update({ alwaysProve })}
        />
        <CheckField
          label="Strict: treat warnings as errors"
          value={state.strict}
          onChange={(strict) => draft.update({ strict })}
        />
      </div>
    </Disclosure>
  );
}

export function InputCard() {
  const showsExamples = useSignal(false);
  const { file } = draft.state.value;
  const toggleExamples = () => {
    showsExamples.value = !showsExamples.value;
  };
  return (
    <section class="card" aria-label="Formula">
      <div class="card-head crowded">
        <div class="row">
          <Button icon={Shapes} expanded={showsExamples.value} onClick={toggleExamples}>
            Examples
          </Button>
          <FileInput onFiles={openFiles} />
          {!file && (
            <Button icon={Footprints} label="Step through" onClick={() => sendOn("steps")} />
          )}
          <Button icon={Network} label="Classify" onClick={() => sendOn("classes")} />
        </div>
        <div class="row">
          <UndoButtons draft={draft} />
        </div>
      </div>
      {showsExamples.value && <Examples onLoaded={toggleExamples} />}
      <DocumentPane document={document} language={DIMACS} marks={editorMarks} />
      <div class="card-body">
        <Reading
          understood={inspection.value}
          error={document.reading.error.value}
          parse={parse}
          chosen={document.readAs.value}
          onChoose={(choices) => document.choose(choices)}
        >
          <Messages document={document} />
        </Reading>
        <OtherFormat />
        <div class="row spread">
          <div class="row">
            <RunButton onClick={solve}>Solve</RunButton>
            <Button
              icon={work.isPaused.value ? Play : Pause}
              disabled={!work.isRunning.value}
              onClick={() => work.togglePause()}
            >
              {work.isPaused.value ? "Resume" : "Pause"}
            </Button>
            <Button icon={Square} disabled={!canStop.value} onClick={stop}>
              Stop
            </Button>
          </div>
          <Size />
        </div>
      </div>
      <Options />
    </section>
  );
}
