#pragma once

// What a command works with: the flags that it was given, as typed requests, and the running of
// jobs.

#include <set>

#include "api/edge/requests.hpp"
#include "api/edge/results.hpp"
#include "api/generated/common.hpp"
#include "api/job.hpp"
#include "cli/deadline.hpp"
#include "cli/files.hpp"
#include "cli/subcommand.hpp"
#include "cnf/input_error.hpp"

namespace clausal::cli {

namespace contract = api::contract;
namespace jobs = api::jobs;

class Invocation {
 public:
  /// `flags` has the value of each flag that was given, by its key.
  Invocation(const Subcommand& subcommand, api::Json flags);

  /// Runs the command, reports any error, and returns the exit code.
  int execute();

  /// A command's own options or a job's request, from the flags.
  template <typename Record>
  Record read() const {
    Record record;
    const GivenFlags given{*this};
    Record::each_field(record, given);
    return record;
  }

  /// With the content of the file argument as its input, if it takes one.
  template <typename Declared>
  typename Declared::Request request() const {
    auto request = read<typename Declared::Request>();
    if constexpr (requires { request.input; }) request.input = read_file(path_);
    if constexpr (requires { request.file_name; }) request.file_name = path_;
    return request;
  }

  /// Gives the subcommand's own name to the requests' field `key`.
  void pass_name_as(const std::string& key) { flags_[key] = subcommand_.name; }

  /// Throws if a flag was given that none of these records has, as it would have no effect.
  template <typename... Records>
  void refuse_other_flags(const std::string& because_of) const {
    KeyCollector known;
    (known.add(Records()), ...);
    refuse_flags_outside(known.keys, because_of);
  }

  /// What to print, in place of the error `interrupted`, if the run ends within a step that is not
  /// sliced. The exit code is then 0. JSON always has the error.
  void if_cut_off(std::string output) const;

  /// Works until the job ends, the time is up or a signal comes, and prints its warnings.
  template <typename Declared, typename OnItem>
  typename Declared::Result run(typename Declared::Request request, OnItem on_item) {
    const auto job = Declared::start(std::move(request));
    for (bool done = false; !done;) {
      deadline::enter(deadline::Phase::Working);
      done = job->advance();
      deadline::enter(deadline::Phase::Printing);
      for (auto& item : job->take_items()) on_item(item);
      done = done || !may_go_on();
    }
    auto result = job->result();
    if constexpr (requires { result.stats; }) result.stats.time_ms = 1000 * deadline::seconds();
    if constexpr (requires { result.reading; }) tell_reading(result);
    if constexpr (requires { result.warnings; }) warn(result.warnings);
    if constexpr (requires { result.reading; }) name_other_readings(result.other_readings);
    if constexpr (requires { result.limit; }) explain_giving_up(result.limit);
    return result;
  }

  template <typename Declared>
  typename Declared::Result run(typename Declared::Request request) {
    return run<Declared>(std::move(request), [](const auto& /*item*/) {});
  }

 private:
  /// A complaint names the flag as it is typed. No flag has bulk data.
  struct GivenFlags {
    void field(const char* key, auto& value, contract::Demands demands = {}) const {
      if (!invocation.flags_.contains(key)) return;
      api::Given(invocation.flags_[key], invocation.spelling_of(key), demands).read(value);
    }
    void bulk(const char* /*key*/, const auto& /*data*/, contract::Demands /*demands*/ = {}) const {
    }
    const Invocation& invocation;
  };

  struct KeyCollector {
    void add(const auto& record) { record.each_field(record, *this); }
    void field(const char* key, const auto& /*value*/, contract::Demands /*demands*/ = {}) {
      keys.insert(key);
    }
    void bulk(const char* /*key*/, const auto& /*data*/, contract::Demands /*demands*/ = {}) {}
    std::set<std::string> keys;
  };

  std::string spelling_of(const std::string& key) const;
  void refuse_flags_outside(const std::set<std::string>& keys, const std::string& because_of) const;
  static bool may_go_on();
  void tell_reading(const contract::Understanding& understanding) const;
  void warn(const std::vector<contract::InputWarning>& warnings) const;
  void warn(const std::optional<std::vector<contract::InputWarning>>& warnings) const {
    if (warnings) warn(*warnings);
  }
  void name_other_readings(const std::optional<std::vector<contract::OtherReading>>& others) const;
  static void explain_giving_up(const std::optional<std::string>& limit);

  const Subcommand& subcommand_;
  api::Json flags_;
  std::string path_;
};

template <typename Command>
int run_as(Invocation& invocation) {
  return invocation.read<Command>().run(invocation);
}

/// For a command that fails unless its job got to the end.
void require_finished(bool is_finished);

}  // namespace clausal::cli
