// The upper bound of every size query, for the `const fn`s and for the C macros.
//
// With N the least power of two, from 16 up, that holds the length, and T the bytes of a transformed term,
// and R the least power of two whose square holds N,
//     N·(words·sizeof(word) + (spectra + levels·log₂ N + roots·R)·T) + fixed·T + 2048
// Callers compile these in, so a released row never shrinks and no query may outgrow it.
bounds! {
    // name(arguments) => length, [words, spectra, levels, roots, fixed];
    ring_bytes(max_len) => max(max_len, 0), [0, 1, 0, 0, 1024];
    integral_scratch(a_len) => max(a_len, 0), [2, 0, 0, 0, 0];
    batch_inverse_scratch(data_len) => max(data_len, 0), [2, 0, 0, 0, 0];
    mul_scratch(a_len, b_len) => sum(a_len, b_len), [0, 3, 0, 0, 0];
    mul_low_scratch(out_len) => max(out_len, 0), [0, 6, 0, 0, 0];
    mul_middle_scratch(out_len, a_len, b_len) => sum(a_len, b_len), [0, 3, 0, 0, 0];
    mul_cyclic_scratch(out_len) => max(out_len, 0), [4, 6, 0, 0, 0];
    mul_negacyclic_scratch(out_len) => max(out_len, 0), [4, 6, 0, 0, 0];
    multiplier_bytes(b_len, max_a_len) => sum(b_len, max_a_len), [2, 2, 0, 0, 64];
    multiplier_init_scratch(b_len, max_a_len) => sum(b_len, max_a_len), [0, 1, 0, 0, 0];
    multiplier_mul_scratch(b_len, a_len) => sum(b_len, a_len), [0, 3, 0, 0, 0];
    dft_scratch(out_len) => max(out_len, 0), [6, 6, 0, 0, 0];
    dft_inverse_scratch(out_len) => max(out_len, 0), [6, 6, 0, 0, 0];
    evaluate_geometric_scratch(f_len, values_len) => sum(f_len, values_len), [3, 3, 0, 0, 0];
    interpolate_geometric_scratch(values_len) => max(values_len, 0), [5, 6, 0, 0, 0];
    inv_series_scratch(out_len) => max(out_len, 0), [1, 3, 0, 0, 0];
    div_series_scratch(out_len) => max(out_len, 0), [2, 5, 0, 0, 0];
    log_series_scratch(out_len) => max(out_len, 0), [4, 5, 0, 0, 0];
    exp_series_scratch(out_len) => max(out_len, 0), [4, 8, 0, 0, 256];
    sqrt_series_scratch(out_len) => max(out_len, 0), [4, 6, 0, 0, 0];
    inv_sqrt_series_scratch(out_len) => max(out_len, 0), [4, 6, 0, 0, 0];
    pow_series_scratch(out_len) => max(out_len, 0), [8, 8, 0, 0, 256];
    compose_series_scratch(out_len) => max(out_len, 0), [6, 6, 2, 0, 0];
    revert_series_scratch(out_len) => max(out_len, 0), [8, 8, 2, 0, 256];
    taylor_shift_scratch(f_len) => max(f_len, 0), [4, 6, 0, 0, 0];
    divrem_scratch(a_len, b_len) => max(a_len, 0), [1, 4, 0, 0, 0];
    div_scratch(a_len, b_len) => max(a_len, 0), [1, 4, 0, 0, 0];
    rem_scratch(a_len, b_len) => max(a_len, 0), [1, 4, 0, 0, 0];
    rem_many_scratch(f_len, moduli_len) => max(f_len, moduli_len), [10, 12, 4, 0, 512];
    crt_scratch(moduli_len) => max(moduli_len, 0), [32, 16, 4, 0, 2048];
    divisor_bytes(f_len) => max(f_len, 0), [2, 4, 0, 0, 128];
    divisor_init_scratch(f_len) => max(f_len, 0), [3, 4, 0, 0, 256];
    divisor_divrem_scratch(f_len, a_len) => max(f_len, 0), [3, 4, 0, 0, 256];
    divisor_rem_scratch(f_len, a_len) => max(f_len, 0), [3, 4, 0, 0, 256];
    divisor_mul_mod_scratch(f_len, a_len, b_len) => max(f_len, 0), [6, 6, 0, 0, 256];
    divisor_pow_mod_scratch(f_len, a_len, exponent_len) => max(f_len, 0), [20, 6, 0, 0, 256];
    from_roots_scratch(points_len) => max(points_len, 0), [2, 6, 0, 0, 256];
    evaluate_scratch(f_len, points_len) => max(f_len, points_len), [5, 6, 2, 0, 256];
    interpolate_scratch(points_len) => max(points_len, 0), [7, 6, 2, 0, 256];
    solve_transposed_vandermonde_scratch(points_len) => max(points_len, 0), [7, 6, 2, 0, 256];
    tree_bytes(points_len) => max(points_len, 0), [2, 2, 2, 0, 128];
    tree_init_scratch(points_len) => max(points_len, 0), [2, 4, 0, 0, 0];
    tree_evaluate_scratch(points_len, f_len) => max(points_len, f_len), [4, 6, 0, 0, 256];
    tree_weights_scratch(points_len) => max(points_len, 0), [5, 6, 0, 0, 256];
    tree_interpolate_scratch(points_len) => max(points_len, 0), [2, 6, 0, 0, 256];
    tree_solve_transposed_vandermonde_scratch(points_len) => max(points_len, 0), [2, 6, 0, 0, 256];
    gcd_scratch(a_len, b_len) => max(a_len, b_len), [24, 16, 0, 0, 2048];
    xgcd_scratch(a_len, b_len) => max(a_len, b_len), [24, 16, 0, 0, 2048];
    xgcd_partial_scratch(a_len, b_len) => max(a_len, b_len), [24, 16, 0, 0, 2048];
    resultant_scratch(a_len, b_len) => max(a_len, b_len), [24, 16, 0, 0, 2048];
    inv_mod_scratch(a_len, f_len) => max(a_len, f_len), [24, 16, 0, 0, 2048];
    minimal_polynomial_scratch(sequence_len) => sum(sequence_len, 1), [26, 16, 0, 0, 2048];
    recurrence_term_scratch(f_len) => max(f_len, 0), [20, 10, 0, 0, 256];
    roots_scratch(f_len) => max(f_len, 0), [28, 16, 0, 0, 2048];
    sparse_interpolate_scratch(values_len) => sum(values_len, 1), [30, 16, 1, 0, 2048];
    discrete_log_scratch(values_len) => max(values_len, 0), [2, 0, 0, 0, 16384];
    mul_many_scratch(factors_len) => max(factors_len, 0), [8, 3, 0, 0, 1024];
    pow_scratch(out_len) => max(out_len, 0), [8, 8, 0, 0, 256];
    compose_scratch(a_len, b_len) => product(a_len, b_len), [6, 8, 0, 0, 256];
    discriminant_scratch(f_len) => max(f_len, 0), [26, 16, 0, 0, 2048];
    shortest_recurrence_scratch(sequence_len) => sum(sequence_len, 1), [26, 16, 0, 0, 2048];
    sqrt_scratch(a_len) => max(a_len, 0), [4, 6, 0, 0, 0];
    roots_with_multiplicities_scratch(f_len) => max(f_len, 0), [56, 28, 2, 0, 4096];
    factor_squarefree_scratch(f_len) => max(f_len, 0), [44, 20, 0, 0, 2048];
    factor_scratch(f_len) => max(f_len, 0), [72, 48, 0, 12, 4096];
    factor_distinct_degree_scratch(f_len) => max(f_len, 0), [72, 48, 0, 12, 4096];
    is_irreducible_scratch(f_len) => max(f_len, 0), [72, 48, 0, 12, 4096];
    divisor_compose_mod_scratch(f_len, a_len, b_len) => max(f_len, 0), [16, 16, 0, 7, 512];
    divisor_inv_mod_scratch(f_len, a_len) => max(f_len, 0), [32, 16, 0, 0, 2048];
    find_irreducible_scratch(out_len) => max(out_len, 0), [80, 48, 0, 12, 4096];
    find_primitive_scratch(out_len) => max(out_len, 0), [160, 64, 0, 0, 4096];
    is_primitive_scratch(f_len) => max(f_len, 0), [160, 64, 0, 0, 4096];
    find_primitive_factored_scratch(out_len) => max(out_len, 0), [80, 48, 0, 12, 4096];
    is_primitive_factored_scratch(f_len) => max(f_len, 0), [80, 48, 0, 12, 4096];
    divisor_minimal_polynomial_scratch(f_len, a_len) => max(f_len, 0), [72, 40, 0, 8, 4096];
    hensel_lift_scratch(f_len) => max(f_len, 0), [48, 28, 2, 0, 4096];
    roots_composite_scratch(f_len) => max(f_len, 0), [96, 36, 3, 0, 8192];
}
