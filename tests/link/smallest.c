/* Succeeds only with the smallest build, in which a ring without a scratch limit keeps no tables either. */
#include <zpx.h>

int main(void) { return zpx32_ring_bytes(998244353, 1 << 16) > ZPX32_LIMITED_RING_BYTES(1); }
