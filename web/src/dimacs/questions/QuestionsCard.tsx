import "./questions.css";
import { FileCheck2 } from "lucide-preact";
import { useMemo } from "preact/hooks";
import { Button } from "../../ui/Button";
import { counted } from "../../ui/format";
import { Term } from "../../ui/Term";
import { chooseFile } from "../../ui/transfer";
import { checkAnswer } from "../checking";
import { isStale, type Outcome } from "../outcome";
import { TERMS } from "../terms";
import { BackboneQuestion } from "./BackboneQuestion";
import { CoreQuestion } from "./CoreQuestion";
import { CountQuestion, hasCountingTerms } from "./CountQuestion";
import { Offer } from "./QuestionRow";
import { RepairQuestion } from "./RepairQuestion";
import { SharesQuestion } from "./SharesQuestion";

function AboutModels({ answer }: { answer: Outcome }) {
  const { result, names } = answer;
  const hasNames = useMemo(() => Object.keys(names).length > 0, [names]);
  return (
    <>
      <BackboneQuestion answer={answer} />
      <CountQuestion answer={answer} plain={false} />
      {hasCountingTerms(result) && <CountQuestion answer={answer} plain />}
      {hasNames && <SharesQuestion answer={answer} />}
    </>
  );
}

function Questions({ answer }: { answer: Outcome }) {
  const { status, objective } = answer.result;
  const { length } = answer.assumed;
  // With an objective, these questions would be about all models, and not about the best.
  const hasModels = status === "sat" && objective === undefined;
  const hasClash = status === "unsat" && answer.hasClauses;
  if (!hasModels && !hasClash) return null;
  const scope = isStale.value
    ? "Out of date"
    : length > 0 && `Under ${counted(length, "assumption")}`;
  return (
    <>
      {scope && <p class="question-scope">{scope}</p>}
      {hasModels && <AboutModels answer={answer} />}
      {hasClash && <CoreQuestion answer={answer} />}
      {hasClash && <RepairQuestion answer={answer} />}
    </>
  );
}

/** The questions that the verdict makes meaningful, and one that needs no verdict. */
export function QuestionsCard({ answer }: { answer: Outcome | undefined }) {
  return (
    <section
      class={isStale.value ? "card questions stale-result" : "card questions"}
      aria-label="Next questions"
    >
      {answer && <Questions answer={answer} />}
      <Offer
        title="Is another solver's answer right?"
        explanation={
          <>
            Check its model, or its <Term meaning={TERMS.drat}>DRAT</Term> or{" "}
            <Term meaning={TERMS.lrat}>LRAT</Term> proof.
          </>
        }
        button={
          <Button icon={FileCheck2} onClick={() => chooseFile(checkAnswer)}>
            Check a file
          </Button>
        }
      />
    </section>
  );
}
