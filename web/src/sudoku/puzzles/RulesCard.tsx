import { Trash2 } from "lucide-preact";
import { RuleDrawings } from "../../boards/sudoku/RuleDrawings";
import type { RuleKind } from "../../boards/sudoku/rule-kind";
import { Button } from "../../ui/Button";
import { Callout, TaskError } from "../../ui/Callout";
import { listed } from "../../ui/format";
import { remove } from "../edit/drawing";
import { describing, description, draft, ignored, mode, rules, shape } from "../grid";
import { judging } from "../solver/analysis";
import { ImportNotes } from "./ImportNotes";
import { classicSentence, sentencesOf } from "./words";

export function Sample({ kind, sample }: RuleKind) {
  if (!sample) return null;
  return (
    <svg class="rule-sample" viewBox="0 0 2 1" aria-hidden="true">
      <RuleDrawings size={9} rules={[{ kind, ...sample }]} />
    </svg>
  );
}

export function RulesCard() {
  const { author, ruleset } = draft.state.value;
  return (
    <section class="card" aria-label="Rules">
      <div class="card-body">
        {ignored.value.length > 0 && (
          <Callout tone="warning">
            This puzzle has rules or drawings that are not known here: {listed(ignored.value)}. They
            are not on the board, and every answer is about the puzzle without them.
          </Callout>
        )}
        <ul class="rule-list">
          <li>{classicSentence(shape.value)}</li>
          {sentencesOf(shape.value, description.value).map(({ kind, text }) => (
            <li key={kind.kind}>
              <span>
                <strong>{kind.label}.</strong> {text}
              </span>
              <Sample {...kind} />
              {mode.value === "edit" && (
                <Button
                  icon={Trash2}
                  label={`Remove all of ${kind.label}`}
                  kind="quiet"
                  onClick={() => remove(rules.value.filter((rule) => rule.kind === kind.kind))}
                />
              )}
            </li>
          ))}
        </ul>
        <TaskError task={describing} />
        {mode.value === "play" && description.value && <TaskError task={judging} />}
        {(author || ruleset) && (
          <p class="setter-words muted">
            <strong>{author ? `Set by ${author}.` : "The setter says:"}</strong> {ruleset}
          </p>
        )}
        <ImportNotes />
      </div>
    </section>
  );
}
