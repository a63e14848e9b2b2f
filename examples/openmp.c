/* One long product on OpenMP's threads. Compile with -fopenmp. */
#include <omp.h>

#include "support.h"

enum { LEN = 1 << 19 };
static const uint64_t MODULUS = UINT64_MAX - 58;

static void run_tasks(void *context, size_t count, void (*task)(void *data, size_t index), void *data) {
    (void)context;
#pragma omp parallel for schedule(dynamic)
    for (size_t i = 0; i < count; i++) task(data, i);
}

static uint64_t *timed_square(const char *name, const zpx_pool *pool, const uint64_t *a) {
    zpx64_ring *ring;
    size_t bytes = zpx64_ring_bytes(MODULUS, 2 * LEN);
    void *tables = allocate(bytes);
    must(zpx64_ring_init_with_pool(&ring, MODULUS, 2 * LEN, ZPX_BACKEND_AUTO, pool, tables, bytes));
    bytes = zpx64_mul_scratch(ring, LEN, LEN);
    void *scratch = allocate(bytes);
    uint64_t *square = allocate(2 * LEN * sizeof *square);

    double start = omp_get_wtime();
    must(zpx64_mul(ring, square, 2 * LEN, a, LEN, a, LEN, scratch, bytes));
    printf("%s: %.1f ms\n", name, 1e3 * (omp_get_wtime() - start));
    free(tables), free(scratch);
    return square;
}

int main(void) {
    const zpx_pool pool = {run_tasks, NULL, (size_t)omp_get_max_threads()};
    uint64_t *a = allocate(LEN * sizeof *a);
    for (size_t i = 0; i < LEN; i++) a[i] = random_below(MODULUS);
    uint64_t *alone = timed_square("one thread", NULL, a), *shared = timed_square("on OpenMP", &pool, a);
    expect(memcmp(alone, shared, 2 * LEN * sizeof *a) == 0, "the results are the same");
    free(a), free(alone), free(shared);
    return 0;
}
