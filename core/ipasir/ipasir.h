/* IPASIR, the common C interface of incremental SAT solvers, as Clausal provides it.
 *
 * A literal is a variable's number from 1, or its negative. Solvers share nothing, so each may be
 * used by a thread of its own.
 *
 * The interface has no way to report a fault, such as a lack of memory or the literal INT_MIN.
 * After one, the solver prints a line to standard error, and ipasir_solve() returns 0 from then on.
 */

#ifndef CLAUSAL_IPASIR_H
#define CLAUSAL_IPASIR_H

#ifdef __cplusplus
extern "C" {
#endif

/* The solver's name and version. */
const char* ipasir_signature(void);

/* Makes a solver without clauses. Returns NULL if there is no memory for it. */
void* ipasir_init(void);
/* Frees a solver. NULL is allowed. */
void ipasir_release(void* solver);

/* Adds a literal to the current clause, or with 0 ends that clause. Clauses stay for good. */
void ipasir_add(void* solver, int lit_or_zero);
/* Makes a literal hold in the next ipasir_solve() only. */
void ipasir_assume(void* solver, int lit);

/* Returns 10 if the clauses and the assumptions have a model, 20 if they have none, and 0 if the
 * search was stopped. It forgets the assumptions in each case. The last clause must be ended. */
int ipasir_solve(void* solver);

/* After 10: `lit` if that literal is true in the model, and `-lit` if it is false. A variable that
 * was never mentioned is false. The model stays until the next ipasir_solve(). */
int ipasir_val(void* solver, int lit);
/* After 20: 1 if the refutation uses the assumption `lit`, and else 0. Those with 1 cannot all
 * hold, though fewer of them may be enough. */
int ipasir_failed(void* solver, int lit);

/* ipasir_solve() will often call `terminate` with `data`, and stop if that does not return 0. The
 * solver can then be used again. NULL removes the callback. It must not call this solver. */
void ipasir_set_terminate(void* solver, void* data, int (*terminate)(void* data));
/* ipasir_solve() will call `learn` with `data` and each learned clause of up to `max_length`
 * literals. The clause ends with 0, is valid only during the call, and follows from the clauses
 * whatever is assumed. NULL removes the callback. It must not call this solver. */
void ipasir_set_learn(void* solver, void* data, int max_length,
                      void (*learn)(void* data, int* clause));

#ifdef __cplusplus
}
#endif

#endif
