import type { SolveResult } from "clausal";
import { Copy, Download, FileInput } from "lucide-preact";
import { useMemo } from "preact/hooks";
import { Task } from "../state/task";
import { Button } from "../ui/Button";
import { TaskError } from "../ui/Callout";
import { copy, download } from "../ui/transfer";
import { openFile } from "./input";
import type { Outcome } from "./outcome";

interface TakeawaysProps {
  answer: Outcome;
  /** What is copied, as the start of a sentence. */
  what: string;
  text(): string;
  /** What is downloaded or opened, as in "Open the core". */
  formula: string;
  fileName: string;
  /** For the package's `select`. The outcome's assumptions become units, unless this has others. */
  selection: { only?: Int32Array; without?: Int32Array; assume?: ArrayLike<number> };
  /** The formula, if the result has brought it. */
  dimacs?: BlobPart;
}

function whatIsLost({ format }: SolveResult): string | undefined {
  if (format === "opb") return "It has the constraints as clauses, and no objective.";
  return format === "wcnf" ? "It has only hard clauses." : undefined;
}

/** The ways to take a result further: as text, as a file, and as the next input. */
export function Takeaways({
  answer,
  what,
  text,
  formula,
  fileName,
  selection,
  dimacs,
}: TakeawaysProps) {
  const writing = useMemo(() => new Task(), []);
  const write = (use: (file: File) => void) =>
    writing.run(async ({ clausal, current }) => {
      const content =
        dimacs ??
        (await current(clausal.select(answer.input, { ...answer.options, ...selection }))).dimacs;
      use(new File([content], fileName));
    });
  const isBusy = writing.isRunning.value;
  const lost = whatIsLost(answer.result);
  return (
    <>
      <TaskError task={writing} />
      <div class="row">
        <Button icon={FileInput} disabled={isBusy} onClick={() => write(openFile)}>
          Open {formula}
        </Button>
        <Button
          icon={Download}
          label={`Download ${formula}`}
          disabled={isBusy}
          onClick={() => write((file) => download(fileName, file))}
        />
        <Button
          icon={Copy}
          label={`Copy ${what.toLowerCase()}`}
          onClick={() => copy(text(), what)}
        />
        {lost && <span class="muted">{lost}</span>}
      </div>
    </>
  );
}
