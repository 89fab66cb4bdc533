#include "cli/answers.hpp"

#include <iostream>

namespace clausal::cli {

void print_model(const std::vector<std::int32_t>& model, std::size_t width) {
  std::string line = "v";
  for (const std::int32_t lit : model) {
    const std::string word = std::to_string(lit);
    if (line.size() + word.size() >= width) std::cout << std::exchange(line, "v") << '\n';
    line.append(" ").append(word);
  }
  std::cout << line << " 0\n";
}

void print_names(const api::contract::Verdict& verdict) {
  if (verdict.status != Status::Sat || !verdict.names) return;
  for (const auto& [number, name] : *verdict.names)
    std::cout << "c var " << number << ' ' << name << '\n';
}

int exit_code(Status status) {
  return status == Status::Sat ? 10 : status == Status::Unsat ? 20 : 0;
}

const char* status_line(Status status) {
  return status == Status::Sat     ? "s SATISFIABLE\n"
         : status == Status::Unsat ? "s UNSATISFIABLE\n"
                                   : "s UNKNOWN\n";
}

void print_numbers(const char* lead, const std::vector<std::int32_t>& numbers,
                   std::int32_t offset) {
  std::cout << lead;
  for (const std::int32_t number : numbers) std::cout << ' ' << number + offset;
  std::cout << " 0\n";
}

}  // namespace clausal::cli
