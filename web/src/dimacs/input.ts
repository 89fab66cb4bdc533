// The formula that the view works on: text in the editor, or a file too large for it.

import { computed, signal } from "@preact/signals";
import {
  CHOICES,
  type Clausal,
  ClausalError,
  type FormulaSummary,
  type ReadingChoices,
  type ReadOptions,
} from "clausal";
import * as v from "valibot";
import { oneOf } from "../state/choices";
import {
  contentOf,
  Document,
  documentEntries,
  type Source,
  whyNotShareable,
} from "../state/document";
import { Draft } from "../state/draft";
import { nowAndOnChange } from "../state/on-change";
import type { TaskContext } from "../state/task";
import { inOwnFormat } from "./format";

export const MOST_SEED = 999_999_999;
export const MOST_SECONDS = 86_400;

const upTo = (most: number) => v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(most));
const schema = v.object({
  ...documentEntries,
  engine: oneOf(CHOICES.FastEngine),
  seed: upTo(MOST_SEED),
  /** 0 for none. */
  timeLimitSeconds: upTo(MOST_SECONDS),
  strict: v.boolean(),
  alwaysProve: v.boolean(),
  usesHelpers: v.optional(v.boolean(), true),
});
export type DimacsState = v.InferOutput<typeof schema>;

export const draft = new Draft<DimacsState>({
  name: "dimacs",
  version: 2,
  schema,
  blank: {
    text: "",
    file: null,
    readAs: {},
    engine: "auto",
    seed: 0,
    timeLimitSeconds: 0,
    strict: false,
    alwaysProve: false,
    usesHelpers: true,
  },
  whyNotShareable,
});

/** Every call about the formula takes its options from here. */
export function optionsOf({ strict, engine, seed, timeLimitSeconds, readAs }: DimacsState) {
  const timeLimitMs = 1000 * timeLimitSeconds || undefined;
  return { ...readAs, strict, engine, seed, timeLimitMs };
}
export type DimacsOptions = ReturnType<typeof optionsOf>;

export const document = new Document(draft);
export const openFile = (file: File, readAs: ReadingChoices = {}): Promise<void> =>
  document.openFile(file, { readAs });
export const inspection = signal<FormulaSummary | undefined>(undefined);
const isStrict = computed(() => draft.state.value.strict);

/** The text is no DIMACS, but the Formulas view may make sense of it. */
export const isLogic = signal(false);

/** Also for logic with a mistake in it, or of first order, which `inspect` refuses. */
const SIGNS_OF_LOGIC = /^(?!c\s).*?(?:[|&∨∧→↔¬∀∃∴⊢⊨]|->|\\[a-z]{2}|\b(?:forall|exists)\b)/m;

async function readsAsLogic(clausal: Clausal, source: Source, error: unknown): Promise<boolean> {
  if (!(error instanceof ClausalError) || error.kind !== "input") return false;
  if (typeof source !== "string") return false;
  if (SIGNS_OF_LOGIC.test(source.slice(0, 2000))) return true;
  return clausal.inspect(source).then(
    ({ format }) => format !== "dimacs",
    (refusal: ClausalError) =>
      refusal.otherReadings?.some(({ options }) => options.notation) ?? false,
  );
}

async function inspect(clausal: Clausal, source: Source, options: ReadOptions) {
  const input = await contentOf(source);
  return inOwnFormat(clausal, input, options, (format) =>
    clausal.inspect(input, { ...options, format }),
  );
}

nowAndOnChange([document.source, document.readAs, isStrict], () => {
  const [source, options] = [document.source.value, optionsOf(draft.state.value)];
  if (typeof source === "string" && !source.trim()) inspection.value = undefined;
  return document.readSoon(async ({ clausal, current }) => {
    try {
      inspection.value = await current(inspect(clausal, source, options));
      return inspection.value.warnings;
    } catch (error) {
      // The error does not wait for this, which may have to load the whole solver.
      readsAsLogic(clausal, source, error).then((found) => {
        if (source === document.source.peek()) isLogic.value = found;
      });
      throw error;
    }
  });
});

export function parse({ clausal }: TaskContext): Promise<FormulaSummary> {
  const options = { ...optionsOf(draft.state.peek()), parsed: true };
  return inspect(clausal, document.source.peek(), options);
}

/** Returns whether the example was loaded. */
export async function loadExample(
  family: string,
  parameters: Record<string, number>,
  isWanted = () => true,
): Promise<boolean> {
  let isLoaded = false;
  await document.loading.run(async ({ clausal, current }) => {
    const { title, dimacs } = await current(clausal.example(family, parameters));
    const change = await current(
      document.asDraft(new File([dimacs], `${family}.cnf`), (small) => small.text()),
    );
    isLoaded = isWanted();
    if (isLoaded) draft.replace(change, `Loaded “${title}”.`);
  });
  return isLoaded;
}
