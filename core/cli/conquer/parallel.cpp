#include "cli/conquer/parallel.hpp"

#include <sys/wait.h>
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

#include <algorithm>
#include <cstdio>
#include <cstdlib>

#include "cnf/input_error.hpp"
#include "formats/text.hpp"

namespace clausal::cli {
namespace {

constexpr std::string_view kJobEnded = "clausal-job-ended ";

/// Or just its name, for the path to find, where the system does not tell.
std::string own_program() {
#ifdef __APPLE__
  char path[PATH_MAX];
  std::uint32_t size = sizeof path;
  if (_NSGetExecutablePath(path, &size) != 0) return "clausal";
#else
  const char* const path = "/proc/self/exe";
#endif
  std::error_code error;
  const std::filesystem::path program = std::filesystem::canonical(path, error);
  return error ? "clausal" : program.string();
}

/// Short options may be bundled, and long ones cut short and written in any case.
bool may_name_hosts(std::string_view option) {
  if (!option.starts_with("--"))
    return option.starts_with('-') && option.find_first_of("SJ") != kNowhere;
  const std::string name = lower_case(option.substr(2));
  return name.starts_with("sshl") || name.starts_with("slf") || name.starts_with("prof");
}

/// Without hosts, parallel would warn of the file that is meant for them.
bool may_have_hosts(const std::vector<std::string>& options) {
  const char* const variable = std::getenv("PARALLEL");
  std::string_view defaults = variable != nullptr ? variable : "";
  for (auto word = take_word(defaults); !word.empty(); word = take_word(defaults)) {
    if (may_name_hosts(word)) return true;
  }
  return std::any_of(options.begin(), options.end(), may_name_hosts);
}

/// A host does not get the two variables, and so uses its own program and its copy of the formula.
/// The script is for `sh`, whichever shell the user has there.
std::string job_command(const std::string& formula_name) {
  return R"(sh -c '"${CLAUSAL_PROGRAM:-clausal}" solve-cube "${CLAUSAL_FORMULA:-)" + formula_name +
         R"(}" --cube="$1" && echo ")" + std::string(kJobEnded) + R"($1"' sh {})";
}

}  // namespace

void require_gnu_parallel() {
  std::string banner;
  int status = -1;
  if (FILE* const output = popen("parallel --version </dev/null 2>/dev/null", "r")) {
    for (int c = std::fgetc(output); c != EOF; c = std::fgetc(output))
      banner += static_cast<char>(c);
    status = pclose(output);
  }
  if (banner.starts_with("GNU parallel")) return;
  const bool is_missing = WIFEXITED(status) && WEXITSTATUS(status) == 127;
  throw Refusal(Code::ToolFailed,
                std::string("conquer needs GNU parallel, and ") +
                    (is_missing ? "there is no `parallel` on the path"
                                : "`parallel --version` does not say that it is; moreutils has "
                                  "another program of that name") +
                    "; install the package `parallel`");
}

std::vector<std::string> prepare_parallel(const std::filesystem::path& formula,
                                          const std::vector<std::string>& options) {
  std::vector<std::string> arguments = {"parallel"};
  if (may_have_hosts(options)) {
    // Parallel quotes the name, but then runs each line of its copying as a command of its own.
    if (formula.string().find('\n') != kNowhere)
      throw Refusal(Code::BadOption, "with hosts, the state folder's path must have no line break");
    // What follows "/./" is the name that the file gets on a host.
    arguments.emplace_back("--basefile");
    arguments.push_back(formula.parent_path() / "." / formula.filename());
  }
  arguments.insert(arguments.end(), options.begin(), options.end());
  arguments.emplace_back("--");
  arguments.push_back(job_command(formula.filename()));
  setenv("CLAUSAL_PROGRAM", own_program().c_str(), /*overwrite=*/0);
  setenv("CLAUSAL_FORMULA", formula.c_str(), /*overwrite=*/1);
  return arguments;
}

std::optional<std::string> cube_of_ended_job(std::string_view line) {
  const std::size_t start = line.rfind(kJobEnded);
  if (start == kNowhere) return std::nullopt;
  return std::string(trimmed(line.substr(start + kJobEnded.size())));
}

bool is_failure_of_parallel(int exit_code) { return exit_code == 255; }

}  // namespace clausal::cli
