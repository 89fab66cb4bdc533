#include "formats/dimacs_scanner.hpp"

#include <algorithm>
#include <utility>

#include "formats/limits.hpp"
#include "formats/other_formats.hpp"
#include "formats/text.hpp"

namespace clausal {
namespace {

/// A browser switches to a function's optimised code only between calls. So the hot loops are
/// functions of their own, which take a piece at a time.
constexpr std::size_t kPieceBytes = 16'384;

[[gnu::noinline]] std::uint32_t count_in(std::string_view piece, char wanted) {
  std::uint32_t count = 0;
  for (const char c : piece) count += c == wanted ? 1 : 0;
  return count;
}

bool starts_comment(char c) { return c == 'c' || c == 'C'; }

/// As in `1 2 0c first`.
bool is_zero_with_comment(std::string_view text) {
  return text.size() > 1 && text[0] == '0' &&
         (starts_comment(text[1]) || text[1] == '#' || text.starts_with("0//"));
}

/// Whether `line` is whole numbers of which the last is 0.
bool is_closed_clause(std::string_view line) {
  std::string_view last;
  for (auto word = take_word(line); !word.empty(); word = take_word(line)) {
    if (is_zero_with_comment(word)) return true;
    if (!is_integer(word)) return false;
    last = word;
  }
  return last == "0";
}

bool is_header(std::string_view line) {
  const std::string_view first = take_word(line);
  if (first != "p" && first != "P") return false;
  return lower_case(take_word(line)) == "cnf" || is_integer(take_word(line));
}

class Scanner {
 public:
  Scanner(std::string_view text, const DimacsOptions& options)
      : text_(text), locate_(options.locate_clauses) {}

  DimacsScan run() && {
    skip_title();
    reserve();
    while (at_ < text_.size()) {
      const std::size_t pause = std::min(at_ + kPieceBytes, text_.size());
      scan_numbers(pause);
      if (at_ < pause) scan_other();
    }
    end_line();
    settle_names();
    return std::move(scan_);
  }

 private:
  [[noreturn]] void fail(Code code, std::string_view where, const std::string& message) const {
    throw InputError(code, Locator(text_).of(where), message);
  }
  void warn(Code code, std::string_view where, const std::string& fault,
            const std::string& reading) {
    scan_.warn(code, Locator(text_).of(where), fault, reading);
  }
  std::size_t offset_of(std::string_view part) const {
    return static_cast<std::size_t>(part.data() - text_.data());
  }

  /// An ordinary file has a space for each literal and a line for each clause. Counting those is
  /// far cheaper than copying the lists again and again as they grow.
  void reserve() {
    std::size_t spaces = 0;
    std::size_t lines = 1;
    for (std::size_t at = 0; at < text_.size(); at += kPieceBytes) {
      spaces += count_in(text_.substr(at, kPieceBytes), ' ');
      lines += count_in(text_.substr(at, kPieceBytes), '\n');
    }
    const std::size_t most = text_.size() / 3;
    scan_.literals.reserve(std::min(spaces, most));
    scan_.zeros.reserve(std::min(lines, most / 2));
    scan_.zero_offsets.reserve(scan_.zeros.capacity());
  }

  /// Other text is a title only if a header follows it before any clause does.
  void skip_title() {
    std::string_view title;
    for (std::size_t at = 0; at < text_.size(); at += rest_of_line(text_, at).size() + 1) {
      const std::string_view line = trimmed(rest_of_line(text_, at));
      if (line.empty() || starts_comment(line[0])) continue;
      if (is_closed_clause(line)) return;
      if (is_header(line)) {
        if (title.empty()) return;
        warn(Code::SkippedText, title, "the text above the header is not a comment",
             "it is taken as a title");
        at_ = at;
        return;
      }
      if (title.empty()) title = line;
    }
  }

