#include "cli/invocation.hpp"

#include <unistd.h>

#include <iostream>

#include "api/edge/failure.hpp"
#include "cli/printing.hpp"

namespace clausal::cli {
namespace {

constexpr const char* kInterrupted = "interrupted";

/// The same as when require_finished() throws.
deadline::LastWords interruption(bool as_json) {
  const contract::Failure failure{contract::FailureKind::Input, Code::Interrupted, kInterrupted};
  const std::string json = api::to_text({{"error", api::message_from(failure).fields}}) + "\n";
  return {as_json ? json : "", std::string("clausal: error: ") + kInterrupted + "\n", 1};
}

}  // namespace

Invocation::Invocation(const Subcommand& subcommand, api::Json flags)
    : subcommand_(subcommand), flags_(std::move(flags)), path_(flags_.value("file", "")) {}

int Invocation::execute() {
  try {
    const auto options = read<contract::CommandOptions>();
    deadline::start(options.time_limit, interruption(options.json));
    const int exit_code = subcommand_.run(*this);
    if (!std::cout.flush()) throw Refusal(Code::CannotWrite, "cannot write the output");
    return exit_code;
  } catch (const std::exception&) {
    deadline::enter(deadline::Phase::Printing);
    const contract::Failure failure = api::current_failure();
    report({failure.line ? path_ : "clausal", failure.line, failure.column}, "error",
           failure.message);
    name_other_readings(failure.other_readings);
    if (flags_.value("json", false)) print_failure(failure);
    return 1;
  }
}

std::string Invocation::spelling_of(const std::string& key) const {
  for (const Flag* flag : subcommand_.flags) {
    if (flag->key == key) return flag->spelling.substr(flag->spelling.find(',') + 1);
  }
  return key;
}

void Invocation::refuse_flags_outside(const std::set<std::string>& keys,
                                      const std::string& because_of) const {
  for (const Flag* flag : subcommand_.flags) {
    if (flags_.contains(flag->key) && !keys.contains(flag->key))
      throw Refusal(Code::ConflictingOptions, flag->spelling + " does not go with " + because_of);
  }
}

void Invocation::if_cut_off(std::string output) const {
  if (!flags_.value("json", false)) deadline::set_last_words({std::move(output), "", 0});
}

bool Invocation::may_go_on() { return !deadline::has_passed() && std::cout; }

/// Programs depend on what is printed for plain input, so that gets its line only on request, or on
/// a terminal. Of the outputs, only that of `solve` has comments that all its readers skip.
void Invocation::tell_reading(const contract::Understanding& understanding) const {
  if (!understanding.reading || flags_.value("json", false)) return;
  const bool is_wanted = flags_.value("parsed", false);
  const bool is_plain = understanding.is_plain.value_or(true);
  if (!is_wanted && is_plain && isatty(STDERR_FILENO) == 0) return;
  const bool is_output = is_wanted || (!is_plain && subcommand_.name == "solve");
  std::ostream& stream = is_output ? std::cout : std::cerr;
  stream << "c read " << *understanding.reading << '\n';
  if (!understanding.parsed) return;
  for (const auto& [line, text] : *understanding.parsed)
    stream << "c line " << line << ": " << text << '\n';
  const std::size_t left = understanding.parsed_count.value_or(0) - understanding.parsed->size();
  if (left > 0) stream << "c and " << left << " more\n";
}

void Invocation::name_other_readings(
    const std::optional<std::vector<contract::OtherReading>>& others) const {
  if (!others) return;
  for (const contract::OtherReading& other : *others) {
    const api::Json options = api::message_from(other.options).fields;
    std::string flags;
    for (auto option = options.begin(); option != options.end(); ++option) {
      // Only `ask` takes a question.
      const bool is_own = spelling_of(option.key()) != option.key();
      flags += is_own ? " " + spelling_of(option.key()) : " clausal ask --" + option.key();
      flags += " " + (option->is_string() ? option->get<std::string>() : option->dump());
    }
    report({path_}, "note", other.label + " with" + flags);
  }
}

void Invocation::warn(const std::vector<contract::InputWarning>& warnings) const {
  for (const contract::InputWarning& warning : warnings) {
    const bool is_about_threads =
        warning.code == Code::SingleThreaded || warning.code == Code::FewerThreads;
    report(is_about_threads ? Where{"clausal"} : Where{path_, warning.line, warning.column},
           "warning", warning.message);
  }
}

void Invocation::explain_giving_up(const std::optional<std::string>& limit) {
  if (limit) report({"clausal"}, "gave up", *limit);
}

void require_finished(bool is_finished) {
  if (!is_finished) throw Refusal(Code::Interrupted, kInterrupted);
}

}  // namespace clausal::cli
