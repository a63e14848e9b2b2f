/* Every function that takes an array or a pointer for its result.
 *
 * The shape has two characters for each pointer argument, a kind and a length, for a problem of size n.
 *
 * Kinds    o  an output of the least length that serves     p  an output of any length
 *          d  an array changed in place                      D  the same, with nothing to check in it
 *          w  a word result     c  a count     h  a handle    m  an object's memory     s  scratch
 *          i  an input with constant term 1                  z  an input with constant term 0
 *          u  the points 1, 2, ...                           g  an input of ones
 *          e  64-bit items, not reduced                      E  an output of such items
 *          Z  the same output, of any length                 x  such items, with every bit set
 *          l  two lengths that add up to n                   W  a 64-bit result     k  one length, n
 *          S  an output of sizes     b  a bool result        q  a square, 1 + 2x + 3x^2 + ... + 2x^(2n-3) + x^(2n-2)
 *          y  the defining polynomial of the coefficients
 *          f  the primes of the largest coefficient          j  lengths that are all 1
 * Lengths  n   - n-1   = n-2   + n+1   N 2n-1   2 2n   h n/2   H n/2+1   v 2(n/2)   . one item, or as queried
 *          M 2n-2   T two   3 three   t 3(n/3)   F the number of those primes
 *          P  the largest power of two up to n that divides the largest coefficient     K  that polynomial's
 *          These are arrays that max_len does not limit:    4 4n    R  4n, rounded up to a multiple of P
 *
 * A(i) is array i with its length, P(i) its pointer and L(i) its length. X is a scalar of order P.
 */
#define R call->ring
#define Q(name, ...) ZPX(name##_scratch)(R, __VA_ARGS__)
#define BYTES(name, ...) ZPX(name##_bytes)(__VA_ARGS__)
#define N call->n

