// Logic as books and course notes print it.

#include <array>

#include "catch.hpp"
#include "formats/text_decoding.hpp"
#include "logic/first_order/sentences.hpp"
#include "logic/formula_file.hpp"
#include "support.hpp"

namespace clausal::testing {
namespace notations {

using logic::Notation;

logic::FormulaFile file_of(const std::string& text, Notation notation = Notation::Standard) {
  return logic::read_formula_file(decode_text(text), {notation});
}

/// The lines as they were parsed, with " / " between them.
std::string parsed(const std::string& text, Notation notation = Notation::Standard) {
  std::string all;
  for (const logic::ShownLine& line : file_of(text, notation).account.lines)
    all += (all.empty() ? "" : " / ") + line.text;
  return all;
}

std::string fault_of(const std::string& text, Notation notation = Notation::Standard) try {
  file_of(text, notation);
  return "none";
} catch (const InputError& error) {
  return std::to_string(error.position().line) + ":" + std::to_string(error.position().column) +
         " " + error.what();
}

/// Bit i is the value of all statements in row i, over the variables A to D.
std::uint32_t table_of(const logic::Theory& theory) {
  std::uint32_t table = 0;
  for (std::uint32_t row = 0; row < 16; ++row) {
    Model model;
    for (const std::string& name : theory.names) {
      REQUIRE((name.size() == 1 && name[0] >= 'A' && name[0] <= 'D'));
      model.push_back((row >> (name[0] - 'A') & 1) != 0);
    }
    if (theory.is_answered_by(theory.circuit.evaluate(model))) table |= 1U << row;
  }
  return table;
}

/// The rows of such a table in which the literal is true.
std::uint32_t rows_with(Lit lit) {
  constexpr std::array<std::uint32_t, 4> kColumns = {0xAAAA, 0xCCCC, 0xF0F0, 0xFF00};
  return kColumns[lit.var()] ^ (lit.dimacs() < 0 ? 0xFFFF : 0);
}

/// Patterns, in which @ stands for each operand in turn.
struct Print {
  Notation notation;
  const char* negated_letter;
  std::array<const char*, 6> connectives;
};

/// Not, and, or, exclusive or, implies, and if and only if.
const std::array<Print, 9> kPrints = {{
    {Notation::Standard, "!@", {"!(@)", "(@ & @)", "(@ v @)", "(@ ^ @)", "(@ -> @)", "(@ <-> @)"}},
    {Notation::Standard,
     "@\u0304",
     {"￢(@)", "（@ ∧ @）", "[@ ∨ @]", "(@ ⊕ @)", "(@ ⊃ @)", "(@ ≡ @)"}},
    {Notation::Standard,
     "\\bar{@}",
     {"\\overline{@}", "\\left( @ \\land @ \\right)", "(@\\vee @)", "\\big(@ \\oplus @\\big)",
      "(@ \\Rightarrow \\, @)", "(@ \\text{ iff } @)"}},
    {Notation::Standard,
     "Not(@)",
     {"Not(@)", "And(@, @)", "Or([@, @])", "Xor(@, @)", "Implies(@, @)", "Equivalent(@, @)"}},
    {Notation::Textbook, "~@", {"~(@)", "(@ ^ @)", "(@v@)", "(@ ⊻ @)", "(@ > @)", "(@ <> @)"}},
    {Notation::Textbook, "-@", {"∼(@)", "(@.@)", "(@ v @)", "(@ ⊕ @)", "(@>@)", "(@ = @)"}},
    {Notation::Algebra, "@'", {"(@)'", "(@@)", "(@+@)", "(@^@)", "(@ -> @)", "(@ = @)"}},
    {Notation::Algebra, "/@", {"/(@)", "(@*@)", "(@ + @)", "(@ ⊕ @)", "(@ → @)", "(@ ↔ @)"}},
    {Notation::Algebra,
     "@\u0305",
     {"\\overline{@}", "(@ \\cdot @)", "(@ + @)", "(@ \\oplus @)", "(@ \\to @)", "(@ = @)"}},
}};

std::string filled(std::string pattern, const std::string& first, const std::string& second = "") {
  const std::size_t last = pattern.rfind('@');
  if (!second.empty()) pattern.replace(last, 1, second);
  return pattern.replace(pattern.find('@'), 1, first);
}

std::pair<std::string, std::uint32_t> printed(const Print& print, Random& random, int depth) {
  if (depth == 0 || random.below(6) == 0) {
    const auto var = static_cast<Var>(random.below(4));
    const std::string letter(1, static_cast<char>('A' + var));
    if (random.below(2) == 0) return {letter, rows_with(Lit::positive(var))};
    return {filled(print.negated_letter, letter), rows_with(~Lit::positive(var))};
  }
  const auto kind = random.below(6);
  const auto [p, x] = printed(print, random, depth - 1);
  if (kind == 0) return {filled(print.connectives[0], p), x ^ 0xFFFF};
  const auto [q, y] = printed(print, random, depth - 1);
  const std::array<std::uint32_t, 6> tables = {0, x & y, x | y, x ^ y, ~x | y, ~(x ^ y)};
  return {filled(print.connectives[kind], p, q), tables[kind] & 0xFFFF};
}

TEST_CASE("a formula reads back in each way that it is printed", "[random][notations]") {
  constexpr std::array kFrames = {"@",          "φ = @",     "$$\\mathcal{G} =_{def} @.$$",
                                  "1. @\n",     "H := @\nH", "Premise 1: @",
                                  "```\n@\n```"};
  for (const std::uint64_t seed : seeds(60)) {
    for (const Print& print : kPrints) {
      Random random(seed);
      const auto [formula, table] = printed(print, random, 4);
      const std::string text = filled(kFrames[random.below(kFrames.size())], formula);
      INFO(text);
      CHECK(table_of(file_of(text, print.notation).theory) == table);
    }
  }
}

TEST_CASE("a set of clauses reads back in each way that it is printed", "[random][notations]") {
  struct Form {
    const char* whole;
    const char* clause;
    const char* joint;
    const char* negated;
    const char* empty;
  };
  constexpr std::array<Form, 4> kForms = {{
      {"S = {@}", "{@}", ", ", "¬@", "∅"},
      {"$\\mathcal{S} = \\{ @ \\}$", "(@)", " \\lor ", "\\neg @", "\\square"},
      {"\\mathcal{F}^E = \\{@\\}.", "[@]", ", ", "\\overline{@}", "[]"},
      {"clauses = [@]", "[@]", ",", "'~@'", "[]"},
  }};
  for (const std::uint64_t seed : seeds(100)) {
    for (const Form& form : kForms) {
      Random random(seed);
      std::string clauses;
      std::uint32_t table = 0xFFFF;
      for (auto left = 2 + random.below(4); left > 0; --left) {
        std::string clause;
        std::uint32_t rows = 0;
        for (const Lit lit :
             random_clause(random, 4, random.below(12) == 0 ? 0 : 2 + random.below(2))) {
          const std::string letter(1, static_cast<char>('A' + lit.var()));
          clause += (clause.empty() ? "" : form.joint) +
                    (lit.dimacs() < 0 ? filled(form.negated, letter) : letter);
          rows |= rows_with(lit);
        }
        clauses += (clauses.empty() ? "" : ", ") +
                   (clause.empty() ? form.empty : filled(form.clause, clause));
        table &= rows;
      }
      const std::string text = filled(form.whole, clauses);
      INFO(text);
      CHECK(table_of(file_of(text).theory) == table);
    }
  }
}

TEST_CASE("names, sets and arguments have their meanings", "[notations]") {
  const auto [text, lines] = GENERATE(table<std::string, std::string>({
      {"S = {¬p ∨ r, q}", "¬p ∨ r / q"},
      {"∅", "true"},
      {"S = {}", "true"},
      {"{□}", "□"},
      {"{∅, p}", "□ / p"},
      {"p ∨ q\n{}", "p ∨ q / □"},
      {"{p, q}, {¬p}", "p ∨ q / ¬p"},
      {"{p, q} ⊨ p ∧ q", "p / q / ∴ p ∧ q"},
      {"C = {p, q}\nD = {¬p}\nS = {C, D}", "p ∨ q / ¬p"},
      {"S = {p ∨ q, r}\nS ∪ {¬p}", "p ∨ q / r / ¬p"},
      {"S = {p ∨ q, r}\nT = {r ∨ s, p}", "(p ∨ q) ∧ r / (r ∨ s) ∧ p"},
      {"F := p → q\nG ≝ ¬F\nG ∨ F", "¬(p → q) ∨ (p → q)"},
      {"p -> q, p |- q", "p → q / p / ∴ q"},
      {"(1) p ⊃ q\n(2) p / ∴ q", "p → q / p / ∴ q"},
      {"P1: p\nC: q", "p / ∴ q"},
      {"a) p\nb) q\nHence, r", "p / q / ∴ r"},
      {"\\frac{p \\lor q \\quad \\neg p}{q}", "p ∨ q / ¬p / ∴ q"},
      {"p ↔ q ≡ r ≡ s", "(p ↔ q) ≡ r ≡ s"},
      {"p ∧\n∧ q", "p ∧ q"},
      {"p or(q)", "p ∨ q"},
      {"p\nOr(q, r)", "p / q ∨ r"},
      {"Nand(a, b, c)", "¬(a ∧ b ∧ c)"},
      {"Rīga | ȳ | x̄₁", "Rīga ∨ ¬y ∨ ¬x₁"},
      {"$q_{1,2} \\lor D^{+} \\lor \\bar{x}_{i+1}$", "q_1_2 ∨ D⁺ ∨ ¬x_i₊1"},
      {"$\\mathcal{F}_{i,k}^B = \\{[h_i^*, m], [D^- ]\\}$", "h_iˣ ∨ m / D⁻"},
      {"n = 3\nclauses = [[1, -2], [3]]", "x1 ∨ ¬x2 / x3"},
      {"a = b", "a = b"},
      {"A = !B", "A = ¬B"},
      {"p |-q | r", "p ∨ -q ∨ r"},
  }));
  INFO(text);
  CHECK(parsed(text) == lines);
}

TEST_CASE("labels and printed signs do not become variables", "[notations]") {
  const auto [text, lines] = GENERATE(table<std::string, std::string>({
      {"P1. p -> q\nP2. p\nC. q", "p → q / p / ∴ q"},
      {"P1. A -> C\nP2. A\nC. C", "A → C / A / ∴ C"},
      {"1. p\nC. q", "p / ∴ q"},
      {"Q1. p | ~p", "p ∨ ¬p"},
      {"I. p -> q\nII. ~q", "p → q / ¬q"},
      {"A. p\nB. ~q\nC. r", "p / ¬q / r"},
      {"(i) p\n(ii) q", "p / q"},
      {"(P1) p\n(P2) q\n(C) r", "p / q / ∴ r"},
      {"P1) p", "p"},
      {"1. P ⊃ Q\n2. P / Q", "P → Q / P / ∴ Q"},
      {"p\n_____\nq", "p / ∴ q"},
      {"Let φ = p ∧ ¬p", "p ∧ ¬p"},
      {"S = {{p}, Ø}", "p / □"},
      {"S = Ø", "true"},
      {"𝑝 ∧ ¬𝐩 ∧ 𝛼𝟏 ∧ 𝜔 ∧ ℎ", "p ∧ ¬p ∧ α1 ∧ ω ∧ h"},
  }));
  for (const Notation notation : {Notation::Standard, Notation::Textbook, Notation::Algebra}) {
    CAPTURE(text, notation);
    CHECK(parsed(text, notation) == lines);
    CHECK(file_of(text, notation).theory.warnings.empty());
  }
}

TEST_CASE("what could be a label or a slash keeps its other meanings", "[notations]") {
  CHECK(parsed("a. b.") == "a / b");
  CHECK(file_of("a. b.").theory.warnings.empty());
  CHECK(parsed("A. B\nB. ~C", Notation::Textbook) == "A ∧ B / B ∧ ¬C");
  CHECK(parsed("P1. Q1", Notation::Algebra) == "P1 ∧ Q1");
  CHECK(parsed("1. A + / B", Notation::Algebra) == "A ∨ ¬B");
  CHECK(file_of("let n = 4\n1. a + b <= n / n").theory.statements.size() == 1);
}

TEST_CASE("an overbar among letters is read only in algebra", "[notations]") {
  for (const char* text : {"\\overline{A}B \\land A", "A̅B ∧ A", "p̄q ∧ p", "S = {p̄q, p, q̄}",
                           "ĀB ∨ AB̄", "A\\bar{B} ∧ B", "x̄₁x₂ ∧ x₁", "\\bar{x}_1x_2"}) {
    INFO(text);
    CHECK_THAT(fault_of(text), ContainsSubstring("overbar"));
    CHECK(logic::styles_that_read(decode_text(text), {}) ==
          std::vector<logic::Style>{{Notation::Algebra}});
  }
  CHECK(parsed("ĀB ∨ AB̄", Notation::Algebra) == "(¬A ∧ B) ∨ (A ∧ ¬B)");
  CHECK(parsed("\\bar\\alpha \\lor \\bar q") == "¬α ∨ ¬q");
  CHECK(parsed("p̄vq̄", Notation::Textbook) == "¬p ∨ ¬q");
}

TEST_CASE("a stray word or a lost conclusion is named", "[notations]") {
  const auto [text, cause] = GENERATE(table<std::string, std::string>({
      {"a. p | ~p", "label"},
      {"A. A -> B\nB. ~B", "label"},
      {"1. P ⊃ Q\n2. ~Q // ~P", "conclusion"},
      {"rule = (p & ~p)", ":="},
      {"p ∧ ¬р", "Cyrillic"},
      {"Premises\nrain -> wet", "title"},
      {"rain\nConclusion\nrain | wet", "colon"},
      {"Solution.\np -> q", "title"},
  }));
  INFO(text);
  const logic::FormulaFile file = file_of(text);
  REQUIRE(file.theory.warnings.size() == 1);
  CHECK_THAT(file.theory.warnings[0].message, ContainsSubstring(cause));
}

TEST_CASE("prose and sums are sent to the right spelling", "[notations]") {
  CHECK(file_of("p -> q // p is the cause").theory.warnings.empty());
  for (const char* text : {"p unless q", "if p then q"}) {
    CHECK(logic::looks_like_formulas(text));
    CHECK_THAT(fault_of(text), ContainsSubstring("->"));
  }
  CHECK_THAT(fault_of("(i) p -> q (ii) p"), ContainsSubstring("label"));
  CHECK(logic::doubts_about_clauses("A + B").other_styles ==
        std::vector<logic::Style>{{Notation::Algebra}});
}

TEST_CASE("a chain of equivalences holds only if each link does", "[notations]") {
  CHECK(table_of(file_of("A ≡ B ≡ C").theory) == 0x8181);
  CHECK(table_of(file_of("A <-> B <-> C").theory) == 0x9696);
  const logic::Sentences sentences = logic::read_sentences("P ≡ Q ≡ R");
  CHECK(is_true_in({1, {{0}, {0}, {0}}}, sentences.formulas[0]));
  CHECK_FALSE(is_true_in({1, {{1}, {0}, {0}}}, sentences.formulas[0]));
}

TEST_CASE("a text that looks like another notation is offered it", "[notations]") {
  const auto [text, column, other] = GENERATE(table<std::string, std::uint32_t, Notation>({
      {"B & A'", 5, Notation::Algebra},
      {"X + X = X", 3, Notation::Algebra},
      {"A * 1 = A", 3, Notation::Algebra},
      {"p ^ q -> p", 3, Notation::Textbook},
      {"A.B -> C", 2, Notation::Textbook},
      {"p | F", 5, Notation::Textbook},
      {"!(RvS)", 3, Notation::Textbook},
      {"(R > S) & R", 4, Notation::Textbook},
      {"r & s = s & r", 7, Notation::Textbook},
  }));
  INFO(text);
  const logic::FormulaFile file = file_of(text);
  REQUIRE(file.theory.warnings.size() == 1);
  CHECK(file.theory.warnings[0].code == Code::OtherNotation);
  CHECK(file.theory.warnings[0].position.column == column);
  CHECK(file.account.other_styles == std::vector<logic::Style>{{other}});
  CHECK(file_of(text, other).theory.warnings.empty());
}

TEST_CASE("a text that one notation refuses is offered those that have its signs", "[notations]") {
  using Styles = std::vector<logic::Style>;
  CHECK(logic::styles_that_read("A + B", {}) == Styles{{Notation::Algebra}});
  CHECK(logic::styles_that_read("~Pv~Q", {}) == Styles{{Notation::Textbook}});
  CHECK(logic::styles_that_read("p q", {}).empty());
}

TEST_CASE("a guess gets a warning, and plain text none", "[notations]") {
  for (const char* text :
       {"S = {p, ¬q}", "Exercise\np -> q", "- p\n- q", "x_1 & x1", "A = (P & Q)", "a <=> b <=> c",
        "p->q,p|-q", "p ⊢ q, r", "p ⊭ q", "F := p\nG := q\nF"}) {
    INFO(text);
    CHECK(file_of(text).theory.warnings.size() == 1);
  }
  for (const char* text :
       {"(p ^ q) & r", "a + b = 1", "a + b >= c", "wet = (rain | hose)\n!wet", "F := p\nF | q",
        "rain\nrain -> wet", "p. q.", "forall i in 1..2: i > 1 -> x[i]"}) {
    INFO(text);
    CHECK(file_of(text).theory.warnings.empty());
  }
  for (const char* text : {"rain + A", "A v B", "S = A ^ B\nC = AB"}) {
    INFO(text);
    CHECK(file_of(text, Notation::Algebra).theory.warnings.size() == 1);
  }
}

TEST_CASE("a fault is placed in the text as it was typed", "[notations]") {
  CHECK_THAT(fault_of("$\\mathcal{S} = \\{ p \\lor \\to q \\}$"),
             StartsWith("1:26 expected a formula"));
  CHECK_THAT(fault_of("1. p\n2. x̄ → → q"), StartsWith("2:9 expected a formula"));
  CHECK_THAT(fault_of("p_1 ∨ … ∨ p_4"),
             StartsWith("1:7 expected a formula but found \"…\"; write"));
  CHECK_THAT(fault_of("S = {p}\nS = {q}"), StartsWith("2:1 \"S\" is defined twice"));
  CHECK_THAT(fault_of("G & p\nG := q"), StartsWith("2:1 \"G\" is used before"));
  CHECK_THAT(fault_of("p ⊢ q\nr ⊢ s"), StartsWith("2:3 this is a second conclusion"));
  CHECK_THAT(fault_of("Implies(a, b, c)"), StartsWith("1:1 Implies takes 2 arguments"));
}

TEST_CASE("names that double at each line are refused at the limit", "[notations]") {
  std::string text = "F0 := p\n";
  for (int line = 1; line < 40; ++line)
    text += filled("F@ := ", std::to_string(line)) +
            filled("F@ & F@\n", std::to_string(line - 1), std::to_string(line - 1));
  CHECK(fault_of(text).find("past the limit") != std::string::npos);
  CHECK(fault_of("A" + std::string(5000, '\''), Notation::Algebra) != "none");
}

}  // namespace notations
}  // namespace clausal::testing
