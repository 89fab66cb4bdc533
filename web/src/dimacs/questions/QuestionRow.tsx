import { type LucideIcon, Square } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { Button } from "../../ui/Button";
import { TaskError } from "../../ui/Callout";
import { isStale } from "../outcome";
import { type Narrowing, type Question, work } from "../work";

interface OfferProps {
  title: string;
  explanation: ComponentChildren;
  button: ComponentChildren;
  children?: ComponentChildren;
}

export function Offer({ title, explanation, button, children }: OfferProps) {
  return (
    <section class="card-body" aria-label={title}>
      <div class="question">
        <div>
          <h2>{title}</h2>
          <p class="muted">{explanation}</p>
        </div>
        {button}
      </div>
      {children}
    </section>
  );
}

interface QuestionRowProps extends Omit<OfferProps, "button"> {
  question: Question<unknown>;
  icon: LucideIcon;
  /** The words on its button. */
  action: string;
  /** Asking again could not add anything. */
  isSettled: boolean | undefined;
  onAsk(): void;
  progress?(narrowing: Narrowing): string;
}

function Progress({ question, progress }: Pick<QuestionRowProps, "question" | "progress">) {
  const narrowing = question.narrowing.value;
  return (
    <div class="row patient">
      {narrowing ? (
        <progress aria-label="Progress" value={narrowing.least} max={narrowing.most} />
      ) : (
        <progress aria-label="Progress" />
      )}
      {narrowing && <span class="muted readout">{progress?.(narrowing)}</span>}
    </div>
  );
}

/** A question with its button, its progress while it runs, and then its answer. */
export function QuestionRow(props: QuestionRowProps) {
  const { title, explanation, question, icon, action, isSettled, onAsk, children } = props;
  const button = question.isRunning ? (
    <Button icon={Square} label={`Stop: ${title}`} onClick={() => work.stop()}>
      Stop
    </Button>
  ) : (
    !isSettled && (
      <Button icon={icon} disabled={work.isRunning.value || isStale.value} onClick={onAsk}>
        {action}
      </Button>
    )
  );
  return (
    <Offer title={title} explanation={explanation} button={button}>
      {question.isRunning && <Progress question={question} progress={props.progress} />}
      {question.isLatest && <TaskError task={work} />}
      <span class="visually-hidden" aria-live="polite">
        {!question.isRunning && question.result.value !== undefined && "The answer is below."}
      </span>
      {children}
    </Offer>
  );
}

/** Begins the sentence about an answer that is not final. */
export const whyEnded = ({ wasStopped }: Question<unknown>) =>
  wasStopped ? "Stopped" : "Out of time";
