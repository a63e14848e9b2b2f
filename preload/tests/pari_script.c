/* Evaluates each line of input with libpari, and prints its value. Debian's gp cannot, being linked statically. */
#include <pari/pari.h>

int main(void) {
    pari_init_opts(8 << 20, 1 << 16, INIT_DFTm | INIT_JMPm);
    for (char line[4096]; fgets(line, sizeof line, stdin);) {
        pari_sp top = avma;
        GEN value = gp_read_str(line);
        if (value != gnil) output(value);
        set_avma(top);
    }
    return 0;
}
