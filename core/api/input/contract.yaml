records:
  QuestionOptions:
    extends: [EncodingOptions, NotationOptions, CharsetOptions, ShowingOptions]
    fields:
      question:
        type: Question
        default: satisfiable
        commands: [ask]
        help: What to ask about formulas. With any but the first, the models are the counterexamples.
  ReadOptions:
    help: How to read a formula.
    extends: [QuestionOptions]
    fields:
      input: { type: input, internal: true }
      format:
        type: Format?
        help: The format of the input. It is detected if it is not given.
      fileName:
        type: string?
        flag: false
        help: The name of the input's file, which tells WCNF with only soft clauses from DIMACS. A `File` brings its own.
      strict: { type: bool, default: false, help: Make every warning an error. }
      locate:
        type: bool
        default: false
        flag: false
        help: Add `coreRanges` to a result that has a core.
      names:
        type: bool
        default: false
        flag: false
        help: Add `names` to the result.
  AssumingOptions:
    extends: [ReadOptions]
    fields:
      assume:
        type: string?
        ts: string | ArrayLike<number>
        placeholder: LITERALS
        help: Literals that must hold, by number or by name, such as "1 -3".
  FormulaSummary:
    help: What was read.
    extends: [Understanding]
    fields:
      format: Format?
      variables:
        type: natural
        help: The helpers of an encoding count only in a result that shows clauses.
      clauses:
        type: natural
        help: Of WCNF, the hard ones.
      softClauses:
        type: natural?
        help: Only WCNF has this.
      projected:
        type: natural?
        help: How many variables the file's comments project on, if not on all.
      weighted:
        type: bool?
        help: The file's comments give weights for counting.
      warnings: InputWarning[]
      names:
        type: Map<natural, string>?
        help: By variable number. In DIMACS they come from comments such as `c var 7 name` or `c 7 name`.
  Core:
    fields:
      core:
        type: ints?
        help: The indices, from 0, of input clauses that are unsatisfiable by themselves.
      coreRanges:
        type: ints?
        help: Four numbers for each of them, which are the line and column of its start and of its end.
  Text:
    internal: true
    fields:
      text: bytes
  FileText:
    fields:
      text: string
      warnings:
        type: InputWarning[]
        help: It has `guessed-charset` if the file is not Unicode.
      otherReadings:
        type: OtherReading[]?
        help: With that warning, the likeliest other code pages.
  EncodedFormula:
    extends: [FormulaSummary]
    fields:
      dimacs: bytes
  FormulaFile:
    internal: true
    extends: [CommandOptions]
    fields:
      file:
        type: string
        flag: FILE
        help: DIMACS CNF, WCNF, OPB, formulas or clauses with names, plain or compressed.

jobs:
  decode:
    call: decode(input, options)
    help: Gives the text of a file as the readers see it, which is unpacked and decoded, with plain spaces and line ends.
    returns: string
    lean: true
    extends: [CharsetOptions]
    arguments: { input: input }
    result: Text
  read-text:
    call: readText(input, options)
    help: Gives the same text as `decode`, and says if its encoding had to be guessed.
    lean: true
    extends: [CharsetOptions]
    arguments: { input: input }
    result: FileText
  inspect:
    call: inspect(input, options)
    help: Reads a formula without solving it.
    lean: true
    extends: [ReadOptions]
    result: FormulaSummary
  encode:
    call: encode(input, options)
    help: Gives any input that `solve` takes as clean DIMACS.
    lean: true
    extends: [ReadOptions]
    result: EncodedFormula

commands:
  encode:
    help: Print any input as clean DIMACS.
    jobs: [encode]
    extends: [FormulaFile]
