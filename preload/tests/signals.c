/* A program of one host, which takes signals while the drop-in changes its memory. The first argument names a scenario,
 * which prints what it finds. */
#define _GNU_SOURCE
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "square.h"

enum { LONG = 20000, SHORT = 300, IDLERS = 3, JUMPS = 4000, MAPPINGS = 64 };
/* A process that hangs is ended after so many seconds. */
enum { PATIENCE = 120 };

static unsigned long room[3 * LONG];

/* A step is the moment just before or just after one of the drop-in's system calls. */
static void do_nothing(void) {}
static void (*volatile at_step)(void) = do_nothing;

/* An entry with no start is free. */
static struct mapping { void *start; size_t len; } mappings[MAPPINGS];

static struct mapping *mapping_at(void *start) {
    for (int i = 0; i < MAPPINGS; i++) {
        if (mappings[i].start == start) return mappings + i;
    }
    abort();
}

/* These three replace the C library's for the drop-in and the host, but not for `malloc`. */
void *mmap(void *address, size_t len, int access, int flags, int file, off_t offset) {
    at_step();
    void *start = (void *)syscall(SYS_mmap, address, len, access, flags, file, offset);
    *mapping_at(NULL) = (struct mapping){start, len};
    return at_step(), start;
}

/* It aborts if the range is not mapped, as when it is unmapped twice. */
int munmap(void *start, size_t len) {
    at_step();
    mapping_at(start)->start = NULL;
    int status = syscall(SYS_munmap, start, len);
    return at_step(), status;
}

int madvise(void *start, size_t len, int advice) {
    at_step();
    int status = syscall(SYS_madvise, start, len, advice);
    return at_step(), status;
}

static pthread_t worker;
static atomic_int on_worker, on_idlers, started_idlers;

static void count_signal(int signal) {
    (void)signal;
    if (pthread_equal(pthread_self(), worker)) on_worker++;
    else on_idlers++;
}

static void *idle(void *unused) {
    for (started_idlers++;;) pause();
    return unused;
}

/* The main thread is the worker. The kernel gives it the process's signals, unless it blocks them. */
static void start_idlers(void) {
    worker = pthread_self();
    pthread_t thread;
    for (int i = 0; i < IDLERS; i++) {
        if (pthread_create(&thread, NULL, idle, NULL)) abort();
    }
    while (started_idlers < IDLERS) sched_yield();
}

static void signal_the_process(void) {
    int handled = on_worker + on_idlers;
    kill(getpid(), SIGUSR1);
    while (on_worker + on_idlers == handled) sched_yield();
}

/* Each longer square needs new mappings, and a signal comes at every step. */
static void idle_threads(void) {
    start_host(), start_idlers();
    signal(SIGUSR1, count_signal);
    at_step = signal_the_process;
    for (long len = SHORT; len <= LONG; len *= 2) square_in(room, len);
    at_step = do_nothing;
    printf("%d %d\n", on_worker, on_idlers);
}

static sigjmp_buf prompt;

static void jump(int signal) {
    count_signal(signal);
    if (pthread_equal(pthread_self(), worker)) siglongjmp(prompt, 1);
}

static void run_until_jump(void (*task)(void)) {
#ifdef PARI
    pari_sp top = avma;
#endif
    if (!sigsetjmp(prompt, 1)) task();
#ifdef PARI
    set_avma(top);
#endif
}

static timer_t alarm_clock;

/* Tiny squares spend most of their time in the drop-in's own code. */
static void square_against_the_timer(void) {
    long len = random_below(2) ? 2 : SHORT;
    timer_settime(alarm_clock, 0, &(struct itimerspec){.it_value.tv_nsec = 1 + random_below(100000)}, NULL);
    while (!on_idlers) square_in(room, len);
}

