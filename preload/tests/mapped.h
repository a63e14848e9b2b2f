/* The size of the process. */
#ifndef MAPPED_H
#define MAPPED_H

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static long mapped_mib(void) {
    long pages;
    FILE *file = fopen("/proc/self/statm", "r");
    if (!file || fscanf(file, "%ld", &pages) != 1) abort();
    fclose(file);
    return pages * sysconf(_SC_PAGESIZE) >> 20;
}

#endif
