#include <algorithm>

#include "api/input/reading.hpp"
#include "api/workbench/clauses.hpp"
#include "formats/text.hpp"

namespace clausal::api {
namespace {

/// For each of the instance's own clauses, whether `indices` has it.
std::vector<bool> marked_clauses(const Instance& instance, const Numbers& indices) {
  const std::size_t count =
      instance.own_clauses() + (instance.soft ? instance.soft->weights.size() : 0);
  std::vector<bool> is_listed(count);
  for (const std::int32_t index : indices) {
    if (index < 0 || static_cast<std::size_t>(index) >= count)
      throw Refusal(Code::OutOfRange, "there is no clause with the index " + std::to_string(index) +
                                          "; the formula has " + with_commas(count));
    is_listed[static_cast<std::size_t>(index)] = true;
  }
  std::vector<bool> marks(instance.own_clauses());
  for (std::uint32_t clause = 0; clause < marks.size(); ++clause)
    marks[clause] = is_listed[instance.input_index(clause)];
  return marks;
}

}  // namespace

Started<jobs::Select> jobs::Select::start(Request&& request) {
  request.locate = request.only.has_value();
  Instance instance = assuming(read_instance(request), request);
  if (!keeps_counting_terms(instance))
    instance = with_counting_warning(std::move(instance), request);
  const std::vector<bool> is_wanted = marked_clauses(instance, request.only.value_or(Numbers()));
  const std::vector<bool> is_unwanted =
      marked_clauses(instance, request.without.value_or(Numbers()));
  ClauseIndices clauses;
  for (std::uint32_t clause = 0; clause < instance.own_clauses(); ++clause) {
    if ((!request.only || is_wanted[clause]) && !is_unwanted[clause]) clauses.push_back(clause);
  }
  auto result = summarised<Result>(instance, {.names = request.names, .helpers = true});
  if (request.only) list_clauses(instance, clauses, result);
  result.dimacs = dimacs_of(instance, clauses, "");
  return finished<Select>(std::move(result));
}

}  // namespace clausal::api
