/** Random 3-SAT as DIMACS. From about 4.3 clauses for each variable, a model is unlikely. */
export function randomThreeSat(variables, clauses) {
  let state = 1;
  const below = (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  const literal = () => (1 + below(variables)) * (below(2) ? 1 : -1);
  const lines = Array.from({ length: clauses }, () => `${literal()} ${literal()} ${literal()} 0\n`);
  return `p cnf ${variables} ${clauses}\n${lines.join("")}`;
}
