import { useSignal } from "@preact/signals";
import { Copy } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import { Button } from "../ui/Button";
import { FileInput } from "../ui/FileInput";
import { usePastedText } from "../ui/hooks";
import { revealInArea, TextMessages } from "../ui/TextMessages";
import { copy } from "../ui/transfer";
import { openText, reading, textWarnings } from "./sources";

/** The ways in and out for a board as text. A paste anywhere is a board, in either game. */
export function LettersCard({ rows }: { rows?: string[] }) {
  const text = useSignal("");
  const area = useRef<HTMLTextAreaElement>(null);
  const card = useRef<HTMLElement>(null);
  const error = reading.error.value;
  useEffect(() => {
    if (error !== undefined) card.current?.scrollIntoView({ block: "nearest" });
  }, [error]);

  const open = async (input: string | File) => {
    text.value = typeof input === "string" ? input : "";
    await openText(input);
    if (reading.error.peek() === undefined) scrollTo(0, 0);
  };
  usePastedText(open);

  // The classic game has no letters, and needs the card only to say why a paste failed.
  if (!rows && error === undefined) return null;
  return (
    <section class="card" aria-labelledby="letters-title" ref={card}>
      <div class="card-head">
        <h2 id="letters-title">Paste a board</h2>
        {rows && (
          <Button icon={Copy} kind="quiet" onClick={() => copy(`${rows.join("\n")}\n`, "Board")}>
            Copy as letters
          </Button>
        )}
      </div>
      <div class="card-body">
        <textarea
          ref={area}
          aria-label="Rows of letters"
          placeholder={"A row of letters, numbers or\ncoloured squares on each line"}
          rows={Math.min(Math.max(text.value.split("\n").length, 3), 12)}
          spellcheck={false}
          value={text.value}
          onInput={(event) => {
            text.value = event.currentTarget.value;
          }}
        />
        <TextMessages
          text={text.value}
          error={error}
          warnings={textWarnings.value}
          onReveal={
            text.value ? (line, column) => revealInArea(area.current, line, column) : undefined
          }
        />
        <div class="row">
          <Button disabled={text.value === ""} onClick={() => open(text.value)}>
            Play this board
          </Button>
          <FileInput onFile={open} />
        </div>
      </div>
    </section>
  );
}
