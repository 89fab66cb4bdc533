#include "ipasir.h"

#include <algorithm>
#include <climits>
#include <cstdio>
#include <stdexcept>
#include <utility>

#include "solver/solver.hpp"

namespace clausal {
namespace {

bool is_literal(int number) { return number != 0 && number != INT_MIN; }

/// Invariant: once it is broken, the solver may have lost a clause, and is never used again.
struct Session {
  Solver solver;
  bool is_broken = false;
  Var variables = 0;
  std::vector<Lit> clause;
  std::vector<Lit> assumptions;
  std::function<bool()> must_stop;
  /// Of the last call. The failed assumptions are sorted.
  Model model;
  std::vector<Lit> failed;

  Lit mention(int number) {
    if (!is_literal(number)) throw std::invalid_argument("0 and INT_MIN are not literals");
    const Lit lit = Lit::from_dimacs(number);
    variables = std::max(variables, lit.var() + 1);
    return lit;
  }

  void add(int number) {
    if (number != 0) return clause.push_back(mention(number));
    solver.add(clause);
    clause.clear();
  }

  Status solve() {
    model.clear();
    failed.clear();
    if (!clause.empty()) throw std::invalid_argument("the last clause has no final 0");
    solver.assume(std::exchange(assumptions, {}));
    Status status = Status::Unknown;
    while (status == Status::Unknown && !(must_stop && must_stop()))
      status = solver.run(kShortTurn);
    if (status == Status::Sat) model = solver.model(variables);
    if (status == Status::Unsat) failed = solver.failed_assumptions();
    std::sort(failed.begin(), failed.end());
    return status;
  }
};

/// No exception may reach a caller in C.
template <typename Work>
void with_session(void* solver, Work work) noexcept {
  auto* const session = static_cast<Session*>(solver);
  if (session == nullptr || session->is_broken) return;
  const auto give_up = [&](const char* reason) {
    session->is_broken = true;
    std::fprintf(stderr, "clausal: error: this solver gives no more answers: %s\n", reason);
  };
  try {
    work(*session);
  } catch (const std::exception& error) {
    give_up(error.what());
  } catch (...) {
    give_up("a callback has thrown an exception");
  }
}

}  // namespace
}  // namespace clausal

using clausal::Lit;
using clausal::Session;
using clausal::Status;
using clausal::with_session;

const char* ipasir_signature() { return "clausal-" CLAUSAL_VERSION; }

void* ipasir_init() {
  try {
    return new Session();
  } catch (const std::exception&) {
    return nullptr;
  }
}

void ipasir_release(void* solver) { delete static_cast<Session*>(solver); }

void ipasir_add(void* solver, int lit_or_zero) {
  with_session(solver, [&](Session& session) { session.add(lit_or_zero); });
}

void ipasir_assume(void* solver, int lit) {
  with_session(solver,
               [&](Session& session) { session.assumptions.push_back(session.mention(lit)); });
}

int ipasir_solve(void* solver) {
  Status status = Status::Unknown;
  with_session(solver, [&](Session& session) { status = session.solve(); });
  if (status == Status::Unknown) return 0;
  return status == Status::Sat ? 10 : 20;
}

int ipasir_val(void* solver, int lit) {
  if (solver == nullptr || !clausal::is_literal(lit)) return 0;
  const clausal::Model& model = static_cast<Session*>(solver)->model;
  const Lit asked = Lit::from_dimacs(lit);
  const bool value = asked.var() < model.size() && model[asked.var()];
  return value == asked.is_positive() ? lit : -lit;
}

int ipasir_failed(void* solver, int lit) {
  if (solver == nullptr || !clausal::is_literal(lit)) return 0;
  const std::vector<Lit>& failed = static_cast<Session*>(solver)->failed;
  return std::binary_search(failed.begin(), failed.end(), Lit::from_dimacs(lit)) ? 1 : 0;
}

void ipasir_set_terminate(void* solver, void* data, int (*terminate)(void* data)) {
  with_session(solver, [&](Session& session) {
    session.must_stop = nullptr;
    if (terminate != nullptr) session.must_stop = [=] { return terminate(data) != 0; };
  });
}

void ipasir_set_learn(void* solver, void* data, int max_length,
                      void (*learn)(void* data, int* clause)) {
  with_session(solver, [&](Session& session) {
    if (learn == nullptr || max_length <= 0) return session.solver.on_learn(0, {});
    session.solver.on_learn(
        static_cast<std::size_t>(max_length),
        [=, numbers = std::vector<int>()](clausal::LitSpan clause, std::uint32_t /*glue*/) mutable {
          numbers.clear();
          for (const Lit lit : clause) numbers.push_back(lit.dimacs());
          numbers.push_back(0);
          learn(data, numbers.data());
        });
  });
}
