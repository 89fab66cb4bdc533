enums:
  FastEngine:
    values:
      auto: { label: Automatic, help: CDCL and the specialised engines take turns. }
      cdcl: { label: CDCL alone, help: CDCL works without the specialised engines. }
  ClassEngine:
    help: These can give up. The status is then "unknown", and `limit` says why.
    values:
      two-sat: It solves 2-SAT, and gives up on any other formula.
      horn: It solves Horn formulas, and gives up on any other.
      slur: It looks one step ahead, and gives up when a choice fails.
      purl: It reduces before each choice, and gives up when a choice fails.
  EngineName:
    values: { ...FastEngine, ...TextbookEngine, ...ClassEngine }
  FastMethod:
    internal: true
    cpp: { name: clausal::Method, include: solver/portfolio.hpp }
    values:
      {
        cdcl,
        parity,
        counting,
        local-search,
        lookahead,
        symmetry,
        simulation,
        cardinality,
        polynomials,
      }
  Method:
    help: What decided a formula.
    values: { ...FastMethod, ...TextbookEngine, ...ClassEngine }
  ProofStatus:
    values: { verified, refused, unknown }
  ProofFormat:
    values:
      drat: { label: DRAT, help: It is written while solving. }
      lrat:
        {
          label: LRAT,
          help: "It is checked and trimmed first, and each step names the clauses that imply it.",
        }
  AnswerKind:
    help: What kind of file was checked.
    values:
      drat: A DRAT proof.
      lrat: An LRAT proof.
      model: A solver's output with a model.

records:
  EngineOptions:
    help: How to decide a formula.
    extends: [TextbookOptions, LevelOptions]
    fields:
      engine:
        type: EngineName
        default: auto
        help: The first two are the fast engines. The rest are textbook procedures and the methods of polynomial classes.
      seed:
        type: natural
        default: 0
        help: The same seed gives the same search, natively and in WebAssembly.
      disable:
        type: string[]
        ts: string[]
        default: []
        placeholder: NAME,...
        help: Switch these techniques off. Their names are at the end of `clausal solve --help`.
  ThreadOptions:
    fields:
      threads:
        type: int
        default: 1
        least: 1
        most: 64
        placeholder: N
        help: Decide the formula with this many varied solvers at once, which share clauses. The search then differs from run to run.
  SolveProgress:
    extends: [Stats]
    fields:
      threads:
        type: natural?
        help: While several may search, how many do now. The work is then the sum of theirs.
  Verdict:
    extends: [FormulaSummary]
    fields:
      status: Status
      stats: Stats
      method: Method?
      limit:
        type: string?
        help: Why the engine gave up, if it did.
  SolveResult:
    extends: [Verdict, Core]
    fields:
      model:
        type: ints?
        help: Entry i is i + 1 if that variable is true, and -(i + 1) if it is false.
      proof:
        type: bytes?
        setByPackage: true
        help: The option `proof` adds this to "unsat". It is text, in the `proofFormat`.
      certificate:
        type: Certificate?
        help: It comes with "unsat" by the methods `parity` and `counting`.
      algebraicCertificate:
        type: AlgebraicCertificate?
        help: It can come with "unsat" by the methods `cardinality` and `polynomials`.
      failed:
        type: ints?
        help: With "unsat" and the option `assume`, assumptions that cannot all hold. There are none if the clauses alone cannot.
      objective:
        type: string?
        help: The value of the objective in `model`, in decimal. For WCNF it is the weight of the false soft clauses.
      optimal:
        type: bool?
        help: That value is proved to be the best.
      threads:
        type: natural?
        help: If several were asked for, how many took part.
  Improvement:
    help: A model that is better than the last.
    fields:
      objective:
        type: string
        help: It is in decimal, as it can have a hundred digits.
      model: ints
  ProofPiece:
    internal: true
    fields: { proof: bytes }
  ListedModel:
    internal: true
    fields: { model: ints }
  ModelsResult:
    extends: [Verdict]
    fields:
      complete: { type: bool, help: There are no more models. }
  CountResult:
    extends: [Verdict]
    fields:
      count:
        type: string
        help: It is in decimal, as it can have millions of digits, and with weights it may have a point. Unless `exact`, it is a lower bound.
      exact: bool
      fraction:
        type: string?
        help: A weighted count such as "1/3", whose decimal does not end. `count` is then rounded to 50 digits.
      shares:
        type: Share[]?
        help: The option `shares` adds these to an exact count that is not zero.
  Share:
    fields:
      variable: natural
      name: string?
      share:
        type: number
        help: The part of the count in which it is true, to about 12 digits. It is 0 or 1 only if that is exact.
  CountingOptions:
    extends: [AssumingOptions]
    fields:
      plain:
        type: bool
        default: false
        help: When counting or listing, ignore the projection and the weights in the file's comments.
  CheckProgress:
    fields: { fraction: number }
  CheckResult:
    extends: [FormulaSummary, Core]
    fields:
      status: ProofStatus
      kind: AnswerKind?
      reason:
        type: string?
        help: Why it was refused. `line` and `column` say where in it.
      code:
        type: Code?
        help: The same reason, for a program.
      line: natural?
      column: natural?
      lemmas: natural
      lemmasChecked:
        type: natural
        help: The lemmas that the refutation depends on. The others need no check.
      clause:
        type: natural?
        help: For a model that fails, the index, from 0, of the first clause or statement that it does not satisfy.
      clauseLine:
        type: natural?
        help: The line of that clause in the formula.
      models:
        type: natural?
        help: How many models were verified.
      objective:
        type: string?
        help: The cost of the last of them. That none is better is not checked.
      lrat:
        type: bytes?
        help: The option `lrat` adds this to a verified DRAT proof.
  IncrementalResult:
    fields:
      status: Status
      stats:
        type: Stats
        help: They are counted over all calls, except for the time.
      model: ints?
      failed:
        type: ints?
        help: With "unsat", assumptions that cannot all hold. There are none if the clauses alone cannot.
      isLost:
        type: bool
        internal: true
        help: The worker no longer has the clauses that it was said to know.

