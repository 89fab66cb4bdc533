// The second half of the DIMACS reader: it decides where the clauses end, and says so wherever
// the text leaves room for doubt.

#include <algorithm>

#include "formats/clause_lists.hpp"
#include "formats/dimacs_scanner.hpp"
#include "formats/text.hpp"
#include "formats/wcnf_doubts.hpp"

namespace clausal {
namespace {

bool is_on_earlier_line(const Warning& a, const Warning& b) {
  return a.position.line < b.position.line;
}

class Interpreter {
 public:
  Interpreter(std::string_view text, DimacsScan scan)
      : text_(text), scan_(std::move(scan)), ends_(scan_.zeros), offsets_(scan_.zero_offsets) {}

  AnnotatedDimacs run(const DimacsOptions& options) && {
    const bool has_header = scan_.header.has_value();
    if (!has_header && scan_.literals.empty() && ends_.empty()) {
      throw InputError(Code::EmptyInput, {},
                       "there are no clauses here; a clause looks like \"1 -2 3 0\"");
    }
    if (is_clause_per_line()) {
      end_clauses_at_line_ends();
    } else {
      end_clauses_at_zeros();
    }
    if (has_header) drop_stray_zeros();
    if (!has_header || scan_.header->clauses != ends_.size()) warn_of_unconfirmed_reading();
    if (scan_.first_undeclared) {
      warn(Code::HeaderMismatch, *scan_.first_undeclared,
           "the header declares " + counted(scan_.header->variables, "variable") +
               " but the clauses use " + with_commas(scan_.used_variables),
           "all are read");
    }
    if (options.strict && !scan_.warnings.empty()) refuse_first_warning();

    DimacsFile file;
    if (options.locate_clauses) file.ranges = ranges();
    const Var variables = std::max(scan_.used_variables, has_header ? scan_.header->variables : 0);
    file.cnf = Cnf(variables, std::move(scan_.literals), std::move(ends_));
    file.names = std::move(scan_.names);
    file.warnings = std::move(scan_.warnings);
    const auto doubt = scan_.says_cnf ? std::nullopt : doubt_soft_clauses(text_, file.cnf);
    if (doubt) file.warnings.push_back(*doubt);
    std::stable_sort(file.warnings.begin(), file.warnings.end(), is_on_earlier_line);
    return {std::move(file), scan_.counting.terms(text_, variables), scan_.has_foreign_names, false,
            doubt.has_value()};
  }

 private:
  void warn(Code code, std::size_t offset, const std::string& fault,
            const std::string& reading = {}) {
    scan_.warn(code, Locator(text_).at(offset), fault, reading);
  }

  [[noreturn]] void refuse_first_warning() const {
    const auto first =
        std::min_element(scan_.warnings.begin(), scan_.warnings.end(), is_on_earlier_line);
    throw InputError(first->code, first->position,
                     scan_.faults[static_cast<std::size_t>(first - scan_.warnings.begin())]);
  }

  bool is_empty(std::size_t clause) const {
    return ends_[clause] == (clause == 0 ? 0 : ends_[clause - 1]);
  }
  bool last_clause_is_open() const {
    return scan_.literals.size() > (ends_.empty() ? 0 : ends_.back());
  }

  bool is_clause_per_line() const {
    if (scan_.open_line_ends.empty()) return false;
    if (ends_.empty()) return true;
    if (!scan_.header) return false;
    std::size_t final_zeros = 0;
    while (!last_clause_is_open() && is_empty(ends_.size() - 1 - final_zeros)) ++final_zeros;
    const auto fits = [&](std::size_t clauses) {
      return scan_.header->clauses <= clauses && clauses <= scan_.header->clauses + final_zeros;
    };
    return !fits(ends_.size() + (last_clause_is_open() ? 1 : 0)) &&
           fits(ends_.size() + scan_.open_line_ends.size());
  }

  void end_clauses_at_line_ends() {
    auto& open = scan_.open_line_ends;
    warn(Code::MissingTerminator, open[0].offset,
         (open.size() == 1 ? "this line has no final 0"
                           : counted(open.size(), "line") + " have no final 0"),
         "each line is read as one clause");
    for (const ClauseBreak end : open) {
      ends_.push_back(end.literals);
      offsets_.push_back(end.offset);
    }
    // Literal counts and offsets rise together, so the two lists sort into the same order.
    const auto added = static_cast<std::ptrdiff_t>(open.size());
    std::inplace_merge(ends_.begin(), ends_.end() - added, ends_.end());
    std::inplace_merge(offsets_.begin(), offsets_.end() - added, offsets_.end());
    open.clear();
  }

  void end_clauses_at_zeros() {
    if (!last_clause_is_open()) return;
    const ClauseBreak end = scan_.open_line_ends.back();
    scan_.open_line_ends.pop_back();
    warn(Code::MissingTerminator, end.offset, "the last clause has no final 0",
         "it is read as it stands");
    ends_.push_back(end.literals);
    offsets_.push_back(end.offset);
  }

  void drop_stray_zeros() {
    std::optional<std::uint32_t> stray;
    while (ends_.size() > scan_.header->clauses && is_empty(ends_.size() - 1)) {
      stray = offsets_.back() - 1;
      ends_.pop_back();
      offsets_.pop_back();
    }
    if (stray)
      warn(Code::SkippedText, *stray, "this 0 comes after the last clause of the header",
           "it is ignored");
  }

  /// With no matching count to confirm it, a wrapped or empty clause may be a slip.
  void warn_of_unconfirmed_reading() {
    if (scan_.header) {
      warn(Code::HeaderMismatch, scan_.header->offset,
           "the header announces " + counted(scan_.header->clauses, "clause") +
               " but the text has " + with_commas(ends_.size()),
           "all are read");
    } else {
      warn(Code::MissingHeader, 0, "there is no \"p cnf\" header with counts",
           "found " + counted(scan_.used_variables, "variable") + " and " +
               counted(ends_.size(), "clause"));
    }
    if (!scan_.open_line_ends.empty()) {
      warn(Code::MissingTerminator, scan_.open_line_ends[0].offset,
           "this line has no final 0, so its clause goes on in the next line");
    }
    for (std::size_t clause = 0; clause < ends_.size(); ++clause) {
      if (!is_empty(clause)) continue;
      warn(Code::EmptyClause, offsets_[clause] - 1,
           "this 0 is an empty clause, which nothing can satisfy");
      break;
    }
  }

  std::vector<TextRange> ranges() const {
    std::vector<TextRange> found(ends_.size());
    for (std::size_t clause = 0; clause < ends_.size(); ++clause) {
      const std::uint32_t first = clause == 0 ? 0 : ends_[clause - 1];
      found[clause] = {is_empty(clause) ? offsets_[clause] - 1 : scan_.literal_offsets[first],
                       offsets_[clause]};
    }
    return found;
  }

  std::string_view text_;
  DimacsScan scan_;
  // The zeros are the first guess at the clause ends, and are corrected in place.
  std::vector<std::uint32_t>& ends_;
  std::vector<std::uint32_t>& offsets_;
};

}  // namespace

DimacsFile read_dimacs(std::string_view text, const DimacsOptions& options) {
  return read_annotated_dimacs(text, options).file;
}

AnnotatedDimacs read_annotated_dimacs(std::string_view text, const DimacsOptions& options) {
  if (const auto offset = find_clause_lists(text))
    return {.file = read_clause_lists(text, *offset), .has_lists = true};
  return Interpreter(text, scan_dimacs(text, options)).run(options);
}

}  // namespace clausal
