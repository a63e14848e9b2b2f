/* The run function of a zpx_pool of two threads. */
#include <stddef.h>

void glue_openmp_run(void *context, size_t count, void (*task)(void *, size_t), void *data) {
    (void)context;
#pragma omp parallel for schedule(dynamic) num_threads(2)
    for (size_t i = 0; i < count; i++) task(data, i);
}
