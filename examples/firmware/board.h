/* The board: start-up, output through semihosting, and measurements. */
#ifndef BOARD_H
#define BOARD_H

#include "zpx.h"

void print(const char *text);
/* Stops the firmware with a failure unless the condition holds. */
void expect(bool condition, const char *what);
/* Prints a size, and expects it to be within its limit. */
void report(const char *what, size_t bytes, size_t limit);

size_t stack_bytes(void);
size_t static_bytes(void);
size_t zpx_code_bytes(void);

#endif
