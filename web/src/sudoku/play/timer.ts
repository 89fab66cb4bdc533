// The time spent on each of the latest puzzles. It is kept beside the draft, so that it makes no
// undo step, and so that a puzzle which Undo brings back has its time again.

import { computed, signal } from "@preact/signals";
import * as v from "valibot";
import { readItem, writeItem } from "../../state/storage";
import { givens, shape } from "../grid";

const KEY = "clausal.sudoku.times";
const MOST_PUZZLES = 20;

const timesSchema = v.pipe(v.string(), v.parseJson(), v.array(v.tuple([v.number(), v.number()])));
const stored = () => v.parse(v.fallback(timesSchema, []), readItem("localStorage", KEY));
const times = signal(new Map(stored()));

const fingerprint = computed(() =>
  [...JSON.stringify([shape.value, givens.value])].reduce(
    (hash, character) => (Math.imul(hash, 31) + character.charCodeAt(0)) | 0,
    0,
  ),
);

export const seconds = computed(() => times.value.get(fingerprint.value) ?? 0);

export function setSeconds(value: number): void {
  // Another tab may have timed other puzzles meanwhile.
  const all = new Map([...times.peek(), ...stored()]);
  all.delete(fingerprint.peek());
  const latest = [...all, [fingerprint.peek(), value] as const].slice(-MOST_PUZZLES);
  times.value = new Map(latest);
  writeItem("localStorage", KEY, JSON.stringify(latest));
}

export const clockTime = computed(() => {
  const [hours, minutes] = [Math.floor(seconds.value / 3600), Math.floor(seconds.value / 60) % 60];
  const padded = (part: number) => String(part).padStart(2, "0");
  return `${hours ? `${hours}:${padded(minutes)}` : minutes}:${padded(seconds.value % 60)}`;
});
