/* The size of the process. */
#ifndef MAPPED_H
#define MAPPED_H

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static inline long size_in_mib(int is_resident) {
    long mapped, resident;
    FILE *file = fopen("/proc/self/statm", "r");
    if (!file || fscanf(file, "%ld %ld", &mapped, &resident) != 2) abort();
    fclose(file);
    return (is_resident ? resident : mapped) * sysconf(_SC_PAGESIZE) >> 20;
}

static inline long mapped_mib(void) { return size_in_mib(0); }
static inline long resident_mib(void) { return size_in_mib(1); }

#endif
