/* What the harness needs of a solver. JOB, MODULUS and LEN come from the compiler's command line. */
#include "board.h"

enum { NOTHING, MUL, NEGACYCLIC, INV_SERIES, DIVREM, EVALUATE, INTERPOLATE, GCD, FACTOR };

/* Each job takes LEN terms of each, but for a dividend of 2 LEN - 1. */
extern uint32_t a[2 * LEN], b[LEN], out[2 * LEN];

void set_up(void);
void call(void);
/* The tables and the scratch. */
size_t working_bytes(void);
