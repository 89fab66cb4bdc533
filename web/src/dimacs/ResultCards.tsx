import { certificateOf } from "../state/certificate";
import { TaskError } from "../ui/Callout";
import { countText, literalName, modelText } from "../ui/model-text";
import { AnswerLines } from "../ui/Verdict";
import { AssumptionsPanel } from "./AssumptionsPanel";
import { BoundsPanel } from "./BoundsPanel";
import { boundSteps } from "./bounds";
import { CheckCard } from "./CheckCard";
import { check } from "./checking";
import { Headline } from "./Headline";
import { ModelPanel } from "./ModelPanel";
import { isStale, outcome } from "./outcome";
import { QuestionsCard } from "./questions/QuestionsCard";
import { RefutationPanel } from "./RefutationPanel";
import { SearchCard } from "./SearchCard";
import { samples } from "./solving";
import { activity, work } from "./work";

function answerLines(): string[] {
  const answer = outcome.peek();
  if (!answer) return [];
  const { names, assumed, result } = answer;
  const listing = (lead: string, literals: Iterable<number> = []) => {
    const words = Array.from(literals, (literal) => literalName(literal, names));
    return words.length > 0 ? `${lead}: ${words.join(", ")}` : "";
  };
  const assumptions = [listing("Assumed", assumed), listing("Failed", result.failed)];
  const model = answer.models.items.peek()[answer.modelIndex.peek()];
  const counts = [answer.count, answer.plainCount].map((count) => countText(count.result.peek()));
  if (model) return [...assumptions, ...counts, modelText(model, names)];
  const used = Array.from(
    (answer.hasClauses && answer.used.peek().core) || [],
    (index) => index + 1,
  );
  return [
    ...assumptions,
    certificateOf(result)?.explanation ?? "",
    used.length > 0 ? `Clauses of the core: ${used.join(", ")}` : "",
  ];
}

function ResultCard() {
  const answer = outcome.value;
  const status = answer?.result.status;
  const hasAssumptions = answer !== undefined && answer.assumed.length > 0;
  return (
    <section class={isStale.value ? "card stale-result" : "card"} aria-label="Result">
      <AnswerLines.Provider value={answerLines}>
        <Headline />
      </AnswerLines.Provider>
      <div class="card-body">{typeof activity.value === "string" && <TaskError task={work} />}</div>
      {answer && (status === "sat" || hasAssumptions) && <ModelPanel answer={answer} />}
      {answer && <AssumptionsPanel answer={answer} />}
      {boundSteps.value.length > 0 && <BoundsPanel />}
      {answer && status === "unsat" && <RefutationPanel answer={answer} />}
    </section>
  );
}

export function ResultCards() {
  const hasOwnAnswer =
    work.isRunning.value || work.error.value !== undefined || (outcome.value && !isStale.value);
  // Beside a check, a verdict on an earlier formula would only mislead.
  const showsResult = !check.value || hasOwnAnswer;
  return (
    <div class="stack">
      {check.value && <CheckCard check={check.value} />}
      {showsResult && <ResultCard />}
      <QuestionsCard answer={showsResult ? outcome.value : undefined} />
      {showsResult && samples.value.length > 0 && <SearchCard />}
    </div>
  );
}
