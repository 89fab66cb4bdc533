// Turns the command line into the flags of one subcommand, and runs it.

#include <CLI/CLI.hpp>
#include <algorithm>
#include <iostream>

#include "cli/footers.hpp"
#include "cli/invocation.hpp"
#include "cli/printing.hpp"

const bool clausal::api::kIsLean = false;

namespace clausal::cli {
namespace {

/// A list without a flag takes the words after `--`, which are for another program.
bool is_passed_on(const Flag* flag) {
  return flag->kind == Flag::Kind::Words && !flag->spelling.starts_with('-');
}

/// Moves them from `arguments` to `given` as they are. CLI11 would read commas and brackets.
void take_passed_on(const Subcommand& subcommand, std::vector<std::string>& arguments,
                    api::Json& given) {
  const auto flag = std::find_if(subcommand.flags.begin(), subcommand.flags.end(), is_passed_on);
  const auto dashes = std::find(arguments.begin(), arguments.end(), "--");
  if (flag == subcommand.flags.end() || dashes == arguments.end()) return;
  given[(*flag)->key] = std::vector(dashes + 1, arguments.end());
  arguments.erase(dashes, arguments.end());
}

template <typename Value>
CLI::Option* add_valued(CLI::App& app, const Flag& flag, const std::string& help,
                        api::Json& given) {
  return app.add_option_function<Value>(
      flag.spelling, [&](const Value& value) { given[flag.key] = value; }, help);
}

CLI::Option* add_by_kind(CLI::App& app, const Flag& flag, api::Json& given) {
  const std::string help = flag.help + (flag.key == "file" ? " - is standard input." : "");
  switch (flag.kind) {
    case Flag::Kind::Switch:
      return app.add_flag_callback(
          flag.spelling, [&] { given[flag.key] = true; }, help);
    case Flag::Kind::Integer:
      return add_valued<std::int64_t>(app, flag, help, given);
    case Flag::Kind::Natural:
      // CLI11 reads -1 as the largest number, which only a seed may be.
      if (flag.key == "seed") return add_valued<std::uint64_t>(app, flag, help, given);
      return add_valued<std::uint64_t>(app, flag, help, given)->check([](const std::string& text) {
        return text.starts_with('-') ? "must not be negative" : "";
      });
    case Flag::Kind::Number:
      return add_valued<double>(app, flag, help, given);
    case Flag::Kind::Word:
      return add_valued<std::string>(app, flag, help, given);
    case Flag::Kind::Words:
      if (is_passed_on(&flag))
        return add_valued<std::vector<std::string>>(app, flag, help, given)
            ->check([](const std::string& word) {
              return word + " must come after --, and so must any option that it belongs to";
            });
      return add_valued<std::vector<std::string>>(app, flag, help, given)
          ->delimiter(',')
          ->allow_extra_args(false);
  }
  return nullptr;
}

/// The flags that are given go into `given`, by their keys.
void add_subcommand(CLI::App& app, const Subcommand& subcommand, api::Json& given) {
  CLI::App& parser = *app.add_subcommand(subcommand.name, subcommand.help);
  if (!subcommand.alias.empty()) parser.alias(subcommand.alias);
  parser.footer(footer_of(subcommand.name));
  std::map<std::string, CLI::Option*> options;
  for (const Flag* flag : subcommand.flags) {
    CLI::Option* option = options[flag->key] = add_by_kind(parser, *flag, given);
    option->required(flag->is_required);
    if (!flag->placeholder.empty()) option->type_name(flag->placeholder);
    if (!flag->fallback.empty()) option->default_str(flag->fallback);
    if (!flag->choices.empty()) option->check(CLI::IsMember(flag->choices));
  }
  for (const Flag* flag : subcommand.flags) {
    if (!flag->needs.empty()) options[flag->key]->needs(options[flag->needs]);
    for (const std::string& other : flag->excludes) options[flag->key]->excludes(options[other]);
  }
}

int run(std::vector<std::string> arguments) {
  CLI::App app(
      "A SAT solver that shows its evidence. `clausal FILE` is short for `clausal solve FILE`.",
      "clausal");
  app.set_version_flag("--version", CLAUSAL_VERSION);
  app.require_subcommand(1);
  const std::vector<Subcommand> known = subcommands();
  api::Json given = api::Json::object();
  for (const Subcommand& subcommand : known) add_subcommand(app, subcommand, given);

  if (arguments.empty()) {
    std::cerr << app.help();
    return 1;
  }
  const std::string& first = arguments[0];
  const bool names_command =
      !app.get_subcommands([&](CLI::App* sub) { return sub->check_name(first); }).empty();
  if (!names_command && first != "--help" && first != "-h" && first != "--version") {
    arguments.insert(arguments.begin(), "solve");
  }
  for (const Subcommand& subcommand : known) {
    if (subcommand.name == arguments[0]) take_passed_on(subcommand, arguments, given);
  }
  const bool wants_json = std::count(arguments.begin(), arguments.end(), "--json") > 0;
  try {
    std::reverse(arguments.begin(), arguments.end());  // CLI11 takes them from the back.
    app.parse(arguments);
  } catch (const CLI::ParseError& error) {
    if (app.exit(error) == 0) return 0;
    const bool is_conflict = dynamic_cast<const CLI::ExcludesError*>(&error) != nullptr;
    const Code code = is_conflict ? Code::ConflictingOptions : Code::BadOption;
    if (wants_json) print_failure({contract::FailureKind::Input, code, error.what()});
    return 1;
  }
  const auto chosen = std::find_if(known.begin(), known.end(), [&](const Subcommand& subcommand) {
    return app.got_subcommand(subcommand.name);
  });
  return Invocation(*chosen, std::move(given)).execute();
}

}  // namespace
}  // namespace clausal::cli

int main(int count, char** arguments) {
  std::ios::sync_with_stdio(false);
  return clausal::cli::run({arguments + 1, arguments + count});
}
