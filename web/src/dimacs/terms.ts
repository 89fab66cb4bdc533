/** The meanings of the view's terms of art. */
export const TERMS = {
  assumption:
    "A value that a variable must have for now. The formula stays as it is. To keep one for good, add it as a unit, which is a clause of one literal.",
  failed:
    "Together with the clauses, the failed assumptions cannot all hold. The others play no part in that.",
  core: "Some of the clauses that have no model by themselves.",
  minimalCore:
    "Clauses that have no model together, but have one as soon as any of them is left out. Another core may be smaller.",
  repair: "Clauses whose removal leaves a formula that has a model.",
  backbone:
    "The literals that are true in every model. Adding each as a unit, which is a clause of one literal, changes no model.",
  projected:
    "Models that agree on the variables which the file lists after “c p show” or “c ind” count as one.",
  weighted: "Each model counts as the product of the weights that the file gives to its literals.",
  share:
    "The part of all models in which a variable is true. In a feature model, it is the part of all products that have the feature.",
  drat: "A proof that lists the clauses to add and delete on the way to a contradiction.",
  lrat: "A proof in which each step also names the clauses that imply it, so that a very simple program can check it.",
  solvers:
    "After two seconds, more solvers join in, each on its own core, and share what they learn. Options has a switch for this.",
  cost: "The total weight of the soft clauses that a model makes false. The hard clauses must all be true.",
  objective: "The sum that the file asks to make as small, or as large, as possible.",
  bound:
    "The search has shown that no model is better than this. A model that reaches it is the best.",
};
