#include "optimise/rivals.hpp"

#include <algorithm>
#include <numeric>

#include "cnf/unit_propagator.hpp"

namespace clausal {
namespace {

using Places = std::vector<std::uint32_t>;

/// For each term, in increasing order, those that cannot be false together with it.
std::vector<Places> rivalries_among(const Cnf& given, const std::vector<Term>& terms) {
  constexpr std::uint64_t kMostVisits = 3'000'000;
  const Cnf cnf = normalised(given);
  UnitPropagator propagator(cnf);
  for (const LitSpan clause : cnf) {
    if (clause.size() == 1) propagator.assume(clause);
  }
  const auto none = static_cast<std::uint32_t>(terms.size());
  LitMap<std::uint32_t> places(cnf.variable_count(), none);
  for (std::uint32_t place = 0; place < terms.size(); ++place) places[terms[place].lit] = place;

  std::vector<Places> rivals(terms.size());
  const std::size_t fixed = propagator.trail().size();
  for (std::uint32_t place = 0; place < terms.size() && propagator.visits() < kMostVisits;
       ++place) {
    if (propagator.assume(~terms[place].lit)) {
      for (const Lit implied : propagator.trail().subspan(fixed)) {
        if (places[implied] == none) continue;
        rivals[place].push_back(places[implied]);
        rivals[places[implied]].push_back(place);
      }
    }
    propagator.undo_to(fixed);
  }
  for (Places& list : rivals) {
    std::sort(list.begin(), list.end());
    list.erase(std::unique(list.begin(), list.end()), list.end());
  }
  return rivals;
}

}  // namespace

std::vector<std::vector<Lit>> find_rival_groups(const Cnf& cnf, const std::vector<Term>& terms) {
  constexpr std::size_t kSmallestGroup = 3;
  const std::vector<Places> rivals = rivalries_among(cnf, terms);
  const auto has_fewer = [&](std::uint32_t a, std::uint32_t b) {
    return rivals[a].size() < rivals[b].size();
  };
  // Those with the fewest rivals have the fewest chances, so they choose first.
  Places order(terms.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), has_fewer);

  std::vector<std::vector<Lit>> groups;
  std::vector<bool> is_taken(terms.size());
  for (const std::uint32_t start : order) {
    if (is_taken[start]) continue;
    Places candidates = rivals[start];
    std::stable_sort(candidates.begin(), candidates.end(), has_fewer);
    Places members = {start};
    for (const std::uint32_t next : candidates) {
      const auto is_rival = [&](std::uint32_t member) {
        return std::binary_search(rivals[next].begin(), rivals[next].end(), member);
      };
      if (!is_taken[next] && std::all_of(members.begin(), members.end(), is_rival))
        members.push_back(next);
    }
    if (members.size() < kSmallestGroup) continue;
    std::vector<Lit>& group = groups.emplace_back();
    for (const std::uint32_t member : members) {
      is_taken[member] = true;
      group.push_back(terms[member].lit);
    }
  }
  return groups;
}

}  // namespace clausal
