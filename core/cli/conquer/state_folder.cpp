#include "cli/conquer/state_folder.hpp"

#include <fcntl.h>

#include <cerrno>
#include <cstring>

#include "api/cubes/cubes_job.hpp"
#include "cli/files.hpp"
#include "formats/text.hpp"

namespace clausal::cli {
namespace {

constexpr const char* kManifestFile = "clausal-state";
constexpr const char* kLockFile = "clausal-lock";
constexpr const char* kDraftFile = "clausal-draft";
constexpr const char* kCubesFile = "cubes";
constexpr const char* kOpenCubesFile = "open-cubes";
constexpr const char* kAnswersFile = "answers";

std::string lines_of_cubes(const Cnf& cubes) {
  std::string text;
  for (const LitSpan cube : cubes) text.append(api::text_of_cube(cube)).append("\n");
  return text;
}

}  // namespace

StateFolder::StateFolder(const std::string& path, const std::string& dimacs, int depth)
    : name_(path), digest_(digest_of(dimacs)) {
  try {
    std::filesystem::create_directories(path);
    folder_ = std::filesystem::canonical(path);
    require_own_or_empty();
    lock();
    const std::string manifest =
        "version 1\nformula " + digest_ + "\ndepth " + std::to_string(depth) + "\n";
    if (std::filesystem::exists(folder_ / kManifestFile)) {
      require_same_run(manifest);
    } else {
      replace(folder_ / kManifestFile, manifest);
    }
  } catch (const std::filesystem::filesystem_error& error) {
    refuse_writing(error.code().message());
  }
  replace(formula_path(), dimacs);
  answers_.open(folder_ / kAnswersFile, std::ios::app);
  if (!answers_) refuse_writing(std::strerror(errno));
}

void StateFolder::refuse_writing(const std::string& reason) const {
  throw Refusal(Code::CannotWrite, "cannot write to the state folder " + name_ + ": " + reason);
}

/// A run that was killed before it had a manifest has left at most its lock and a draft.
void StateFolder::require_own_or_empty() const {
  bool has_other_file = false;
  for (const auto& entry : std::filesystem::directory_iterator(folder_)) {
    const std::filesystem::path name = entry.path().filename();
    has_other_file = has_other_file || (name != kLockFile && name != kDraftFile);
  }
  if (has_other_file && !std::filesystem::exists(folder_ / kManifestFile))
    throw Refusal(Code::ForeignState,
                  name_ + " has other files, and is no state folder; name a new or an empty one");
}

/// This kind of lock ends with the process, however that ends, and no child inherits it.
void StateFolder::lock() {
  lock_.reset(open((folder_ / kLockFile).c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0666));
  if (lock_.number() < 0) refuse_writing(std::strerror(errno));
  if (lockf(lock_.number(), F_TLOCK, 0) == 0) return;
  if (errno != EACCES && errno != EAGAIN) refuse_writing(std::strerror(errno));
  throw Refusal(Code::StateInUse, "another run is using the state folder " + name_);
}

void StateFolder::require_same_run(const std::string& manifest) const {
  const std::string stored = read_file(folder_ / kManifestFile);
  std::size_t at = 0;
  for (const std::string_view what : {"version", "formula", "depth"}) {
    const std::string_view wanted = rest_of_line(manifest, at);
    const std::string_view found = rest_of_line(stored, std::min(at, stored.size()));
    if (found != wanted)
      throw Refusal(Code::ForeignState, "the state folder " + name_ + " is of another " +
                                            std::string(what) + ": it has " + in_quotes(found) +
                                            ", and this run has " + in_quotes(wanted) +
                                            "; name a new or an empty folder");
    at += wanted.size() + 1;
  }
}

void StateFolder::replace(const std::filesystem::path& file, const std::string& content) const {
  const std::filesystem::path draft = folder_ / kDraftFile;
  std::ofstream stream(draft, std::ios::binary);
  stream << content;
  stream.close();
  if (!stream || std::rename(draft.c_str(), file.c_str()) != 0)
    refuse_writing(std::strerror(errno));
}

std::optional<Cnf> StateFolder::stored_cubes(Var variables) const {
  std::ifstream stream(folder_ / kCubesFile);
  if (!stream) return std::nullopt;
  Cnf cubes;
  for (std::string line; std::getline(stream, line);) {
    const auto cube = cube_from(line, variables);
    if (!cube) return std::nullopt;
    cubes.add(*cube);
  }
  return cubes;
}

void StateFolder::store_cubes(const Cnf& cubes) const {
  replace(folder_ / kCubesFile, lines_of_cubes(cubes));
}

std::filesystem::path StateFolder::store_open_cubes(const Cnf& cubes) const {
  replace(folder_ / kOpenCubesFile, lines_of_cubes(cubes));
  return folder_ / kOpenCubesFile;
}

void StateFolder::each_record(const std::function<void(const CubeRecord&)>& take) const {
  std::ifstream stream(folder_ / kAnswersFile);
  for (std::string line; std::getline(stream, line);) {
    if (const auto record = record_in(line)) take(*record);
  }
}

void StateFolder::add(const CubeRecord& record) {
  if (!(answers_ << line_of(record) << '\n').flush()) refuse_writing(std::strerror(errno));
}

}  // namespace clausal::cli
