#include <array>
#include <bitset>
#include <set>

#include "catch.hpp"
#include "formats/number_rows.hpp"
#include "problems/cover/cover.hpp"
#include "problems/packages/repository.hpp"
#include "problems/packages/versions.hpp"
#include "problems/timetable/timetable.hpp"
#include "support.hpp"

namespace clausal::testing {
namespace {

using NamedEdges = std::set<std::pair<std::string, std::string>>;

NamedEdges named_edges(const Graph& graph) {
  NamedEdges edges;
  for (const auto& [a, b] : graph.edges) edges.insert(std::minmax(graph.names[a], graph.names[b]));
  return edges;
}

std::string edges_in(const std::string& text) {
  const Graph graph = read_graph(text);
  std::string listed = std::to_string(graph.names.size());
  for (const auto& [a, b] : named_edges(graph)) listed.append(" ").append(a).append("-").append(b);
  return listed;
}

std::string in_six_bits(std::string bits, char filler) {
  while (bits.size() % 6 != 0) bits += filler;
  std::string text;
  for (std::size_t at = 0; at < bits.size(); at += 6)
    text += static_cast<char>('?' + std::stoi(bits.substr(at, 6), nullptr, 2));
  return text;
}

std::string in_binary(std::size_t value, std::size_t width) {
  return std::bitset<32>(value).to_string().substr(32 - width);
}

/// The graph on the vertices 1 to `size` in each form.
std::vector<std::string> forms_of(std::size_t size, const NamedEdges& edges) {
  const std::string n = std::to_string(size);
  const std::string counts = n + " " + std::to_string(edges.size()) + "\n";
  std::string dot = "graph {";
  std::string mermaid = "graph TD\n";
  std::string dictionary = "{";
  std::string matrix;
  std::string labelled;
  std::string top;
  std::string pairs;
  std::string lists;
  std::string facts = "node(1.." + n + ").\n";
  for (std::size_t row = 1; row <= size; ++row) {
    const std::string a = std::to_string(row);
    std::string neighbours;
    top += "," + a;
    labelled += "\n" + a;
    for (std::size_t column = 1; column <= size; ++column) {
      const std::string b = std::to_string(column);
      const bool is_edge = edges.contains(std::minmax(a, b));
      matrix += is_edge ? " 1" : " 0";
      labelled += is_edge ? ",7" : ",";
      neighbours += is_edge ? b + ", " : "";
      lists += is_edge ? b + " " : "";
    }
    matrix += "\n";
    lists += "\n";
    dot += concatenated({a, " -- {", neighbours, "};"});
    mermaid += a + "[x]\n";
    dictionary += concatenated({"'", a, "': [", neighbours, "],\n"});
  }
  for (const auto& [a, b] : edges) {
    pairs += concatenated({a, " ", b, "\n"});
    mermaid += concatenated({a, " -->|y| ", b, "\n"});
    facts += concatenated({"edge(", a, ",", b, "). "});
  }
  return {dot + "}",      mermaid,        dictionary + "}",         matrix,
          top + labelled, counts + pairs, "p td " + counts + pairs, counts + lists,
          facts};
}

}  // namespace

TEST_CASE("a random graph reads back from every form") {
  for (const std::uint64_t seed : seeds(40)) {
    Random random(seed);
    const std::size_t size = 4 + random.below(6);
    NamedEdges edges = {{"1", "2"}, {"1", "3"}, {"1", "4"}};
    for (std::size_t left = random.below(20); left > 0; --left) {
      const std::uint32_t a = 1 + random.below(size - 1);
      edges.emplace(std::to_string(a), std::to_string(a + 1 + random.below(size - a)));
    }
    for (const std::string& text : forms_of(size, edges)) {
      CAPTURE(text);
      const Graph graph = read_graph(text);
      CHECK((graph.names.size() == size && named_edges(graph) == edges));
    }
  }
}

TEST_CASE("a random graph reads back from graph6 and sparse6") {
  for (const std::uint64_t seed : seeds(40)) {
    Random random(seed);
    // From 63 vertices on, their number takes four characters. With 7 bits for a vertex, sparse6
    // has no room for an edge in its padding.
    const std::size_t size = random.coin() ? 33 + random.below(30) : 65 + random.below(30);
    const std::string count = size < 63 ? in_six_bits(in_binary(size, 6), '0')
                                        : "~" + in_six_bits(in_binary(size, 18), '0');
    const std::size_t width = size < 63 ? 6 : 7;
    NamedEdges edges;
    std::string dense;
    std::string sparse;
    for (std::size_t later = 1; later < size; ++later) {
      sparse += "0" + in_binary(later, width);
      for (std::size_t earlier = 0; earlier < later; ++earlier) {
        const bool is_edge = random.below(20) == 0;
        dense += is_edge ? '1' : '0';
        if (!is_edge) continue;
        sparse += "0" + in_binary(earlier, width);
        edges.insert(std::minmax({std::to_string(earlier), std::to_string(later)}));
      }
    }
    for (const std::string& text :
         {count + in_six_bits(dense, '0'), ":" + count + in_six_bits(sparse, '1')}) {
      CAPTURE(text);
      const Graph graph = read_graph(text);
      CHECK((graph.names.size() == size && named_edges(graph) == edges));
    }
  }
}

TEST_CASE("random versions compare as their parts do, however they are spelled") {
  for (const std::uint64_t seed : seeds(300)) {
    Random random(seed);
    const auto pick = [&](std::initializer_list<const char*> words) -> std::string {
      return words.begin()[random.below(words.size())];
    };
    using Parts = std::array<std::uint32_t, 4>;
    const auto draw = [&] {
      return Parts{9 + random.below(2), random.below(2), random.below(6), 9 + random.below(2)};
    };
    const auto spelled = [&](const Parts& parts) {
      const auto [major, minor, stage, number] = parts;
      const std::array stages = {pick({"dev", "DEV"}), pick({"a", "alpha"}), pick({"b", "beta"}),
                                 pick({"rc", "c"}),    std::string(),        pick({"post", "rev"})};
      std::string text = pick({"", "v"}) + std::to_string(major) + "." + std::to_string(minor);
      if (stages[stage].empty()) return text + pick({"", ".0"});
      return concatenated({text, pick({"", ".", "_"}), stages[stage], std::to_string(number)});
    };
    Parts a = draw();
    Parts b = draw();
    const std::string first = spelled(a);
    const std::string second = spelled(b);
    CAPTURE(first, second);
    if (a[2] == 4 && b[2] == 4) a[3] = b[3];
    CHECK(packages::compare_versions(first, second) == (a < b ? -1 : a == b ? 0 : 1));
  }
}

TEST_CASE("each notation for graphs has its own turns") {
  for (const char* text :
       {"strict digraph G { rankdir=LR; node [label=\"]\"]; a:n -> \"b\" -> c /* d */ }",
        "flowchart LR\n%% x\nsubgraph s\na((1)) -- y --> b\nend\nb -.- c{z}\nstyle a fill:#f00",
        "V = {a, b, c}\nE = {{a, b}, {b, c}}", "g = {'b': {'a': 2, '\\u0063': 3}}",
        R"({"nodes": [{"id": "a"}], "links": [{"source": "a", "target": "b"}, ["b", "c"]]})",
        "  a b c\na 0 1 0\nb 1 0 1\nc 0 1 0", "Borders\na b c\n0 1 0\n1 0 1\n0 1 0", "a -> b -> c",
        "edge(b,(a;c)). x :- y."}) {
    CAPTURE(text);
    CHECK(edges_in(text) == "3 a-b b-c");
  }
  CHECK(edges_in("DQc") == "5 0-2 0-4 1-3 3-4");
  CHECK(edges_in(":Fa@x^") == "7 0-1 0-2 1-2 5-6");
  CHECK(edges_in("[[1, 2], [0], [0]]") == "3 0-1 0-2");
  CHECK(edges_in("5 2\n0 1\n1 2") == "5 0-1 1-2");
  for (const char* text : {"digraph { a -> b }", "a,\nb,", "a=b, c", "a, b\nb c"})
    CHECK(read_graph(text).warnings.size() == 1);
  CHECK_THROWS_WITH(read_graph("*Vertices 3"), ContainsSubstring("Pajek"));
  CHECK_THROWS_WITH(read_graph("0 1 1\n1 0\n1 1 0"), ContainsSubstring("square"));
}

TEST_CASE("weights, row numbers and totals are no part of a graph") {
  for (const char* text :
       {"a-b 5\nb-c 3", "a-b: 5\nb-c: 3", "Edge Weight\na-b 5\nb-c 3", "a-b, 5\nb-c, 3",
        "a b: 5\nb c: 3", "a -- b (5)\nb-c", "a - b = 2.5 km\nb - c = 1 km",
        "Edge, Weight\na-b, 5\nb-c, 3", "1. a-b\n2. b-c", "1) a, b\n2) b, c", "1. a-b 5\n2. b-c 3",
        "b -> a, c", "a b {'weight': 2, 'x': 1}\nb c {}", "a[Start] --> b[End]\nb --> c",
        "graph TD\na---ob\nb---xc", ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\nTotal,1,2,1",
        ",a,b,c,Sum\na,0,1,0,1\nb,1,0,1,2\nc,0,1,0,1\nSum,1,2,1,4"}) {
    CAPTURE(text);
    CHECK(edges_in(text) == "3 a-b b-c");
  }
  CHECK(edges_in("1-2 5\n2-3 1") == "3 1-2 2-3");
  CHECK(edges_in("0 1 1\n1 0 0\n1 0 0\n2 1 1") == "3 1-2 1-3");
  CHECK(edges_in("A: B\nB: A\nC: none\nD: none") == "4 A-B");
  CHECK(edges_in("Room 1 -- Room 2") == "2 Room 1-Room 2");
  CHECK(edges_in("1 -> 2, 3\n2 -> 3") == "3 1-2 1-3 2-3");
  CHECK(read_graph("Paris-Lyon 5\nParis-Nice 3").warnings.at(0).code == Code::AmbiguousText);
}

TEST_CASE("the line of requirements is never hired") {
  for (const std::string title :
       {"Skills needed", "All skills", "Universe", "U", "Required skills"}) {
    CAPTURE(title);
    const cover::Instance team = cover::read_team(title + ": sql, js\nAna: sql\nBo: js");
    CHECK(team.candidates.size() == 2);
    CHECK(team.warnings.size() == (title == "U" ? 1 : 0));
  }
  const cover::Instance sets = cover::read_team("S: 1, 2\nT: 2, 3\nU: 3, 4");
  CHECK((sets.candidates.size() == 3 && sets.warnings.size() == 1));
}

TEST_CASE("a doubtful hour, weekday or name in a timetable gets a warning") {
  for (const char* text :
       {"Ana, Mon 1-3pm\nBo, Mon 2-4", "Ana, 7-9pm\nBo, 8-10", "Ana, Tue 3 March 2025 9-11",
        "Ana, Mon 2024-02-29 9-11", "Ana, Mon 9-11\nana, Mon 10-12"}) {
    CAPTURE(text);
    CHECK(timetable::read_timetable(text).warnings.size() == 1);
  }
  for (const char* text : {"Ana, Mon 1-3pm\nBo, Mon 9-11", "Ana, 1-3pm\nBo, 02:00-04:00",
                           "Ana, Mon 3 March 2025 9-11", "Ana, Thu 2024-02-29 9-11"}) {
    CAPTURE(text);
    CHECK(timetable::read_timetable(text).warnings.empty());
  }
}

TEST_CASE("a first row of data is kept, and a choice overrules the guess") {
  const char* text = "Mexico City, Panama City\nLima, Quito";
  TableReading guessed;
  CHECK(read_graph(text, Loops::Ignore, guessed).edges.size() == 2);
  TableReading chosen{guessed.others.at(0)};
  const Graph graph = read_graph(text, Loops::Ignore, chosen);
  CHECK((graph.edges.size() == 1 && graph.warnings.empty()));
  CHECK(read_graph("Rio de Janeiro, West End, 5\nLima, Quito, 3").edges.size() == 2);
  for (const char* team : {"Teacher: maths, art\nAna: music", "Teacher, maths, art\nAna, music",
                           "Ana, music\nTeacher, maths"})
    CHECK(cover::read_team(team).candidates.size() == 2);
  CHECK(timetable::read_timetable("Ana, free\nBo, Mon 9-11").people.size() == 2);
}

TEST_CASE("a date is the same day however its month is written") {
  for (const char* date : {"3 March 2025", "Mar 3, 2025", "3. März 2025", "03-Mar-25",
                           "3 de marzo de 2025", "mardi 3 mars 2025", "March 3rd 2025"}) {
    CAPTURE(date);
    const timetable::Timetable table =
        timetable::read_timetable("Bo, 2025-03-03 9-11\nAna " + std::string(date) + ", 10-12");
    CHECK((table.days.size() == 1 && table.people.at(1) == "Ana"));
  }
  CHECK(timetable::read_timetable("Ana, lun 9 11 mar 10 12").days.at(1) == "Tue");
  CHECK(timetable::read_timetable("Ana, mar 9, 11").days.at(0) == "Tue");
  CHECK(timetable::read_timetable("Ana, mar 9, 11, 12").days.at(0) == "9 Mar");
  CHECK(timetable::read_timetable("Ana, mar 3 mars 9-11").days.at(0) == "3 Mar");
  CHECK(timetable::read_timetable("Date,Start,End\n3 March,9,11").warnings.size() == 1);
  CHECK(timetable::read_timetable("Ana May 9-11").people.at(0) == "Ana May");
  CHECK_THROWS_WITH(timetable::read_timetable("Ana, 31 April 9-11"), ContainsSubstring("no day"));
}

TEST_CASE("versions are in the order of pip and of npm") {
  for (const std::vector<const char*>& order : std::vector<std::vector<const char*>>{
           {"1.0.dev2", "1.0a1.dev1", "1.0a1", "1.0b2.post3", "1.0rc1", "1.0", "1.0+abc", "1.0+5",
            "1.0.post1.dev1", "1.0.post1", "1.1", "1!0.1"},
           {"1.0.0-1", "1.0.0-alpha", "1.0.0-alpha.1", "1.0.0-alpha.beta", "1.0.0-beta.2",
            "1.0.0-beta.11", "1.0.0-dev", "1.0.0-rc.1", "1.0.0"}}) {
    for (std::size_t at = 1; at < order.size(); ++at)
      CHECK(packages::compare_versions(order[at - 1], order[at]) < 0);
  }
  const auto repository = packages::read_repository("a 1+cpu 1!0 2\na 1 conflicts a 2, 1!0");
  CHECK(repository.releases.at(repository.rules.at(0).subject.value()).version == "1");
  CHECK(repository.rules.at(0).releases.size() == 2);
}

TEST_CASE("random teams, bookings and numbers read back from their forms") {
  for (const std::uint64_t seed : seeds(30)) {
    Random random(seed);
    const std::string day = std::to_string(1 + random.below(28));
    const std::string month =
        std::array{"jan", "Février", "mar", "Mei", "ottobre"}[random.below(5)];
    const int start = 1 + static_cast<int>(random.below(20));
    const std::string period = " " + std::to_string(start) + "-" + std::to_string(start + 2);
    const timetable::Timetable table =
        timetable::read_timetable(concatenated({"A, ", day, " ", month, period, "\nB, ", month, " ",
                                                day, period, "\nC, ", day, "-", month, period}));
    CHECK((table.days.size() == 1 && table.days[0].starts_with(day + " ") &&
           table.bookings.at(2).start == 60 * start));

    std::string lists;
    std::string marks = "Name,p,q";
    Parts with_q;
    for (std::size_t person = 0; person < 5; ++person) {
      const std::string name =
          std::array{"Teacher", "Ana", "Staff", "Bo", "User"}[(person + seed) % 5];
      const bool has_q = person == 0 || random.coin();
      if (has_q) with_q.push_back(person);
      lists += name + (has_q ? ": p, q\n" : ": p\n");
      marks += "\n" + name + (has_q ? ",x,x" : ",x,");
    }
    for (const std::string& text : {lists, marks})
      CHECK(cover::read_team(text).needs.at(1).met_by == with_q);

    std::vector<Warning> warnings;
    for (const std::string& text : {day + ".5 2", "y;x\n2;" + day + ",5", "A, " + day + ".5, 2"})
      CHECK(read_number_rows(text, {"x", "y"}, warnings).at(0).numbers[0] ==
            std::stoi(day) * kDecimalOne + kDecimalOne / 2);
  }
}

TEST_CASE("what is wrong with a number is named") {
  std::vector<Warning> warnings;
  const auto read = [&](const char* text) { return read_number_rows(text, {"x", "y"}, warnings); };
  CHECK_THROWS_WITH(read("x,y\n1,two"), ContainsSubstring("\"two\""));
  for (const char* text : {"1,234.5\t2", "1,234\t2.5", "1,234,2"})
    CHECK_THROWS_WITH(read(text), ContainsSubstring("thousands"));
  read("1,234\t2");
  CHECK(warnings.size() == 1);
}

}  // namespace clausal::testing
