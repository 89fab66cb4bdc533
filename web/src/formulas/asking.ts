import { certificateOf } from "../state/certificate";
// The answer to the question, which is asked again after every edit.

import { batch, computed, signal } from "@preact/signals";
import type { AskResult, Improvement, ReadOptions, StructureResult, Understanding } from "clausal";
import { type Count, countInto } from "../state/counting";
import { contentOf } from "../state/document";
import { LazyList } from "../state/lazy-list";
import { nowAndOnChange } from "../state/on-change";
import { Task, type TaskContext } from "../state/task";
import { analysis, document, type Query, query } from "./input";

/** How long a proof may take to write, and to check, without being asked for. */
const CHEAP_MS = 1000;

/** One query, and all that has been found out about it. */
export class Inquiry {
  readonly result = signal<AskResult | undefined>(undefined);
  readonly structure = signal<StructureResult | undefined>(undefined);
  readonly noneUpTo = signal(0);
  readonly improvements = signal<Improvement[]>([]);
  readonly bound = signal<string | undefined>(undefined);
  readonly isBlaming = signal(false);
  readonly proof = signal<"unasked" | "checking" | "verified">("unasked");
  readonly count = signal<Count | undefined>(undefined);
  readonly modelIndex = signal(0);
  readonly models: LazyList<Int32Array>;

  constructor(
    readonly query: Query,
    readonly input: string | Blob,
    readonly options: ReadOptions,
  ) {
    this.models = new LazyList((clausal, abort) =>
      clausal.models(input, { ...options, first: this.result.peek()?.model, signal: abort }),
    );
  }
}

export const work = new Task();
export const counting = new Task();
export const inquiry = signal<Inquiry | undefined>(undefined);
export const isStale = computed(
  () => inquiry.value !== undefined && inquiry.value.query !== query.value,
);

/** The lines that the answer rests on, or that a counterexample makes false. */
export const marks = computed(() => {
  const asked = inquiry.value;
  if (!asked || isStale.value || asked.modelIndex.value > 0) return undefined;
  const { result, structure } = asked;
  const places = [
    ...(result.value?.blamed ?? []),
    ...((result.value ?? structure.value)?.falsified ?? []),
  ];
  return Int32Array.from(
    places.flatMap(({ line, column, endLine, endColumn }) => [line, column, endLine, endColumn]),
  );
});

async function prove(
  asked: Inquiry,
  { clausal, controls, current }: TaskContext,
  timeLimitMs?: number,
): Promise<void> {
  const options = { ...asked.options, ...controls, timeLimitMs };
  asked.proof.value = "checking";
  try {
    const { proof, status } = await current(
      clausal.solve(asked.input, { ...options, proof: true }),
    );
    const check = proof && (await current(clausal.check(asked.input, proof, options)));
    if (status === "sat" || check?.status === "refused") {
      asked.result.value = undefined;
      throw new Error("a bug in Clausal: the answer did not pass its check, so it is withdrawn");
    }
    if (check?.status === "verified") asked.proof.value = "verified";
  } finally {
    if (asked.proof.peek() === "checking") asked.proof.value = "unasked";
  }
}

export function requestProof(asked: Inquiry): void {
  work.run((context) => prove(asked, context));
}

async function answer(asked: Inquiry, context: TaskContext): Promise<void> {
  const { clausal, controls, current } = context;
  const result = await current(
    clausal.ask(asked.input, {
      ...asked.options,
      ...controls,
      onProgress({ bound, suspects }) {
        asked.bound.value = bound;
        asked.isBlaming.value = suspects !== undefined;
      },
      onImprove(improvement) {
        asked.improvements.value = [...asked.improvements.peek().slice(-200), improvement];
      },
    }),
  );
  batch(() => {
    asked.result.value = result;
    asked.bound.value = result.stats.bound;
    if (result.model) asked.models.items.value = [result.model];
  });
  if (result.status === "unsat" && !certificateOf(result) && result.stats.timeMs < CHEAP_MS)
    await prove(asked, context, CHEAP_MS);
}

async function search(asked: Inquiry, { clausal, controls, current }: TaskContext): Promise<void> {
  const onProgress = ({ noneUpTo }: { noneUpTo: number }) => {
    asked.noneUpTo.value = noneUpTo;
  };
  const found = await current(
    clausal.findStructure(asked.input, {
      ...asked.options,
      ...controls,
      maxSize: asked.query.maxSize,
      onProgress,
    }),
  );
  asked.structure.value = found;
}

/** Reads the text, and if that works, starts on the answer. */
async function read({ clausal, current }: TaskContext) {
  const asked = query.peek();
  const input = await current(contentOf(asked.source));
  const found = asked.isFirstOrder
    ? {
        warnings: [],
        ...(await current(clausal.findStructure(input, { ...asked.options, maxSize: 1 }))),
        variables: 0,
        clauses: 0,
        statements: 0,
        format: undefined,
      }
    : await current(clausal.analyse(input, asked.options));
  const fresh = new Inquiry(asked, input, { ...asked.options, format: found.format });
  batch(() => {
    inquiry.peek()?.models.close();
    counting.cancel();
    analysis.value = found;
    inquiry.value = fresh;
    work.run((context) => (asked.isFirstOrder ? search : answer)(fresh, context));
  });
  return found.warnings;
}

export async function parse({ clausal }: TaskContext): Promise<Understanding> {
  const asked = inquiry.peek();
  if (!asked) return {};
  const options = { ...asked.options, parsed: true };
  const found = asked.query.isFirstOrder
    ? await clausal.findStructure(asked.input, { ...options, maxSize: 1 })
    : await clausal.analyse(asked.input, options);
  return found.parsed ? found : { parsed: found.lines, parsedCount: analysis.peek()?.statements };
}

nowAndOnChange([query], () => {
  // What is being worked on is out of date, and would slow the reading down.
  queueMicrotask(stop);
  return document.readSoon(read);
});

export const askNow = (): void => document.readNow(read);

export function countModels(asked: Inquiry): void {
  counting.run((context) => countInto(asked.count, context, asked.input, asked.options));
}

export async function showModel(asked: Inquiry, index: number): Promise<void> {
  await asked.models.fill(index + 1);
  asked.modelIndex.value = Math.min(index, asked.models.items.peek().length - 1);
}

const tasks = computed(() => [
  work,
  counting,
  ...(inquiry.value ? [inquiry.value.models.task] : []),
]);
export const canStop = computed(() => tasks.value.some((task) => task.isRunning.value));

export function stop(): void {
  for (const task of tasks.peek()) task.stop();
}
