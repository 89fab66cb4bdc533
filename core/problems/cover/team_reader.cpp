#include <algorithm>

#include "formats/accents.hpp"
#include "formats/table.hpp"
#include "formats/text.hpp"
#include "problems/cover/cover.hpp"

namespace clausal::cover {
namespace {

constexpr std::string_view kYes =
    "x 1 y yes true ja wahr si sim oui vrai vero verdadero ✓ ✔ ✔️ ✅ ☑ ☒ ● •";
constexpr std::string_view kNo = "0 n no false nein falsch nao non faux falso - ✗ ✘ ❌ ☐";
constexpr std::string_view kSkillTitles =
    "skill skills abilities knows can languages expertise habilidad habilidades idiomas competence "
    "competences "
    "subject subjects qualifications competencias fahigkeiten kenntnisse";
constexpr std::string_view kNeedWords =
    "need needs needed require requires required requirement requirements wanted necessary "
    "mandatory universe cover benotigt gesucht requis requises necesarias requeridas";
/// Each may head the skills to cover, but may as well name a person or a set.
constexpr std::string_view kDoubtfulNeedTitles =
    "u all everything skills target goal elements items project job task tasks";

bool is_mark(const Cell& cell) {
  return cell.text.empty() || is_one_of(cell, kYes) || is_one_of(cell, kNo);
}
bool has_colon(const TableRow& row) {
  return !row[0].was_quoted && row[0].text.find(':') != std::string::npos;
}
bool is_skill_title(const Cell& cell) { return mentions(cell, kSkillTitles); }

/// "Needed", "Skills we need" or "All skills".
bool is_need_title(const Cell& cell) {
  const TableRow words = words_of_title(cell);
  const auto is_title_word = [](const Cell& word) {
    return is_one_of(word, kNeedWords) || is_one_of(word, kSkillTitles) ||
           is_one_of(word, kDoubtfulNeedTitles) ||
           is_one_of(word, "the we to of for set list team");
  };
  return is_one_of(cell, "allskills allelements allitems musthave universalset") ||
         is_one_of(cell, kNeedWords) ||
         (mentions(cell, kNeedWords) && std::all_of(words.begin(), words.end(), is_title_word));
}

bool is_person_title(const Cell& cell) { return is_one_of(cell, kPersonTitles); }

/// For any column but the first, where "teacher" could be a skill.
bool is_name_title(const Cell& cell) { return is_one_of(cell, "name names nombre nom nome naam"); }

/// It may title the column of names, but may as well stand for a person.
bool is_role(const Cell& cell) { return is_one_of(cell, "teacher student staff user"); }

/// "Team member, Skills" and the like, but not "Staff nurse, people skills".
bool titles_person_and_skills(const TableRow& row) {
  const TableRow words = words_of_title(row[0]);
  const auto is_title_word = [](const Cell& word) {
    return is_person_title(word) || is_one_of(word, "team full first last id");
  };
  return row.size() > 1 && mentions(row[0], kPersonTitles) && is_skill_title(row[1]) &&
         std::all_of(words.begin(), words.end(), is_title_word);
}

bool is_team_header(const TableRow& row) {
  return row.size() > 1 && !has_colon(row) &&
         ((is_person_title(row[0]) && !is_role(row[0])) ||
          std::any_of(row.begin(), row.end(), is_name_title) || titles_person_and_skills(row));
}

bool has_only_marks(const TableRow& row) {
  return !has_colon(row) && std::all_of(row.begin() + 1, row.end(), is_mark);
}

bool has_marks_below(const std::vector<TableRow>& rows) {
  return std::all_of(rows.begin() + 1, rows.end(), has_only_marks) &&
         std::any_of(rows.begin() + 1, rows.end(),
                     [](const TableRow& row) { return row.size() > 1; });
}

/// `top` is the first row as a name and skills.
HeaderGuess guess_header(const TableRow& top, const std::vector<TableRow>& rows) {
  if (top.empty() || is_need_title(top[0])) return HeaderGuess::Data;
  const bool is_titled = titles_person_and_skills(top);
  if (has_colon(rows[0])) {
    if (!is_titled || top.size() > 2) return HeaderGuess::Data;
    return is_role(top[0]) ? HeaderGuess::PerhapsData : HeaderGuess::Header;
  }
  if (top[0].text.empty() || is_one_of(top[0], "person people who") ||
      std::any_of(top.begin(), top.end(), is_name_title))
    return HeaderGuess::Header;
  if (top.size() == 1)
    return is_person_title(top[0]) ? HeaderGuess::PerhapsHeader : HeaderGuess::Data;
  if (has_marks_below(rows) && std::none_of(top.begin() + 1, top.end(), is_mark))
    return is_person_title(top[0]) || rows.size() > 3 ? HeaderGuess::Header
                                                      : HeaderGuess::PerhapsHeader;
  const std::string skill = folded(top[1].text);
  const auto has_skill = [&](const TableRow& row) {
    return std::any_of(row.begin(), row.end(),
                       [&](const Cell& cell) { return folded(cell.text) == skill; });
  };
  if (std::any_of(rows.begin() + 1, rows.end(), has_skill))
    return is_person_title(top[0]) ? HeaderGuess::PerhapsData : HeaderGuess::Data;
  if (is_titled && (!is_role(top[0]) || is_one_of(top[1], "skill skills subject subjects")))
    return HeaderGuess::Header;
  if (is_team_header(top)) return HeaderGuess::PerhapsHeader;
  const bool stands_apart = rows.size() > 1 && rows[0].size() == 2;
  return stands_apart || is_role(top[0]) || is_skill_title(top[1]) ? HeaderGuess::PerhapsData
                                                                   : HeaderGuess::Data;
}

/// Moves the column that the header calls the names to the front.
void put_names_first(std::vector<TableRow>& rows) {
  if (rows.empty() || has_colon(rows[0]) || rows[0][0].text.empty()) return;
  const auto title = std::find_if(rows[0].begin(), rows[0].end(), is_name_title);
  if (title == rows[0].end() || is_person_title(rows[0][0])) return;
  const std::ptrdiff_t column = title - rows[0].begin();
  for (TableRow& row : rows) {
    if (std::ssize(row) <= column)
      row.back().refuse(Code::MissingValue, "this row ends before its name");
    std::rotate(row.begin(), row.begin() + column, row.begin() + column + 1);
  }
}

/// Removes the columns that the header says hold no skills.
void drop_remarks(std::vector<TableRow>& rows, std::vector<Warning>& warnings) {
  if (rows.empty() || !is_team_header(rows[0])) return;
  for (std::size_t column = rows[0].size(); column-- > 1;) {
    const Cell title = rows[0][column];
    if (!is_one_of(title, "remark remarks note notes comment comments id email phone")) continue;
    warnings.push_back({title.position, "the column " + in_quotes(title.text) + " was ignored",
                        Code::IgnoredColumn});
    for (TableRow& row : rows) {
      if (column < row.size()) row.erase(row.begin() + static_cast<std::ptrdiff_t>(column));
    }
  }
}

/// People down the side and skills along the top.
bool is_table_of_marks(const std::vector<TableRow>& rows) {
  if (rows.size() < 2 || rows[0].size() < 2 || std::any_of(rows.begin(), rows.end(), has_colon))
    return false;
  const auto heads = std::span(rows[0]).subspan(1);
  if (has_marks_below(rows)) return !is_skill_title(heads[0]) || heads.size() > 1;
  if (std::any_of(heads.begin(), heads.end(), is_mark)) return false;
  return heads.size() > 1 && (rows[0][0].text.empty() || is_person_title(rows[0][0])) &&
         std::none_of(heads.begin(), heads.end(), is_skill_title);
}

class TeamReader {
 public:
  explicit TeamReader(TableReading& reading) : reading_(reading) {}

