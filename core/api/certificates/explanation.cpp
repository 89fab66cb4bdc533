#include "api/certificates/explanation.hpp"

#include "api/common/conversions.hpp"
#include "formats/text.hpp"

namespace clausal::api {
namespace {

contract::Certificate explained(const ParityCertificate& certificate) {
  return contract::ParityCertificate{
      .explanation = "These clauses spell " +
                     counted(certificate.constraints.size(), "parity constraint") +
                     ". Added up modulo 2, every variable cancels and 0 = 1 is left.",
      .constraints = converted(certificate.constraints,
                               [](const auto& clauses) { return naturals(clauses); })};
}

contract::Certificate explained(const CountingCertificate& certificate) {
  const std::size_t needed = certificate.clauses.size();
  const std::size_t allowed = certificate.groups.size();
  return contract::CountingCertificate{
      .explanation = "These " + counted(needed, "clause") + " share no literal, so they need " +
                     counted(needed, "true literal") + ". But their literals lie in " +
                     counted(allowed, "at-most-one group") + ", which allow only " +
                     with_commas(allowed) + ".",
      .clauses = naturals(certificate.clauses),
      .groups = converted(certificate.groups, [](LitSpan group) { return to_dimacs(group); })};
}

contract::AlgebraicCertificate explained(const CardinalityCertificate& certificate) {
  const std::string modulus = std::to_string(certificate.modulus);
  contract::CardinalityCertificate shown{
      .explanation = "These clauses imply " +
                     counted(certificate.constraints.size(), "cardinality constraint") +
                     (certificate.modulus == 0
                          ? " of the form \"at least k are true\". Added up, they need more true "
                            "literals than any assignment has."
                          : " of the form \"exactly k are true\". Added up modulo " + modulus +
                                ", every variable cancels, but the numbers k do not."),
      .constraints = converted(certificate.constraints, [](const CountedLiterals& term) {
        return contract::CountedLiterals{to_dimacs(term.literals), term.count, term.factor};
      })};
  if (certificate.modulus != 0) shown.modulus = certificate.modulus;
  return shown;
}

contract::AlgebraicCertificate explained(const PolynomialCertificate& certificate) {
  return contract::PolynomialCertificate{
      .explanation = "These clauses spell " + counted(certificate.equations.size(), "equation") +
                     " in variables and their products. Added up modulo 2, every term cancels and "
                     "0 = 1 is left.",
      .equations =
          converted(certificate.equations, [](const auto& clauses) { return naturals(clauses); })};
}

}  // namespace

void explain_certificates(const Answer& answer, contract::SolveResult& result) {
  const auto explain = [](const auto& kind) { return explained(kind); };
  if (answer.certificate) result.certificate = std::visit(explain, *answer.certificate);
  if (answer.algebraic_certificate)
    result.algebraic_certificate = std::visit(explain, *answer.algebraic_certificate);
}

}  // namespace clausal::api
