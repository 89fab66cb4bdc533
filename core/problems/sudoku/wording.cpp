#include "problems/sudoku/wording.hpp"

#include <algorithm>

namespace clausal::sudoku {

std::string name_digits(DigitSet digits, std::string_view last) {
  std::vector<std::string> names;
  for (const int digit : digits_of(digits)) names.push_back(std::to_string(digit));
  return in_a_list(names, last);
}

std::string name_digit_run(DigitSet digits, std::string_view last) {
  const std::vector<int> list = digits_of(digits);
  const bool is_run = list.size() > 3 && list.back() - list[0] + 1 == std::ssize(list);
  return is_run ? std::to_string(list[0]) + " to " + std::to_string(list.back())
                : name_digits(digits, last);
}

std::vector<std::pair<DigitSet, CellList>> group_alike(
    const std::map<int, DigitSet>& digits_of_cells) {
  std::vector<std::pair<DigitSet, CellList>> groups;
  for (const auto& entry : digits_of_cells) {
    auto group = std::find_if(groups.begin(), groups.end(),
                              [&](const auto& known) { return known.first == entry.second; });
    if (group == groups.end()) group = groups.insert(group, {entry.second, {}});
    group->second.push_back(entry.first);
  }
  return groups;
}

std::string name_cells(const Rules& rules, const CellList& cells, std::string_view last) {
  std::vector<std::string> names;
  names.reserve(cells.size());
  for (const int cell : cells) names.push_back(rules.cell_name(cell));
  return in_a_list(names, last);
}

std::string name_houses(const Rules& rules, const std::vector<std::size_t>& places) {
  const House& first = rules.houses()[places[0]];
  const auto is_alike = [&](std::size_t place) { return rules.houses()[place].kind == first.kind; };
  const bool are_numbered = places.size() > 1 && first.kind <= House::Kind::Box &&
                            std::all_of(places.begin(), places.end(), is_alike);
  const std::size_t word = are_numbered ? first.name.find(' ') + 1 : 0;
  std::vector<std::string> names;
  names.reserve(places.size());
  for (const std::size_t place : places) names.push_back(rules.houses()[place].name.substr(word));
  if (!are_numbered) return in_a_list(names);
  return first.name.substr(0, word - 1) + (first.name[word - 2] == 'x' ? "es " : "s ") +
         in_a_list(names);
}

std::string capitalised(std::string text) {
  if (!text.empty() && text[0] >= 'a' && text[0] <= 'z') text[0] += 'A' - 'a';
  return text;
}

}  // namespace clausal::sudoku
