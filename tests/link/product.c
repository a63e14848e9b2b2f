#include <zpx.h>

int neighbour_answer(void);

int main(void) {
    static char tables[ZPX32_RING_BYTES(3)], scratch[ZPX32_MUL_SCRATCH(2, 2)];
    uint32_t a[] = {1, 2}, out[3];
    zpx32_ring *ring;
#ifdef NEIGHBOUR
    if (neighbour_answer() != 42) return 1;
#endif
    return zpx32_ring_init(&ring, 7, 3, tables, sizeof tables) || zpx32_mul(ring, out, 3, a, 2, a, 2, scratch, sizeof scratch) ||
           out[0] != 1 || out[1] != 4 || out[2] != 4;
}
