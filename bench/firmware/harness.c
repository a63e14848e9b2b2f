/* Runs one job on a Cortex-M4, and prints its instructions, its memory and a digest of its answer. See measure.py. */
#include "jobs.h"

/* The board's timer counts down at 25 MHz, and the emulator gives each instruction a nanosecond. */
enum { CONTROL, VALUE, RELOAD, INSTRUCTIONS_PER_TICK = 40 };
static volatile uint32_t *const timer = (uint32_t *)0x40000000;

uint32_t a[2 * LEN], b[LEN], out[2 * LEN];

static size_t instructions(void (*step)(void)) {
    timer[RELOAD] = timer[VALUE] = UINT32_MAX, timer[CONTROL] = 1;
    step();
    return (UINT32_MAX - timer[VALUE] + 1) * INSTRUCTIONS_PER_TICK;
}

int main(void) {
    uint32_t state = 1, digest = 1;
    for (size_t i = 0; i < 2 * LEN; i++) state = state * 1664525 + 1013904223, a[i] = 1 + (state >> 1) % (MODULUS - 1);
    /* They are distinct, to serve as points too. */
    for (size_t i = 0; i < LEN; i++) b[i] = 1 + (uint32_t)((uint64_t)i * (MODULUS - 2) / LEN + i * (MODULUS > 4 * LEN) % 3);
    report("set-up", instructions(set_up), SIZE_MAX);
    report("call", instructions(call), SIZE_MAX);
    const size_t stack = stack_bytes();
    report("stack", stack, SIZE_MAX);
    report("RAM", stack + working_bytes(), SIZE_MAX);
    for (size_t i = 0; i < 2 * LEN; i++) digest = (digest * 31 + out[i]) | 1u << 31;
    report("digest", digest, SIZE_MAX);
    return 0;
}
