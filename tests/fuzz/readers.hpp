#pragma once

// Every reader under a name, for the fuzz target and for the tests of codes.

#include <algorithm>
#include <map>

#include "formats/charset_doubts.hpp"
#include "formats/drat_reader.hpp"
#include "formats/lrat_reader.hpp"
#include "formats/named_clauses.hpp"
#include "formats/solver_output.hpp"
#include "formats/text_decoding.hpp"
#include "formats/wcnf.hpp"
#include "logic/first_order/grounding.hpp"
#include "logic/formula_file.hpp"
#include "logic/language/tidying.hpp"
#include "logic/normal_forms.hpp"
#include "logic/tseitin.hpp"
#include "problems/cover/cover.hpp"
#include "problems/labels/geometry.hpp"
#include "problems/packages/repository.hpp"
#include "problems/queens/reader.hpp"
#include "problems/sudoku/reader.hpp"
#include "problems/timetable/timetable.hpp"
#include "problems/wiring/geometry.hpp"
#include "proof/lrat_checker.hpp"

namespace clausal::readers {

using Warnings = std::vector<Warning>;
using Reader = Warnings (*)(const std::string&);

inline Warnings dimacs(const std::string& text) {
  return read_dimacs(text, {false, true}).warnings;
}

inline Warnings strict_dimacs(const std::string& text) {
  return read_dimacs(text, {true, false}).warnings;
}

inline Warnings drat(const std::string& bytes) {
  DratReader reader(bytes);
  for (ProofStep step; reader.next(step);) continue;
  return {};
}

inline Warnings lrat(const std::string& bytes) {
  const Cnf square = read_dimacs("1 2 0 1 -2 0 -1 2 0 -1 -2 0").cnf;
  const bool is_binary = is_binary_proof(bytes);
  const std::string data = is_binary ? bytes : decode_text(bytes);
  if (!(is_binary ? is_binary_lrat(data) : is_text_lrat(data, square.clause_count()))) return {};
  LratReader reader(data, is_binary);
  LratChecker checker(square);
  // Variables in the millions are allowed, but would make every run slow.
  const auto is_large = [](Lit lit) { return lit.var() > 1000; };
  for (LratStep step; reader.next(step);) {
    if (std::any_of(step.clause.begin(), step.clause.end(), is_large) || checker.check(step)) break;
  }
  return {};
}

inline Warnings solver_output(const std::string& text) {
  if (is_solver_output(text)) read_solver_output(text, 12, {{"x1", 0}});
  return {};
}

inline Warnings wcnf(const std::string& text) {
  looks_like_wcnf(text);
  return read_wcnf(text).hard.warnings;
}

inline Warnings code_pages(const std::string& bytes) {
  doubt_charset(decode_file(bytes, Charset::Windows1253));
  const auto doubt = doubt_charset(decode_file(bytes, std::nullopt));
  return doubt ? Warnings{doubt->warning} : Warnings();
}

inline Warnings clauses(const std::string& text) {
  naming_of(text);
  const std::string tidy = logic::tidied(text);
  read_named_clauses(tidy);
  return logic::doubts_about_clauses(tidy).warnings;
}

template <logic::Notation kNotation>
Warnings formulas(const std::string& text) {
  logic::looks_like_formulas(text);
  logic::likeness_to_clauses(text);
  const logic::Theory theory = logic::read_formula_file(text, {kNotation}).theory;
  if (theory.circuit.size() <= 1000 && !theory.statements.empty()) {
    translate(theory, theory.premises, {});
    to_nnf(theory.circuit, theory.statements[0].root);
  }
  return theory.warnings;
}

inline Warnings first_order(const std::string& text) {
  logic::Grounding::of(logic::read_sentences(text), logic::Question::Follows, 1);
  return {};
}

inline Warnings opb(const std::string& text) {
  logic::looks_like_opb(text);
  return logic::read_opb(text).warnings;
}

inline Warnings puzzles(const std::string& text) { return sudoku::read_batch(text).warnings; }

inline Warnings graph(const std::string& text) {
  const Graph read = read_graph(text);
  read.neighbours();
  return read.warnings;
}

inline Warnings bookings(const std::string& text) {
  const timetable::Timetable read = timetable::read_timetable(text);
  clashes_of(read);
  return read.warnings;
}

inline Warnings regions(const std::string& text) { return queens::read_regions(text).warnings; }

inline Warnings team(const std::string& text) { return cover::read_team(text).warnings; }

inline Warnings repository(const std::string& text) {
  return packages::read_repository(text).warnings;
}

inline Warnings points(const std::string& text) {
  Warnings warnings;
  find_rivals(labels::read_points(text, warnings));
  return warnings;
}

inline Warnings pairs(const std::string& text) {
  Warnings warnings;
  wiring::read_pairs(text, warnings);
  return warnings;
}

inline const std::map<std::string, Reader> kByName = {
    {"code-pages", code_pages},
    {"dimacs", dimacs},
    {"strict-dimacs", strict_dimacs},
    {"drat", drat},
    {"lrat", lrat},
    {"solver-output", solver_output},
    {"wcnf", wcnf},
    {"clauses", clauses},
    {"formulas", formulas<logic::Notation::Standard>},
    {"textbook", formulas<logic::Notation::Textbook>},
    {"algebra", formulas<logic::Notation::Algebra>},
    {"first-order", first_order},
    {"opb", opb},
    {"sudoku", puzzles},
    {"graph", graph},
    {"timetable", bookings},
    {"regions", regions},
    {"team", team},
    {"packages", repository},
    {"points", points},
    {"pairs", pairs},
};

/// The code of the reader's error, or else those of its warnings.
inline std::vector<Code> codes_from(Reader reader, const std::string& bytes) {
  try {
    std::vector<Code> codes;
    for (const Warning& warning : reader(
             reader == drat || reader == lrat || reader == code_pages ? bytes : decode_text(bytes)))
      codes.push_back(warning.code);
    return codes;
  } catch (const InputError& error) {
    return {error.code()};
  }
}

/// These two are for released callers, which give no code.
inline bool has_fallback(const std::vector<Code>& codes) {
  return std::any_of(codes.begin(), codes.end(),
                     [](Code code) { return code == Code::BadInput || code == Code::OddInput; });
}

}  // namespace clausal::readers
