#include "api/input/reader.hpp"
#include "formats/clause_lists.hpp"

namespace clausal::api {
namespace {

bool has_cnf_header(std::string_view text) {
  const std::string_view start = text.substr(0, kSampleBytes);
  return start.starts_with("p cnf ") || start.find("\np cnf ") != std::string_view::npos;
}

/// It takes so many forms that only reading tells.
Claim claim_dimacs(std::string_view text, Expect expect) {
  return expect != Expect::Logic || has_cnf_header(text) ? Claim::Possible : Claim::No;
}

Instance dimacs_instance(std::string_view text, const contract::ReadOptions& options) {
  AnnotatedDimacs read = read_annotated_dimacs(
      text, {.strict = options.strict, .locate_clauses = options.locate || options.parsed});
  Instance instance = instance_of(find_clause_lists(text) ? "as lists of numbers" : "in DIMACS",
                                  std::move(read.file));
  // Clausal's own exports name every variable, and programs depend on their plain results.
  instance.is_numbered = !read.has_foreign_names;
  if (read.counting) {
    *instance.understanding.reading +=
        "; its comments on " + read.counting->what + " are not applied";
    instance.understanding.is_plain = false;
  }
  instance.counting = std::move(read.counting);
  return instance;
}

}  // namespace

const Reader kDimacsReader = {claim_dimacs, dimacs_instance};

}  // namespace clausal::api
