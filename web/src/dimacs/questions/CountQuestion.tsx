import type { FormulaSummary } from "clausal";
import { Hash } from "lucide-preact";
import { CopyButton } from "../../ui/CopyButton";
import { ModelCount } from "../../ui/ModelCount";
import { countText } from "../../ui/model-text";
import { Term } from "../../ui/Term";
import type { Outcome } from "../outcome";
import { TERMS } from "../terms";
import { countModels } from "./asking";
import { QuestionRow } from "./QuestionRow";

export const hasCountingTerms = ({ projected, weighted }: FormulaSummary): boolean =>
  projected !== undefined || weighted === true;

/** "projected and weighted", or whichever of them the file asks for. */
export function CountingTerms({ summary: { projected, weighted } }: { summary: FormulaSummary }) {
  const isProjected = projected !== undefined;
  return (
    <>
      {isProjected && <Term meaning={TERMS.projected}>projected</Term>}
      {isProjected && weighted && " and "}
      {weighted && <Term meaning={TERMS.weighted}>weighted</Term>}
    </>
  );
}

export function CountQuestion({ answer, plain }: { answer: Outcome; plain: boolean }) {
  const question = plain ? answer.plainCount : answer.count;
  const found = question.result.value;
  const explanation = plain ? (
    "Each model counts once, whatever the file's comments ask for."
  ) : hasCountingTerms(answer.result) ? (
    <>
      The count is <CountingTerms summary={answer.result} />, as the file says.
    </>
  ) : (
    "An exact count, without listing them."
  );
  return (
    <QuestionRow
      title={plain ? "What is the plain count?" : "How many models are there?"}
      explanation={explanation}
      question={question}
      icon={Hash}
      action={plain ? "Count all" : "Count"}
      isSettled={found?.exact}
      onAsk={() => countModels(answer, { plain })}
    >
      {found && <ModelCount {...found} isCounting={question.isRunning} />}
      {found && !question.isRunning && (
        <div class="question">
          <p class="muted">A count has no proof, and no separate code checks it.</p>
          <CopyButton what={plain ? "Plain count" : "Count"} text={() => countText(found)} />
        </div>
      )}
    </QuestionRow>
  );
}
