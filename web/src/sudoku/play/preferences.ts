// How this person likes to play. It belongs to the browser, and so is in no link and no undo step.

import { effect, type Signal, signal } from "@preact/signals";
import { readItem, writeItem } from "../../state/storage";

function preference(name: string): Signal<boolean> {
  const key = `clausal.sudoku.${name}`;
  const isOn = signal(readItem("localStorage", key) !== "false");
  effect(() => void writeItem("localStorage", key, String(isOn.value)));
  return isOn;
}

export const cleansMarks = preference("cleansMarks");
export const showsClashes = preference("showsClashes");
export const showsTimer = preference("showsTimer");
