#include "formats/graph_forms/builder.hpp"

#include <algorithm>

#include "formats/accents.hpp"
#include "formats/edge_rows.hpp"
#include "formats/text.hpp"

namespace clausal::graph_forms {
namespace {

constexpr std::uint64_t kMostExpanded = 2'000'000;

[[noreturn]] void refuse_vertex_count(Position position) {
  throw InputError(Code::PastLimit, position,
                   "a graph is limited to " + with_commas(kMostVertices) + " vertices");
}

/// "A-B" or "1-2", alone or as the first word.
bool looks_like_edge(const Cell& name) {
  std::string_view rest = name.text;
  const std::string_view word = take_word(rest);
  return !name.was_quoted && word.size() == 3 && word[1] == '-' &&
         ((is_letter(word[0]) && is_letter(word[2])) || (is_digit(word[0]) && is_digit(word[2])));
}

}  // namespace

Vertex Builder::named(const Cell& cell) {
  if (cell.text.empty()) cell.refuse(Code::MissingValue, "expected a name but found an empty cell");
  const auto [entry, is_new] = vertices_.try_emplace(cell.text, graph_.names.size());
  if (!is_new) return entry->second;
  if (graph_.names.size() == kMostVertices) refuse_vertex_count(cell.position);
  graph_.names.push_back(cell.text);
  warn_of_lookalike(cell);
  if (looks_like_syntax(cell) || looks_like_edge(cell))
    warn_once(Code::AmbiguousText, cell.position,
              in_quotes(cell.text) +
                  " looks like syntax, but was read as the name of a vertex; if it is one, put it "
                  "in quotes");
  if (!cell.was_quoted && cell.text.find_first_of(" ,") != kNowhere) compounds_.push_back(cell);
  return entry->second;
}

Vertex Builder::declare(const Cell& cell) {
  const Vertex vertex = named(cell);
  reading_.show(cell.position.line, [&] { return shown(vertex); });
  return vertex;
}

void Builder::number_vertices(std::uint64_t count, std::uint64_t first, Position position) {
  if (count > kMostVertices) refuse_vertex_count(position);
  while (graph_.names.size() < count)
    graph_.names.push_back(std::to_string(graph_.names.size() + first));
}

void Builder::connect(Vertex a, Vertex b, Position position) {
  reading_.show(position.line, [&] { return shown(a) + " -- " + shown(b); });
  if (a == b && loops_ == Loops::Ignore) {
    warn_once(Code::SelfLoop, position,
              in_quotes(graph_.names[a]) + " is joined to itself; such loops were ignored");
  } else if (known_.insert(std::minmax(a, b)).second) {
    graph_.edges.emplace_back(a, b);
  }
}

void Builder::connect(const Cell& a, const Cell& b) {
  const Vertex from = named(a);
  connect(from, named(b), b.position);
}

void Builder::connect(const std::vector<Vertex>& from, const std::vector<Vertex>& to,
                      Position position) {
  if (from.size() > 1 && to.size() > 1) expand(std::uint64_t{from.size()} * to.size(), position);
  for (const Vertex a : from) {
    for (const Vertex b : to) connect(a, b, position);
  }
}

void Builder::expand(std::uint64_t count, Position position) {
  if ((expanded_ += count) > kMostExpanded)
    throw InputError(Code::PastLimit, position,
                     "this stands for more than the limit of " + with_commas(kMostExpanded) +
                         " edges and vertices");
}

void Builder::warn(Code code, Position position, std::string message) {
  graph_.warnings.push_back({position, std::move(message), code});
}

void Builder::warn_once(Code code, Position position, std::string message) {
  if (warned_.insert(code).second) warn(code, position, std::move(message));
}

void Builder::drop_direction(Position position) {
  warn_of_direction(position, graph_.warnings, reading_);
}

void Builder::drop_weight(Position position) {
  if (reading_.remark(kWeightsRemark))
    warn(Code::IgnoredColumn, position, "this was taken for a weight, and weights were ignored");
}

Graph Builder::finish() && {
  if (graph_.names.empty())
    throw InputError(Code::EmptyInput, {}, "there is no edge here; one looks like \"Paris, Lyon\"");
  warn_of_compound();
  reading_.summary = with_commas(graph_.names.size()) +
                     (graph_.names.size() == 1 ? " vertex, " : " vertices, ") +
                     counted(graph_.edges.size(), "edge");
  return std::move(graph_);
}

/// Single letters are left alone: a and A are often meant to differ.
void Builder::warn_of_lookalike(const Cell& cell) {
  std::string key = folded(cell.text);
  std::erase(key, ' ');
  if (key.ends_with('.')) key.pop_back();
  const auto [entry, is_new] = spellings_.try_emplace(key, cell.text);
  if (!is_new && key.size() > 1)
    warn_once(Code::LookalikeNames, cell.position,
              in_quotes(cell.text) + " and " + in_quotes(entry->second) +
                  " are written differently, so they are two vertices");
}

/// Among rows with commas, "b c" is one name, though it may have been meant as two.
void Builder::warn_of_compound() {
  std::vector<bool> has_edge(graph_.names.size());
  for (const auto& [a, b] : graph_.edges) has_edge[a] = has_edge[b] = true;
  const auto is_vertex = [&](const Cell& word) { return has(word.text); };
  const auto is_vertex_or_weight = [&](const Cell& word) {
    return has(word.text) || is_integer(word.text);
  };
  for (const Cell& name : compounds_) {
    const TableRow words = split(name, " ,");
    if (std::any_of(words.begin(), words.end(), is_vertex) &&
        (!has_edge[vertices_[name.text]] ||
         (is_vertex(words[0]) && std::all_of(words.begin(), words.end(), is_vertex_or_weight))))
      return warn(Code::AmbiguousText, name.position,
                  in_quotes(name.text) + " was read as one name; if it is one, put it in quotes");
  }
}

std::string Builder::shown(Vertex vertex) const {
  const std::string& name = graph_.names[vertex];
  return name.find_first_of(" -") == kNowhere ? name : '"' + name + '"';
}

}  // namespace clausal::graph_forms
