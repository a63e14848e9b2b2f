\\ Jobs for `gp`, each on two polynomials of one degree. `answer` prints a line as protocol.h describes.

\\ The modulus 0 stands for the integers, with coefficients of 64 bits.
monic(p, degree) = my(f = x^degree + random(if (p, p, 2^64) * x^(degree - 1))); if (p, Mod(f, p), f);

call_mul(a, b) = a * b;
call_factor(a, b) = factormod(a);
call_roots(a, b) = polrootsmod(a);
call_is_irreducible(a, b) = polisirreducible(a);
call_gcd(a, b) = gcd(a, b);
call_resultant(a, b) = polresultant(a, b);
call_tiny_loop(a, b) = [a * b % (a + 1), gcd(a, b), polresultant(a, b)];

answer(call, p, degree, least_milliseconds) =
{
    setrand(1);
    my(a = monic(p, degree), b = monic(p, degree), result, calls = 1, spent);
    while (1,
        my(start = getwalltime());
        for (i = 1, calls, result = call(a, b));
        if ((spent = getwalltime() - start) >= least_milliseconds, break);
        calls *= 2);
    printf("%d %.1f\n", fromdigits(Vec(Vecsmall(Str(result))), 256) % (2^61 - 1), spent * 10^6 / calls);
}
