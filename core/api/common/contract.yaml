enums:
  Status:
    help: What is known about a formula. "unknown" means that the work was stopped or gave up.
    cpp: { name: clausal::Status, include: cnf/model.hpp }
    values: { sat, unsat, unknown }
  FailureKind:
    help: The broad class of an error.
    values:
      input: The input or an option is at fault.
      memory: The work needs too much memory.
      internal: Clausal is at fault.
      load: The solver could not be loaded.
      closed: The instance or the solver has been closed.
  AtMostOneEncoding:
    cpp: { name: clausal::AtMostOne, include: encode/at_most_one.hpp }
    values:
      auto: { label: Automatic }
      pairwise: { label: Pairwise }
      ladder: { label: Ladder }
      heule3: { label: Heule 3 }
      heule4: { label: Heule 4 }
      logarithmic: { label: Logarithmic }
  CardinalityEncoding:
    cpp: { name: clausal::Cardinality, include: encode/cardinality.hpp }
    values:
      auto: { label: Automatic }
      binomial: { label: Binomial }
      sorting-network: { label: Sorting network }
      cardinality-network: { label: Cardinality network }
      totalizer: { label: Totalizer }
  PseudoBooleanEncoding:
    cpp: { name: clausal::PseudoBoolean, include: encode/constraint.hpp }
    values:
      auto: { label: Automatic }
      bdd: { label: BDD }
      adder: { label: Adder }
      watchdog: { label: Watchdog }
  Question:
    cpp: { name: logic::Question, include: logic/theory.hpp }
    help: The last two are about the lines after `therefore` or `---`, or else about the last lines.
    values:
      satisfiable: { label: "Can all lines hold?" }
      tautology: { label: "Is it a tautology?" }
      follows: { label: "Does the conclusion follow?" }
      equivalent: { label: "Are the two equivalent?" }
  Format:
    help: The formats that a formula can have. A text is offered to their readers in this order.
    table: Reader
    values:
      wcnf: MaxSAT, with hard clauses and weighted soft ones.
      opb: Pseudo-Boolean constraints, with an objective or without.
      dimacs: DIMACS CNF, or lists of numbers.
      formula: The formula language.
      clauses: Clauses with names, such as `{p, ~q}`.
  Notation:
    help: The same sign means different things in different books.
    cpp: { name: logic::Notation, include: logic/style.hpp }
    values:
      standard:
        {
          label: Standard,
          help: "`&`, `|` and `!`, where `^` is exclusive or and `=` compares numbers.",
        }
      textbook:
        {
          label: Textbook,
          help: "Also `^` and `·` for and, `RvS`, `>` for implies, `=`, `T` and `F`.",
        }
      algebra: { label: Algebra, help: "`AB + C'`, where a name is one letter and its digits." }
  Braces:
    help: What a set of literals such as `{p, ¬q}` is.
    cpp: { name: logic::Braces, include: logic/style.hpp }
    values:
      one-clause: { label: One clause, help: One of them must be true. }
      separate: { label: A clause for each literal, help: All of them must be true. }
  Charset:
    help: A code page, in which a file that is not Unicode has one byte for each character.
    cpp: { name: clausal::Charset, include: formats/charsets.hpp }
    values:
      windows-1252: { label: Windows-1252, cpp: Windows1252, help: Western European. }
      windows-1250: { label: Windows-1250, cpp: Windows1250, help: Central European. }
      windows-1251: { label: Windows-1251, cpp: Windows1251, help: Cyrillic. }
      windows-1253: { label: Windows-1253, cpp: Windows1253, help: Greek. }
      windows-1254: { label: Windows-1254, cpp: Windows1254, help: Turkish. }
      windows-1257: { label: Windows-1257, cpp: Windows1257, help: Baltic. }
      koi8-r: { label: KOI8-R, cpp: Koi8R, help: Russian on Unix. }
      iso-8859-2: { label: ISO 8859-2, cpp: Latin2, help: Central European on Unix. }
      ibm850: { label: IBM 850, cpp: Ibm850, help: Western European on DOS. }
      ibm866: { label: IBM 866, cpp: Ibm866, help: Cyrillic on DOS. }
      macintosh: { label: Mac Roman, cpp: MacRoman, help: Western European on a Mac. }
  FirstRow:
    help: What the first row of a problem's table is.
    cpp: { name: clausal::FirstRow, include: formats/table_reading.hpp }
    values:
      header:
        { label: Header, help: "It names the columns, or counts a graph's vertices and edges." }
      data: { label: Data }
  GraphForm:
    help: What the rows of a graph are.
    cpp: { name: clausal::GraphForm, include: formats/table_reading.hpp }
    values:
      edges: { label: Edges }
      matrix: { label: Matrix }
      neighbours: { label: Neighbours, help: Each row has the neighbours of one vertex. }

