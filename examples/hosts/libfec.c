/* RS(255, 223) beside libfec: the same check bytes, and the same outcome on the same corrupted blocks, with both times. */
#include <fec.h>

#include "../reed_solomon.h"
#include "../support.h"

enum { LEN = 255, CHECKS = 32, BLOCKS = 2000, DEFINING = 0x11D };

static uint8_t sent[BLOCKS][LEN], ours[BLOCKS][LEN], theirs[BLOCKS][LEN];

static void encode(rs_code *code, void *peer) {
    for (size_t b = 0; b < BLOCKS; b++) {
        uint8_t checks[CHECKS];
        for (size_t i = 0; i < LEN - CHECKS; i++) sent[b][i] = (uint8_t)random_below(256);
        must(rs_encode(code, sent[b], LEN));
        encode_rs_char(peer, sent[b], checks);
        expect(memcmp(checks, sent[b] + LEN - CHECKS, CHECKS) == 0, "the check bytes are libfec's");
    }
}

static void corrupt(int errors) {
    memcpy(ours, sent, sizeof sent);
    for (size_t b = 0; b < BLOCKS; b++) {
        for (int done = 0; done < errors;) {
            const size_t place = random_below(LEN);
            if (ours[b][place] != sent[b][place]) continue;
            ours[b][place] ^= (uint8_t)(1 + random_below(255));
            done++;
        }
    }
    memcpy(theirs, ours, sizeof ours);
}

static void decode(rs_code *code, void *peer, int errors) {
    const bool is_correctable = errors <= CHECKS / 2;
    clock_t start = clock();
    for (size_t b = 0; b < BLOCKS; b++) {
        size_t corrected;
        const zpx_status status = rs_decode(code, ours[b], LEN, &corrected);
        expect(is_correctable ? status == ZPX_OK && corrected == (size_t)errors : status == ZPX_ERR_DOMAIN, "zpx counts the errors");
    }
    const double our_time = milliseconds_since(start);
    start = clock();
    for (size_t b = 0; b < BLOCKS; b++) {
        const int corrected = decode_rs_char(peer, theirs[b], NULL, 0);
        expect(is_correctable ? corrected == errors : corrected < 0, "libfec counts the errors");
    }
    const double their_time = milliseconds_since(start);
    printf("%2d errors: zpx %5.1f us a block, libfec %5.1f us\n", errors, 1e3 * our_time / BLOCKS, 1e3 * their_time / BLOCKS);
    expect(memcmp(ours, theirs, sizeof ours) == 0, "the blocks are libfec's");
    expect(!is_correctable || memcmp(ours, sent, sizeof ours) == 0, "the blocks are the ones sent");
}

int main(void) {
    static rs_code code;
    must(rs_init(&code, CHECKS));
    /* Bytes of 8 bits, and roots that start at t^0 and go up by t^1, with no shortening. */
    void *peer = init_rs_char(8, DEFINING, 0, 1, CHECKS, 0);
    expect(peer != NULL, "libfec builds the code");
    encode(&code, peer);
    const int errors[] = {0, 1, 8, 16, 17};
    for (size_t i = 0; i < sizeof errors / sizeof *errors; i++) {
        corrupt(errors[i]);
        decode(&code, peer, errors[i]);
    }
    free_rs_char(peer);
    puts("libfec agrees");
    return 0;
}
