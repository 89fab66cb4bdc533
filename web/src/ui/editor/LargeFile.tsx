import { useSignal } from "@preact/signals";
import type { Charset } from "clausal";
import { FileText, X } from "lucide-preact";
import { useEffect, useMemo } from "preact/hooks";
import { type DocumentState, MOST_EDITOR_BYTES } from "../../state/document";
import { startOf } from "../../state/file-start";
import { fetchFile } from "../../state/kept-files";
import { Task } from "../../state/task";
import { Button } from "../Button";
import { fileSize } from "../format";

const MOST_BYTES = 1 << 16;
const MOST_LINES = 100;
const MOST_COLUMNS = 300;

/** Unpacking a large file again for each visit to its view would be slow. */
const knownStarts = new Map<string, string>();

interface LargeFileProps {
  file: NonNullable<DocumentState["file"]>;
  charset: Charset | undefined;
  onClose(): void;
}

function FirstLines({ file, charset }: Omit<LargeFileProps, "onClose">) {
  const reading = useMemo(() => new Task(), []);
  const lines = useSignal<string[] | undefined>(undefined);
  useEffect(() => {
    reading.run(async ({ clausal, current }) => {
      const key = `${file.key} ${charset}`;
      const start =
        knownStarts.get(key) ??
        (await current(startOf(clausal, await fetchFile(file.key), MOST_BYTES, charset)));
      knownStarts.set(key, start);
      lines.value = start.trimEnd().split("\n", MOST_LINES);
    });
    return () => reading.cancel();
  }, [file.key, charset]);
  if (reading.error.value !== undefined) return <p class="muted">Its lines cannot be shown.</p>;
  if (!lines.value) return <p class="muted">Reading its first lines…</p>;
  return (
    <section class="first-lines" aria-label="First lines of the file" tabIndex={0}>
      {lines.value.map((line, index) => (
        <div key={index}>
          <span>{index + 1}</span>
          {line.length > MOST_COLUMNS ? `${line.slice(0, MOST_COLUMNS)}…` : line}
        </div>
      ))}
      <div>
        <span />…
      </div>
    </section>
  );
}

/** Stands in for the editor. */
export function LargeFile({ file, charset, onClose }: LargeFileProps) {
  return (
    <div class="large-file">
      <header>
        <FileText size={24} strokeWidth={1.5} aria-hidden="true" />
        <div>
          <h2>{file.name}</h2>
          <p class="muted">
            {fileSize(file.size)}
            {file.size <= MOST_EDITOR_BYTES && " packed"}. Too large to edit, so only its first
            lines are shown.
          </p>
        </div>
        <Button icon={X} label="Close file" onClick={onClose} />
      </header>
      <FirstLines file={file} charset={charset} />
    </div>
  );
}
