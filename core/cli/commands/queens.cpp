#include <iostream>

#include "cli/generated/commands.hpp"
#include "cli/printing.hpp"

namespace clausal::cli {
namespace {

/// Absent for the classic puzzle.
using RegionsRead = std::optional<contract::RegionsFile>;

template <typename Declared>
typename Declared::Result run_on_board(Invocation& invocation, const RegionsRead& read) {
  auto request = invocation.request<Declared>();
  if (read) request.regions = read->regions;
  if (!read && !request.n) throw std::invalid_argument("N or --regions FILE is required");
  return invocation.run<Declared>(std::move(request));
}

void print_with_warnings(api::Message message, const RegionsRead& read) {
  if (read && !read->warnings.empty())
    message.fields["warnings"] = api::message_from(*read).fields["warnings"];
  print_message(std::move(message));
}

template <typename Declared>
void count_queens(Invocation& invocation, const RegionsRead& read, bool as_json) {
  const auto result = run_on_board<Declared>(invocation, read);
  if (as_json) {
    print_with_warnings(api::message_from(result), read);
  } else if (result.exact) {
    std::cout << result.count << '\n';
  } else {
    std::cout << "stopped early; there are at least " << result.count << " placements\n";
  }
  require_finished(result.exact);
}

void place_queens(Invocation& invocation, const RegionsRead& read, bool as_json) {
  const auto result = run_on_board<jobs::PlaceQueens>(invocation, read);
  require_finished(result.status != Status::Unknown);
  if (as_json) return print_with_warnings(api::message_from(result), read);
  if (!result.columns) {
    std::cout << "none\n";
    return;
  }
  const char* separator = "";
  for (const int column : *result.columns) std::cout << std::exchange(separator, " ") << column;
  std::cout << '\n';
}

}  // namespace

int commands::Queens::run(Invocation& invocation) const {
  RegionsRead read;
  if (file) read = invocation.run<jobs::ReadRegions>(invocation.request<jobs::ReadRegions>());
  if (!count) {
    place_queens(invocation, read, json);
  } else if (read) {
    count_queens<jobs::CountRegions>(invocation, read, json);
  } else {
    count_queens<jobs::CountQueens>(invocation, read, json);
  }
  return 0;
}

}  // namespace clausal::cli
