#include <iostream>

#include "cli/generated/commands.hpp"
#include "cli/printing.hpp"
#include "formats/text.hpp"

namespace clausal::cli {
namespace {

void print_steps(const std::vector<contract::SudokuStep>& steps,
                 std::optional<sudoku::Grade> grade) {
  std::size_t number = 0;
  for (const contract::SudokuStep& step : steps) {
    std::cout << ++number << ". " << step.title << ". " << step.sentence << ' ' << step.move
              << '\n';
    for (const contract::SudokuLink& link : step.links)
      std::cout << "     " << link.sentence << '\n';
  }
  if (grade) std::cout << "grade: " << contract::name(*grade) << '\n';
}

}  // namespace

int commands::Sudoku::run(Invocation& invocation) const {
  auto request = invocation.request<jobs::SolveSudokus>();
  for (const std::string& kind : rule) request.rules.push_back({kind});
  const auto result = invocation.run<jobs::SolveSudokus>(
      std::move(request), [&](const contract::SudokuVerdict& verdict) {
        if (const auto& error = verdict.error)
          report({file, error->line, error->column}, "error", error->message);
        if (json) return print_json(verdict);
        if (verdict.solution) std::cout << *verdict.solution << ' ';
        std::cout << (verdict.error ? "error" : contract::name(verdict.status));
        if (verdict.ignored) std::cout << " (without " << in_a_list(*verdict.ignored) << ')';
        std::cout << '\n';
        if (verdict.steps) print_steps(*verdict.steps, verdict.grade);
      });
  require_finished(result.solved == result.total);
  return result.unreadable.value_or(0) > 0 ? 1 : 0;
}

}  // namespace clausal::cli
