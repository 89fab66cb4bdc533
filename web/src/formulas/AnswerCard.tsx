import type { AskResult, Place, Question } from "clausal";
import { Hash, ShieldCheck } from "lucide-preact";
import { certificateOf } from "../state/certificate";
import { Button } from "../ui/Button";
import { Callout, TaskError } from "../ui/Callout";
import { revealPosition } from "../ui/editor/Editor";
import { Pager } from "../ui/fields";
import { counted, duration, falseLines, number, whyNoAnswer } from "../ui/format";
import { ModelCount } from "../ui/ModelCount";
import { AnswerLines, Verdict } from "../ui/Verdict";
import { VirtualList } from "../ui/VirtualList";
import { Assignment } from "./Assignment";
import { answerLines, linesOf, quoted } from "./answer-text";
import {
  counting,
  countModels,
  type Inquiry,
  inquiry,
  isStale,
  requestProof,
  showModel,
  work,
} from "./asking";
import { analysis, document } from "./input";
import { StructureAnswer } from "./StructureAnswer";

const WORDS: Record<Question, { yes: string; no: string; because: string }> = {
  satisfiable: {
    yes: "Satisfiable",
    no: "Unsatisfiable",
    because: "No assignment makes all lines true.",
  },
  tautology: {
    yes: "A tautology",
    no: "Not a tautology",
    because: "Every assignment makes all lines true.",
  },
  follows: {
    yes: "It follows",
    no: "It does not follow",
    because: "Every model of the premises makes the conclusion true.",
  },
  equivalent: {
    yes: "Equivalent",
    no: "Not equivalent",
    because: "The two are true under the same assignments.",
  },
};

function Best({ asked }: { asked: Inquiry }) {
  const result = asked.result.value;
  const best = result?.objective ?? asked.improvements.value.at(-1)?.objective ?? "0";
  const extreme = analysis.value?.goal === "maximise" ? "greatest" : "least";
  const bound = asked.bound.value;
  return result?.optimal ? (
    <Verdict kind="sat" gist={`the ${extreme} value is ${number(BigInt(best))}`}>
      Proved best in {duration(result.stats.timeMs)}. The model is checked against every line.
    </Verdict>
  ) : (
    <Verdict
      kind={result ? "sat" : "running"}
      title="Satisfiable"
      gist={`best so far ${number(BigInt(best))}`}
    >
      {result ? "Stopped before it was proved best." : "Looking for a better one."}
      {bound !== undefined && ` None is better than ${number(BigInt(bound))}.`}
    </Verdict>
  );
}

function Headline({ asked }: { asked: Inquiry }) {
  const result = asked.result.value;
  const { question } = asked.query.options;
  if (result ? result.objective !== undefined : asked.improvements.value.length > 0)
    return <Best asked={asked} />;
  if (!result && work.isRunning.value)
    return (
      <Verdict kind="running">
        {asked.isBlaming.value
          ? "Decided. Narrowing down the lines that are responsible."
          : "Looking for an answer."}
      </Verdict>
    );
  if (!result || result.answer === "unknown")
    return <Verdict kind="unknown">Stopped before an answer.</Verdict>;
  const found =
    question === "satisfiable"
      ? "This model is checked against every line."
      : `A counterexample. ${asked.modelIndex.value === 0 ? falseLines(result.falsified) : ""}`;
  return (
    <Verdict
      kind={result.answer === "yes" ? "sat" : "unsat"}
      title={WORDS[question][result.answer]}
    >
      {result.status === "sat" ? found : WORDS[question].because}
    </Verdict>
  );
}

