import { TriangleAlert, X } from "lucide-preact";
import { Button } from "../ui/Button";
import { literalName, modelText } from "../ui/model-text";
import { Term } from "../ui/Term";
import { isStale, type Outcome } from "./outcome";
import { isFormulaCurrent, problem } from "./problem";
import { solveAssuming } from "./solving";
import { Takeaways } from "./Takeaways";
import { TERMS } from "./terms";

export function AssumptionsPanel({ answer }: { answer: Outcome }) {
  const canChange = isFormulaCurrent(answer.problem);
  const { assumed } = canChange ? problem.value : answer.problem;
  const failed = new Set(canChange && isStale.value ? [] : answer.result.failed);
  if (assumed.length === 0) return null;
  const chip = (literal: number) => {
    const name = literalName(literal, answer.names);
    const hasFailed = failed.has(literal);
    return (
      <li key={Math.abs(literal)} class={hasFailed ? "failed" : undefined}>
        {hasFailed && <TriangleAlert size={14} aria-hidden="true" />}
        <code>{name}</code>
        {hasFailed && <small>failed</small>}
        <Button
          icon={X}
          kind="quiet"
          label={`Remove the assumption ${name}`}
          disabled={!canChange}
          onClick={() => solveAssuming(assumed.filter((other) => other !== literal))}
        />
      </li>
    );
  };
  return (
    <section class="card-body" aria-label="Assumptions">
      <div class="row spread">
        <h2>Assumptions</h2>
        {canChange && (
          <button type="button" class="link muted" onClick={() => solveAssuming([])}>
            Remove all
          </button>
        )}
      </div>
      <ul class="assumptions">{assumed.map(chip)}</ul>
      {failed.size > 0 && (
        <p class="muted">
          No model has {failed.size === 1 ? "the one" : "all those"} that{" "}
          <Term meaning={TERMS.failed}>failed</Term>.
        </p>
      )}
      <Takeaways
        answer={answer}
        what="Assumptions"
        text={() => modelText(assumed, answer.names)}
        formula="with these as units"
        fileName="assumed.cnf"
        selection={{ assume: assumed }}
      />
    </section>
  );
}
