#pragma once

#include <set>

#include "problems/colouring/heuristics.hpp"
#include "problems/problem_search.hpp"

namespace clausal::colouring {

/// What the Encoding panel calls things.
struct Words {
  std::string title = "Colouring";
  std::string vertex = "vertex";
  std::string colour = "colour";
  std::string apart = "Neighbours have different colours.";
};

/// Starts from a greedy colouring and a clique, and closes the gap from both ends. The parts
/// to blame are vertices.
class Colouring : public ProblemSearch {
 public:
  Colouring(Graph graph, const ProblemOptions& options, Words words = {});

  bool advance() override;
  /// With the limit's number of colours, or else the best number so far.
  Encoding encoding() const override;

  const Graph& graph() const { return graph_; }
  /// Once the status is Sat.
  const Colours& colours() const { return colours_; }

 private:
  struct Attempt {
    Attempt(const Neighbours& graph, std::size_t count, const Words& words);
    std::size_t colours;
    /// The vertices that cannot be peeled off.
    Parts kernel;
    Cnf cnf;
    Portfolio portfolio;
  };

  void finish(const Attempt& attempt);
  void keep(Colours colours);
  void blame_clique(std::size_t size);
  BlameSearch blame_search_for(std::size_t colours) const;

  Graph graph_;
  Words words_;
  Neighbours neighbours_;
  std::vector<Vertex> clique_;
  Colours colours_;
  std::size_t used_ = 0;
  std::size_t needed_ = 0;

  /// With one colour fewer than the best colouring has, and with as few as could do. They take
  /// turns.
  std::array<std::unique_ptr<Attempt>, 2> attempts_;
  std::size_t turn_ = 0;
  /// The numbers of colours for which there is no room to encode.
  std::set<std::size_t> too_large_;
};

bool is_proper(const Graph& graph, const Colours& colours);

}  // namespace clausal::colouring
