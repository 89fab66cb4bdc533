// The kinds of circuit that application files are made of, as DIMACS text, at any size.

import { range } from "./dimacs.js";

/** Gates over DIMACS literals. With `andsOnly`, as tools for and-inverter graphs write them. */
function gatesOn(formula, andsOnly) {
  const define = (clausesOf) => {
    const out = ++formula.variables;
    formula.clauses.push(...clausesOf(out));
    return out;
  };
  const and = (a, b) =>
    define((out) => [
      [-out, a],
      [-out, b],
      [out, -a, -b],
    ]);
  const or = (a, b) => -and(-a, -b);
  const choose = (when, then, otherwise) =>
    andsOnly
      ? or(and(when, then), and(-when, otherwise))
      : define((out) => [
          [-when, -then, out],
          [-when, then, -out],
          [when, -otherwise, out],
          [when, otherwise, -out],
        ]);
  const xor = (a, b) => choose(a, -b, b);
  const majority = (a, b, c) =>
    andsOnly
      ? or(and(a, b), and(c, or(a, b)))
      : define((out) =>
          [
            [a, b],
            [a, c],
            [b, c],
          ].flatMap(([x, y]) => [
            [-x, -y, out],
            [x, y, -out],
          ]),
        );

  /** Adds up bits, of which `columns[i]` are worth 2^i. `take` removes the next bit of a column. */
  const sum = (columns, take = (column) => column.shift()) =>
    columns.flatMap((column, place) => {
      while (column.length > 1) {
        const [a, b, c] = [take(column), take(column), take(column)];
        columns[place + 1]?.push(c ? majority(a, b, c) : and(a, b));
        column.push(c ? xor(xor(a, b), c) : xor(a, b));
      }
      return column;
    });
  const product = (left, right) => {
    const columns = [...left, ...right].map(() => []);
    for (const [i, a] of left.entries()) {
      for (const [j, b] of right.entries()) columns[i + j].push(and(a, b));
    }
    return sum(columns);
  };
  /** Puts two numbers of a list in order. */
  const order = (numbers, i, j) => {
    const [a, b] = [numbers[i], numbers[j]];
    const isGreater = range(a.length - 1).reduce(
      (below, k) => majority(a[k + 1], -b[k + 1], below),
      and(a[0], -b[0]),
    );
    numbers[i] = a.map((bit, k) => choose(isGreater, b[k], bit));
    numbers[j] = a.map((bit, k) => choose(isGreater, bit, b[k]));
  };
  return { xor, sum, product, order };
}

const family = (write) => (parameters) => {
  const formula = { variables: 0, clauses: [] };
  const [direct, ands] = [gatesOn(formula, false), gatesOn(formula, true)];
  write(parameters, {
    direct,
    ands,
    inputs: (count) => range(count).map(() => ++formula.variables),
    require: (literal) => formula.clauses.push([literal]),
    differ: (first, second) =>
      formula.clauses.push(first.map((bit, i) => direct.xor(bit, second[i]))),
  });
  const lines = formula.clauses.map((clause) => `${clause.join(" ")} 0\n`);
  return `p cnf ${formula.variables} ${lines.length}\n${lines.join("")}`;
};

export const CIRCUITS = {
  copiedMultiplier: family(({ bits }, { direct, inputs, differ }) => {
    const [a, b] = [inputs(bits), inputs(bits)];
    differ(direct.product(a, b), direct.product(a, b));
  }),
  rebuiltMultiplier: family(({ bits }, { direct, ands, inputs, differ }) => {
    const [a, b] = [inputs(bits), inputs(bits)];
    differ(direct.product(a, b), ands.product(a, b));
  }),
  commutedMultiplier: family(({ bits }, { direct, inputs, differ }) => {
    const [a, b] = [inputs(bits), inputs(bits)];
    differ(direct.product(a, b), direct.product(b, a));
  }),
  bitCounters: family(({ bits }, { ands, inputs, differ }) => {
    const all = inputs(bits);
    const columns = () => [[...all], ...range(Math.floor(Math.log2(bits))).map(() => [])];
    differ(
      ands.sum(columns()),
      ands.sum(columns(), (column) => column.pop()),
    );
  }),
  sorters: family(({ count, bits }, { direct, inputs, differ }) => {
    const bubble = range(count).map(() => inputs(bits));
    const selection = [...bubble];
    for (const round of range(count)) {
      for (const i of range(count - 1 - round)) {
        direct.order(bubble, i, i + 1);
        direct.order(selection, round, round + 1 + i);
      }
    }
    differ(bubble.flat(), selection.flat());
  }),
  factors: family(({ bits, product }, { ands, inputs, require }) => {
    for (const [place, bit] of ands.product(inputs(bits), inputs(bits)).entries())
      require((BigInt(product) >> BigInt(place)) % 2n ? bit : -bit);
  }),
};
