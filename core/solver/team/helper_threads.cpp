#include "solver/team/helper_threads.hpp"

#ifndef __EMSCRIPTEN__

#include <unistd.h>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <csignal>
#include <mutex>

namespace clausal::team {
namespace {

constexpr unsigned kTurnsPerExchange = 4;
constexpr std::chrono::milliseconds kIdleTime(1);
constexpr std::chrono::milliseconds kTimeToEnd(100);

/// A quarter is left for member 0 and for everything else.
std::uint64_t memory_for_helpers() {
  const auto pages = sysconf(_SC_PHYS_PAGES);
  if (pages <= 0) return UINT64_MAX;
  return static_cast<std::uint64_t>(pages) / 4 * 3 *
         static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
}

/// A new thread inherits this, so a program's handlers keep running on its own threads.
class SignalsBlocked {
 public:
  SignalsBlocked() {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before_);
  }
  SignalsBlocked(const SignalsBlocked&) = delete;
  SignalsBlocked& operator=(const SignalsBlocked&) = delete;
  ~SignalsBlocked() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

 private:
  sigset_t before_{};
};

}  // namespace

struct HelperThreads::Mailbox {
  /// The whole life of a helper's thread.
  void serve(const Cnf& cnf, const SolverOptions& options, Role role) {
    std::string_view reason;
    try {
      Member member(cnf, options, role);
      do {
        for (unsigned turn = 0; turn < kTurnsPerExchange; ++turn) member.advance();
      } while (trade(member));
    } catch (const std::bad_alloc&) {
      reason = kRanOutOfMemory;
    } catch (const std::exception&) {
      reason = "a bug in Clausal stopped one";
    }
    const std::lock_guard lock(mutex);
    failure = reason;
    has_ended = true;
    changed.notify_all();
  }

  /// Returns false when the helper is to end.
  bool trade(Member& member) {
    std::unique_lock lock(mutex);
    changed.wait(lock, [&] { return !member.is_waiting() || !report || is_dismissed; });
    if (is_dismissed) return false;
    if (!report) report = member.take_report();
    if (report->answer.status != Status::Unknown) return false;
    const Parcel taken = std::exchange(clauses, {});
    lock.unlock();
    member.adopt(taken);
    return true;
  }

  /// Set without the lock, so that the first to end make room for the rest on a crowded machine.
  std::atomic<bool> is_dismissed = false;
  /// It guards all that follows.
  std::mutex mutex;
  std::condition_variable changed;
  std::optional<Report> report;
  Parcel clauses;
  std::string_view failure;
  bool has_ended = false;
};

HelperThreads::HelperThreads(Team& team, const SolverOptions& options) : team_(team) {
  const std::size_t admitted = team.admit_within(memory_for_helpers());
  const SignalsBlocked blocked;
  try {
    helpers_.reserve(admitted);
    const auto cnf = admitted > 0 ? std::make_shared<const Cnf>(team.cnf()) : nullptr;
    while (helpers_.size() < admitted) {
      const Role role = team.role_of(helpers_.size() + 1);
      const auto mailbox = std::make_shared<Mailbox>();
      helpers_.push_back({mailbox, std::thread([=] { mailbox->serve(*cnf, options, role); })});
      team.receive(role.number, {});
    }
  } catch (const std::exception&) {
    for (std::size_t helper = helpers_.size() + 1; helper <= admitted; ++helper)
      team.lose(helper, "the system would not start more");
  }
}

HelperThreads::~HelperThreads() {
  for (const Helper& helper : helpers_) helper.mailbox->is_dismissed = true;
  const auto deadline = std::chrono::steady_clock::now() + kTimeToEnd;
  for (Helper& helper : helpers_) {
    Mailbox& mailbox = *helper.mailbox;
    std::unique_lock lock(mailbox.mutex);
    mailbox.changed.notify_all();
    const bool has_ended =
        mailbox.changed.wait_until(lock, deadline, [&] { return mailbox.has_ended; });
    lock.unlock();
    has_ended ? helper.thread.join() : helper.thread.detach();
  }
}

void HelperThreads::exchange() {
  if (++turns_ % kTurnsPerExchange != 0) return;
  if (team_.is_idle()) std::this_thread::sleep_for(kIdleTime);
  for (std::size_t helper = 1; helper <= helpers_.size(); ++helper) {
    Mailbox& mailbox = *helpers_[helper - 1].mailbox;
    // With more threads than cores, a helper may hold the lock for long while it is not running.
    const std::unique_lock lock(mailbox.mutex, std::try_to_lock);
    if (!lock) continue;
    if (mailbox.report) team_.receive(helper, *std::exchange(mailbox.report, std::nullopt));
    if (!mailbox.failure.empty()) team_.lose(helper, mailbox.failure);
    if (mailbox.clauses.numbers.empty()) mailbox.clauses = team_.clauses_for(helper);
    mailbox.changed.notify_all();
  }
}

}  // namespace clausal::team

#endif
