/* What the peers over extension fields have in common. An element is a word, as in zpx: its digits in base `prime`. */
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const uint64_t *terms;
    size_t len;
} Terms;

/* `Task` in extensions/peers.rs. */
typedef struct {
    const char *operation;
    uint64_t prime;
    Terms defining, a, b;
    size_t precision;
} Task;

/* Takes one output, or one factor with its multiplicity. */
typedef void Receiver(void *context, Terms output, uint64_t multiplicity);

/* `Library` in extensions/peers.rs. Only `run` is timed: `prepare` and `report` do the conversions. */
typedef struct {
    /* A job that keeps nothing of the task, or NULL if the library lacks the operation. */
    void *(*prepare)(const Task *task);
    void (*run)(void *job);
    /* Hands over the outputs of the last run. */
    void (*report)(void *job, Receiver *receive, void *context);
    void (*release)(void *job);
} Library;
