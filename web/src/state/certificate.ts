import type { AlgebraicCertificate, Certificate, SolveResult } from "clausal";

export type AnyCertificate = Certificate | AlgebraicCertificate;

/** The package keeps its two families of certificate apart. The page shows them alike. */
export const certificateOf = (
  result: Pick<SolveResult, "certificate" | "algebraicCertificate">,
): AnyCertificate | undefined => result.certificate ?? result.algebraicCertificate;
