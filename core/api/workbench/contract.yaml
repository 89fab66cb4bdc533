records:
  ClauseListing:
    help: Some of the input's clauses. An index counts from 0, in the order of the input.
    fields:
      lines:
        type: ints?
        help: The line on which each begins.
      literals:
        type: ints?
        help: Their literals, with a 0 after each clause.
  SeededOptions:
    extends: [AssumingOptions]
    fields:
      seed:
        type: natural
        default: 0
        help: The same seed gives the same search, natively and in WebAssembly.
  CoreResult:
    extends: [Verdict, Core, ClauseListing]
    fields:
      minimal:
        type: bool
        help: Without any one clause of `core`, the rest has a model. Separate code has checked that, and the refutation.
      dimacs:
        type: bytes?
        help: The core as a formula of its own, with any assumptions as unit clauses.
  RepairResult:
    extends: [Verdict, ClauseListing]
    fields:
      dropped:
        type: ints?
        help: The indices of the clauses to drop. `status` is "sat" once there are such, and "unsat" if the assumptions clash among themselves.
      droppedRanges:
        type: ints?
        help: Four numbers for each of them, which are the line and column of its start and of its end.
      model:
        type: ints?
        help: It satisfies all the others.
      optimal:
        type: bool
        help: No fewer will do.
  RepairStep:
    help: A repair that is smaller than the last.
    fields:
      size: natural
  BackboneResult:
    extends: [Verdict]
    fields:
      backbone:
        type: ints?
        help: With "sat", literals that are true in every model, in the order of their variables.
      complete:
        type: bool
        help: There are no others, and separate code has checked a proof of these.
  Selection:
    extends: [FormulaSummary, ClauseListing]
    fields:
      dimacs: bytes

jobs:
  core:
    call: core(input, options)
    help: Finds a minimal set of clauses that has no model. A stopped call gives the smallest set so far.
    extends: [SeededOptions]
    result: CoreResult
    progress: Stats
  repair:
    call: repair(input, options)
    help: Finds the fewest clauses whose removal leaves a model. The size of each smaller repair goes to `onImprove`, and a stopped call gives the best so far.
    extends: [SeededOptions]
    result: RepairResult
    progress: Stats
    item: RepairStep
  backbone:
    call: backbone(input, options)
    help: Finds the literals that are true in every model. A stopped call gives those found so far.
    extends: [SeededOptions]
    result: BackboneResult
    progress: Stats
  select:
    call: select(input, options)
    help: Gives some of the clauses as a formula of their own, with the names, projection and weights of the input, and any assumptions as unit clauses.
    extends: [AssumingOptions]
    options:
      only:
        type: ints?
        help: The indices, from 0, of the clauses to keep. The result then also lists their lines and literals.
      without:
        type: ints?
        help: The indices of clauses to leave out.
    result: Selection

commands:
  core:
    help: Print a minimal set of clauses that has no model.
    jobs: [core]
    extends: [FormulaFile]
  repair:
    help: Find the fewest clauses whose removal leaves a model.
    jobs: [repair]
    extends: [FormulaFile]
  backbone:
    help: Print the literals that are true in every model.
    jobs: [backbone]
    extends: [FormulaFile]
