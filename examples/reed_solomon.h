/* Reed-Solomon codes over GF(2^8), with no heap. The field is that of QR codes, GF(2)[t]/(t^8 + t^4 + t^3 + t^2 + 1).
 *
 * A block is a message followed by c check bytes. Read as a polynomial, highest degree first, it vanishes at 1, t, ..., t^(c-1).
 * With 255 bytes and 32 checks that is RS(255, 223), which corrects 16 wrong bytes. */
#ifndef REED_SOLOMON_H
#define REED_SOLOMON_H

#include "zpx.h"

enum { RS_LONGEST = 255, RS_MOST_CHECKS = 32 };

/* It holds addresses, so it must stay in place. */
typedef struct {
    zpx32_ring *ring;
    size_t checks;
    /* The powers of t are all the units. */
    uint32_t powers[RS_LONGEST], generator[RS_MOST_CHECKS + 1], work[RS_LONGEST];
    /* The ring has a scratch limit of 1, under which no call here takes more than `xgcd_partial`. */
    char tables[ZPX32_LIMITED_FIELD_BYTES(1)], scratch[ZPX32_XGCD_PARTIAL_LEAST_SCRATCH(RS_MOST_CHECKS + 1, RS_MOST_CHECKS)];
} rs_code;

/* Each of these gives ZPX_ERR_LENGTH unless 1 <= checks <= RS_MOST_CHECKS and checks <= len <= RS_LONGEST. */
zpx_status rs_init(rs_code *code, size_t checks);
/* Fills in the check bytes. */
zpx_status rs_encode(rs_code *code, uint8_t *block, size_t len);
/* Corrects up to checks/2 bytes, and counts them. If no block is that near, it gives ZPX_ERR_DOMAIN and changes nothing. */
zpx_status rs_decode(rs_code *code, uint8_t *block, size_t len, size_t *corrected);

#endif