/* The tables are built again after a jump, so many of these jumps leave one half built. */
static void many_jumps(void) {
    start_host(), start_idlers();
    signal(SIGUSR1, jump);
    struct sigevent event = {.sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGUSR1};
    if (timer_create(CLOCK_MONOTONIC, &event, &alarm_clock)) abort();
    unsigned long expected = square_in(room, SHORT);
    int wrong_results = 0;
    for (int i = 0; i < JUMPS && !on_idlers; i++) {
        run_until_jump(square_against_the_timer);
        if (i % 3 == 0) wrong_results += square_in(room, SHORT) != expected;
    }
    printf("%d %d\n", wrong_results, on_idlers);
}

static long steps_left;

static void count_down(void) {
    if (--steps_left == 0) raise(SIGUSR1);
}

static void square_against_the_count(void) { at_step = count_down, square_in(room, SHORT), square_in(room, LONG); }

static void *square_after_a_jump(void *digest) {
    worker = pthread_self();
    start_host();
    /* PARI's stack is not the drop-in's to free. */
    memset(mappings, 0, sizeof mappings);
    run_until_jump(square_against_the_count);
    at_step = do_nothing;
    *(unsigned long *)digest = square_in(room, LONG);
    return NULL;
}

static long resident_pages(struct mapping mapping) {
    long count = 0;
    for (size_t offset = 0; offset < mapping.len; offset += sysconf(_SC_PAGESIZE)) {
        unsigned char page;
        if (mincore((char *)mapping.start + offset, 1, &page)) abort();
        count += page & 1;
    }
    return count;
}

/* A thread jumps at the step that the second argument gives, squares again and ends. What it leaves mapped is lost. */
static void jump_at_step(void) {
    signal(SIGUSR1, jump);
    pthread_t thread;
    unsigned long digest;
    if (pthread_create(&thread, NULL, square_after_a_jump, &digest) || pthread_join(thread, NULL)) abort();
    long lost_ranges = 0, lost_pages = 0;
    for (int i = 0; i < MAPPINGS; i++) {
        if (mappings[i].start) lost_ranges++, lost_pages += resident_pages(mappings[i]);
    }
    printf("%lu %d %ld %ld\n", digest, on_worker, lost_ranges, lost_pages);
}

static unsigned long expected_square;
static int wrong_squares;
static pthread_barrier_t turns;

static void signal_this_thread(void) { raise(SIGUSR1); }

static void square_in_handler(int signal) {
    count_signal(signal);
    at_step = do_nothing;
    wrong_squares += square_in(room, SHORT) != expected_square;
    at_step = signal_this_thread;
}

static void *square_then_end_among_signals(void *older_thread) {
    worker = pthread_self();
    square_in(room, SHORT);
    pthread_barrier_wait(&turns);
    if (pthread_join(*(pthread_t *)older_thread, NULL)) abort();
    at_step = signal_this_thread;
    return NULL;
}

static void *square_then_wait(void *unused) {
    expected_square = square_in(room, SHORT);
    pthread_barrier_wait(&turns), pthread_barrier_wait(&turns);
    return unused;
}

/* While a thread's memory is freed at its end, a handler squares at every step, in what an older thread has vacated. */
static void handlers_at_thread_exit(void) {
    signal(SIGUSR1, square_in_handler);
    pthread_t older, newer;
    if (pthread_barrier_init(&turns, NULL, 2) || pthread_create(&older, NULL, square_then_wait, NULL)) abort();
    pthread_barrier_wait(&turns);
    if (pthread_create(&newer, NULL, square_then_end_among_signals, &older) || pthread_join(newer, NULL)) abort();
    printf("%d %d\n", wrong_squares, on_worker);
}

int main(int count, char **arguments) {
    alarm(PATIENCE);
    if (count > 2) steps_left = atol(arguments[2]);
#define SCENARIO(name) if (count > 1 && !strcmp(arguments[1], #name)) return name(), 0
    SCENARIO(idle_threads);
    SCENARIO(many_jumps);
    SCENARIO(jump_at_step);
    SCENARIO(handlers_at_thread_exit);
    return 2;
}
