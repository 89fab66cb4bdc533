import type { Count } from "../state/counting";
import { counted } from "./format";

export type Names = Record<number, string>;

export const LITERALS_PER_LINE = 8;

export function literalName(literal: number, names: Names): string {
  const name = names[Math.abs(literal)];
  return name === undefined
    ? String(literal).replace("-", "−")
    : `${literal < 0 ? "¬" : ""}${name}`;
}

/** A line for each variable, such as "rain = true". */
export function modelText(model: ArrayLike<number>, names: Names): string {
  return Array.from(model, (literal) => {
    const variable = Math.abs(literal);
    return `${names[variable] ?? `x${variable}`} = ${literal > 0}`;
  }).join("\n");
}

export function countText(found: Count | undefined): string {
  if (!found) return "";
  const { weighted, projected, exact, fraction, count } = found;
  const over = projected === undefined ? "" : `, projected on ${counted(projected, "variable")}`;
  return `${weighted ? "Weighted count" : "Count"}${over}: ${exact ? "" : "at least "}${fraction ?? count}`;
}

/** The closing 0 counts as a literal. */
export function vLineCount(model: Int32Array): number {
  return Math.ceil((model.length + 1) / LITERALS_PER_LINE);
}

export function vLine(model: Int32Array, index: number): string {
  const literals = [...model.subarray(index * LITERALS_PER_LINE, (index + 1) * LITERALS_PER_LINE)];
  return `v ${(index + 1 === vLineCount(model) ? [...literals, 0] : literals).join(" ")}`;
}

export function competitionOutput(
  model: Int32Array,
  { objective, optimal }: { objective?: string; optimal?: boolean },
): string {
  const lines = Array.from({ length: vLineCount(model) }, (_, index) => vLine(model, index));
  const cost = objective === undefined ? "" : `o ${objective}\n`;
  return `${cost}s ${optimal ? "OPTIMUM FOUND" : "SATISFIABLE"}\n${lines.join("\n")}\n`;
}

/**
 * Keeps the literals that match a query: numbers, ranges such as 10-20 and parts of names, any of
 * which may match, and "true" or "false" to narrow those down.
 */
export function searchModel(model: Int32Array, names: Names, query: string): Int32Array {
  const words = query
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const sign = words.includes("true") ? 1 : words.includes("false") ? -1 : 0;
  const tests = words
    .filter((word) => word !== "true" && word !== "false")
    .map((word): ((variable: number) => boolean) => {
      const [, from, to = from] = word.match(/^-?(\d+)(?:(?:-|–|\.\.)(\d+))?$/) ?? [];
      if (from !== undefined)
        return (variable) => variable >= Number(from) && variable <= Number(to);
      return (variable) => names[variable]?.toLowerCase().includes(word) ?? false;
    });
  if (words.length === 0) return model;
  return model.filter(
    (literal) =>
      literal * sign >= 0 && (tests.length === 0 || tests.some((test) => test(Math.abs(literal)))),
  );
}

/** Variables named `a[0]`, `a[1]`, ... read as binary numbers, lowest bit first. */
export function binaryNumbers(model: Int32Array, names: Names): [name: string, value: bigint][] {
  const bits = new Map<string, (boolean | undefined)[]>();
  for (const [variable, fullName] of Object.entries(names)) {
    const [, name, place] = fullName.match(/^(.+)\[(\d{1,2})\]$/) ?? [];
    if (name === undefined) continue;
    const ofName = bits.get(name) ?? [];
    ofName[Number(place)] = (model[Number(variable) - 1] ?? 0) > 0;
    bits.set(name, ofName);
  }
  return [...bits]
    .filter(([, ofName]) => !ofName.includes(undefined))
    .map(([name, ofName]) => [
      name,
      ofName.reduceRight((value, bit) => 2n * value + (bit ? 1n : 0n), 0n),
    ]);
}
