import { number } from "../ui/format";
import { Term } from "../ui/Term";
import { type Bounds, boundSteps } from "./bounds";
import { inspection } from "./input";
import { outcome } from "./outcome";
import { TERMS } from "./terms";

const MOST_VALUES_LISTED = 8;

const distance = (a: bigint, b: bigint) => (a > b ? a - b : b - a);

/** Time would squeeze most steps into the first moment, so each gets the same width. */
function Chart({ steps }: { steps: Bounds[] }) {
  const values = steps
    .flatMap(({ best, bound }) => [best, bound ?? best])
    .sort((a, b) => Number(a - b));
  const [least = 0n, most = 0n] = [values[0], values.at(-1)];
  const x = (index: number) => (100 * index) / steps.length;
  const y = (value: bigint) =>
    most === least ? 50 : Number(((most - value) * 10_000n) / (most - least)) / 100;
  const stairs = (side: (step: Bounds) => bigint | undefined) =>
    steps.flatMap((step, index) => {
      const value = side(step);
      return value === undefined ? [] : [`${x(index)},${y(value)}`, `${x(index + 1)},${y(value)}`];
    });
  const bound = stairs((step) => step.bound);
  const best = stairs((step) => step.best);
  const gap = [...best.slice(best.length - bound.length), ...bound.toReversed()];
  return (
    <div class="bounds-chart">
      <div aria-hidden="true">
        <span>{number(most)}</span>
        {most !== least && <span>{number(least)}</span>}
      </div>
      <svg
        viewBox="0 0 100 100"
        preserveAspectRatio="none"
        role="img"
        aria-label="The best model and the bound, step by step"
      >
        <polygon points={gap.join(" ")} />
        <polyline class="best" points={best.join(" ")} />
        <polyline class="bound" points={bound.join(" ")} />
      </svg>
    </div>
  );
}

export function BoundsPanel() {
  const steps = boundSteps.value;
  const { best, bound } = steps.at(-1) as Bounds;
  const isCost = (outcome.value?.result ?? inspection.value)?.format !== "opb";
  const found = [...new Set(steps.map((step) => number(step.best)))];
  return (
    <section class="card-body" aria-label="Bounds">
      <dl class="counters bounds">
        <div>
          <dt class="best">
            Best{" "}
            <Term meaning={isCost ? TERMS.cost : TERMS.objective}>{isCost ? "cost" : "value"}</Term>
          </dt>
          <dd>{number(best)}</dd>
        </div>
        <div>
          <dt class="bound">
            <Term meaning={TERMS.bound}>Bound</Term>
          </dt>
          <dd>{bound === undefined ? "none yet" : number(bound)}</dd>
        </div>
        <div>
          <dt>Gap</dt>
          <dd>{bound === undefined ? "open" : number(distance(best, bound))}</dd>
        </div>
      </dl>
      {steps.length > 1 && <Chart steps={steps} />}
      <p class="muted found-values">
        {isCost ? "Costs" : "Values"} found: {found.length > MOST_VALUES_LISTED && "… → "}
        {found.slice(-MOST_VALUES_LISTED).join(" → ")}. The bound has no proof that separate code
        checks.
      </p>
    </section>
  );
}
