// What a view with an editor works on: text, or a file too large for the editor.

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { MAX_INPUT_BYTES, type ReadingChoices, type Warning } from "clausal";
import * as v from "valibot";
import type { Draft } from "./draft";
import { textOf } from "./file-text";
import { fetchFile, keepFile } from "./kept-files";
import { notifyError } from "./notices";
import { choicesIn, readAsSchema } from "./read-as";
import { Task, type TaskContext } from "./task";

/** Larger text would slow the editor down, and overflow the storage for drafts. */
export const MOST_EDITOR_BYTES = 1_500_000;
const TYPING_DELAY_MS = 200;

export const documentEntries = {
  text: v.string(),
  /** If present, it is the content and `text` is not. */
  file: v.nullable(v.object({ key: v.string(), name: v.string(), size: v.number() })),
  readAs: readAsSchema,
};
export type DocumentState = v.InferOutput<v.ObjectSchema<typeof documentEntries, undefined>>;
export type Source = NonNullable<DocumentState["file"]> | string;

export function whyNotShareable({ file }: DocumentState): string | undefined {
  return file ? "the file is too large for a link" : undefined;
}

export async function contentOf(source: Source): Promise<string | Blob> {
  return typeof source === "string" ? source : fetchFile(source.key);
}

/** Nothing is left, or no line of several. */
function isReplacement(before: string, after: string): boolean {
  const lines = new Set(before.trim().split("\n"));
  return !after.trim() || (lines.size > 1 && !after.split("\n").some((line) => lines.has(line)));
}

export class Document<State extends DocumentState> {
  /** Equal for equal contents, so that a result can tell whether it is out of date. */
  readonly source = computed<Source>(
    () => this.draft.state.value.file ?? this.draft.state.value.text,
  );
  readonly readAs: ReadonlySignal<ReadingChoices>;
  readonly loading = new Task();
  /** Its error and these warnings are marked in the editor. */
  readonly reading = new Task();
  readonly warnings = signal<Warning[]>([]);

  constructor(readonly draft: Draft<State>) {
    this.readAs = choicesIn(draft.state);
  }

  choose(readAs: ReadingChoices): void {
    this.draft.commit({ readAs } as Partial<State>);
  }

  type(text: string): void {
    const { text: before, readAs } = this.draft.state.peek();
    const { format, ...others } = readAs;
    // The format may have come from a file's name, and says nothing about a text that replaces it.
    const change = format && isReplacement(before, text) ? { text, readAs: others } : { text };
    this.draft.type(change as Partial<State>);
  }

  closeFile(): void {
    this.draft.replace(
      { file: null, readAs: {} } as Partial<State>,
      `Closed ${this.draft.state.peek().file?.name}.`,
    );
  }

  /** Reads after a pause in typing, unless the document is blank. Returns a way to call that off. */
  readSoon(read: (context: TaskContext) => Promise<Warning[]>): () => void {
    this.loading.error.value = undefined;
    const timer = setTimeout(() => this.readNow(read), TYPING_DELAY_MS);
    return () => clearTimeout(timer);
  }

  readNow(read: (context: TaskContext) => Promise<Warning[]>): void {
    const source = this.source.peek();
    this.reading.run(async (context) => {
      const isBlank = typeof source === "string" && !source.trim();
      this.warnings.value = isBlank ? [] : await context.current(read(context));
    });
  }

  /** What to put into the draft for a file: its text if the editor can take that, else the file. */
  async asDraft(file: File, decode: (file: File) => Promise<string>): Promise<Partial<State>> {
    const text = file.size <= MOST_EDITOR_BYTES ? await decode(file) : undefined;
    const fits = text !== undefined && text.length <= MOST_EDITOR_BYTES;
    const state: DocumentState = fits
      ? { text, file: null, readAs: {} }
      : { text: "", file: { key: keepFile(file), name: file.name, size: file.size }, readAs: {} };
    return state as Partial<State>;
  }

  openFile(file: File, alongside: Partial<State> = {}): Promise<void> {
    return this.loading.run(async ({ clausal, current }) => {
      try {
        if (file.size > MAX_INPUT_BYTES)
          throw new Error(`it is larger than the limit of ${MAX_INPUT_BYTES / 1e6} MB`);
        const { charset, ...others } = alongside.readAs ?? {};
        const content = await current(
          this.asDraft(file, (small) => textOf(clausal, small, charset)),
        );
        // Only a file that stays out of the editor is still to be decoded.
        const readAs = content.file && charset ? { ...others, charset } : others;
        this.draft.replace({ ...content, ...alongside, readAs }, `Opened ${file.name}.`);
      } catch (error) {
        await current(Promise.resolve());
        notifyError(error, `${file.name} cannot be opened`);
      }
    });
  }
}
