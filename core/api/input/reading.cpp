#include "api/input/reading.hpp"

#include <algorithm>
#include <tuple>

#include "api/input/assumptions.hpp"
#include "api/input/styles.hpp"
#include "formats/named_clauses.hpp"
#include "formats/text.hpp"
#include "formats/wcnf.hpp"

namespace clausal::api {
namespace {

Instance read_as(contract::Format format, std::string_view text,
                 const contract::ReadOptions& options) {
  Instance instance = contract::row_of(kReaders, format).read(text, options);
  instance.format = format;
  return instance;
}

/// Tries the readers in turn, and keeps the most telling error.
class Attempts {
 public:
  Attempts(std::string_view text, const contract::ReadOptions& options)
      : text_(text), options_(options) {}

  std::optional<Instance> read(contract::Format format, Claim claim) try {
    return read_as(format, text_, options_);
  } catch (const InputError& error) {
    if (claim == Claim::Certain) throw;
    const bool has_offer = dynamic_cast<const Misreading*>(&error) != nullptr;
    const Rank rank(claim, has_offer, error.position().line, error.position().column);
    if (rank > best_rank_) best_error_ = std::current_exception();
    best_rank_ = std::max(best_rank_, rank);
    return std::nullopt;
  }

  [[noreturn]] void give_up() const { std::rethrow_exception(best_error_); }

 private:
  /// Of two equal claims that both fail, the reader that offers another reading, or else got
  /// further, has understood more.
  using Rank = std::tuple<Claim, bool, std::uint32_t, std::uint32_t>;

