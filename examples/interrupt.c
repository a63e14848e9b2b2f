/* Ctrl-C stops a long factorisation, which runs in 8 MB, and the program goes on with the same ring and scratch.
 * With an argument, an alarm presses it after that many seconds. */
#define _POSIX_C_SOURCE 200809L
#include <signal.h>
#include <unistd.h>

#include "support.h"

enum { LEN = 40000, SCRATCH_LIMIT = 8 << 20 };

static volatile sig_atomic_t pressed;

static void press(int signal_number) { pressed = signal_number; }

static int was_pressed(void *context) {
    (void)context;
    return pressed;
}

int main(int argc, char **argv) {
    const uint64_t modulus = 1000000007;
    const zpx_options options = {.size = sizeof options, .scratch_limit = SCRATCH_LIMIT, .interrupted = was_pressed};
    size_t ring_bytes = zpx64_ring_bytes_with_options(modulus, 2 * LEN, &options);
    zpx64_ring *ring;
    must(zpx64_ring_init_with_options(&ring, modulus, 2 * LEN, &options, allocate(ring_bytes), ring_bytes));

    size_t scratch_bytes = zpx64_factor_scratch(ring, LEN), count;
    void *scratch = allocate(scratch_bytes);
    uint64_t *f = allocate(LEN * sizeof *f), *factors = allocate(2 * LEN * sizeof *f);
    size_t *lengths = allocate(LEN * sizeof(size_t)), *powers = allocate(LEN * sizeof(size_t));
    for (size_t i = 0; i < LEN; i++) f[i] = random_below(modulus);

    signal(SIGINT, press);
    signal(SIGALRM, press);
    if (argc > 1) alarm((unsigned)atoi(argv[1]));
    printf("Factoring %d terms in %zu bytes. Press Ctrl-C.\n", LEN, scratch_bytes);
    zpx_status status = zpx64_factor(ring, factors, 2 * LEN, lengths, LEN, powers, LEN, &count, f, LEN, scratch, scratch_bytes);
    printf("%s\n", zpx_status_message(status));
    expect(status == (pressed ? ZPX_ERR_INTERRUPTED : ZPX_OK), "the status says whether the call was stopped");

    pressed = 0;
    must(zpx64_factor(ring, factors, 2 * LEN, lengths, LEN, powers, LEN, &count, f, 500, scratch, scratch_bytes));
    printf("The first 500 terms have %zu irreducible factors.\n", count);
    return 0;
}
