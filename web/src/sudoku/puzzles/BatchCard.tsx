import type { SudokuStatus, SudokuVerdict } from "clausal";
import { Download, Square, X } from "lucide-preact";
import { Button } from "../../ui/Button";
import { Callout, TaskError } from "../../ui/Callout";
import { duration, number } from "../../ui/format";
import { download } from "../../ui/transfer";
import { VirtualList } from "../../ui/VirtualList";
import { faultOf, statusOf, toCsv } from "../batch-csv";
import { type Batch, batching, closeBatch, openFromBatch } from "./loading";

const TALLIES: [SudokuStatus, string][] = [
  ["unique", "One solution"],
  ["multiple", "Several"],
  ["none", "None"],
];

const MOST_FAULTS_SHOWN = 5;

function BadLines({ verdicts }: { verdicts: SudokuVerdict[] }) {
  const faults = verdicts.flatMap(({ error }) => error ?? []);
  if (faults.length === 0) return null;
  return (
    <Callout tone="warning">
      {number(faults.length)} could not be read:
      {faults.slice(0, MOST_FAULTS_SHOWN).map((fault) => (
        <div key={faultOf(fault)}>{faultOf(fault)}</div>
      ))}
      {faults.length > MOST_FAULTS_SHOWN && <div>The CSV file has them all.</div>}
    </Callout>
  );
}

export function BatchCard({ batch }: { batch: Batch }) {
  const { name, total, verdicts, timeMs } = batch;
  const row = (index: number) => {
    const verdict = verdicts[index] as SudokuVerdict;
    const { puzzle = "", status, error, text } = verdict;
    if (error) {
      return (
        <div class="list-row" title={faultOf(error)}>
          <span>{index + 1}</span>
          <span>{text}</span>
          <span class="batch-none">not read</span>
        </div>
      );
    }
    return (
      <button type="button" class="list-row" onClick={() => openFromBatch(batch, index)}>
        <span>{index + 1}</span>
        <span>{puzzle}</span>
        <span class={`batch-${status}`}>{statusOf(verdict)}</span>
      </button>
    );
  };
  return (
    <section class="card" aria-label="Batch">
      <div class="card-head">
        <h2 class="batch-name">
          {number(verdicts.length)} of {number(total)} puzzles in {name}
        </h2>
        <div class="row">
          <Button
            icon={Download}
            disabled={verdicts.length === 0}
            onClick={() => download("solutions.csv", toCsv(verdicts))}
          >
            Download CSV
          </Button>
          <Button icon={X} label="Close the batch" kind="quiet" onClick={closeBatch} />
        </div>
      </div>
      <div class="card-body">
        <TaskError task={batching} />
        {batching.isRunning.value && (
          <div class="row">
            <progress aria-label="Puzzles solved" value={verdicts.length} max={total} />
            <Button icon={Square} onClick={() => batching.stop()}>
              Stop
            </Button>
          </div>
        )}
        <BadLines verdicts={verdicts} />
        {verdicts.some(({ ignored }) => ignored) && (
          <Callout tone="warning">
            Some puzzles have rules that are not known here, and are solved and counted without
            them.
          </Callout>
        )}
        <dl class="counters">
          {TALLIES.map(([status, word]) => (
            <div key={status}>
              <dt>{word}</dt>
              <dd>
                {number(
                  verdicts.reduce(
                    (count, verdict) => count + (verdict.status === status ? 1 : 0),
                    0,
                  ),
                )}
              </dd>
            </div>
          ))}
          <div>
            <dt>Time</dt>
            <dd>{duration(timeMs)}</dd>
          </div>
        </dl>
        <VirtualList
          label="Verdicts"
          count={verdicts.length}
          rowHeight={26}
          mostRowsShown={8}
          row={row}
        />
      </div>
    </section>
  );
}
