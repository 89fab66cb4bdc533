records:
  CubesOptions:
    extends: [ReadOptions]
    fields:
      depth:
        type: int
        least: 0
        most: 20
        placeholder: D
        help: The most decisions in a cube. Each one more can double the number of cubes.
  CubesResult:
    extends: [FormulaSummary]
    fields:
      cubes:
        type: int[][]
        help: Every assignment satisfies exactly one of these lists of literals. A call that was stopped before it had read the input has one empty cube.
      refuted:
        type: natural
        help: How many of them were not split further because look-ahead found that they have no model.
      complete:
        type: bool
        help: The splitting was not stopped. If it was, the last cubes are shorter than they would have been.
      icnf:
        type: bytes?
        help: The clauses and the cubes as iCNF, unless the call was stopped before it had read the input.
  CubesProgress:
    fields:
      cubes: { type: natural, help: How many are finished. }
      fraction: { type: number, help: The share of all assignments that those have. }
  ConquerResult:
    help: What `clausal conquer --json` prints. Its `stats` add up the jobs that answered, in all runs.
    internal: true
    extends: [SolveResult]
    fields:
      cubes:
        type: natural?
        help: How many there are, unless the run was stopped while it split the formula.
      refuted: natural
      refutedEarlier:
        type: natural
        help: How many of those the state folder had at the start.

jobs:
  cubes:
    call: cubes(input, options)
    help: Splits a formula by look-ahead into cubes that can be solved apart. A stopped call gives fewer cubes, which still cover everything.
    extends: [CubesOptions]
    result: CubesResult
    progress: CubesProgress

commands:
  cubes:
    help: Split a formula by look-ahead, and print it with its cubes as iCNF.
    jobs: [cubes]
    extends: [FormulaFile]
  conquer:
    help: Decide a formula cube by cube, on many cores or machines, through GNU parallel.
    jobs: [cubes]
    extends: [FormulaFile]
    options:
      state:
        type: string
        placeholder: FOLDER
        help: Keep the cubes and their answers here. The same command goes on from them.
      parallelOptions:
        type: string[]
        default: []
        flag: PARALLEL
        placeholder: OPTIONS
        help: Everything after `--` goes to GNU parallel, such as `--jobs 4` or `--sshlogin a,b`.
  solve-cube:
    help: Decide one cube, and print the record that conquer reads. This is one of its jobs.
    extends: [CommandOptions]
    options:
      file: { type: string, flag: CNF, help: The formula in DIMACS. }
      cube:
        type: string
        placeholder: LITERALS
        help: The literals and a final 0, such as "1 -3 0".
