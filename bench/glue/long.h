/* What the peers with long coefficients have in common. Arrays are laid out as zpx's. */
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const uint64_t *limbs;
    size_t terms, stride;
} LongTerms;

/* `Task` in long.rs. A square has the same array twice. Over the integers the modulus has no terms, and otherwise one. */
typedef struct {
    LongTerms a, b, modulus;
} LongTask;

/* `Library` in long.rs. Only `run` is timed: `prepare` and `report` do the conversions. */
typedef struct {
    /* A job that keeps nothing of the task, or NULL if the library does not take it. */
    void *(*prepare)(const LongTask *task);
    void (*run)(void *job);
    /* Writes the product of the last run to zeroed coefficients of `stride` limbs. */
    void (*report)(void *job, uint64_t *out, size_t stride);
    void (*release)(void *job);
} LongLibrary;