  /// The hot loop: spaces and numbers, up to the first thing that is neither, or to `pause`.
  [[gnu::noinline]] void scan_numbers(std::size_t pause) {
    const char* const start = text_.data();
    const char* const end = start + text_.size();
    const char* next = start + at_;
    while (next < start + pause) {
      if (is_space(*next)) {
        if (*next++ == '\n') end_line();
        continue;
      }
      const char* const digits = next + (*next == '-' || *next == '+' ? 1 : 0);
      const char* past = digits;
      std::uint64_t number = 0;
      for (; past != end && is_digit(*past) && number <= kMaxVariables; ++past) {
        number = number * 10 + static_cast<std::uint64_t>(*past - '0');
      }
      const bool whole_word = past != digits && (past == end || is_space(*past));
      if (!whole_word || number > kMaxVariables || (number == 0 && digits != next)) break;
      last_number_end_ = static_cast<std::uint32_t>(past - start);
      if (number == 0) {
        add_zero();
      } else {
        add_literal(Lit::of(static_cast<Var>(number - 1), *next != '-'), next - start);
      }
      next = past;
    }
    at_ = static_cast<std::size_t>(next - start);
  }

  std::uint32_t literal_count() const { return static_cast<std::uint32_t>(scan_.literals.size()); }

  void add_literal(Lit lit, std::ptrdiff_t offset) {
    if (lit.var() >= scan_.used_variables) {
      scan_.used_variables = lit.var() + 1;
      if (scan_.header && lit.var() >= scan_.header->variables && !scan_.first_undeclared) {
        scan_.first_undeclared = static_cast<std::size_t>(offset);
      }
    }
    scan_.literals.push_back(lit);
    if (locate_) scan_.literal_offsets.push_back(static_cast<std::uint32_t>(offset));
    line_is_open_ = true;
  }

  void add_zero() {
    auto& open = scan_.open_line_ends;
    // A 0 on the next line closes the clause in either reading.
    if (!open.empty() && open.back().literals == literal_count()) open.pop_back();
    scan_.zeros.push_back(literal_count());
    scan_.zero_offsets.push_back(last_number_end_);
    line_is_open_ = false;
  }

  void end_line() {
    if (line_is_open_) scan_.open_line_ends.push_back({literal_count(), last_number_end_});
    line_is_open_ = false;
  }

  bool at_line_start() const {
    const std::size_t before = text_.substr(0, at_).find_last_not_of(" \t\v\f");
    return before == std::string_view::npos || text_[before] == '\n';
  }

  void scan_other() {
    if (is_zero_with_comment(text_.substr(at_))) {
      last_number_end_ = static_cast<std::uint32_t>(++at_);
      add_zero();
      return;
    }
    const std::string_view line = rest_of_line(text_, at_);
    std::string_view rest = line;
    const std::string_view word = take_word(rest);
    const bool first = at_line_start();
    // In `1 c 2 0` the c is more likely a slip than a comment, and skipping it would join clauses.
    const bool inside_clause = line_is_open_ && (word.size() > 1 || is_closed_clause(rest));
    at_ += line.size();
    if (starts_comment(word[0]) && !inside_clause) {
      read_comment(rest);
    } else if (first && (word == "p" || word == "P")) {
      read_header(line);
    } else if (word == "%" && trimmed(rest).size() <= 1) {
      skip_trailer(word);
    } else if (word.starts_with('#') || word.starts_with("//")) {
      if (!std::exchange(saw_foreign_comment_, true)) {
        warn(Code::SkippedText, word, "DIMACS comments start with c",
             "this one is skipped all the same");
      }
    } else {
      refuse(word, first ? line : std::string_view());
    }
  }

  void read_comment(std::string_view comment) {
    if (scan_.counting.read(comment)) return;
    if (auto named = name_comment(comment)) {
      named->place = literal_count();
      name_comments_.push_back(*named);
    }
  }

  void settle_names() {
    keep_true_names(name_comments_,
                    std::max(scan_.used_variables, scan_.header ? scan_.header->variables : 0));
    for (const NameComment& comment : name_comments_) {
      scan_.names[comment.var] = comment.name;
      if (comment.form != NameComment::Form::Own) scan_.has_foreign_names = true;
    }
  }

