#include "cli/conquer/guarded_process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <numeric>
#include <set>
#include <utility>

#include "cnf/input_error.hpp"

namespace clausal::cli {
namespace {

constexpr int kPollMilliseconds = 20;
/// How long the program has to end its jobs in its own way. A time limit allows for this much.
constexpr int kPollsOfGrace = 25;
constexpr int kExitNotStarted = 127;

void require_started(bool has_worked) {
  if (!has_worked)
    throw Refusal(Code::ToolFailed, std::string("cannot start a process: ") + std::strerror(errno));
}

void open_pipe(Descriptor& reading, Descriptor& writing) {
  std::array<int, 2> ends{};
  require_started(pipe(ends.data()) == 0);
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  reading.reset(ends[0]);
  writing.reset(ends[1]);
}

/// Also true if the other end has closed.
bool becomes_readable(const Descriptor& descriptor) {
  pollfd wanted{descriptor.number(), POLLIN, 0};
  return poll(&wanted, 1, kPollMilliseconds) > 0;
}

int code_of_status(int status) {
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

/// macOS and the BSDs have no /proc, but their ids stay below 100,000.
std::vector<pid_t> possible_process_ids() {
  std::vector<pid_t> ids;
  std::error_code error;
  for (std::filesystem::directory_iterator entry("/proc", error), end; !error && entry != end;
       entry.increment(error)) {
    if (const pid_t id = std::atoi(entry->path().filename().c_str()); id > 0) ids.push_back(id);
  }
  if (!ids.empty()) return ids;
  ids.resize(99'999);
  std::iota(ids.begin(), ids.end(), 1);
  return ids;
}

/// All but the guard, which must not have been reaped, so that the session's id is still ours. A
/// process may start another just before it is killed, which the next round finds.
void kill_session_of(pid_t guard) {
  std::set<pid_t> seen = {guard};
  for (std::size_t before = 0; before < seen.size();) {
    before = seen.size();
    for (const pid_t id : possible_process_ids()) {
      if (getsid(id) == guard && seen.insert(id).second) kill(id, SIGKILL);
    }
  }
}

[[noreturn]] void become_program(std::vector<std::string>& arguments, const Descriptor& input,
                                 const Descriptor& output) {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGTERM);  // For a kill that hits both the guard and its parent.
#endif
  std::vector<char*> words(arguments.size() + 1);
  for (std::size_t index = 0; index < arguments.size(); ++index)
    words[index] = arguments[index].data();
  if (dup2(input.number(), STDIN_FILENO) >= 0 && dup2(output.number(), STDOUT_FILENO) >= 0)
    execvp(words[0], words.data());
  _exit(kExitNotStarted);
}

/// SIGTERM is sent again and again, because GNU parallel ignores it while it sets itself up.
[[noreturn]] void stand_guard(pid_t program, const Descriptor& lifeline) noexcept {
  int status = 0;
  for (int grace = kPollsOfGrace; grace > 0 && waitpid(program, &status, WNOHANG) == 0;) {
    if (!becomes_readable(lifeline)) continue;
    kill(program, SIGTERM);
    poll(nullptr, 0, kPollMilliseconds);
    --grace;
  }
  kill_session_of(getpid());
  _exit(code_of_status(status));
}

}  // namespace

GuardedProcess::GuardedProcess(std::vector<std::string> arguments,
                               const std::filesystem::path& input) {
  Descriptor their_input;
  Descriptor their_output;
  Descriptor their_lifeline;
  their_input.reset(open(input.c_str(), O_RDONLY | O_CLOEXEC));
  require_started(their_input.number() >= 0);
  open_pipe(output_, their_output);
  open_pipe(their_lifeline, lifeline_);
  std::signal(SIGCHLD, SIG_DFL);  // If it came to us ignored, no child could be waited for.
  guard_ = fork();
  require_started(guard_ >= 0);
  if (guard_ > 0) return;

  lifeline_.reset();
  output_.reset();
  for (const int signal : {SIGINT, SIGTERM, SIGXCPU}) std::signal(signal, SIG_DFL);
  const pid_t program = setsid() < 0 ? -1 : fork();
  if (program < 0) _exit(kExitNotStarted);
  if (program == 0) become_program(arguments, their_input, their_output);
  stand_guard(program, their_lifeline);
}

/// Leaves it to be reaped.
bool GuardedProcess::has_guard_ended(int options) const {
  siginfo_t info{};
  while (waitid(P_PID, static_cast<id_t>(guard_), &info, WEXITED | WNOWAIT | options) < 0) {
    if (errno != EINTR) return true;
  }
  return info.si_pid != 0;
}

std::vector<std::string> GuardedProcess::read_lines() {
  // Asked first, so that silence afterwards means that all has been read.
  const bool has_ended = has_guard_ended(WNOHANG);
  if (!becomes_readable(output_)) {
    if (has_ended) end();
    return {};
  }
  std::string piece(std::size_t{1} << 16, '\0');
  const ssize_t count = read(output_.number(), piece.data(), piece.size());
  if (count <= 0) {
    if (count == 0 || errno != EINTR) end();
    return {};
  }
  piece.resize(static_cast<std::size_t>(count));
  std::vector<std::string> lines;
  for (const char c : piece) {
    if (c == '\n') {
      lines.push_back(std::exchange(unfinished_line_, {}));
    } else {
      unfinished_line_ += c;
    }
  }
  return lines;
}

void GuardedProcess::end() {
  if (exit_code_) return;
  lifeline_.reset();
  has_guard_ended(0);
  kill_session_of(guard_);  // The guard has done so, unless it was killed itself.
  int status = 0;
  waitpid(guard_, &status, 0);
  exit_code_ = code_of_status(status);
}

}  // namespace clausal::cli
