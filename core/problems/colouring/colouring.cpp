#include "problems/colouring/colouring.hpp"

#include <algorithm>
#include <stdexcept>

#include "encode/at_most_one.hpp"
#include "formats/text.hpp"

namespace clausal::colouring {
namespace {

/// The vertices outside the clique that are most tied to it and to each other, in that order.
std::vector<Vertex> most_tied(const Neighbours& graph, const std::vector<Vertex>& clique,
                              std::size_t most) {
  std::vector<std::int64_t> ties(graph.size());
  std::vector<Vertex> order;
  const auto take = [&](Vertex vertex) {
    ties[vertex] = -(std::int64_t{1} << 60);
    for (const Vertex other : graph[vertex]) ties[other] += std::ssize(graph);
  };
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) ties[vertex] = std::ssize(graph[vertex]);
  for (const Vertex vertex : clique) take(vertex);
  while (order.size() < std::min(most, graph.size() - clique.size()))
    take(order.emplace_back(
        static_cast<Vertex>(std::max_element(ties.begin(), ties.end()) - ties.begin())));
  return order;
}

Encoding encode_graph(const Neighbours& graph, std::size_t colours, const Words& words) {
  constexpr std::size_t kMostOrdered = 30;
  std::uint64_t edge_ends = 0;
  for (const std::vector<Vertex>& others : graph) edge_ends += others.size();
  if ((graph.size() + edge_ends / 2) * colours > kMostEncodedClauses) throw EncodingTooLarge();
  Encoding encoding;
  encoding.title = words.title + " with " + counted(colours, words.colour);
  encoding.meaning = "One variable for each " + words.vertex + " and " + words.colour +
                     ": a=2 is true when a has " + words.colour + " 2.";
  encoding.cnf = Cnf(static_cast<Var>(graph.size() * colours));
  const ClauseSink sink(encoding.cnf);
  const auto has = [&](std::size_t vertex, std::size_t colour) {
    return Lit::positive(static_cast<Var>(vertex * colours + colour));
  };

  encoding.begin_group("Each " + words.vertex + " has exactly one " + words.colour + ".");
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    std::vector<Lit> choices(colours);
    for (std::size_t colour = 0; colour < colours; ++colour) choices[colour] = has(vertex, colour);
    sink.define(choices);
    add_at_most_one(sink, choices, AtMostOne::Auto);
  }
  encoding.begin_group(words.apart);
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    for (const Vertex other : graph[vertex]) {
      for (std::size_t colour = 0; vertex < other && colour < colours; ++colour)
        sink.define({~has(vertex, colour), ~has(other, colour)});
    }
  }

  // Renaming the colours turns any solution into one that also meets what follows.
  const std::vector<Vertex> clique = large_clique(graph);
  encoding.begin_group("A clique of " + std::to_string(clique.size()) + " takes the first " +
                       words.colour + "s, which breaks symmetry.");
  for (std::size_t colour = 0; colour < std::min(colours, clique.size()); ++colour)
    sink.define({has(clique[colour], colour)});
  if (clique.size() > colours) sink.define({});
  if (clique.size() + 1 >= colours) return encoding;
  encoding.begin_group("The other " + words.colour + "s come into use in order.");
  const std::vector<Vertex> order = most_tied(graph, clique, kMostOrdered);
  for (std::size_t colour = clique.size() + 1; colour < colours; ++colour) {
    std::vector<Lit> clause(1);
    for (const Vertex vertex : order) {
      clause[0] = ~has(vertex, colour);
      sink.define(clause);
      clause.push_back(has(vertex, colour - 1));
    }
  }
  return encoding;
}

Parts kernel_of(const Neighbours& graph, std::size_t colours) {
  std::vector<bool> is_peeled(graph.size());
  for (const Vertex vertex : peel(graph, colours)) is_peeled[vertex] = true;
  Parts kernel = all_parts(graph.size());
  std::erase_if(kernel, [&](std::size_t vertex) { return is_peeled[vertex]; });
  return kernel;
}

}  // namespace

bool is_proper(const Graph& graph, const Colours& colours) {
  return colours.size() == graph.names.size() &&
         std::count(colours.begin(), colours.end(), kUncoloured) == 0 &&
         std::none_of(graph.edges.begin(), graph.edges.end(), [&](const auto& edge) {
           return colours[edge.first] == colours[edge.second];
         });
}

Colouring::Colouring(Graph graph, const ProblemOptions& options, Words words)
    : ProblemSearch(options),
      graph_(std::move(graph)),
      words_(std::move(words)),
      neighbours_(graph_.neighbours()),
      clique_(large_clique(neighbours_)),
      needed_(clique_.size()) {
  keep(colour_greedily(neighbours_));
}

