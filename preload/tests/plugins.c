/* A program that loads plugins. The first argument names a scenario, and the rest are the plugins' paths. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <link.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

/* A process that hangs is ended after so many seconds. */
enum { PATIENCE = 30 };

static void *load(const char *path) {
    void *plugin = dlopen(path, RTLD_NOW);
    if (!plugin) fprintf(stderr, "%s\n", dlerror()), abort();
    return plugin;
}

static void report(void *plugin) {
    void (*function)(void);
    *(void **)&function = dlsym(plugin, "report");
    function();
}

/* The plugin's constructor waits for a thread that calls the host. */
static void constructor(char **paths) { setenv("MOMENT", "constructor", 1), load(paths[0]); }

static struct { void *start; size_t len; } code;

static int note_host_code(struct dl_phdr_info *object, size_t size, void *name) {
    for (int i = 0; size && strstr(object->dlpi_name, name) && i < object->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = object->dlpi_phdr + i;
        if (segment->p_type == PT_LOAD && segment->p_flags & PF_X) {
            code.start = (void *)((object->dlpi_addr + segment->p_vaddr) & -sysconf(_SC_PAGESIZE));
            code.len = segment->p_memsz;
        }
    }
    return 0;
}

/* The first call comes from the plugin's destructor. The host, whose name is the second path, then loads elsewhere. */
static void destructor(char **paths) {
    setenv("MOMENT", "destructor", 1);
    void *plugin = load(paths[0]);
    dl_iterate_phdr(note_host_code, paths[1]);
    dlclose(plugin);
    unsetenv("MOMENT");
    if (mmap(code.start, code.len, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) != code.start) abort();
    report(load(paths[0]));
}

/* The first two libraries stay loaded, and the plugins after them take turns at one address. */
static void turns(char **paths) {
    load(paths[0]), load(paths[1]);
    for (paths += 2; *paths; paths++) {
        void *plugin = load(*paths);
        printf("%p ", dlsym(plugin, "report"));
        report(plugin);
        dlclose(plugin);
    }
}

static sem_t is_walking;

static int stay(struct dl_phdr_info *object, size_t size, void *unused) {
    (void)object, (void)size, (void)unused;
    sem_post(&is_walking);
    return pause();
}

static void *walk(void *unused) { return dl_iterate_phdr(stay, NULL), unused; }

/* Leaves another thread in dl_iterate_phdr, where it holds the lock on the list of objects. */
static void start_walker(void) {
    pthread_t thread;
    if (sem_init(&is_walking, 0, 0) || pthread_create(&thread, NULL, walk, NULL) || sem_wait(&is_walking)) abort();
}

/* The first call would hang if it took that lock. */
static void locked(char **paths) {
    void *plugin = load(paths[0]);
    start_walker();
    report(plugin);
}

/* The process forks while that lock is held, and the child makes the first call. */
static void walker(char **paths) {
    void *plugin = load(paths[0]);
    int status;
    start_walker();
    if (fork() == 0) alarm(PATIENCE), report(plugin), exit(0);
    _exit(wait(&status) < 0 || status);
}

int main(int count, char **arguments) {
    alarm(PATIENCE);
#define SCENARIO(name) if (count > 2 && !strcmp(arguments[1], #name)) return name(arguments + 2), 0
    SCENARIO(constructor);
    SCENARIO(destructor);
    SCENARIO(turns);
    SCENARIO(locked);
    SCENARIO(walker);
    return 2;
}