  void read_header(std::string_view line) {
    std::string_view rest = line.substr(1);
    const std::string_view format = take_word(rest);
    if (lower_case(format) != "cnf") {
      fail(is_other_header(format) ? Code::OtherFormat : Code::BadHeader, line,
           explain_other_header(format));
    }
    // Some tools copy the header to below their own comments.
    if (scan_.header && scan_.literals.empty() && scan_.zeros.empty() &&
        trimmed(line) == trimmed(rest_of_line(text_, scan_.header->offset)))
      return;
    if (std::exchange(scan_.says_cnf, true)) {
      fail(Code::BadHeader, line, "this is a second header; give one formula at a time");
    }
    if (!scan_.literals.empty() || !scan_.zeros.empty()) {
      fail(Code::BadHeader, line, "the header must come before the clauses");
    }
    const std::string_view variables = take_word(rest);
    const std::string_view clauses = take_word(rest);
    const auto is_count = [](std::string_view word) {
      return is_integer(word) && is_digit(word[0]);
    };
    if (is_count(variables) && saturated_number(variables) > kMaxVariables) {
      fail(Code::PastLimit, variables,
           "the header declares more variables than the limit of " + with_commas(kMaxVariables));
    }
    if (!is_count(variables) || !is_count(clauses)) {
      if (is_closed_clause(rest))
        fail(Code::BadHeader, line, "expected the header \"p cnf VARIABLES CLAUSES\"");
      warn(Code::BadHeader, line, "the header should be \"p cnf VARIABLES CLAUSES\"",
           "the clauses are read without it");
      return;
    }
    scan_.header = {offset_of(line), static_cast<Var>(saturated_number(variables)),
                    saturated_number(clauses)};
    // Clauses may follow on the same line, as when a paste has lost its line ends.
    rest = trimmed(rest);
    if (!rest.empty() && is_digit(rest[0]) && (rest[0] == '0' || !is_closed_clause(rest))) {
      fail(Code::BadHeader, rest,
           "expected nothing after \"p cnf VARIABLES CLAUSES\" but found " + in_quotes(rest));
    }
    at_ = offset_of(clauses) + clauses.size();
  }

  /// SATLIB ends its files with `%` and `0`. Clauses after that would be dropped unseen.
  void skip_trailer(std::string_view percent) {
    for (at_ = offset_of(percent) + 1; at_ < text_.size(); ++at_) {
      const std::string_view line = trimmed(rest_of_line(text_, at_));
      if (!line.empty() && line != "0" && !starts_comment(line[0])) {
        fail(Code::UnexpectedToken, line,
             "the formula ends at the \"%\" on line " +
                 std::to_string(Locator(text_).of(percent).line) + ", but more follows");
      }
      if (std::string_view rest = line; !line.empty() && starts_comment(take_word(rest)[0]))
        scan_.counting.read(rest);
      at_ += rest_of_line(text_, at_).size();
    }
  }

  [[noreturn]] void refuse_large_weight(std::string_view word) const {
    throw MayBeWcnf(Code::PastLimit, Locator(text_).of(word),
                    "the literal " + in_quotes(word) + " is past the limit of " +
                        counted(kMaxVariables, "variable") +
                        "; if it is a weight, this is MaxSAT (WCNF)");
  }

  /// `line` is empty unless `word` starts it.
  [[noreturn]] void refuse(std::string_view word, std::string_view line) const {
    if (is_integer(word)) {
      if (word.find_first_of("123456789") != std::string_view::npos) {
        if (!scan_.says_cnf && !line.empty() && is_digit(word[0])) refuse_large_weight(word);
        refuse_large_variable(text_, word);
      }
      fail(Code::BadNumber, word,
           in_quotes(word) + " is not a literal; variables count from 1, and 0 ends a clause");
    }
    if (const auto explanation = explain_other_line(line)) {
      fail(is_opb_line(line) ? Code::LooksLikeOpb : Code::OtherFormat, word, *explanation);
    }
    std::string message = "expected a whole number but found " + in_quotes(word);
    if (word == "O" || word == "o") message += " (a letter, not the digit 0)";
    if (word == "-") message += "; write the minus sign and its number without a space";
    if (word.find_first_of(",;") != std::string_view::npos) {
      message += "; separate literals with spaces";
    }
    fail(Code::UnexpectedToken, word, message);
  }

  std::string_view text_;
  bool locate_;
  std::size_t at_ = 0;
  std::uint32_t last_number_end_ = 0;
  bool line_is_open_ = false;
  bool saw_foreign_comment_ = false;
  std::vector<NameComment> name_comments_;
  DimacsScan scan_;
};

}  // namespace

DimacsScan scan_dimacs(std::string_view text, const DimacsOptions& options) {
  return Scanner(text, options).run();
}

void refuse_large_variable(std::string_view text, std::string_view word) {
  throw InputError(Code::PastLimit, Locator(text).of(word),
                   "the literal " + in_quotes(word) + " is past the limit of " +
                       counted(kMaxVariables, "variable"));
}

}  // namespace clausal
