import { signal } from "@preact/signals";
import { Copy, Download } from "lucide-preact";
import { useMemo } from "preact/hooks";
import { setter } from "../state/setter";
import { Button } from "../ui/Button";
import { Callout, TaskError } from "../ui/Callout";
import { Pager, Segmented } from "../ui/fields";
import { counted, number } from "../ui/format";
import { ModelGrid } from "../ui/ModelGrid";
import { binaryNumbers, competitionOutput, vLine, vLineCount } from "../ui/model-text";
import { Term } from "../ui/Term";
import { copy, download } from "../ui/transfer";
import { VirtualList } from "../ui/VirtualList";
import type { Outcome } from "./outcome";
import { isFormulaCurrent, problem } from "./problem";
import { SearchField } from "./SearchField";
import { cycleAssumption, showModel } from "./solving";
import { TERMS } from "./terms";

const FORMS = [
  ["grid", "Grid"],
  ["lines", "v lines"],
] as const;
const form = signal<(typeof FORMS)[number][0]>("grid");
const query = signal("");

const MOST_NUMBERS_SHOWN = 6;

/** The list is projected as the file says, but never weighted. */
function lengthOfList({ models, count, plainCount, result }: Outcome): number | undefined {
  if (models.isComplete.value) return models.items.value.length;
  const counts = result.projected === undefined ? [count, plainCount] : [count];
  const fitting = counts
    .map((question) => question.result.value)
    .find((found) => found?.exact && !found.weighted && found.count.length < 10);
  return fitting && Number(fitting.count);
}

function ModelTools({ answer, model }: { answer: Outcome; model: Int32Array }) {
  const { models, names, result } = answer;
  const numbers = useMemo(
    () => (model.length === result.variables ? binaryNumbers(model, names) : []),
    [model, names, result],
  );
  const output = () => competitionOutput(model, result);
  return (
    <>
      <div class="row spread">
        {result.objective === undefined ? (
          <Pager
            noun="model"
            index={answer.modelIndex.value}
            total={lengthOfList(answer)}
            onChange={(next) => showModel(answer, next)}
          />
        ) : (
          <h2>{result.optimal ? "A best model" : "The best model so far"}</h2>
        )}
        <div class="row">
          <Button icon={Copy} label="Copy model" onClick={() => copy(output(), "Model")} />
          <Button
            icon={Download}
            label="Download model"
            onClick={() => download("model.txt", output())}
          />
        </div>
      </div>
      {result.projected !== undefined && (
        <p class="muted">
          The list is <Term meaning={TERMS.projected}>projected</Term> on{" "}
          {counted(result.projected, "variable")}. Only the first model shows the others too.
        </p>
      )}
      {models.task.isRunning.value && <p class="muted patient">Looking for another model…</p>}
      {models.gaveUp.value && (
        <Callout tone="note">No other model was found in time. There may be more.</Callout>
      )}
      <TaskError task={models.task} />
      {numbers.length > 0 && numbers.length <= MOST_NUMBERS_SHOWN && (
        <p class="binary-numbers">
          {numbers.map(([name, value]) => (
            <b key={name}>
              {name} = {number(value)}
            </b>
          ))}
          <span class="muted">with the bits read as binary</span>
        </p>
      )}
    </>
  );
}

/** Where the assumptions leave no model, the variables stay, so that they can still be changed. */
export function ModelPanel({ answer }: { answer: Outcome }) {
  const { variables } = answer.result;
  const model = answer.models.items.value[answer.modelIndex.value];
  const shown = useMemo(
    () => model ?? Int32Array.from({ length: variables }, (_, index) => index + 1),
    [model, variables],
  );
  const canAssume = isFormulaCurrent(answer.problem);
  const showsLines = model && form.value === "lines";
  // A search can be stopped before it has read the formula.
  if (!model && variables === 0) return null;
  return (
    <div class="card-body">
      {model ? (
        <ModelTools answer={answer} model={model} />
      ) : (
        <h2 class="as-tall-as-controls">Variables</h2>
      )}
      <div class="row">
        {model && (
          <Segmented
            label="Form of the model"
            value={form.value}
            options={FORMS}
            onChange={setter(form)}
          />
        )}
        {!showsLines && (
          <SearchField label="Find variables" placeholder="Find: 7, 10-20, true" query={query} />
        )}
      </div>
      {showsLines ? (
        <VirtualList
          label="Model as v lines"
          count={vLineCount(model)}
          rowHeight={21}
          mostRowsShown={10}
          row={(line) => <div class="v-line">{vLine(model, line)}</div>}
        />
      ) : (
        <ModelGrid
          model={shown}
          names={answer.names}
          label={model ? "Model" : "Variables"}
          words={model ? query.value : query.value.replace(/\b(true|false)\b/gi, "")}
          hasValues={model !== undefined}
          assumed={canAssume ? problem.value.assumed : undefined}
          onChoose={canAssume ? cycleAssumption : undefined}
        />
      )}
      {canAssume && !showsLines && variables > 0 && (
        <p class="muted">
          What if? Choose a variable to <Term meaning={TERMS.assumption}>assume</Term> it true, then
          false, then neither.
        </p>
      )}
    </div>
  );
}
