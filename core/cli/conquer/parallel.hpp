#pragma once

// How GNU parallel is asked to solve cubes. It alone decides where and when each job runs.

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace clausal::cli {

/// Throws Refusal unless the `parallel` on the path is GNU's.
void require_gnu_parallel();

/// The command that solves each cube on its standard input. It also puts the paths that local jobs
/// need into the environment, so that no shell ever reads them. Throws Refusal.
std::vector<std::string> prepare_parallel(const std::filesystem::path& formula,
                                          const std::vector<std::string>& options);

/// After its record, a job that has ended well prints a line with its cube. This gives that cube.
std::optional<std::string> cube_of_ended_job(std::string_view line);

/// Whether parallel's exit code says more than how many jobs failed.
bool is_failure_of_parallel(int exit_code);

}  // namespace clausal::cli
