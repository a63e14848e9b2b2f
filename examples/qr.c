/* The check bytes of a QR code, and its repair. The symbol is the worked example of ISO/IEC 18004: "01234567" in version 1, at
 * level M. */
#include "reed_solomon.h"
#include "support.h"

enum { DATA = 16, CHECKS = 10, LEN = DATA + CHECKS };

static const uint8_t PUBLISHED[LEN] = {
    0x10, 0x20, 0x0C, 0x56, 0x61, 0x80, 0xEC, 0x11, 0xEC, 0x11, 0xEC, 0x11, 0xEC, 0x11, 0xEC, 0x11,
    0xA5, 0x24, 0xD4, 0xC1, 0xED, 0x36, 0xC7, 0x87, 0x2C, 0x55,
};

int main(void) {
    static rs_code code;
    uint8_t block[LEN] = {0};
    memcpy(block, PUBLISHED, DATA);
    must(rs_init(&code, CHECKS));
    must(rs_encode(&code, block, LEN));
    printf("check bytes of the QR code:");
    for (size_t i = DATA; i < LEN; i++) printf(" %02X", block[i]);
    puts("");
    expect(memcmp(block, PUBLISHED, LEN) == 0, "the check bytes are the published ones");

    for (size_t start = 0; start + CHECKS / 2 <= LEN; start++) {
        size_t corrected;
        for (size_t i = 0; i < CHECKS / 2; i++) block[start + i] ^= (uint8_t)(1 + random_below(255));
        must(rs_decode(&code, block, LEN, &corrected));
        expect(corrected == CHECKS / 2 && memcmp(block, PUBLISHED, LEN) == 0, "a smudge over five bytes is repaired");
    }
    return 0;
}
