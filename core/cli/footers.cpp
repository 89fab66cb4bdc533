#include "cli/footers.hpp"

#include <algorithm>

#include "problems/sudoku/rules.hpp"
#include "solver/options.hpp"

namespace clausal::cli {
namespace {

std::string entry(std::string_view name, std::string_view meaning) {
  std::string line = "\n  " + std::string(name) + " ";
  line.resize(std::max<std::size_t>(line.size(), 17), ' ');
  return line.append(meaning);
}

}  // namespace

std::string footer_of(const std::string& command) {
  std::string footer;
  if (command == "solve") {
    footer =
        "Exit codes: 10 satisfiable, 20 unsatisfiable, 30 optimum found, 0 unknown, 1 "
        "error.\n\nTechniques:";
    for (const Technique& technique : kTechniques)
      footer += entry(technique.name, technique.summary);
  } else if (command == "core") {
    footer = "Exit codes: 20 a minimal core, 10 satisfiable, 0 stopped early, 1 error.";
  } else if (command == "repair") {
    footer = "Exit codes: 30 the fewest, 20 the assumptions clash, 0 stopped early, 1 error.";
  } else if (command == "backbone") {
    footer = "Exit codes: 10 the whole backbone, 20 unsatisfiable, 0 stopped early, 1 error.";
  } else if (command == "conquer") {
    footer = "Exit codes: 10 satisfiable, 20 unsatisfiable, 0 some cubes have no answer, 1 error.";
  } else if (command == "sudoku") {
    footer = "Rules:";
    for (const auto& kind : sudoku::rule_kinds()) footer += entry(kind.name, kind.sentence);
  }
  return footer;
}

}  // namespace clausal::cli
