#include "api/problems/opening.hpp"

#include "api/common/conversions.hpp"
#include "api/common/understanding.hpp"
#include "api/input/source.hpp"

namespace clausal::api {
namespace {

contract::OtherReading reading_with(const TableChoices& choice) {
  contract::OtherReading other;
  other.options.first_row = choice.first_row;
  other.options.graph_form = choice.graph_form;
  if (choice.first_row) {
    other.label = choice.first_row == FirstRow::Header ? "Read the first row as a header"
                                                       : "Read the first row as data";
  } else if (choice.graph_form == GraphForm::Matrix) {
    other.label = "Read as a matrix";
  } else {
    other.label = choice.graph_form == GraphForm::Edges ? "Read as a list of edges"
                                                        : "Read as lists of neighbours";
  }
  return other;
}

contract::Understanding understanding_of_table(const TableReading& reading) {
  contract::Understanding understanding{.reading = reading.summary,
                                        .is_plain = reading.remarks.empty()};
  for (const std::string& remark : reading.remarks) *understanding.reading += "; " + remark;
  for (const TableChoices& other : reading.others) offer(understanding, reading_with(other));
  if (reading.most_rows > 0) {
    understanding.parsed = converted(reading.rows, [](const ShownRow& row) {
      return contract::ParsedLine{row.line, row.text};
    });
    understanding.parsed_count = reading.row_count;
  }
  return understanding;
}

/// Those of the reader's other readings with which `open` succeeds.
template <typename Open>
std::vector<contract::OtherReading> readings_that_mend(const TableReading& failed, Open open) {
  std::vector<contract::OtherReading> others;
  for (const TableChoices& other : failed.others) {
    TableReading trial{failed.choices};
    if (other.first_row) trial.choices.first_row = other.first_row;
    if (other.graph_form) trial.choices.graph_form = other.graph_form;
    try {
      open(trial);
      others.push_back(reading_with(other));
    } catch (const InputError&) {
      continue;
    }
  }
  return others;
}

OpenedProblem open_text(std::string_view text, const contract::ProblemSettings& settings,
                        bool blames, bool shows_rows) {
  constexpr std::uint64_t kHighestLimit = 1'000'000'000;
  ProblemOptions options{.limit = {}, .blames = blames, .method = settings.method};
  if (settings.limit) options.limit = std::min(*settings.limit, kHighestLimit);
  const auto open = [&](TableReading& reading) {
    return contract::row_of(kProblemKinds, settings.problem).open(text, settings, options, reading);
  };
  TableReading reading{{settings.first_row, settings.graph_form}, shows_rows ? kMostShownLines : 0};
  try {
    std::unique_ptr<OpenProblem> problem = open(reading);
    return {std::move(problem), understanding_of_table(reading), {}};
  } catch (const InputError& error) {
    if (error.code() == Code::PastLimit) throw;
    std::vector<contract::OtherReading> others = readings_that_mend(reading, open);
    if (others.empty()) throw;
    throw Misreading(error, "", std::move(others));
  }
}

}  // namespace

OpenedProblem open_problem(contract::ProblemSettings& settings, bool blames, bool shows_rows) {
  const Source source(std::move(settings.input), settings);
  OpenedProblem opened = source.read(
      [&](std::string_view text) { return open_text(text, settings, blames, shows_rows); });
  opened.warnings = to_contract(opened.problem->warnings());
  source.tell(opened.understanding, opened.warnings);
  return opened;
}

}  // namespace clausal::api
