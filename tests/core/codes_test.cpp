#include <fstream>
#include <set>

#include "../fuzz/readers.hpp"
#include "catch.hpp"
#include "classes/reduction/explanation.hpp"
#include "mutation.hpp"
#include "problems/labels/labelling.hpp"
#include "problems/wiring/wiring.hpp"
#include "support.hpp"
#include "textbook/recording.hpp"

namespace clausal::testing {
namespace {

using namespace std::string_literals;

struct FaultyText {
  Code code;
  std::string reader;
  std::string text;
};

/// The code is that of the error, or of the last warning.
const std::vector<FaultyText> kFaultyTexts = {
    {Code::PastLimit, "dimacs", "99999999999 0"},
    {Code::PastLimit, "formulas", "forall i in 1..9999999: x[i]"},
    {Code::EmptyInput, "dimacs", "c nothing"},
    {Code::NotText, "dimacs", "1 2 \0 3 0"s},
    {Code::NotText, "graph", "%PDF-1.7"},
    {Code::PackedFile, "dimacs", "BZh91AY"},
    {Code::OtherFormat, "dimacs", "p wcnf 1 1\n3 1 0"},
    {Code::OtherFormat, "dimacs", "p cnf 1 1\ne 1 0\n1 0"},
    {Code::OtherFormat, "graph", "p cnf 1 1\n1 0"},
    {Code::LooksLikeOpb, "dimacs", "* #variable= 1 #constraint= 1\n+1 x1 >= 1 ;"},
    {Code::LooksLikeOpb, "dimacs", "min: +1 x1 ;"},
    {Code::NotSupported, "first-order", "let n = 3"},
    {Code::NotSupported, "timetable", "Name, Start, Duration\nAna, 9:00, 2"},
    {Code::UnexpectedToken, "dimacs", "1 OPB 0"},
    {Code::UnexpectedToken, "dimacs", "[[1 2]]"},
    {Code::UnexpectedToken, "formulas", "p & & q"},
    {Code::UnexpectedToken, "drat", "1 x 0"},
    {Code::UnclosedBracket, "dimacs", "[[1, 2], [3"},
    {Code::UnclosedBracket, "clauses", "{p, q"},
    {Code::UnclosedBracket, "formulas", "(p & q"},
    {Code::MissingTerminator, "dimacs", "p cnf 2 1\n1 2"},
    {Code::MissingTerminator, "strict-dimacs", "p cnf 2 1\n1 2"},
    {Code::MissingTerminator, "opb", "+1 x1 >= 1"},
    {Code::MissingTerminator, "drat", "1 2"},
    {Code::OtherNotation, "formulas", "p ^ q"},
    {Code::AmbiguousText, "formulas", "a <= b"},
    {Code::AmbiguousText, "timetable", "Ana, Mon 9.30-11"},
    {Code::SkippedText, "dimacs", "My formula\np cnf 1 1\n1 0"},
    {Code::SkippedText, "points", "A,0,0,1,1\nTotal,5,5,1,1"},
    {Code::BadNumber, "dimacs", "1 -0 0"},
    {Code::BadNumber, "opb", "+1.5 x1 >= 1 ;"},
    {Code::BadNumber, "points", "x,y,w,h\n1,two,3,4"},
    {Code::OutOfRange, "formulas", "let w = [3, 4]\nx[w[3]]"},
    {Code::OutOfRange, "points", "0 0 0 1"},
    {Code::BadHeader, "dimacs", "p cnf 1 1\np cnf 2 1\n1 0"},
    {Code::BadHeader, "dimacs", "p cfn 1 1\n1 0"},
    {Code::MissingHeader, "dimacs", "1 2 0"},
    {Code::HeaderMismatch, "dimacs", "p cnf 2 2\n1 2 0"},
    {Code::HeaderMismatch, "graph", "p edge 2 5\ne 1 2"},
    {Code::HeaderMismatch, "opb", "* #variable= 1 #constraint= 2\n+1 x1 >= 1 ;"},
    {Code::EmptyClause, "dimacs", "1 0\n0\n2 0"},
    {Code::NotAClause, "clauses", "!(p | q)"},
    {Code::DamagedProof, "drat", "a\x02\0q"s},
    {Code::UnknownName, "formulas", "x[i]"},
    {Code::UnknownName, "packages", "app 1.0 requires lib"},
    {Code::NameClash, "formulas", "let n = 1\nlet n = 2"},
    {Code::NameClash, "first-order", "P(a) & P(a, b)"},
    {Code::UnusedVariable, "formulas", "forall i in 1..3: x_i"},
    {Code::WrongType, "formulas", "a + b"},
    {Code::WrongType, "first-order", "forall x: x"},
    {Code::NotLinear, "formulas", "a * b >= 1"},
    {Code::SecondObjective, "formulas", "minimise a\nminimise b"},
    {Code::SecondObjective, "opb", "min: +1 x1 ;\nmin: +1 x2 ;"},
    {Code::MissingValue, "pairs", "1 2 3"},
    {Code::MissingValue, "points", "x,y,w,h\n1,,3,4"},
    {Code::MissingValue, "team", "Ana: a\n: b"},
    {Code::ExtraValue, "pairs", "1 2 3 4 5"},
    {Code::ExtraValue, "graph", "a b c"},
    {Code::BadCell, "sudoku", "1234\n3412\n2143\n4329"},
    {Code::BadCell, "team", "Name,a,b\nAna,x,maybe"},
    {Code::SpreadsheetError, "graph", "a,#REF!"},
    {Code::GuessedHeader, "graph", "Paris,Lyon\nNice,Metz"},
    {Code::IgnoredColumn, "graph", "a,b,3"},
    {Code::IgnoredColumn, "team", "Name,Skills,Email\nAna,a,x@y"},
    {Code::SelfLoop, "graph", "a a"},
    {Code::LookalikeNames, "graph", "Lyon Nice\nlyon Nice"},
    {Code::BadGridShape, "sudoku", "1234\n3412\n2143"},
    {Code::BadTime, "timetable", "Ana, Mon 9:75-11:00"},
    {Code::BadPeriod, "timetable", "Ana, Mon 11:00-9:00"},
    {Code::MixedDays, "timetable", "Ana, Mon 9-11\nBen, 2026-03-02 9-11"},
    {Code::BadVersion, "packages", "app requires lib"},
    {Code::SharedTerminal, "pairs", "1 2 1 2"},
};

void follow_choice(textbook::Kind kind, textbook::Rule rule, int literal) {
  textbook::Recording recording({cnf_of({{1}, {2, 3}, {-2, -3}}),
                                 {},
                                 {kind, {}, false, false, {{{rule, Lit::from_dimacs(literal)}}}}});
  while (!recording.record()) continue;
}

void encode_too_much() {
  const logic::Theory theory = logic::read_formulas("at most 20 of (x[i] for i in 1..100)");
  translate(theory, theory.premises, {{}, Cardinality::Binomial});
}

constexpr ProblemOptions kPolynomialOnly = {{}, false, ProblemOptions::Method::Polynomial};

const std::vector<std::pair<Code, void (*)()>> kFaultyCalls = {
    {Code::PastLimit, [] { throw EncodingTooLarge(); }},
    {Code::PastLimit, encode_too_much},
    {Code::MissingStatement, [] { logic::read_formulas("p").pose(logic::Question::Equivalent); }},
    {Code::InapplicableStep, [] { follow_choice(textbook::Kind::Dpll, textbook::Rule::Split, 1); }},
    {Code::InapplicableStep,
     [] { follow_choice(textbook::Kind::DavisPutnam, textbook::Rule::UnitRule, 2); }},
    {Code::InapplicableStep,
     [] {
       classes::explain(cnf_of({{1}}, 2), {}, {0, Lit::positive(1)});
     }},
    {Code::NoPolynomialMethod,
     [] { const wiring::Wiring search({}, wiring::Surface::Torus, kPolynomialOnly); }},
    {Code::NoPolynomialMethod,
     [] {
       const labels::Labelling search({{0, 0, 1, 2, ""}, {5, 0, 1, 2, ""}}, false, kPolynomialOnly);
     }},
};

std::string_view code_thrown_by(void (*call)()) {
  try {
    call();
  } catch (const InputError& error) {
    return name_of(error.code());
  } catch (const Refusal& refusal) {
    return name_of(refusal.code());
  }
  return "nothing";
}

/// Reads \n, \r, \t and \xHH as printf does.
std::string unescaped(const std::string& seed) {
  std::string text;
  for (std::size_t at = 0; at < seed.size(); ++at) {
    if (seed[at] != '\\') {
      text += seed[at];
    } else if (seed[++at] == 'x') {
      text += static_cast<char>(std::stoi(seed.substr(at + 1, 2), nullptr, 16));
      at += 2;
    } else {
      text += seed[at] == 't' ? '\t' : seed[at] == 'r' ? '\r' : '\n';
    }
  }
  return text;
}

std::vector<std::string> fuzz_seeds_of(const std::string& reader) {
  std::vector<std::string> texts;
  std::ifstream file(CLAUSAL_FUZZ_SEEDS);
  for (std::string name, seed; file >> name && std::getline(file, seed);) {
    if (name == reader) texts.push_back(unescaped(seed.substr(1)));
  }
  return texts;
}

}  // namespace

TEST_CASE("each kind of fault has its code") {
  std::set<Code> seen;
  for (const auto& [code, reader, text] : kFaultyTexts) {
    INFO(reader << ": " << text);
    const std::vector<Code> codes = readers::codes_from(readers::kByName.at(reader), text);
    CHECK((codes.empty() ? "nothing" : name_of(codes.back())) == name_of(code));
    seen.insert(code);
  }
  for (const auto& [code, call] : kFaultyCalls) {
    CHECK(code_thrown_by(call) == name_of(code));
    seen.insert(code);
  }
  // These two are verdicts of the check job, and those outside the range are the front ends'.
  seen.insert({Code::LemmaDoesNotFollow, Code::NoContradiction});
  // The f-puzzles reader is part of the jobs, and tests/api/sudoku-variants.test.js has its codes.
  seen.insert({Code::UnknownRule, Code::BadRule, Code::RemotePuzzle});
  for (auto code = static_cast<int>(Code::EmptyInput);
       code <= static_cast<int>(Code::NoPolynomialMethod); ++code) {
    INFO(name_of(static_cast<Code>(code)));
    CHECK(seen.contains(static_cast<Code>(code)));
  }
}

TEST_CASE("no reader gives a fallback code", "[random]") {
  for (const auto& [name, reader] : readers::kByName) {
    std::vector<std::string> texts = fuzz_seeds_of(name);
    REQUIRE(!texts.empty());
    for (const FaultyText& faulty : kFaultyTexts) {
      // A slip may bring a text just within a limit, where it takes seconds.
      if (faulty.reader == name && faulty.code != Code::PastLimit) texts.push_back(faulty.text);
    }
    for (const std::uint64_t seed : seeds(500)) {
      Random random(seed);
      const std::string text = mutation_of(texts, random);
      if (readers::has_fallback(readers::codes_from(reader, text))) FAIL(name << ": " << text);
    }
  }
}

TEST_CASE("released callers, which give no code, get the fallback codes") {
  CHECK(code_thrown_by([] { throw InputError({}, "bad"); }) == "bad-input");
  CHECK(code_thrown_by([] { Cell().refuse("bad"); }) == "bad-input");
  CHECK(code_thrown_by([] {
          const std::string_view text = "p";
          logic::refuse_at(text, text, "bad");
        }) == "bad-input");
  CHECK(Warning{{}, "odd"}.code == Code::OddInput);
}

}  // namespace clausal::testing
