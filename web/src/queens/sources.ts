// Where boards with regions come from: the generator, and text.

import { signal } from "@preact/signals";
import type { Input, Warning } from "clausal";
import { nowAndOnChange } from "../state/on-change";
import { Task } from "../state/task";
import { brush, game, openRegions, rows } from "./board";
import { hasMarks, isSolved } from "./game";

export const GENERATED_SIZES = { least: 5, most: 12 };

export const generating = new Task();
export const reading = new Task();
/** What was odd about the text that the board came from, beside the board's own oddities. */
export const textWarnings = signal<Warning[]>([]);
/** Regions in pieces, or too few or too many of them. */
export const oddities = signal<Warning[]>([]);

const isOddity = ({ code }: Warning) => code === "split-region" || code === "region-count";
const inspecting = new Task();

nowAndOnChange([rows], () => {
  const text = rows.peek()?.join("\n");
  for (const task of [generating, reading, inspecting]) task.cancel();
  textWarnings.value = [];
  if (!text) return;
  inspecting.run(async ({ clausal, current }) => {
    oddities.value = (await current(clausal.readRegions(text))).warnings;
  });
});

/** Of the nearest size that is on offer. */
export function generate(wanted: number): void {
  const size = Math.min(Math.max(wanted, GENERATED_SIZES.least), GENERATED_SIZES.most);
  const seed = Math.floor(Math.random() * 2 ** 32);
  generating.run(async ({ clausal, controls, current }) => {
    const { regions } = await current(clausal.generateRegions({ size, seed, ...controls }));
    if (!regions) return;
    const losesWork = hasMarks(game.peek()) && !isSolved(game.peek());
    openRegions(regions, losesWork ? "Made a new board." : undefined);
    brush.value = undefined;
  });
}

export function openText(input: Input): Promise<void> {
  return reading.run(async ({ clausal, current }) => {
    const { regions, warnings, reading: how } = await current(clausal.readRegions(input));
    openRegions(regions, `Opened ${how}.`);
    brush.value = undefined;
    textWarnings.value = warnings.filter((warning) => !isOddity(warning));
  });
}