  Instance read(std::string_view text) && {
    std::vector<TableRow> rows = read_table(text, ", ");
    drop_titles(rows, is_team_header, team_.warnings, reading_);
    is_delimited_ =
        std::any_of(rows.begin(), rows.end(), [](const TableRow& row) { return row.size() > 1; }) ||
        text.find(",\n") != std::string_view::npos;
    const bool has_header = !rows.empty() && settle_header(rows);
    if (has_header) {
      put_names_first(rows);
      drop_remarks(rows, team_.warnings);
    }
    if (has_header && is_table_of_marks(rows)) {
      reading_.remark("as a table of marks");
      read_marks(rows);
    } else {
      if (has_header) warn_of_other_columns(rows[0]);
      read_lists(std::span(rows).subspan(has_header ? 1 : 0));
    }
    for (Need& need : team_.needs) need.is_required = need.is_required || !lists_needs_;
    if (team_.candidates.empty())
      throw InputError(Code::EmptyInput, {},
                       "there is nobody here; a row looks like \"Ana: welding, first aid\"");
    const std::size_t people = team_.candidates.size();
    reading_.summary = with_commas(people) + (people == 1 ? " person, " : " people, ") +
                       counted(team_.needs.size(), "skill");
    return std::move(team_);
  }

 private:
  void read_marks(const std::vector<TableRow>& rows) {
    const TableRow& heads = rows[0];
    for (const Cell& head : std::span(heads).subspan(1)) skill_of(head);
    for (const TableRow& row : std::span(rows).subspan(1)) {
      TableRow marked = {row[0]};
      for (std::size_t column = 1; column < row.size(); ++column) {
        if (column >= heads.size())
          row[column].refuse(Code::ExtraValue, "this column has no skill at its head");
        if (!is_mark(row[column]))
          row[column].refuse(Code::BadCell, "expected a mark for the skill " +
                                                in_quotes(heads[column].text) +
                                                ", such as x, yes or no, but found " +
                                                in_quotes(row[column].text));
        if (is_one_of(row[column], kYes)) marked.push_back(heads[column]);
      }
      add(marked);
    }
  }

  bool settle_header(const std::vector<TableRow>& rows) {
    const HeaderGuess guess = guess_header(name_and_skills(rows[0]), rows);
    const bool can_be_data = guess != HeaderGuess::Header || !has_marks_below(rows);
    return reading_.has_header(guess, rows[0][0].position, can_be_data ? "a person" : "",
                               team_.warnings);
  }

