/* What the tests use of fmpz_poly and fmpz_mod_poly. Like nmod_poly.h, it holds from FLINT 2.9 to 3.6. */
#ifndef FMPZ_POLY_H
#define FMPZ_POLY_H

typedef long fmpz;
/* Both kinds of polynomial have this layout. */
typedef struct { fmpz *terms; long capacity, len; } long_poly;
/* It has room for any version's fmpz_mod_ctx_t. */
typedef struct { long words[32]; } context;

typedef void with_word(fmpz *, const fmpz *, unsigned long);
with_word fmpz_mul_2exp, fmpz_fdiv_r_2exp, fmpz_sub_ui;
void fmpz_set_ui(fmpz *, unsigned long), fmpz_set_ui_array(fmpz *, const unsigned long *, long), fmpz_clear(fmpz *);
void fmpz_add(fmpz *, const fmpz *, const fmpz *), fmpz_mod(fmpz *, const fmpz *, const fmpz *);
void fmpz_neg(fmpz *, const fmpz *), fmpz_nextprime(fmpz *, const fmpz *, int);
unsigned long fmpz_fdiv_ui(const fmpz *, unsigned long);

void fmpz_poly_init(long_poly *), fmpz_poly_clear(long_poly *);
void fmpz_poly_set_coeff_fmpz(long_poly *, long, const fmpz *);
void fmpz_poly_mul(long_poly *, const long_poly *, const long_poly *);
void fmpz_poly_mullow(long_poly *, const long_poly *, const long_poly *, long);
void fmpz_poly_sqr(long_poly *, const long_poly *), fmpz_poly_sqrlow(long_poly *, const long_poly *, long);
void _fmpz_poly_sqr(fmpz *, const fmpz *, long);

void fmpz_mod_ctx_init(context *, const fmpz *), fmpz_mod_ctx_clear(context *);
typedef void modular(long_poly *, const long_poly *, const long_poly *, const context *);
modular fmpz_mod_poly_mul, fmpz_mod_poly_gcd;
void fmpz_mod_poly_mullow(long_poly *, const long_poly *, const long_poly *, long, const context *);
void fmpz_mod_poly_sqr(long_poly *, const long_poly *, const context *);
void fmpz_mod_poly_divrem(long_poly *, long_poly *, const long_poly *, const long_poly *, const context *);

/* Null in a FLINT that is too old. */
__attribute__((weak)) void fmpz_poly_mulmid(long_poly *, const long_poly *, const long_poly *, long, long);
__attribute__((weak)) void fmpz_mod_poly_mulmid(long_poly *, const long_poly *, const long_poly *, long, long,
                                                const context *);

#endif
