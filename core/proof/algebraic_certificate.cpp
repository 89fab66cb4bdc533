#include "proof/algebraic_certificate.hpp"

#include <algorithm>
#include <set>

#include "proof/cardinality_checker.hpp"

namespace clausal {
namespace {

/// A set of products, each a list of positive literals in increasing order. The empty one is 1.
using Polynomial = std::set<std::vector<Lit>>;

/// Adds the polynomial that is 1 where one of the clauses is false. Returns false for bad indices.
bool add_polynomial(const Cnf& cnf, const std::vector<std::uint32_t>& indices, Polynomial& sum) {
  std::vector<Lit> variables;
  for (const std::uint32_t index : indices) {
    if (index >= cnf.clause_count()) return false;
    for (const Lit lit : cnf[index]) variables.push_back(Lit::positive(lit.var()));
  }
  normalise(variables);
  if (variables.size() > PolynomialCertificate::kMostVariables) return false;

  // At the assignment that makes just the variables of a product true, the polynomial counts that
  // product and those that divide it. So the products follow one by one, smallest first.
  std::vector<std::uint32_t> products;
  for (std::uint32_t ones = 0; ones < 1U << variables.size(); ++ones) {
    std::vector<Lit> product;
    for (std::size_t i = 0; i < variables.size(); ++i) {
      if ((ones >> i & 1) != 0) product.push_back(variables[i]);
    }
    const auto is_false = [&](Lit lit) {
      return std::binary_search(product.begin(), product.end(), Lit::positive(lit.var())) !=
             lit.is_positive();
    };
    bool is_term = std::any_of(indices.begin(), indices.end(), [&](std::uint32_t index) {
      return std::all_of(cnf[index].begin(), cnf[index].end(), is_false);
    });
    for (const std::uint32_t smaller : products) is_term = is_term != ((smaller & ~ones) == 0);
    if (!is_term) continue;
    products.push_back(ones);
    if (sum.erase(product) == 0) sum.insert(product);
  }
  return true;
}

}  // namespace

std::optional<std::vector<std::uint32_t>> check_algebraic_certificate(
    const Cnf& cnf, const AlgebraicCertificate& certificate) {
  std::vector<bool> is_used(cnf.clause_count());
  if (const auto* counts = std::get_if<CardinalityCertificate>(&certificate)) {
    CardinalityChecker checker(cnf);
    if (!checker.is_refutation(*counts)) return std::nullopt;
    is_used = checker.used_clauses();
  } else {
    Polynomial sum;
    for (const auto& indices : std::get<PolynomialCertificate>(certificate).equations) {
      if (!add_polynomial(cnf, indices, sum)) return std::nullopt;
      for (const std::uint32_t index : indices) is_used[index] = true;
    }
    if (sum.size() != 1 || !sum.begin()->empty()) return std::nullopt;
  }
  std::vector<std::uint32_t> core;
  for (std::uint32_t index = 0; index < is_used.size(); ++index) {
    if (is_used[index]) core.push_back(index);
  }
  return core;
}

}  // namespace clausal
