import { Download, Link } from "lucide-preact";
import { Task } from "../../state/task";
import { Button } from "../../ui/Button";
import { Callout, TaskError } from "../../ui/Callout";
import { listed } from "../../ui/format";
import { copy, download } from "../../ui/transfer";
import { draft, ignored, puzzle } from "../grid";
import { fPuzzlesLink, sudokuPadLink } from "./links";

const exporting = new Task();

function exportTo(deliver: (json: string) => Promise<void> | void): void {
  const { title, author, ruleset } = draft.state.peek();
  const credits = Object.entries({ title, author, ruleset }).filter(([, text]) => text);
  exporting.run(async ({ clausal, current }) => {
    const { json } = await current(
      clausal.exportSudoku(puzzle.peek(), {
        ...Object.fromEntries(credits),
        ignored: ignored.peek(),
      }),
    );
    await deliver(json);
  });
}

const LINKS = [
  ["SudokuPad link", sudokuPadLink],
  ["f-puzzles link", fPuzzlesLink],
] as const;

export function Export() {
  const { title, author, ruleset } = draft.state.value;
  const typeInto = (key: "title" | "author" | "ruleset") => (event: Event) =>
    draft.type({ [key]: (event.currentTarget as HTMLInputElement).value });
  return (
    <>
      <div class="row fields">
        <label class="field">
          Title
          <input type="text" value={title} onInput={typeInto("title")} />
        </label>
        <label class="field">
          Author
          <input type="text" value={author} onInput={typeInto("author")} />
        </label>
      </div>
      <label class="field">
        Rules in your own words
        <textarea
          class="prose"
          rows={3}
          placeholder="Without any, each rule gets its usual sentence."
          value={ruleset}
          onInput={typeInto("ruleset")}
        />
      </label>
      {ignored.value.length > 0 && (
        <Callout tone="warning">The export leaves out {listed(ignored.value)}.</Callout>
      )}
      <div class="row">
        {LINKS.map(([name, linkTo]) => (
          <Button
            key={name}
            icon={Link}
            label={`Copy ${name}`}
            onClick={() => exportTo(async (json) => copy(await linkTo(json), name))}
          >
            {name}
          </Button>
        ))}
        <Button
          icon={Download}
          label="Download JSON"
          onClick={() => exportTo((json) => download("sudoku.json", json))}
        >
          JSON
        </Button>
      </div>
      <TaskError task={exporting} />
    </>
  );
}
