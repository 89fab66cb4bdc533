import { signal } from "@preact/signals";
import { Printer } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { setter } from "../../state/setter";
import { Task, type TaskContext } from "../../state/task";
import { Button } from "../../ui/Button";
import { TaskError } from "../../ui/Callout";
import { NumberField, SelectField } from "../../ui/fields";
import { counted } from "../../ui/format";
import { useWindowEvent } from "../../ui/hooks";
import { description, draft } from "../grid";
import { StopButton } from "../StopButton";
import type { Puzzle } from "../stored";
import { puzzleIn } from "./from-file";
import { makePuzzle, randomSeed, recipe } from "./generating";
import { batch, textOf } from "./loading";
import { dropSheet, hasSheet, layOutSheet, type Printed } from "./Sheet";
import { titleOf } from "./words";

const MOST_PUZZLES = 120;
const PER_PAGE = [1, 2, 4, 6].map((count) => [count, `${count}`] as const);

type Source = "board" | "batch" | "new";
const source = signal<Source>("board");
const count = signal(4);
const perPage = signal(4);
const printing = new Task();
const ready = signal(0);

async function* fromBatch({ clausal, current }: TaskContext): AsyncGenerator<Puzzle> {
  const list = batch.peek();
  if (!list) return;
  const readable = list.verdicts.flatMap(({ error }, index) => (error ? [] : [index]));
  for (const index of readable.slice(0, MOST_PUZZLES)) {
    const puzzle = puzzleIn(await current(clausal.readSudoku(textOf(list, index))), list.rules);
    yield { ...puzzle, title: puzzle.title || `Puzzle ${index + 1}` };
  }
}

async function* fresh(context: TaskContext): AsyncGenerator<Puzzle> {
  const [wanted, first, total] = [recipe(), randomSeed(), count.peek()];
  for (let seed = first; seed < first + total; seed++) {
    const found = await makePuzzle(context, { ...wanted, seed });
    if (!found) return;
    const { puzzle, made } = found;
    const level = "grade" in wanted ? made.grade : made.difficulty;
    yield { ...puzzle, title: `${titleOf(puzzle)} (${level}, seed ${seed})` };
  }
}

function printFrom(from: Source): void {
  ready.value = 0;
  printing.run(async (context) => {
    const { clausal, controls, current } = context;
    const puzzles =
      from === "board" ? [draft.state.peek()] : (from === "new" ? fresh : fromBatch)(context);
    const sheet: Printed[] = [];
    for await (const puzzle of puzzles) {
      const { size, rules } = puzzle;
      sheet.push({ puzzle, described: await current(clausal.describeSudoku({ size, rules })) });
      ready.value = sheet.length;
      if (controls.signal.aborted) break;
    }
    if (controls.signal.aborted) return;
    layOutSheet(sheet, from === "board" ? 1 : perPage.peek());
    print();
  });
}

/** The browser's own Print gives a sheet of the board's puzzle. */
export function usePrinting(): void {
  useWindowEvent("beforeprint", () => {
    if (!hasSheet())
      layOutSheet([{ puzzle: draft.state.peek(), described: description.peek() }], 1);
  });
  // Not on "afterprint", which phones send before they have read the page.
  useWindowEvent("pointerdown", dropSheet);
  useWindowEvent("keydown", dropSheet);
  useEffect(() => dropSheet, []);
}

export function Print() {
  const total = batch.value?.total;
  const sources: [Source, string][] = [
    ["board", "This puzzle"],
    ["new", "New puzzles"],
  ];
  if (total)
    sources.push(["batch", total > MOST_PUZZLES ? `The list’s first ${MOST_PUZZLES}` : "The list"]);
  const from = source.value === "batch" && !total ? "board" : source.value;
  return (
    <>
      <div class="row fields">
        <SelectField label="Sheet of" value={from} options={sources} onChange={setter(source)} />
        {from === "new" && (
          <NumberField
            label="How many"
            value={count.value}
            least={1}
            most={MOST_PUZZLES}
            onChange={setter(count)}
          />
        )}
        {from !== "board" && (
          <SelectField
            label="On a page"
            value={perPage.value}
            options={PER_PAGE}
            onChange={setter(perPage)}
          />
        )}
        <Button icon={Printer} onClick={() => printFrom(from)}>
          Print
        </Button>
        <StopButton tasks={[printing]} />
      </div>
      <p class="muted">
        {printing.isRunning.value
          ? `${counted(ready.value, "puzzle")} ready…`
          : "New puzzles follow “Difficulty and variants”. To print a list, paste or open it first."}
      </p>
      <TaskError task={printing} />
    </>
  );
}
