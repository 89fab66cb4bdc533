unions:
  Certificate:
    help: A short refutation, which separate code has checked against the input.
    type: ParityCertificate | CountingCertificate
  AlgebraicCertificate:
    help: A sum that comes to a contradiction, which separate code has checked against the input.
    type: CardinalityCertificate | PolynomialCertificate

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
  CountedLiterals:
    help: A cardinality constraint that the clauses imply.
    fields:
      literals: int[]
      count:
        type: natural
        help: At least this many of the literals are true. With a `modulus`, exactly this many.
      factor:
        type: natural
        help: How many times the sum takes this constraint.
  CardinalityCertificate:
    fields:
      kind: { type: string, always: cardinality }
      explanation: string
      constraints: CountedLiterals[]
      modulus:
        type: natural?
        help: The sum is taken modulo this.
  PolynomialCertificate:
    fields:
      kind: { type: string, always: polynomial }
      explanation: string
      equations:
        type: natural[][]
        help: The clauses, from 0, of each equation. Its polynomial is 1 just where one of them is false.
