// The questions that come after a verdict.

#include <iostream>

#include "cli/answers.hpp"
#include "cli/generated/commands.hpp"
#include "cli/printing.hpp"

namespace clausal::cli {

int commands::Core::run(Invocation& invocation) const {
  invocation.if_cut_off(status_line(Status::Unknown));
  const auto result = invocation.run<jobs::Core>(invocation.request<jobs::Core>());
  if (json) {
    print_json(result);
  } else {
    std::cout << result.dimacs.value_or(status_line(result.status));
  }
  return result.status == Status::Unsat && !result.minimal ? 0 : exit_code(result.status);
}

int commands::Repair::run(Invocation& invocation) const {
  invocation.if_cut_off(status_line(Status::Unknown));
  const auto result = invocation.run<jobs::Repair>(invocation.request<jobs::Repair>());
  if (json) {
    print_json(result);
  } else if (result.dropped) {
    if (!result.optimal)
      std::cout << "c stopped early; fewer may do, but no fewer than " << *result.stats.bound
                << '\n';
    // "Satisfiable" would be a claim about the formula as it stands.
    std::cout << "o " << result.dropped->size() << '\n'
              << (result.optimal ? "s OPTIMUM FOUND\n" : status_line(Status::Unknown));
    print_numbers("c drop", *result.dropped, 1);
    print_numbers("c lines", *result.lines);
    print_model(*result.model);
    print_names(result);
  } else {
    std::cout << "c the assumptions clash among themselves\n" << status_line(result.status);
  }
  return result.optimal ? kExitOptimum : result.dropped ? 0 : exit_code(result.status);
}

int commands::Backbone::run(Invocation& invocation) const {
  invocation.if_cut_off(status_line(Status::Unknown));
  auto result = invocation.run<jobs::Backbone>(invocation.request<jobs::Backbone>());
  if (json) {
    print_json(result);
  } else if (result.backbone) {
    for (const std::int32_t lit : *result.backbone) std::cout << "b " << lit << '\n';
    std::cout << (result.complete ? "b 0\n" : "c stopped early; there may be more\n");
    for (const std::int32_t lit : result.names ? *result.backbone : std::vector<std::int32_t>()) {
      const auto name = result.names->find(static_cast<std::uint64_t>(std::abs(lit)));
      if (name != result.names->end())
        std::cout << "c var " << name->first << ' ' << name->second << '\n';
    }
  } else {
    std::cout << status_line(result.status);
  }
  return result.backbone && !result.complete ? 0 : exit_code(result.status);
}

}  // namespace clausal::cli