records:
  TableOptions:
    fields:
      firstRow:
        type: FirstRow?
        help: Whether the first row is a header. Without this, its words and the rows below decide.
  CharsetOptions:
    fields:
      charset:
        type: Charset?
        help: The code page of a file that is not Unicode. Without this it is read as Windows-1252, with a warning.
  NotationOptions:
    fields:
      notation:
        type: Notation?
        help: The notation of formulas, which is the standard one if it is not given.
      braces:
        type: Braces?
        help: What a set of literals is. Without this, its place in the text decides.
  ShowingOptions:
    fields:
      parsed:
        type: bool
        default: false
        flag: --reading
        help: Also give the input as it was parsed. The command prints that as comments.
  ReadingChoices:
    help: Options that settle how a text is read.
    extends: [CharsetOptions, NotationOptions, TableOptions]
    fields:
      graphForm: GraphForm?
      question: Question?
      format: Format?
  OtherReading:
    help: Another way in which the text may have been meant.
    fields:
      label: { type: string, help: 'What to write on a button, such as "Read as algebra".' }
      options:
        { type: ReadingChoices, help: Add these to the options of the call to get that reading. }
  ParsedLine:
    help: A line as it was understood, with brackets to show the grouping.
    fields: { line: natural, text: string }
  Understanding:
    help: How the input was read. A call that was stopped before that has none of these.
    fields:
      reading:
        type: string?
        help: One line, such as "4 clauses over p, q, r, s, t".
      isPlain:
        type: bool?
        help: The input has the usual form of its kind, so that there was nothing to interpret.
      parsed:
        type: ParsedLine[]?
        help: The option `parsed` adds the first 200 statements, clauses or rows.
      parsedCount:
        type: natural?
        help: With `parsed`, how many there are in all.
      otherReadings: OtherReading[]?
  InputWarning:
    help: Something odd in the input that has one sensible reading. The message names that reading.
    fields:
      code: Code
      line: natural
      column: natural
      message: string
  Failure:
    help: What an error says. For a fault in a text, `line` and `column` count from 1.
    fields:
      kind: FailureKind
      code: Code
      message: string
      line: natural?
      column: natural?
      otherReadings:
        type: OtherReading[]?
        help: Ways in which the text can be read after all.
  Stats:
    help: The work done so far.
    fields:
      timeMs: number
      conflicts: natural
      decisions: natural
      propagations: natural
      restarts: natural
      learned:
        type: natural
        help: The learned clauses of three or more literals that are kept now.
      openVariables:
        type: natural
        help: The variables that are neither fixed nor eliminated.
      glue:
        type: number
        help: The recent average number of decision levels in a learned clause, less one.
      flips: { type: natural, help: The work of local search. }
      steps: { type: natural, help: The steps of a textbook procedure. }
      bound:
        type: string?
        help: While optimising, no model has a better objective than this.
      found:
        type: natural?
        help: While counting, the models that have been listed one by one. For a core or a backbone, the clauses or literals that are proved to belong to it.
      suspects:
        type: natural?
        help: While `ask`, `core` or `backbone` narrows down, the statements, clauses or literals that are not ruled out.
      memoryBytes:
        type: natural?
        setByPackage: true
        help: The size of the worker's WebAssembly memory. Only a result has it.
  Encoding:
    help: A problem as clauses.
    fields:
      title: string
      meaning: { type: string, help: What the variables mean. }
      variables: natural
      clauses: natural
      groups: ClauseGroup[]
      dimacs:
        type: bytes?
        help: The option `dimacs` adds this. It has the groups and the variables' names as comments.
  ClauseGroup:
    fields:
      sentence: { type: string, help: What the clauses say together. }
      clauses: { type: natural, help: How many they are. }
  AtMostOneOptions:
    fields:
      amo:
        type: AtMostOneEncoding
        default: auto
        help: The encoding of "at most one".
  EncodingOptions:
    help: An encoding named for a general kind of constraint also serves the more special kinds, unless they have their own.
    extends: [AtMostOneOptions]
    fields:
      card:
        type: CardinalityEncoding
        default: auto
        help: The encoding of "at most", "at least" and "exactly" k.
      pb:
        type: PseudoBooleanEncoding
        default: auto
        help: The encoding of weighted sums.
  DimacsChoice:
    fields:
      dimacs:
        type: bool
        default: false
        flag: false
        help: Add the clauses to the result, as DIMACS.
  LevelOptions:
    fields:
      level:
        type: int
        default: 1
        least: 1
        most: 20
        placeholder: R
        help: How deeply reduction nests its trials. The engine purl begins with such a reduction.
  CommandOptions:
    help: Every command has these.
    internal: true
    fields:
      json: { type: bool, default: false, help: "Print JSON, one value per line." }
      timeLimit:
        type: number?
        least: 0
        placeholder: SECONDS
        help: Give up after this long.
