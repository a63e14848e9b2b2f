\\ Each line stands alone, so that both gp and pari_script.c can run it. Long results are printed as digests.
digest(value) = fromdigits(Vec(Vecsmall(Str(value))), 256) % (2^61 - 1);
dense(degree, p) = Mod(1 + random(p - 1), p) * x^degree + random(Mod(1, p) * x^(degree - 1));
moduli = [3, 65537, 10^9 + 7, 2^61 - 1, 2^64 - 59];
[digest(factormod(dense(200, p))) | p <- moduli]
[polrootsmod(dense(300, p) * vecprod([x - random(p) | i <- [1..3]])) | p <- moduli]
[[polisirreducible(dense(90, p)), polisirreducible(ffinit(p, 40))] | p <- moduli]
[[gcd(dense(n, p), dense(n, p)) | n <- [60, 400, 500, 1000]] | p <- moduli]
apply(p -> my(common = dense(3, p)); gcd(common * dense(1200, p), common * dense(1200, p)), moduli)
[digest(gcdext(dense(150, p), dense(150, p))) | p <- moduli]
[polresultant(dense(700, p), dense(501, p)) | p <- moduli]
my(c = dense(500, 65537)); iferr(polresultant(c * dense(500, 65537), c * dense(500, 65537)), caught, errname(caught))
[digest(divrem(dense(900, p), dense(400, p))) | p <- moduli]
[digest(random(ffgen([p, 30]))^(p^9 + 1)) | p <- moduli]
digest([3^100000 \ 7^20000, sqrtint(5^200000), 20000!])
\\ The same random numbers have been drawn.
random(2^64)
setrand(1); [polisirreducible(ffinit(2, 11) * ffinit(2, 13) * ffinit(2, 15)), random(2^64)]

\\ Threads, and an error in one of them, at which PARI cancels the others.
default(nbthreads, 4);
digest(polresultant(random(2^64 * x^150), random(2^64 * x^149)))
digest(parapply(f -> factormod(f), [dense(120, 65537) | i <- [1..8]]))
work = (f -> if (f, while (1, Mod(f, 'x^(poldegree(f) + 1) + 'x + 1)^(2^62)), for (i = 1, 20000, ); error("stop")));
vector(40, i, iferr(parapply(work, [dense(10 * i, 65537), dense(7, 2^61 - 1), 0]), caught, errname(caught)))

\\ Errors, and the stack's overflow at a result.
iferr(dense(300, 10) % (Mod(2, 10) * x^100 + dense(99, 10)), caught, errname(caught))
iferr(gcd(dense(300, 1001), dense(299, 1001)), caught, errname(caught))
vector(4, i, iferr(dense(500, 65537)^(2^14), caught, errname(caught)))
digest(dense(500, 65537)^2)