  void warn_of_other_columns(const TableRow& header) {
    if (std::none_of(header.begin(), header.end(), is_skill_title)) return;
    for (const Cell& title : std::span(header).subspan(1)) {
      if (!title.text.empty() && !is_skill_title(title))
        team_.warnings.push_back({title.position,
                                  "the column " + in_quotes(title.text) + " was read as skills",
                                  Code::AmbiguousText});
    }
  }

  void read_lists(std::span<const TableRow> rows) {
    for (const TableRow& given : rows) {
      const TableRow row = name_and_skills(given);
      if (row.empty()) continue;
      add(row);
      for (const Cell& cell : row) {
        if ((looks_like_syntax(cell) || is_one_of(cell, "none n/a")) &&
            !std::exchange(has_odd_name_, true))
          team_.warnings.push_back(
              {cell.position, in_quotes(cell.text) + " was read as the name of a person or a skill",
               Code::AmbiguousText});
      }
    }
    const auto is_marked = [](const TableRow& row) {
      return row.size() > 2 && has_only_marks(row);
    };
    if (const auto marked = std::find_if(rows.begin(), rows.end(), is_marked); marked != rows.end())
      team_.warnings.push_back(
          {(*marked)[1].position,
           "these marks were read as skills; a table of marks needs a header that names the skills",
           Code::AmbiguousText});
  }

  TableRow name_and_skills(const TableRow& row) {
    if (!has_colon(row) && !is_delimited_) return split(row[0]);
    const std::size_t colon = has_colon(row) ? row[0].text.find(':') : std::string::npos;
    TableRow cells = {has_colon(row) ? row[0].part(0, colon) : row[0]};
    const auto add_parts = [&](Cell cell, std::string_view separators) {
      cell.was_quoted = false;
      for (Cell& skill : split(cell, separators)) cells.push_back(std::move(skill));
    };
    if (has_colon(row)) add_parts(row[0].part(colon + 1), is_delimited_ ? "," : " ");
    if (!is_delimited_ && cells.size() > 2 && cells[1].text.size() > 2 && !cells[1].was_quoted &&
        reading_.remark("each word is a skill"))
      team_.warnings.push_back({cells[1].position,
                                "there are no commas, so each word was read as a skill; put a "
                                "skill of several words in quotes",
                                Code::AmbiguousText});
    for (const Cell& cell : std::span(row).subspan(1)) add_parts(cell, ",");
    return cells;
  }

  Need& skill_of(const Cell& cell) {
    const auto [entry, is_new] = skills_.try_emplace(folded(cell.text), team_.needs.size());
    if (is_new) team_.needs.push_back({cell.text, {}, false});
    return team_.needs[entry->second];
  }

  /// Warns where the name leaves a doubt. Such a list then counts only on top.
  bool lists_needs(const Cell& name) {
    if (is_need_title(name)) return true;
    const bool may_be_title = is_one_of(name, kDoubtfulNeedTitles);
    if (name.was_quoted ||
        (!may_be_title && !mentions(name, kNeedWords) && !mentions(name, "skills")))
      return false;
    const bool is_taken = may_be_title && team_.candidates.empty() && !lists_needs_;
    if (!std::exchange(has_doubted_needs_, true))
      team_.warnings.push_back(
          {name.position,
           in_quotes(name.text) +
               (is_taken ? " was read as the skills to cover; if it is a person, use another name"
                         : " was read as a person; for the skills to cover, write \"needed:\""),
           Code::AmbiguousText});
    return is_taken;
  }

  /// The name, and then the skills.
  void add(const TableRow& row) {
    if (row[0].text.empty())
      row[0].refuse(Code::MissingValue, "expected a name but found an empty cell");
    const bool is_needs = lists_needs(row[0]);
    reading_.show(row[0].position.line, [&] {
      std::string text = row[0].text + ":";
      for (std::size_t at = 1; at < row.size(); ++at)
        text.append(at == 1 ? " " : ", ").append(row[at].text);
      return text;
    });
    lists_needs_ = lists_needs_ || is_needs;
    if (!is_needs && people_.try_emplace(row[0].text, people_.size()).second)
      team_.candidates.push_back(row[0].text);
    for (const Cell& cell : std::span(row).subspan(1)) {
      Need& need = skill_of(cell);
      need.is_required = need.is_required || is_needs;
      if (!is_needs) need.met_by.push_back(people_[row[0].text]);
    }
  }

  TableReading& reading_;
  Instance team_;
  std::map<std::string, std::size_t> people_;
  std::map<std::string, std::size_t> skills_;
  bool is_delimited_ = false;
  bool lists_needs_ = false;
  bool has_odd_name_ = false;
  bool has_doubted_needs_ = false;
};

}  // namespace

Instance read_team(std::string_view text, TableReading& reading) {
  return TeamReader(reading).read(text);
}

Instance read_team(std::string_view text) {
  TableReading reading;
  return read_team(text, reading);
}

}  // namespace clausal::cover