/* ROW(function, shape, arguments, scratch bytes, object bytes) */
#define FUNCTIONS(ROW) \
    ROW(ZPX(ring_init), "h.m.", (P(0), call->over.modulus, N, A(1)), 0, BYTES(ring, call->over.modulus, N)) \
    ROW(ZPX(ring_init_with_backend), "h.m.", (P(0), call->over.modulus, N, 1, A(1)), 0, BYTES(ring, call->over.modulus, N)) \
    ROW(ZPX(field_init), "h.yKm.", (P(0), call->over.modulus, A(1), N, NULL, A(2)), 0, BYTES(field, call->over.modulus, L(1), N, NULL)) \
    ROW(ZPX(element_add), "w.", (R, P(0), X, 1), 0, 0) \
    ROW(ZPX(element_sub), "w.", (R, P(0), 1, X), 0, 0) \
    ROW(ZPX(element_mul), "w.", (R, P(0), X, X), 0, 0) \
    ROW(ZPX(element_inv), "w.", (R, P(0), X), 0, 0) \
    ROW(ZPX(element_pow), "w.", (R, P(0), X, 1000), 0, 0) \
    ROW(ZPX(add), "dnin", (R, A(0), A(1)), 0, 0) \
    ROW(ZPX(sub), "dnin", (R, A(0), A(1)), 0, 0) \
    ROW(ZPX(neg), "dn", (R, A(0)), 0, 0) \
    ROW(ZPX(scale), "dn", (R, A(0), X), 0, 0) \
    ROW(ZPX(reduce), "Dn", (R, A(0)), 0, 0) \
    ROW(ZPX(reduce_signed), "onen", (R, A(0), A(1)), 0, 0) \
    ROW(ZPX(trimmed_len), "c.in", (R, P(0), A(1)), 0, 0) \
    ROW(ZPX(reverse), "dn", (R, A(0)), 0, 0) \
    ROW(ZPX(make_monic), "dn", (R, A(0)), 0, 0) \
    ROW(ZPX(derivative), "o-in", (R, A(0), A(1)), 0, 0) \
    ROW(ZPX(integral), "o+ins.", (R, A(0), A(1), A(2)), Q(integral, N), 0) \
    ROW(ZPX(evaluate_at), "w.in", (R, P(0), A(1), X), 0, 0) \
    ROW(ZPX(batch_inverse), "dns.", (R, A(0), A(1)), Q(batch_inverse, N), 0) \
    ROW(ZPX(mul), "oNinins.", (R, A(0), A(1), A(2), A(3)), Q(mul, N, N), 0) \
    ROW(ZPX(mul_low), "pninins.", (R, A(0), A(1), A(2), A(3)), Q(mul_low, N), 0) \
    ROW(ZPX(mul_middle), "pniNins.", (R, A(0), A(1), A(2), N - 1, A(3)), Q(mul_middle, N, L(1), N), 0) \
    ROW(ZPX(mul_cyclic), "pPinins.", (R, A(0), A(1), A(2), A(3)), Q(mul_cyclic, L(0)), 0) \
    ROW(ZPX(mul_negacyclic), "pPinins.", (R, A(0), A(1), A(2), A(3)), Q(mul_negacyclic, L(0)), 0) \
    ROW(ZPX(matrix_mul), "p4i4i4s.", (R, A(0), A(1), A(2), 2, 2, 2, 1, A(3)), Q(matrix_mul, L(1) / 4, L(2) / 4, 2, 2, 2), 0) \
    ROW(ZPX(multiplier_init), "h.inm.s.", (R, P(0), A(1), N, A(2), A(3)), Q(multiplier_init, N, N), BYTES(multiplier, R, N, N)) \
    ROW(ZPX(multiplier_mul), "oNins.", (call->multiplier, A(0), A(1), A(2)), Q(multiplier_mul, N, N), 0) \
    ROW(ZPX(root_of_unity), "w.", (R, P(0), call->order), 0, 0) \
    ROW(ZPX(ntt), "dP", (R, A(0)), 0, 0) \
    ROW(ZPX(ntt_inverse), "dP", (R, A(0)), 0, 0) \
    ROW(ZPX(mul_pointwise), "dnin", (R, A(0), A(1)), 0, 0) \
    ROW(ZPX(dft), "pPins.", (R, A(0), A(1), X, A(2)), Q(dft, L(0)), 0) \
    ROW(ZPX(dft_inverse), "oPiPs.", (R, A(0), A(1), X, A(2)), Q(dft_inverse, L(0)), 0) \
    ROW(ZPX(domain_init), "h.m.", (R, P(0), call->order, X, call->largest, A(1)), 0, BYTES(domain, R, call->order)) \
    ROW(ZPX(domain_evaluate), "dRs.", (call->domain, A(0), A(1)), Q(domain_evaluate, call->points, L(0) / call->points), 0) \
    ROW(ZPX(domain_interpolate), "dRs.", (call->domain, A(0), A(1)), Q(domain_interpolate, call->points, L(0) / call->points), 0) \
    ROW(ZPX(domain_reorder), "dR", (call->domain, A(0)), 0, 0) \
    ROW(ZPX(evaluate_geometric), "pnins.", (R, A(0), A(1), X, 3, A(2)), Q(evaluate_geometric, N, N), 0) \
    ROW(ZPX(interpolate_geometric), "onins.", (R, A(0), A(1), X, 3, A(2)), Q(interpolate_geometric, N), 0) \
    ROW(ZPX(inv_series), "pnins.", (R, A(0), A(1), A(2)), Q(inv_series, N), 0) \
    ROW(ZPX(div_series), "pninins.", (R, A(0), A(1), A(2), A(3)), Q(div_series, N), 0) \
    ROW(ZPX(log_series), "pnins.", (R, A(0), A(1), A(2)), Q(log_series, N), 0) \
    ROW(ZPX(exp_series), "pnzns.", (R, A(0), A(1), A(2)), Q(exp_series, N), 0) \
    ROW(ZPX(sqrt_series), "pnins.", (R, A(0), A(1), A(2)), Q(sqrt_series, N), 0) \
    ROW(ZPX(inv_sqrt_series), "pnins.", (R, A(0), A(1), A(2)), Q(inv_sqrt_series, N), 0) \
    ROW(ZPX(pow_series), "pnins.", (R, A(0), A(1), 1000, A(2)), Q(pow_series, N), 0) \
    ROW(ZPX(compose_series), "pninzns.", (R, A(0), A(1), A(2), A(3)), Q(compose_series, N), 0) \
    ROW(ZPX(revert_series), "pnzns.", (R, A(0), A(1), A(2)), Q(revert_series, N), 0) \
    ROW(ZPX(taylor_shift), "onins.", (R, A(0), A(1), X, A(2)), Q(taylor_shift, N), 0) \
    ROW(ZPX(divrem), "ono-iNins.", (R, A(0), A(1), A(2), A(3), A(4)), Q(divrem, L(2), N), 0) \
    ROW(ZPX(div), "oniNins.", (R, A(0), A(1), A(2), A(3)), Q(div, L(1), N), 0) \
    ROW(ZPX(rem), "o-iNins.", (R, A(0), A(1), A(2), A(3)), Q(rem, L(1), N), 0) \
    ROW(ZPX(rem_many), "o=iNinl.s.", (R, A(0), A(1), A(2), A(3), A(4)), Q(rem_many, L(1), N), 0) \
    ROW(ZPX(crt), "o=i=inl.s.", (R, A(0), A(1), A(2), A(3), A(4)), Q(crt, N), 0) \
    ROW(ZPX(divisor_init), "h.inm.s.", (R, P(0), A(1), A(2), A(3)), Q(divisor_init, N), BYTES(divisor, R, N)) \
    ROW(ZPX(divisor_divrem), "ono-iNs.", (call->divisor, A(0), A(1), A(2), A(3)), Q(divisor_divrem, N, L(2)), 0) \
    ROW(ZPX(divisor_rem), "o-iNs.", (call->divisor, A(0), A(1), A(2)), Q(divisor_rem, N, L(1)), 0) \
    ROW(ZPX(divisor_mul_mod), "o-inins.", (call->divisor, A(0), A(1), A(2), A(3)), Q(divisor_mul_mod, N, N, N), 0) \
    ROW(ZPX(divisor_pow_mod), "o-ine.s.", (call->divisor, A(0), A(1), A(2), A(3)), Q(divisor_pow_mod, N, N, 1), 0) \
    ROW(ZPX(from_roots), "o+uns.", (R, A(0), A(1), A(2)), Q(from_roots, N), 0) \
    ROW(ZPX(evaluate), "oniNuns.", (R, A(0), A(1), A(2), A(3)), Q(evaluate, L(1), N), 0) \
    ROW(ZPX(interpolate), "oninuns.", (R, A(0), A(1), A(2), A(3)), Q(interpolate, N), 0) \
    ROW(ZPX(solve_transposed_vandermonde), "oninuns.", (R, A(0), A(1), A(2), A(3)), Q(solve_transposed_vandermonde, N), 0) \
    ROW(ZPX(tree_init), "h.unm.s.", (R, P(0), A(1), A(2), A(3)), Q(tree_init, N), BYTES(tree, R, N)) \
    ROW(ZPX(tree_product), "o+", (call->tree, A(0)), 0, 0) \
    ROW(ZPX(tree_evaluate), "onins.", (call->tree, A(0), A(1), A(2)), Q(tree_evaluate, N, N), 0) \
    ROW(ZPX(tree_weights), "ons.", (call->tree, A(0), A(1)), Q(tree_weights, N), 0) \
    ROW(ZPX(tree_interpolate), "oninins.", (call->tree, A(0), A(1), A(2), A(3)), Q(tree_interpolate, N), 0) \
    ROW(ZPX(tree_solve_transposed_vandermonde), "oninins.", (call->tree, A(0), A(1), A(2), A(3)), \
        Q(tree_solve_transposed_vandermonde, N), 0) \
    ROW(ZPX(gcd), "oninins.", (R, A(0), A(1), A(2), A(3)), Q(gcd, N, N), 0) \
    ROW(ZPX(xgcd), "ono-o-inins.", (R, A(0), A(1), A(2), A(3), A(4), A(5)), Q(xgcd, N, N), 0) \
    ROW(ZPX(xgcd_partial), "o.o-o-inins.", (R, A(0), A(1), A(2), A(3), A(4), 1, A(5)), Q(xgcd_partial, N, N), 0) \
    ROW(ZPX(resultant), "w.inins.", (R, P(0), A(1), A(2), A(3)), Q(resultant, N, N), 0) \
    ROW(ZPX(inv_mod), "o-inins.", (R, A(0), A(1), A(2), A(3)), Q(inv_mod, N, N), 0) \
    ROW(ZPX(minimal_polynomial), "oHivs.", (R, A(0), A(1), A(2)), Q(minimal_polynomial, L(1)), 0) \
    ROW(ZPX(recurrence_term), "w.ini-s.", (R, P(0), A(1), A(2), 100000, A(3)), Q(recurrence_term, N), 0) \
    ROW(ZPX(roots), "o-c.ins.", (R, A(0), P(1), A(2), A(3)), Q(roots, N), 0) \
    ROW(ZPX(sparse_interpolate), "ohohc.gns.", (R, A(0), A(1), P(2), A(3), A(4)), Q(sparse_interpolate, N), 0) \
    ROW(ZPX(discrete_log), "ongns.", (R, A(0), A(1), X, A(2)), Q(discrete_log, N), 0) \
    ROW(ZPX(mul_many), "o-inl.s.", (R, A(0), A(1), A(2), A(3)), Q(mul_many, N), 0) \
    ROW(ZPX(pow), "oNins.", (R, A(0), A(1), 2, A(2)), Q(pow, 2 * N - 1), 0) \
    ROW(ZPX(compose), "oNini3s.", (R, A(0), A(1), A(2), A(3)), Q(compose, N, 3), 0) \
    ROW(ZPX(discriminant), "w.ins.", (R, P(0), A(1), A(2)), Q(discriminant, N), 0) \
    ROW(ZPX(shortest_recurrence), "o+ins.", (R, A(0), A(1), A(2)), Q(shortest_recurrence, N), 0) \
    ROW(ZPX(divisor_compose_mod), "o-inins.", (call->divisor, A(0), A(1), A(2), A(3)), Q(divisor_compose_mod, N, N, N), 0) \
    ROW(ZPX(divisor_inv_mod), "o-ins.", (call->divisor, A(0), A(1), A(2)), Q(divisor_inv_mod, N, N), 0) \
    ROW(ZPX(sqrt), "onqNs.", (R, A(0), A(1), A(2)), Q(sqrt, L(1)), 0) \
    ROW(ZPX(roots_with_multiplicities), "o-S-c.ins.", (R, A(0), A(1), P(2), A(3), A(4)), Q(roots_with_multiplicities, N), 0) \
    ROW(ZPX(factor), "oMS-S-c.ins.", (R, A(0), A(1), A(2), P(3), A(4), A(5)), Q(factor, N), 0) \
    ROW(ZPX(factor_squarefree), "oMS-S-c.ins.", (R, A(0), A(1), A(2), P(3), A(4), A(5)), Q(factor_squarefree, N), 0) \
    ROW(ZPX(factor_distinct_degree), "oMS-S-c.ins.", (R, A(0), A(1), A(2), P(3), A(4), A(5)), Q(factor_distinct_degree, N), 0) \
    ROW(ZPX(is_irreducible), "b.ins.", (R, P(0), A(1), A(2)), Q(is_irreducible, N), 0) \
    ROW(ZPX(find_irreducible), "oTs.", (R, A(0), A(1)), Q(find_irreducible, 2), 0) \
    ROW(ZPX(find_primitive), "oTs.", (R, A(0), A(1)), Q(find_primitive, 2), 0) \
    ROW(ZPX(is_primitive), "b.iTs.", (R, P(0), A(1), A(2)), Q(is_primitive, 2), 0) \
    ROW(ZPX(find_primitive_factored), "oTfFjFs.", (R, A(0), A(1), A(2), A(3)), Q(find_primitive_factored, 2), 0) \
    ROW(ZPX(is_primitive_factored), "b.iTfFjFs.", (R, P(0), A(1), A(2), A(3), A(4)), Q(is_primitive_factored, 2), 0) \
    ROW(ZPX(divisor_minimal_polynomial), "onins.", (call->divisor, A(0), A(1), A(2)), Q(divisor_minimal_polynomial, N, N), 0) \
    ROW(ZPX(hensel_lift), "ongngnk.s.", (R, A(0), A(1), A(2), A(3), A(4)), Q(hensel_lift, N), 0) \
    ROW(ZPX(roots_composite), "pnc.ins.", (R, A(0), P(1), A(2), A(3)), Q(roots_composite, N), 0) \
    ROW(zpx_int_ring_init, "h.m.", (P(0), N, A(1)), 0, zpx_int_ring_bytes(N)) \
    ROW(zpx_int_ring_init_with_backend, "h.m.", (P(0), N, 1, A(1)), 0, zpx_int_ring_bytes(N)) \
    ROW(zpx_int_mul, "E2enens.", (call->integers, A(0), A(1), A(2), A(3)), zpx_int_mul_scratch(call->integers, N, N), 0) \
    ROW(zpx_int_poly_mul, "Ztehehs.", (call->integers, A(0), A(1), A(2), 3, 1, 1, 2, A(3)), \
        zpx_int_poly_mul_scratch(call->integers, L(1), L(2), 1, 1), 0) \
    ROW(zpx_int_poly_mul_mod, "Znehehx.s.", (call->integers, A(0), A(1), A(2), A(3), 0, A(4)), \
        zpx_int_poly_mul_mod_scratch(call->integers, L(1), L(2), 1), 0) \
    ROW(zpx_primitive_root, "W.", (P(0), call->over.modulus), 0, 0) \
    ROW(zpx_fourier_prime, "W.", (P(0), PRIMES[0], 10), 0, 0)