function Models({ asked }: { asked: Inquiry }) {
  const { models, modelIndex, count, improvements } = asked;
  const noun = asked.query.options.question === "satisfiable" ? "model" : "counterexample";
  const names = asked.result.value?.names ?? analysis.value?.names ?? {};
  const model = models.items.value[modelIndex.value] ?? improvements.value.at(-1)?.model;
  if (!model) return null;
  const exactCount =
    count.value?.exact && count.value.count.length < 10 ? Number(count.value.count) : undefined;
  const steps = improvements.value.map(({ objective }) => number(BigInt(objective)));
  return (
    <div class="card-body">
      {steps.length > 0 ? (
        <p class="muted">
          Values found: {[...(steps.length > 8 ? ["…"] : []), ...steps.slice(-8)].join(" → ")}
        </p>
      ) : (
        <div class="row spread">
          <Pager
            noun={noun}
            index={modelIndex.value}
            total={models.isComplete.value ? models.items.value.length : exactCount}
            onChange={(next) => showModel(asked, next)}
          />
          <Button
            icon={Hash}
            disabled={counting.isRunning.value || count.value?.exact}
            onClick={() => countModels(asked)}
          >
            Count
          </Button>
        </div>
      )}
      <TaskError task={models.task} />
      <TaskError task={counting} />
      {count.value && (
        <ModelCount {...count.value} isCounting={counting.isRunning.value} noun={noun} />
      )}
      <Assignment model={model} names={names} />
    </div>
  );
}

function Responsible({ asked, result }: { asked: Inquiry; result: AskResult }) {
  const { blamed, minimal } = result;
  const certificate = certificateOf(result);
  const lines = linesOf(asked);
  const row = (index: number) => {
    const place = blamed[index] as Place;
    return (
      <button
        type="button"
        class="list-row"
        disabled={isStale.value}
        onClick={() => revealPosition(place.line, place.column)}
      >
        <span>line {place.line}</span>
        <span>{quoted(lines, place)}</span>
      </button>
    );
  };
  const isClash = asked.query.options.question === "satisfiable";
  const what = blamed.length === 1 ? "This line" : `These ${counted(blamed.length, "line")}`;
  return (
    <div class="card-body">
      {blamed.length > 0 && (
        <>
          <div>
            <h2>
              {what}{" "}
              {isClash
                ? blamed.length === 1
                  ? "cannot hold"
                  : "cannot hold together"
                : blamed.length === 1
                  ? "is enough"
                  : "are enough"}
            </h2>
            {blamed.length > 1 && (
              <p class="muted">
                {minimal ? "None of them can be left out." : "Stopped early, so fewer may do."}
              </p>
            )}
          </div>
          <VirtualList
            label="Responsible lines"
            count={blamed.length}
            rowHeight={26}
            mostRowsShown={8}
            row={row}
          />
        </>
      )}
      {certificate ? (
        <Callout tone="checked">
          <b>Certificate checked.</b> {certificate.explanation}
        </Callout>
      ) : asked.proof.value === "verified" ? (
        <Callout tone="checked">
          <b>Proof checked.</b> A separate checker confirmed that the clauses have no model.
        </Callout>
      ) : (
        <div class="row">
          <Button
            icon={ShieldCheck}
            disabled={asked.proof.value === "checking"}
            onClick={() => requestProof(asked)}
          >
            Check proof
          </Button>
          <span class="muted">
            {asked.proof.value === "checking" ? "Checking…" : "Not checked yet."}
          </span>
        </div>
      )}
    </div>
  );
}

export function AnswerCard() {
  const asked = inquiry.value;
  const result = asked?.result.value;
  const isUnreadable = document.reading.error.value !== undefined;
  const isBlank = document.source.value === "";
  const notice = isUnreadable ? (
    <Verdict kind="unknown">
      {whyNoAnswer(document.reading.error.value, "The formulas could not be read.")}
    </Verdict>
  ) : !asked || isBlank ? (
    <Verdict kind="idle">The answer follows as you type.</Verdict>
  ) : (
    isStale.value && (
      <Verdict kind="stale">The input has changed. What follows is about the earlier one.</Verdict>
    )
  );
  const shown = isUnreadable || isBlank ? undefined : asked;
  return (
    <section class={isStale.value ? "card stale-result" : "card"} aria-label="Result">
      <AnswerLines.Provider value={() => (shown ? answerLines(shown) : [])}>
        {notice || (shown && !shown.query.isFirstOrder && <Headline asked={shown} />)}
        {shown?.query.isFirstOrder && <StructureAnswer asked={shown} hasHeadline={!notice} />}
      </AnswerLines.Provider>
      {shown && <Models asked={shown} />}
      {shown && result?.status === "unsat" && <Responsible asked={shown} result={result} />}
      <div class="card-body">
        <TaskError task={work} />
      </div>
    </section>
  );
}
