#pragma once

// What a run of `conquer` leaves for the next one. docs/cubes.md lists the files.

#include <filesystem>
#include <fstream>
#include <functional>

#include "cli/conquer/descriptor.hpp"
#include "cli/conquer/record.hpp"

namespace clausal::cli {

/// Invariant: while this exists, the folder is that of one formula and one depth, and no other run
/// has it. A kill at any moment leaves a folder that the next run can take, since a file is either
/// replaced in one step or only added to. Nothing that is read from it is trusted.
class StateFolder {
 public:
  /// Makes the folder if need be. Throws Refusal if it is another's, or in use, or not writable.
  StateFolder(const std::string& path, const std::string& dimacs, int depth);

  const std::string& formula_digest() const { return digest_; }
  /// It is absolute. Its file name has the digest, so that it can lie beside others on a host.
  std::filesystem::path formula_path() const { return folder_ / ("clausal-" + digest_ + ".cnf"); }

  /// Nothing, if there are none yet or they cannot be read.
  std::optional<Cnf> stored_cubes(Var variables) const;
  void store_cubes(const Cnf& cubes) const;
  /// Stores the cubes that are still to be solved, a line for each, and says where.
  std::filesystem::path store_open_cubes(const Cnf& cubes) const;

  /// Leaves out damaged lines.
  void each_record(const std::function<void(const CubeRecord&)>& take) const;
  void add(const CubeRecord& record);

 private:
  void require_own_or_empty() const;
  void lock();
  void require_same_run(const std::string& manifest) const;
  void replace(const std::filesystem::path& file, const std::string& content) const;
  [[noreturn]] void refuse_writing(const std::string& reason) const;

  /// As the user wrote it.
  std::string name_;
  std::filesystem::path folder_;
  std::string digest_;
  Descriptor lock_;
  std::ofstream answers_;
};

}  // namespace clausal::cli
