#include "api/input/reader.hpp"
#include "api/input/styles.hpp"
#include "formats/named_clauses.hpp"
#include "logic/formula_file.hpp"
#include "logic/language/tidying.hpp"

namespace clausal::api {
namespace {

Claim claim_clauses(std::string_view text, Expect expect) {
  require_whole_core();
  if (logic::likeness_to_clauses(text) == logic::ClauseLikeness::None) return Claim::No;
  const Naming naming = naming_of(logic::tidied(text.substr(0, kSampleBytes)));
  const bool has_clauses =
      naming == Naming::WithLogic || (naming == Naming::Bare && expect == Expect::Typing);
  return has_clauses ? Claim::Likely : Claim::No;
}

Instance clauses_instance(std::string_view printed, const contract::ReadOptions& options) {
  require_whole_core();
  require_named_clauses_size(printed);
  std::string text = logic::tidied(printed);
  Instance instance = instance_of("", read_named_clauses(text));
  const logic::Account account = logic::doubts_about_clauses(text);
  instance.warnings = account.warnings;
  instance.understanding = understanding_of(*instance.understanding.reading, account, {}, options);
  instance.text = std::move(text);
  return instance;
}

}  // namespace

const Reader kClausesReader = {claim_clauses, clauses_instance};

}  // namespace clausal::api