jobs:
  solve:
    call: solve(input, options)
    help: Decides a formula. If it has an objective, each better model goes to `onImprove`. The steps of a textbook engine go to `onStep`.
    lean: true
    extends: [AssumingOptions, EngineOptions, ThreadOptions, Tracing]
    options:
      proofFormat:
        type: ProofFormat
        default: drat
        needs: proofFile
        help: The format of the proof.
      proof:
        type: bool
        default: false
        flag: false
        help: Return a proof with "unsat". Techniques that cannot write one stay off.
    arguments:
      team:
        type: natural
        default: 0
        help: The number by which the package brings helpers to this search.
    result: SolveResult
    progress: SolveProgress
    item: ProofPiece | Improvement | TraceItem
  models:
    call: models(input, options)
    help: Yields every model once, as an async iterator. The search waits while nobody reads. With a projection, a model has only the literals of those variables.
    lean: true
    extends: [CountingOptions, EngineOptions, ThreadOptions, Tracing]
    options:
      first:
        type: ints?
        help: A known model to start from, which saves finding one.
    arguments:
      allModels:
        type: bool
        default: false
        help: A textbook engine goes on after its first model, so that the trace shows them all.
    result: ModelsResult
    progress: Stats
    item: ListedModel | TraceItem
  count:
    call: count(input, options)
    help: Counts the models exactly, projected and weighted if the file says so.
    extends: [CountingOptions, EngineOptions, ThreadOptions, Tracing]
    options:
      shares:
        type: bool
        default: false
        needs: count
        help: Also give the share of the models in which each named variable is true, or each variable if none has a name.
    result: CountResult
    progress: Stats
    item: TraceItem
  check:
    call: check(input, proof, options)
    help: Checks an answer to the formula, which is a DRAT or LRAT proof, text or binary, or a solver's output with a model.
    lean: true
    extends: [AssumingOptions]
    options:
      lrat:
        type: bool
        default: false
        flag: false
        help: Return a verified DRAT proof as trimmed LRAT.
    arguments: { proof: input }
    result: CheckResult
    progress: CheckProgress
  incremental:
    call: createSolver().solve(options)
    help: Decides the clauses that have been added to an incremental solver, under the option `assumptions`, which is a list of literals.
    arguments:
      session: natural
      known:
        type: natural
        help: How many clauses the session should have from earlier requests.
      seed: { type: natural, default: 0 }
      clauses: { type: ints, help: Each ends with a 0. }
      assumptions: { type: ints, help: They end with a 0. }
    result: IncrementalResult
    progress: Stats
  incremental-close:
    help: Frees a session of the job `incremental`.
    arguments: { session: natural }

commands:
  solve:
    help: Decide a formula (the default command).
    jobs: [solve, models, count]
    extends: [FormulaFile]
    options:
      proofFile:
        type: string?
        flag: --proof
        placeholder: FILE
        help: Write a proof, as text. Techniques that cannot write one stay off.
      all:
        type: bool
        default: false
        excludes: [proofFile]
        help: Print every model.
      count:
        type: bool
        default: false
        excludes: [proofFile, all]
        help: Print the number of models, projected and weighted if the file says so.
  check:
    help: Check a proof, or a solver's model, against a formula.
    jobs: [check]
    extends: [CommandOptions]
    options:
      file: { type: string, flag: CNF, help: The formula. }
      proofFile:
        {
          type: string,
          flag: PROOF,
          help: "A DRAT or LRAT proof, text or binary, or a solver's output.",
        }
