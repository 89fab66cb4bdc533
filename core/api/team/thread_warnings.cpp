#include "api/team/thread_warnings.hpp"

namespace clausal::api {

void warn_of_one_thread(contract::Verdict& verdict, std::uint64_t asked, const std::string& work) {
  if (asked == 1) return;
  verdict.warnings.push_back(
      {Code::SingleThreaded, 1, 1, work + " uses one thread, not " + std::to_string(asked)});
}

void warn_of_losses(contract::Verdict& verdict, std::uint64_t asked,
                    const team::Attendance& attendance) {
  if (attendance.lost == 0) return;
  verdict.warnings.push_back({Code::FewerThreads, 1, 1,
                              "the search went on with " + std::to_string(asked - attendance.lost) +
                                  " of " + std::to_string(asked) + " threads, as " +
                                  attendance.first_loss});
}

}  // namespace clausal::api
