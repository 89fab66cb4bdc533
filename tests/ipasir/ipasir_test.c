/* Tests any IPASIR solver, and prints its signature if all is well. */

#include "ipasir.h"

#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { kVariables = 10, kAssignments = 1 << kVariables, kSessions = 150, kCalls = 12 };
enum { kStopped = 0, kSat = 10, kUnsat = 20 };

static uint64_t seed;
static uint64_t random_state;

#define REQUIRE(condition) require(condition, #condition, __LINE__)
static void require(int holds, const char* text, int line) {
  if (holds) return;
  fprintf(stderr, "line %d, seed %d: %s\n", line, (int)seed, text);
  exit(1);
}

static int below(int bound) {
  random_state = random_state * 6364136223846793005U + 1442695040888963407U;
  return (int)((random_state >> 33) % (uint64_t)bound);
}

static int random_literal(int variables) {
  const int variable = 1 + below(variables);
  return below(2) ? variable : -variable;
}

static int is_true(int assignment, int lit) {
  return ((assignment >> (abs(lit) - 1)) & 1) == (lit > 0);
}

/* Lists of literals end with 0. */
static int has_true(int assignment, const int* literals) {
  return *literals != 0 && (is_true(assignment, *literals) || has_true(assignment, literals + 1));
}
static int are_true(int assignment, const int* literals) {
  return *literals == 0 || (is_true(assignment, *literals) && are_true(assignment, literals + 1));
}

/* A solver, beside the truth table of its clauses. */
typedef struct {
  void* solver;
  char is_model[kAssignments];
  int longest_learned;
} Session;

static int learned_in_sessions;

static int has_model(const Session* session, const int* assumptions) {
  for (int assignment = 0; assignment < kAssignments; ++assignment) {
    if (session->is_model[assignment] && are_true(assignment, assumptions)) return 1;
  }
  return 0;
}

static void check_learned(void* data, int* clause) {
  const Session* session = data;
  int length = 0;
  for (; clause[length] != 0; ++length) REQUIRE(abs(clause[length]) <= kVariables);
  REQUIRE(length <= session->longest_learned);
  for (int assignment = 0; assignment < kAssignments; ++assignment)
    REQUIRE(!session->is_model[assignment] || has_true(assignment, clause));
  ++learned_in_sessions;
}

static void add_random_clause(Session* session, int variables) {
  int clause[5] = {0};
  const int length = below(30) == 0 ? below(3) : 3 + below(2);
  for (int place = 0; place < length; ++place) clause[place] = random_literal(variables);
  for (int assignment = 0; assignment < kAssignments; ++assignment)
    session->is_model[assignment] &= has_true(assignment, clause);
  for (int place = 0; place <= length; ++place) ipasir_add(session->solver, clause[place]);
}

static void check_model(const Session* session, const int* assumptions) {
  int assignment = 0;
  for (int variable = 1; variable <= kVariables; ++variable) {
    const int value = ipasir_val(session->solver, variable);
    REQUIRE(abs(value) == variable || value == 0);
    REQUIRE(ipasir_val(session->solver, -variable) == value);
    if (value > 0) assignment |= 1 << (variable - 1);
  }
  REQUIRE(session->is_model[assignment] && are_true(assignment, assumptions));
}

static void check_failed(const Session* session, const int* assumptions) {
  int failed[5] = {0};
  for (int count = 0; *assumptions != 0; ++assumptions) {
    if (ipasir_failed(session->solver, *assumptions)) failed[count++] = *assumptions;
  }
  REQUIRE(!has_model(session, failed));
}

static void grow_and_solve(Session* session, int variables) {
  int assumptions[5] = {0};
  for (int left = below(9); left > 0; --left) add_random_clause(session, variables);
  for (int place = below(5); place-- > 0;)
    ipasir_assume(session->solver, assumptions[place] = random_literal(kVariables));
  const int answer = ipasir_solve(session->solver);
  REQUIRE(answer == (has_model(session, assumptions) ? kSat : kUnsat));
  (answer == kSat ? check_model : check_failed)(session, assumptions);
}

/* Two solvers take turns, so that any state that they share would show. */
static void test_sessions(void) {
  static Session pair[2];
  for (seed = 0; seed < kSessions; ++seed) {
    random_state = seed;
    for (Session* session = pair; session < pair + 2; ++session) {
      session->solver = ipasir_init();
      session->longest_learned = 1 + below(4);
      memset(session->is_model, 1, sizeof session->is_model);
      ipasir_set_learn(session->solver, session, session->longest_learned, check_learned);
    }
    for (int call = 0; call < 2 * kCalls; ++call)
      grow_and_solve(&pair[call % 2], call < 8 ? kVariables - 3 : kVariables);
    ipasir_release(pair[0].solver);
    ipasir_release(pair[1].solver);
  }
  REQUIRE(learned_in_sessions > 0);
}

static void count_learned(void* count, int* clause) { *(int*)count += clause[0] != 0; }
static int has_learned_enough(void* count) { return *(int*)count >= 200; }

/* Random clauses that no solver decides in our time, and that hold only if `guard` does. */
static void add_hard_clauses(void* solver, int guard, int variables) {
  for (int left = 5 * variables; left > 0; --left) {
    for (int place = 0; place < 3; ++place) ipasir_add(solver, random_literal(variables));
    ipasir_add(solver, -guard);
    ipasir_add(solver, 0);
  }
}

static void test_callbacks(void) {
  void* solver = ipasir_init();
  int learned = 0;
  add_hard_clauses(solver, 2001, 2000);
  ipasir_set_learn(solver, &learned, 2001, count_learned);
  ipasir_set_terminate(solver, &learned, has_learned_enough);
  ipasir_assume(solver, 2001);
  REQUIRE(ipasir_solve(solver) == kStopped);
  REQUIRE(learned >= 200);

  /* The stopped call's assumption is gone, and so are the callbacks. */
  learned = 1000;
  ipasir_set_learn(solver, NULL, 2001, NULL);
  ipasir_set_terminate(solver, NULL, NULL);
  add_hard_clauses(solver, 2002, 50);
  add_hard_clauses(solver, 2002, 50);
  ipasir_assume(solver, -2001);
  ipasir_assume(solver, 2002);
  REQUIRE(ipasir_solve(solver) == kUnsat);
  REQUIRE(ipasir_failed(solver, 2002) && !ipasir_failed(solver, -2001));
  ipasir_assume(solver, -2001);
  REQUIRE(ipasir_solve(solver) == kSat);
  REQUIRE(learned == 1000);
  ipasir_release(solver);
}

/* The interface leaves these undefined, and other solvers abort. */
static void test_faults(void) {
  const int kBadEnds[] = {INT_MIN, 2};
  for (int index = 0; index < 2; ++index) {
    void* solver = ipasir_init();
    ipasir_add(solver, 1);
    ipasir_add(solver, kBadEnds[index]);
    REQUIRE(ipasir_solve(solver) == kStopped);
    ipasir_add(solver, 0);
    REQUIRE(ipasir_solve(solver) == kStopped);
    ipasir_release(solver);
  }
  ipasir_release(NULL);
}

int main(void) {
  test_sessions();
  test_callbacks();
  if (strncmp(ipasir_signature(), "clausal", 7) == 0) test_faults();
  puts(ipasir_signature());
  return 0;
}