void Colouring::keep(Colours colours) {
  // Numbered by first appearance, which also closes any gaps.
  std::map<std::uint32_t, std::uint32_t> numbers;
  for (std::uint32_t& colour : colours)
    colour = numbers.emplace(colour, numbers.size()).first->second;
  if (!is_proper(graph_, colours) || numbers.size() < needed_)
    throw std::logic_error("a colouring breaks the rules");
  colours_ = std::move(colours);
  used_ = numbers.size();
  if (used_ <= options().limit.value_or(used_)) revise().status = Status::Sat;
  if (options().limit) return;
  revise().value = used_;
  revise().bound = needed_;
}

Colouring::Attempt::Attempt(const Neighbours& graph, std::size_t count, const Words& words)
    : colours(count),
      kernel(kernel_of(graph, count)),
      cnf(encode_graph(induced(graph, kernel), count, words).cnf),
      portfolio(cnf, SolverOptions()) {}

void Colouring::finish(const Attempt& attempt) {
  const Answer& answer = attempt.portfolio.answer();
  const std::size_t tried = attempt.colours;
  if (answer.status == Status::Unsat) {
    needed_ = tried + 1;
    if (!options().limit) revise().bound = needed_;
    return;
  }
  Colours colours(neighbours_.size(), kUncoloured);
  for (std::size_t var = 0; var < attempt.kernel.size() * tried; ++var) {
    if (answer.model[var])
      colours[attempt.kernel[var / tried]] = static_cast<std::uint32_t>(var % tried);
  }
  const std::vector<Vertex> peeled = peel(neighbours_, tried);
  for (auto vertex = peeled.rbegin(); vertex != peeled.rend(); ++vertex)
    colour_first_fit(neighbours_, *vertex, colours);
  keep(std::move(colours));
  if (used_ > tried) throw std::logic_error("a colouring has too many colours");
}

BlameSearch Colouring::blame_search_for(std::size_t colours) const {
  const auto encode = [this, colours](const Parts& vertices) {
    const Neighbours part = induced(neighbours_, vertices);
    return encode_graph(induced(part, kernel_of(part, colours)), colours, words_).cnf;
  };
  // On a map, the reason is nearly always one region and the ring around it.
  const Parts kernel = kernel_of(neighbours_, colours);
  std::vector<Parts> rings;
  for (const std::size_t vertex : kernel) {
    Parts& ring = rings.emplace_back(neighbours_[vertex].begin(), neighbours_[vertex].end());
    ring.push_back(vertex);
  }
  return {kernel, encode, rings};
}

/// A clique needs no trials: without any one of its vertices, it takes one colour fewer.
void Colouring::blame_clique(std::size_t size) {
  if (!options().blames) return;
  ProblemFindings& found = revise();
  found.blamed.assign(clique_.begin(), clique_.begin() + static_cast<std::ptrdiff_t>(size));
  std::sort(found.blamed.begin(), found.blamed.end());
  found.is_blame_minimal = true;
}

bool Colouring::advance() {
  const std::optional<std::size_t> limit = options().limit;
  if (limit && used_ <= *limit) return true;
  const std::size_t wanted = limit.value_or(used_ - 1);
  if (wanted < needed_) {
    if (limit && findings().status != Status::Unsat) revise().status = Status::Unsat;
    if (clique_.size() > wanted) {
      blame_clique(wanted + 1);
      return true;
    }
    return blame([&] { return blame_search_for(wanted); });
  }
  const bool has_two_ends = !limit && needed_ < wanted;
  if (has_two_ends) ++turn_;
  const bool is_from_below = has_two_ends && turn_ % 2 == 0;
  if (too_large_.contains(wanted) && too_large_.contains(needed_)) {
    revise().limit = EncodingTooLarge().what();
    return true;
  }
  if (!limit && needed_ == wanted && attempts_[1] && attempts_[1]->colours == wanted)
    std::swap(attempts_[0], attempts_[1]);
  std::unique_ptr<Attempt>& attempt = attempts_[is_from_below ? 1 : 0];
  const std::size_t colours = is_from_below ? needed_ : wanted;
  if (too_large_.contains(colours)) return false;
  try {
    if (!attempt || attempt->colours != colours)
      attempt = std::make_unique<Attempt>(neighbours_, colours, words_);
  } catch (const EncodingTooLarge&) {
    // Without a limit, the colouring in hand and its bound are an answer too.
    if (limit) throw;
    too_large_.insert(colours);
    return false;
  }
  if (attempt->portfolio.advance()) finish(*std::exchange(attempt, nullptr));
  return false;
}

Encoding Colouring::encoding() const {
  // More colours than vertices are of no use to anyone.
  const std::size_t colours = std::min(options().limit.value_or(used_), neighbours_.size());
  Encoding encoding = encode_graph(neighbours_, colours, words_);
  for (Var var = 0; var < neighbours_.size() * colours; ++var)
    encoding.names[var] = graph_.names[var / colours] + "=" + std::to_string(var % colours + 1);
  return encoding;
}

}  // namespace clausal::colouring
