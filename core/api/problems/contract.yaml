# Each problem is declared in its own folder, as core/problems/NAME/api/contract.yaml. From those
# come the enumeration ProblemName, the unions ProblemInstance and ProblemSolution, the rest of the
# fields of ProblemSettings and GenerateProblemOptions, and a copy of the command for each.

enums:
  ProblemMethod:
    cpp: { name: clausal::ProblemOptions::Method, include: problems/problem_search.hpp }
    values:
      auto:
        label: Automatic
        cpp: Suitable
        help: Take the polynomial method where that exists and is quick.
      polynomial: { label: Polynomial }
      fast: { label: Fast engine }
  DecidingMethod:
    values: { fast, two-sat, reduction-1, reduction-2 }

records:
  Graph:
    help: Vertices count from 0.
    fields:
      names: string[]
      edges:
        type: natural[][]
        ts: "[number, number][]"
  ProblemSettings:
    help: Each problem reads the options that are about it.
    extends: [CharsetOptions, TableOptions]
    fields:
      problem: { type: ProblemName, internal: true }
      input: { type: input, internal: true }
  GenerateProblemOptions:
    fields:
      problem: { type: ProblemName, internal: true }
      size:
        type: natural
        default: 12
        flag: false
        help: How many vertices, people, packages, points or pairs it has.
      seed:
        type: natural
        default: 0
        needs: generate
        help: The same seed gives the same problem.
  ProblemReport:
    help: What is known about a problem. The package adds the `instance` as it was read, and a `solution` that has been checked by the problem's own rules.
    extends: [Understanding]
    fields:
      status: Status
      complete: { type: bool, help: There is no more to find out. }
      warnings: InputWarning[]
      value:
        type: natural?
        help: When optimising, the value of the solution.
      bound:
        type: natural?
        help: No solution can beat this value.
      optimal:
        type: bool?
        help: The value has reached the bound.
      limit:
        type: string?
        help: Why the search gave up before the value reached the bound, if it did.
      blamed:
        type: natural[]
        help: Parts, from 0, that rule out a solution or a better one. Each problem says what its parts are.
      minimal: { type: bool, help: None of `blamed` can be left out. }
      method: DecidingMethod
      instance: { type: "ProblemInstance?", internal: true }
      solution: { type: "ProblemSolution?", internal: true }
      text:
        type: string?
        internal: true
        help: What the command prints.
  ProblemEncoding:
    extends: [Encoding, Understanding]
    fields:
      warnings: InputWarning[]
  GeneratedProblem:
    internal: true
    fields: { text: string }

jobs:
  solve-problem:
    call: solveProblem(name, input, options)
    help: Solves a problem of the gallery. What is known goes to `onUpdate` each time there is news.
    extends: [ProblemSettings, ShowingOptions]
    options:
      blame:
        type: bool
        default: true
        flag: false
        help: Find a minimal part to blame where there is no solution, or no colouring with one colour fewer.
    arguments:
      updates:
        type: bool
        default: false
        help: Stream what is known each time there is news, the first time with the instance.
      text: { type: bool, default: false, help: Add `text` to the result. }
    result: ProblemReport
    item: ProblemReport
  encode-problem:
    call: encodeProblem(name, input, options)
    help: Describes the clauses of a problem.
    extends: [ProblemSettings, ShowingOptions, DimacsChoice]
    result: ProblemEncoding
  generate-problem:
    call: generateProblem(name, options)
    help: Makes a random problem, as text.
    returns: string
    extends: [GenerateProblemOptions]
    result: GeneratedProblem

commands:
  problem:
    help: Solve a problem of the gallery.
    jobs: [solve-problem, encode-problem, generate-problem]
    extends: [CommandOptions]
    options:
      file: { type: "string?", flag: FILE, help: The problem. }
      generate:
        type: natural?
        placeholder: N
        excludes: [file]
        help: Print a random problem of this size, in place of solving one.
      why:
        type: bool
        default: false
        help: Name a minimal part that rules out a solution, or a better one.
      printsClauses:
        type: bool
        default: false
        flag: --dimacs
        help: Print the clauses in place of solving them.
