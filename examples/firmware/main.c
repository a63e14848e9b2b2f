/* Firmware with no heap: RS(255, 223) over GF(2^8), which corrects up to 16 wrong bytes in a block. */
#include "../reed_solomon.h"
#include "board.h"

enum { LEN = 255, CHECKS = 32, MOST_ERRORS = CHECKS / 2 };

static void must(zpx_status status) { expect(status == ZPX_OK, zpx_status_message(status)); }

int main(void) {
    static rs_code code;
    static uint8_t sent[LEN], received[LEN];
    must(rs_init(&code, CHECKS));
    for (unsigned errors = 0; errors <= MOST_ERRORS + 1; errors++) {
        for (unsigned i = 0; i < LEN - CHECKS; i++) sent[i] = (uint8_t)(i * i + 31 * errors);
        must(rs_encode(&code, sent, LEN));
        for (unsigned i = 0; i < LEN; i++) received[i] = sent[i];
        for (unsigned i = 0; i < errors; i++) received[(errors + 47 * i) % LEN] ^= (uint8_t)(1 + 13 * i);

        size_t corrected;
        const zpx_status status = rs_decode(&code, received, LEN, &corrected);
        if (errors > MOST_ERRORS) {
            expect(status == ZPX_ERR_DOMAIN, "these 17 errors are noticed");
            continue;
        }
        must(status);
        expect(corrected == errors, "every error is counted");
        for (unsigned i = 0; i < LEN; i++) expect(received[i] == sent[i], "the block is the one sent");
    }
    print("every block is decoded\n");
    report("stack", stack_bytes(), 4 << 10);
    report("RAM, with the stack", static_bytes() + stack_bytes(), 12 << 10);
    report("zpx code", zpx_code_bytes(), 77 << 10);
    return 0;
}
