import { computed, signal } from "@preact/signals";
import { Task, type TaskContext } from "../state/task";

/** Solving, proving and the questions take turns in this one slot, under one Pause and one Stop. */
export const work = new Task();
export const activity = signal<"solving" | "proving" | Question<unknown>>("solving");
export const isSolving = computed(() => work.isRunning.value && activity.value === "solving");

/** The size of an answer that is being narrowed down from both sides. */
export interface Narrowing {
  least: number;
  most: number;
}

/** Something that the user may ask after a verdict. */
export class Question<Result> {
  readonly result = signal<Result | undefined>(undefined);
  readonly narrowing = signal<Narrowing | undefined>(undefined);
  /** If it ended early, the user and not the time limit ended it. */
  wasStopped = false;

  get isLatest(): boolean {
    return activity.value === this;
  }

  get isRunning(): boolean {
    return work.isRunning.value && this.isLatest;
  }

  ask(find: (context: TaskContext) => Promise<Result | undefined>): Promise<void> {
    activity.value = this;
    this.result.value = undefined;
    this.narrowing.value = undefined;
    return work.run(async (context) => {
      const found = await context.current(find(context));
      this.wasStopped = context.controls.signal.aborted;
      this.result.value = found;
    });
  }
}
