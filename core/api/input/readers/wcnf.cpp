#include "formats/wcnf.hpp"

#include "api/input/reader.hpp"
#include "formats/named_clauses.hpp"
#include "formats/text.hpp"

namespace clausal::api {
namespace {

Claim claim_wcnf(std::string_view text, Expect /*expect*/) {
  return looks_like_wcnf(text) ? Claim::Certain : Claim::No;
}

/// Goes through the hard and the soft clauses in the order of the text.
void merge_in_order(std::string_view text, const WcnfFile& file, bool shows, Instance& instance) {
  std::vector<std::uint32_t>& hard_indices = instance.soft->hard_indices;
  const std::vector<TextRange>& hard = instance.ranges;
  const std::size_t count = hard.size() + file.soft_ranges.size();
  std::vector<contract::ParsedLine> lines;
  Locator locator(text);
  for (std::uint32_t index = 0; index < count; ++index) {
    const std::size_t h = hard_indices.size();
    const std::size_t s = index - h;
    const bool is_hard = s == file.soft_ranges.size() ||
                         (h < hard.size() && hard[h].begin < file.soft_ranges[s].begin);
    if (is_hard) hard_indices.push_back(index);
    if (!shows || index >= kMostShownLines) continue;
    lines.push_back(
        {locator.at((is_hard ? hard[h] : file.soft_ranges[s]).begin).line,
         (is_hard ? "hard: " : "weight " + std::to_string(instance.soft->weights[s]) + ": ") +
             shown_clause(is_hard ? instance.cnf[h] : instance.soft->clauses[s],
                          instance.given_names)});
  }
  if (!shows) return;
  instance.understanding.parsed = std::move(lines);
  instance.understanding.parsed_count = count;
}

Instance wcnf_instance(std::string_view text, const contract::ReadOptions& options) {
  require_whole_core();
  WcnfFile file = read_wcnf(text);
  const std::string hard = with_commas(file.hard.cnf.clause_count()) + " hard and ";
  const std::string soft = counted(file.soft.weights.size(), "soft clause");
  Instance instance = instance_of("", std::move(file.hard));
  instance.understanding.reading = parts_over(hard + soft, instance.visible(), {}) + ", in WCNF";
  instance.counting = std::move(file.counting);
  instance.is_numbered = instance.given_names.empty();
  const std::size_t first = file.soft_ranges.empty() ? 0 : file.soft_ranges[0].begin;
  instance.soft = Instance::Soft{std::move(file.soft), Locator(text).at(first), {}};
  merge_in_order(text, file, options.parsed, instance);
  return instance;
}

}  // namespace

const Reader kWcnfReader = {claim_wcnf, wcnf_instance};

}  // namespace clausal::api
