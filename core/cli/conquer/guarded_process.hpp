#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "cli/conquer/descriptor.hpp"

namespace clausal::cli {

/// Runs a program, and sees to it that neither it nor anything that it starts outlives this.
///
///     this process ──lifeline──> guard ──> program ──> its jobs
///                                └──────── one new session ───┘
///
/// GNU parallel gives each job a process group of its own, so only a session holds them all. The
/// guard ends the session when the program ends or the lifeline closes, which even SIGKILL does.
class GuardedProcess {
 public:
  /// `arguments` begin with a name on the path. They pass through no shell. Throws Refusal.
  GuardedProcess(std::vector<std::string> arguments, const std::filesystem::path& input);
  GuardedProcess(const GuardedProcess&) = delete;
  GuardedProcess& operator=(const GuardedProcess&) = delete;
  ~GuardedProcess() { end(); }

  /// Waits a moment for output, and returns the lines that are whole.
  std::vector<std::string> read_lines();
  /// The exit code, or 128 plus the signal, once the program has ended and its output is read.
  std::optional<int> exit_code() const { return exit_code_; }

 private:
  bool has_guard_ended(int options) const;
  void end();

  pid_t guard_ = -1;
  Descriptor lifeline_;
  Descriptor output_;
  std::string unfinished_line_;
  std::optional<int> exit_code_;
};

}  // namespace clausal::cli
