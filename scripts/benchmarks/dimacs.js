import { readFileSync, writeFileSync } from "node:fs";

export const range = (count) => Array.from({ length: count }, (_, index) => index);

/** For clean DIMACS only, which is all that the peers read. */
export function readClauses(file) {
  const text = readFileSync(file, "latin1");
  const clauses = [[]];
  for (const [word] of text
    .split(/^%/m)[0]
    .replace(/^\s*[cp].*$/gm, "")
    .matchAll(/\S+/g)) {
    if (word === "0") clauses.push([]);
    else clauses.at(-1).push(Number(word));
  }
  return { variables: Number(text.match(/^p\s+cnf\s+(\d+)/m)[1]), clauses: clauses.slice(0, -1) };
}

function seededRandom(seed) {
  let state = seed * 7919;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** Writes the same formula with its variables renamed and its clauses in another order. */
export function writeShuffled(source, target, seed) {
  const below = seededRandom(seed);
  const shuffle = (items) => {
    for (let left = items.length; left > 1; left--) {
      const other = below(left);
      [items[left - 1], items[other]] = [items[other], items[left - 1]];
    }
    return items;
  };
  const { variables, clauses } = readClauses(source);
  const names = shuffle(Array.from({ length: variables }, (_, index) => index + 1));
  const lines = shuffle(clauses).map((clause) =>
    [...clause.map((lit) => Math.sign(lit) * names[Math.abs(lit) - 1]), 0].join(" "),
  );
  writeFileSync(target, `p cnf ${variables} ${clauses.length}\n${lines.join("\n")}\n`);
}
