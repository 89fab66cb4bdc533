import { computed } from "@preact/signals";
import type { Stats } from "clausal";
import { durationFigure, number, roughly } from "../ui/format";
import { LazyChart } from "../ui/LazyChart";
import type { LineChartProps } from "../ui/LineChart";
import { Term } from "../ui/Term";
import { outcome } from "./outcome";
import { samples, workers } from "./solving";
import { TERMS } from "./terms";
import { isSolving } from "./work";

const FEWEST_SAMPLES_TO_DRAW = 8;

const CHART: LineChartProps = {
  label: "Learned clauses and remaining variables over time",
  names: ["Learned clauses kept", "Variables left"],
  xTick: (seconds) => `${seconds} s`,
  data: computed(() => {
    const all = samples.value;
    return [
      all.map((s) => s.timeMs / 1000),
      all.map((s) => s.learned),
      all.map((s) => s.openVariables),
    ];
  }),
};

export function SearchCard() {
  const stats = samples.value.at(-1) as Stats;
  const counters: [name: string, value: number][] = [
    ["Decisions", stats.decisions],
    ["Propagations", stats.propagations],
    ["Conflicts", stats.conflicts],
    stats.flips > 0 ? ["Flips", stats.flips] : ["Restarts", stats.restarts],
  ];
  const cores = isSolving.value ? workers.value : (outcome.value?.result.threads ?? 1);
  return (
    <section class="card" aria-label="Search">
      <div class="card-body">
        <dl class="counters">
          <div>
            <dt>Time</dt>
            <dd>{durationFigure(stats.timeMs)}</dd>
          </div>
          {counters.map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd title={number(value)}>{value < 1e6 ? number(value) : roughly(value)}</dd>
            </div>
          ))}
        </dl>
        {samples.value.length >= FEWEST_SAMPLES_TO_DRAW && <LazyChart chart={CHART} />}
        {cores > 1 && (
          <p class="muted">
            Each core runs <Term meaning={TERMS.solvers}>its own solver</Term>. The chart follows
            the first, and the counts are for all {cores}.
          </p>
        )}
      </div>
    </section>
  );
}
