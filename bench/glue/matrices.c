/* FLINT's square matrices of polynomials, to and from zpx's layout: entries of `terms` words end to end, row by row. */
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_mat.h>
#include <stdlib.h>

nmod_poly_mat_struct *glue_matrix_new(ulong modulus, size_t order, const ulong *entries, size_t terms) {
    nmod_poly_mat_struct *matrix = malloc(sizeof *matrix);
    nmod_poly_mat_init(matrix, order, order, modulus);
    for (size_t i = 0; i < order * order; i++)
        for (size_t degree = 0; degree < terms; degree++)
            nmod_poly_set_coeff_ui(nmod_poly_mat_entry(matrix, i / order, i % order), degree, *entries++);
    return matrix;
}

void glue_matrix_read(const nmod_poly_mat_struct *matrix, ulong *out, size_t terms) {
    const size_t order = nmod_poly_mat_nrows(matrix);
    for (size_t i = 0; i < order * order; i++)
        for (size_t degree = 0; degree < terms; degree++)
            *out++ = nmod_poly_get_coeff_ui(nmod_poly_mat_entry(matrix, i / order, i % order), degree);
}

void glue_matrix_free(nmod_poly_mat_struct *matrix) {
    nmod_poly_mat_clear(matrix);
    free(matrix);
}
