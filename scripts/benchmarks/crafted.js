// The crafted families that symmetry, counting and parity decide, as DIMACS text, at any size.

import { createHash } from "node:crypto";
import { range } from "./dimacs.js";

function subsets(items, size) {
  if (size === 0) return [[]];
  if (size > items.length) return [];
  return items.flatMap((item, index) =>
    subsets(items.slice(index + 1), size - 1).map((rest) => [item, ...rest]),
  );
}

/** Random groups of `size` items. The last also takes what is left over. */
function partition(items, size, below) {
  const left = [...items];
  const drawn = items.map(() => left.splice(below(left.length), 1)[0]);
  const count = Math.floor(items.length / size);
  return range(count).map((i) => drawn.slice(i * size, i + 1 < count ? (i + 1) * size : undefined));
}

/** `write` gets `x`, which numbers any tuple of names, and functions that add clauses. */
const family = (write) => (parameters) => {
  const numbers = new Map();
  const x = (...names) => {
    const key = names.join();
    if (!numbers.has(key)) numbers.set(key, numbers.size + 1);
    return numbers.get(key);
  };
  const lines = [];
  const add = (clause) => {
    if (clause.length <= (parameters.width ?? Infinity)) return lines.push(`${clause.join(" ")} 0`);
    const link = x("link", lines.length);
    add([...clause.slice(0, parameters.width - 1), link]);
    return add([-link, ...clause.slice(parameters.width - 1)]);
  };
  const atLeast = (count, literals) => subsets(literals, literals.length - count + 1).forEach(add);
  const atMost = (count, literals) => {
    for (const subset of subsets(literals, count + 1)) add(subset.map((literal) => -literal));
  };
  const exactly = (count, literals) => {
    atLeast(count, literals);
    atMost(count, literals);
  };
  const edge = (a, b) => x("edge", Math.min(a, b), Math.max(a, b));
  let draws = 0;
  const below = (bound) =>
    createHash("sha256").update(`${parameters.seed} ${draws++}`).digest().readUInt32BE() % bound;
  write(parameters, { x, edge, add, atLeast, atMost, exactly, below });
  return `p cnf ${numbers.size} ${lines.length}\n${lines.join("\n")}\n`;
};

/** Each also takes a `seed`, and a `width` to which its clauses are cut. */
export const CRAFTED = {
  /** Pigeons fly to resting places, and from there to one hole too few. */
  relativisedPigeons: family(({ pigeons, places }, { x, add, atMost }) => {
    const holes = range(pigeons - 1);
    for (const p of range(pigeons)) add(range(places).map((r) => x("rests", p, r)));
    for (const r of range(places)) {
      const guests = range(pigeons).map((p) => x("rests", p, r));
      atMost(1, guests);
      for (const guest of guests) add([-guest, x("used", r)]);
      add([-x("used", r), ...holes.map((h) => x("goes", r, h))]);
    }
    for (const pair of subsets(range(places), 2)) {
      for (const h of holes) add(pair.flatMap((r) => [-x("used", r), -x("goes", r, h)]));
    }
  }),

  /** Some graph has a clique, and a colouring with one colour too few for that. */
  cliqueColouring: family(({ vertices, clique }, { x, edge, add, atMost }) => {
    const colours = range(clique - 1);
    for (const i of range(clique)) add(range(vertices).map((v) => x("member", i, v)));
    for (const v of range(vertices)) {
      const roles = range(clique).map((i) => x("member", i, v));
      atMost(1, roles);
      add(colours.map((c) => x("colour", v, c)));
    }
    for (const [u, v] of subsets(range(vertices), 2)) {
      for (const c of colours) add([-edge(u, v), -x("colour", u, c), -x("colour", v, c)]);
      for (const [i, j] of subsets(range(clique), 2)) {
        add([edge(u, v), -x("member", i, u), -x("member", j, v)]);
        add([edge(u, v), -x("member", j, u), -x("member", i, v)]);
      }
    }
  }),

  ramsey: family(({ red, blue, vertices }, { edge, add }) => {
    const edges = (clique) => subsets(clique, 2).map(([a, b]) => edge(a, b));
    for (const clique of subsets(range(vertices), red)) add(edges(clique).map((e) => -e));
    for (const clique of subsets(range(vertices), blue)) add(edges(clique));
  }),

  perfectMatching: family(({ vertices }, { edge, exactly }) => {
    for (const v of range(vertices)) {
      const edges = range(vertices).flatMap((u) => (u === v ? [] : [edge(u, v)]));
      exactly(1, edges);
    }
  }),

  /** Dominoes on a board without two opposite corners. */
  mutilatedBoard: family(({ side }, { edge, exactly }) => {
    const isOnBoard = (square) => square > 0 && square < side * side - 1;
    for (const square of range(side * side).filter(isOnBoard)) {
      const neighbours = [square - side, square + side];
      if (square % side > 0) neighbours.push(square - 1);
      if (square % side < side - 1) neighbours.push(square + 1);
      const dominoes = neighbours.filter(isOnBoard).map((other) => edge(square, other));
      exactly(1, dominoes);
    }
  }),

  /** As sgen1: of an odd number of variables, under half are true and under half are false. */
  twoPartitions: family(({ groups }, { x, atLeast, atMost, below }) => {
    const variables = range(4 * groups + 1).map((index) => x(index));
    for (const group of partition(variables, 4, below)) atMost(2, group);
    for (const group of partition(variables, 4, below)) atLeast(group.length - 2, group);
  }),

  /** As sgen6: at most one in each group of one partition, and at least one in those of two more. */
  threePartitions: family(({ groups }, { x, add, atMost, below }) => {
    const variables = range(5 * groups).map((index) => x(index));
    for (const group of partition(variables, 5, below)) atMost(1, group);
    for (const _ of range(2)) partition(variables, 5, below).forEach(add);
  }),

  /** Half of the edges at each vertex are red, in a graph of degree 4 with one edge subdivided. */
  evenColouring: family(({ vertices }, { x, exactly, below }) => {
    const [tour] = partition(range(vertices), vertices, below);
    const edgesAt = range(vertices).map((v) => [x("ring", v), x("ring", (v + 1) % vertices)]);
    tour.forEach((v, step) => {
      edgesAt[v].push(x("tour", step), x("tour", step + 1));
    });
    for (const edges of edgesAt) exactly(2, edges);
    exactly(1, [x("tour", 0), x("tour", vertices)]);
  }),

  /** As mod2c: parities on a graph of degree 3, a third of whose edges are products of two variables. */
  productParities: family(({ equations }, { x, add, below }) => {
    partition(range(equations), 2, below).forEach((pair, product) => {
      for (const v of pair) {
        const inputs = [x(v), x((v + 1) % equations), x("left", product), x("right", product)];
        for (const values of range(16).map((bits) => inputs.map((_, i) => (bits >> i) & 1))) {
          const [a, b, c, d] = values;
          if ((a ^ b ^ (c & d)) !== Number(v === 0))
            add(inputs.map((input, i) => (values[i] ? -input : input)));
        }
      }
    });
  }),
};
