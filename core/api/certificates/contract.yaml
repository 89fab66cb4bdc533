unions:
  Certificate:
    help: A short refutation, which separate code has checked against the input.
    type: ParityCertificate | CountingCertificate

records:
  ParityCertificate:
    fields:
      kind: { type: string, always: parity }
      explanation: string
      constraints:
        type: natural[][]
        help: The clauses, from 0, that spell each parity constraint.
  CountingCertificate:
    fields:
      kind: { type: string, always: counting }
      explanation: string
      clauses:
        type: natural[]
        help: Clauses, from 0, that share no literal.
      groups:
        type: int[][]
        help: Sets of literals, of which at most one is true.