  std::string_view text_;
  const contract::ReadOptions& options_;
  Rank best_rank_;
  std::exception_ptr best_error_;
};

Instance read_as_claimed(std::string_view text, const contract::ReadOptions& options,
                         Expect expect) {
  Attempts attempts(text, options);
  std::vector<contract::Format> last;
  for (const auto& [format, reader] : kReaders) {
    const Claim claim = reader->claim(text, expect);
    if (claim == Claim::Last) last.push_back(format);
    if (claim <= Claim::Last) continue;
    if (auto instance = attempts.read(format, claim)) return std::move(*instance);
  }
  for (const contract::Format format : last) {
    if (auto instance = attempts.read(format, Claim::Likely)) return std::move(*instance);
  }
  attempts.give_up();
}

void warn_of_conclusion(Instance& instance, logic::Question question) {
  const std::vector<logic::Statement>& all = instance.theory->statements;
  const auto conclusion = std::find_if(
      all.begin(), all.end(), [](const logic::Statement& one) { return one.is_after_divider; });
  const bool seeks_model = question == logic::Question::Satisfiable;
  // With no premises, to follow is to be a tautology.
  const bool is_misplaced =
      seeks_model || (question == logic::Question::Tautology && conclusion != all.begin());
  if (conclusion == all.end() || !is_misplaced) return;
  instance.warnings.push_back({conclusion->begin,
                               std::string("the question is whether all lines ") +
                                   (seeks_model ? "can" : "always") +
                                   " hold, and this counts as one of them; to test it as a "
                                   "conclusion, ask whether it follows",
                               Code::ConclusionAsPremise});
  contract::OtherReading follows{.label = "Ask whether it follows"};
  follows.options.question = logic::Question::Follows;
  offer(instance.understanding, std::move(follows));
}

/// For a reader that has only clauses to show.
void show_clauses(Instance& instance) {
  auto& lines = instance.understanding.parsed.emplace();
  instance.understanding.parsed_count = instance.cnf.clause_count();
  Locator locator(instance.text);
  for (std::size_t index = 0; index < std::min(instance.cnf.clause_count(), kMostShownLines);
       ++index) {
    const std::size_t offset = index < instance.ranges.size() ? instance.ranges[index].begin : 0;
    lines.push_back(
        {locator.at(offset).line, shown_clause(instance.cnf[index], instance.given_names)});
  }
}

void pose(Instance& instance, const contract::ReadOptions& options, Helpers helpers) {
  require_whole_core();
  instance.theory->pose(options.question);
  instance.encodings = encodings_of(options);
  instance.encodings.determined =
      helpers == Helpers::DeterminedIfPossible && instance.encodings.names_none();
}

}  // namespace

Instance read_untranslated(contract::ReadOptions& options, Expect expect, Helpers helpers) {
  if (options.question != logic::Question::Satisfiable) expect = Expect::Logic;
  if (expect != Expect::Logic && style_of(options) != logic::Style()) expect = Expect::Styled;
  Source source(std::move(options.input), options);
  Instance instance = source.read([&](std::string_view text) {
    // Without a header or a hard clause, WCNF is valid DIMACS too.
    if (!options.format && is_named_as_wcnf(options.file_name.value_or("")) &&
        header_of(text) != Header::Cnf)
      return read_as(contract::Format::Wcnf, text, options);
    return options.format ? read_as(*options.format, text, options)
                          : read_as_claimed(text, options, expect);
  });
  source.tell(instance.understanding, instance.warnings);
  std::string text = source.take_text();
  if (instance.text.empty()) instance.text.swap(text);
  if (options.parsed && !instance.theory && !instance.soft) show_clauses(instance);
  // Translating can take much memory.
  std::string().swap(text);
  if (!options.locate) std::string().swap(instance.text);

  if (!instance.theory && expect == Expect::Logic)
    throw Refusal(Code::NeedsFormulas, "this needs the formula language or OPB, not clauses");
  if (instance.theory) warn_of_conclusion(instance, options.question);
  if (options.strict && !instance.warnings.empty())
    throw Misreading(
        InputError(instance.warnings[0]), "",
        instance.understanding.other_readings.value_or(std::vector<contract::OtherReading>()));
  if (instance.theory) pose(instance, options, helpers);
  return instance;
}

Instance read_instance(contract::ReadOptions& options, Expect expect, Helpers helpers) {
  Instance instance = read_untranslated(options, expect, helpers);
  Translating(instance).finish();
  return with_soft_warning(std::move(instance), options);
}

Translating::Translating(Instance& instance) : instance_(instance) {
  if (!instance.theory) return;
  require_whole_core();
  translator_.emplace(*instance.theory, instance.theory->premises, instance.encodings);
}

bool Translating::advance() {
  if (!translator_) return true;
  require_whole_core();  // Only for the linker: a lean program cannot read a theory.
  if (!translator_->advance()) return false;
  logic::Translation translation = std::move(*translator_).finish();
  translator_.reset();
  instance_.cnf = std::move(translation.cnf);
  for (const Lit lit : instance_.assumed) instance_.cnf.add({lit});
  instance_.statement_ends = std::move(translation.ends);
  instance_.cost = std::move(translation.cost);
  return true;
}

void Translating::finish() {
  while (!advance()) continue;
}

Instance assuming(Instance instance, const contract::AssumingOptions& options) {
  if (!options.assume) return instance;
  instance.assumed = read_assumptions(*options.assume, instance);
  // Translating adds them to a theory's clauses, if those are still to come.
  if (instance.theory && instance.statement_ends.empty()) return instance;
  for (const Lit lit : instance.assumed) instance.cnf.add({lit});
  return instance;
}

void add_warning(Instance& instance, Warning warning, const contract::ReadOptions& options) {
  if (options.strict) throw InputError(warning);
  instance.warnings.push_back(std::move(warning));
}

Instance with_counting_warning(Instance instance, const contract::ReadOptions& options) {
  if (instance.counting)
    add_warning(instance,
                {instance.counting->position,
                 "this comment asks for " + instance.counting->what() +
                     "; the result ignores that, and is about the clauses alone",
                 Code::SkippedText},
                options);
  return instance;
}

Instance with_soft_warning(Instance instance, const contract::ReadOptions& options) {
  if (instance.soft && !instance.soft->weights.empty())
    add_warning(instance,
                {instance.soft->position,
                 "the result is about the hard clauses alone, and ignores " +
                     counted(instance.soft->weights.size(), "soft clause"),
                 Code::SkippedText},
                options);
  return instance;
}

}  // namespace clausal::api
