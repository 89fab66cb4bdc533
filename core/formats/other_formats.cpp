#include "formats/other_formats.hpp"

#include <array>

#include "formats/text.hpp"
#include "formats/wcnf.hpp"

namespace clausal {
namespace {

using Named = std::pair<std::string_view, std::string_view>;

constexpr const char* kIsWcnf =
    "this is weighted MaxSAT, which has the format wcnf, and not DIMACS CNF";

std::string refusal(std::string_view name) {
  return "this is " + std::string(name) + ", which Clausal does not read; it reads DIMACS CNF";
}

std::optional<std::string_view> name_of_header(std::string_view format) {
  constexpr std::array<Named, 11> kHeaders = {{
      {"pcnf", "projected CNF (\"p pcnf\")"},
      {"wpcnf", "weighted and projected CNF (\"p wpcnf\")"},
      {"gcnf", "group-oriented CNF (\"p gcnf\")"},
      {"inccnf", "incremental CNF (\"p inccnf\")"},
      {"knf", "CNF with cardinality constraints (\"p knf\")"},
      {"cnf+", "CNF with cardinality constraints (\"p cnf+\")"},
      {"xnf", "CNF with XOR constraints (\"p xnf\")"},
      {"dnf", "disjunctive normal form (\"p dnf\")"},
      {"sat", "the DIMACS formula format (\"p sat\")"},
      {"edge", "a DIMACS graph (\"p edge\")"},
      {"col", "a DIMACS graph (\"p col\")"},
  }};
  for (const auto& [keyword, name] : kHeaders) {
    if (lower_case(format) == keyword) return name;
  }
  return std::nullopt;
}

}  // namespace

bool is_other_header(std::string_view format) {
  return name_of_header(format) || lower_case(format) == "wcnf";
}

std::string explain_other_header(std::string_view format) {
  if (lower_case(format) == "wcnf") return kIsWcnf;
  if (const auto name = name_of_header(format)) return refusal(*name);
  return "expected the header \"p cnf VARIABLES CLAUSES\"";
}

bool is_opb_line(std::string_view line) {
  return line.starts_with("* #variable") || line.starts_with("min:") ||
         (line.starts_with('*') && line.find("#constraint") != std::string_view::npos);
}

std::optional<std::string> explain_other_line(std::string_view line) {
  if (is_opb_line(line)) return "this is a pseudo-Boolean (OPB) problem, not DIMACS CNF";
  if (is_hard_clause(line)) return kIsWcnf;
  if (line.starts_with("aag ") || line.starts_with("aig ")) return refusal("an AIGER circuit");
  if (line.starts_with("(set-") || line.starts_with("(declare-")) return refusal("SMT-LIB");
  std::string_view after = line;
  const std::string_view first = take_word(after);
  if (first == "vp" && !after.empty()) return refusal("a projected count (a \"vp\" line)");
  if (first == "w" && is_integer(take_word(after)))
    return "counters disagree on what a \"w\" line of a weighted count means; write \"c p weight "
           "LITERAL WEIGHT 0\"";

  constexpr std::array<Named, 5> kPrefixes = {{
      {"a", "a quantified formula (QDIMACS)"},
      {"e", "a quantified formula (QDIMACS)"},
      {"x", "an XOR constraint (an \"x\" line)"},
      {"d", "a DRAT proof or a DQDIMACS formula (a \"d\" line)"},
      {"v", "a solver's model (a \"v\" line)"},
  }};
  for (const auto& [prefix, name] : kPrefixes) {
    if (lower_case(line.substr(0, 1)) != prefix) continue;
    std::string_view rest = line.substr(1);
    if (is_integer(take_word(rest)) && trimmed(line).ends_with('0')) return refusal(name);
  }
  return std::nullopt;
}

}  // namespace clausal
