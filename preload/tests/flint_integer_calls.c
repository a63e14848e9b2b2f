/* Calls of FLINT's own long product on operands of N and M limbs, as protocol.h describes. */
#define _POSIX_C_SOURCE 200809L
#include "protocol.h"

void flint_mpn_mul_fft_main(unsigned long *, const unsigned long *, long, const unsigned long *, long);

static struct request request;
/* The two operands, and then the product. */
static unsigned long *limbs;

static void run(long prime) {
    (void)prime, flint_mpn_mul_fft_main(limbs + request.n + request.m, limbs, request.n, limbs + request.n, request.m);
}

int main(void) {
    while (read_request(&request)) {
        if (strcmp(request.operation, "mul")) no_such_operation(&request);
        long len = 2 * (request.n + request.m);
        limbs = calloc(len, sizeof *limbs);
        if (!limbs) abort();
        for (long i = 0; i < len; i++) limbs[i] = mix(++state);
        double time = time_of(&request, run);
        answer(digest_of(0, limbs, len), time);
        free(limbs);
    }
    return !feof(stdin);
}
