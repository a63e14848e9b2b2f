/* The examples must stop with a message when a size query has no answer. */
#include "../examples/support.h"

int main(void) { return new_ring64(7, ZPX_MAX_LEN + 1) == NULL; }
