#include <iostream>

#include "cli/generated/commands.hpp"
#include "cli/printing.hpp"

namespace clausal::cli {

int commands::Sudoku::run(Invocation& invocation) const {
  auto request = invocation.request<jobs::SolveSudokus>();
  for (const std::string& kind : rule) request.rules.push_back({kind});
  const auto result = invocation.run<jobs::SolveSudokus>(
      std::move(request), [&](const contract::SudokuVerdict& verdict) {
        if (const auto& error = verdict.error)
          report({file, error->line, error->column}, "error", error->message);
        if (json) return print_json(verdict);
        if (verdict.solution) std::cout << *verdict.solution << ' ';
        std::cout << (verdict.error ? "error" : contract::name(verdict.status)) << '\n';
      });
  require_finished(result.solved == result.total);
  return result.unreadable.value_or(0) > 0 ? 1 : 0;
}

}  // namespace clausal::cli
