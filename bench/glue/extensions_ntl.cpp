// NTL's polynomials over an extension field: GF2EX in characteristic 2, and otherwise zz_pEX.
// NTL keeps its field in a global, so only the job prepared last may be used.
#include <NTL/GF2EXFactoring.h>
#include <NTL/lzz_pEXFactoring.h>

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "extensions.h"

using namespace NTL;

namespace {
struct Job {
    std::function<void()> run;
    virtual void report(Receiver *receive, void *context) const = 0;
    virtual ~Job() = default;
};

// `Digits` is a polynomial over the prime field.
template <class Digits, class Element, class Poly> struct FieldJob : Job {
    uint64_t prime;
    Poly a, b;
    Vec<Element> points, values, roots;
    std::vector<Poly> out;
    Vec<Pair<Poly, long>> factors;

    explicit FieldJob(const Task &task) : prime(task.prime) {
        Digits defining;
        for (size_t i = 0; i < task.defining.len; i++) SetCoeff(defining, i, long(task.defining.terms[i]));
        Element::init(defining);
        points = load(task.b);
        conv(a, load(task.a)), conv(b, points);

        const std::string name = task.operation;
        out.resize(name == "divrem" ? 2 : name == "mul" || name == "inv_series" || name == "gcd" ? 1 : 0);
        if (name == "mul") run = [this] { mul(out[0], a, b); };
        if (name == "inv_series") run = [this, len = task.precision] { InvTrunc(out[0], a, len); };
        if (name == "divrem") run = [this] { DivRem(out[0], out[1], a, b); };
        if (name == "gcd") run = [this] { GCD(out[0], a, b); };
        if (name == "evaluate_by_horner") run = [this] { eval(values, a, points); };
        if (name == "roots") run = [this] { FindRoots(roots, a); };
        if (name == "factor") run = [this] { CanZass(factors, a); };
    }

    Vec<Element> load(Terms words) const {
        Vec<Element> elements(INIT_SIZE, words.len);
        for (size_t i = 0; i < words.len; i++) {
            Digits digits;
            long place = 0;
            for (uint64_t rest = words.terms[i]; rest != 0; rest /= prime) SetCoeff(digits, place++, long(rest % prime));
            conv(elements[i], digits);
        }
        return elements;
    }

    uint64_t word_of(const Element &element) const {
        uint64_t word = 0;
        for (long place = deg(rep(element)); place >= 0; place--) word = word * prime + rep(coeff(rep(element), place));
        return word;
    }

    void report(Receiver *receive, void *context) const override {
        const auto send = [&](const Element *elements, long len, long multiplicity) {
            std::vector<uint64_t> words(len + 1);
            for (long i = 0; i < len; i++) words[i] = word_of(elements[i]);
            receive(context, {words.data(), size_t(len)}, multiplicity);
        };
        for (const Poly &poly : out) send(poly.rep.elts(), poly.rep.length(), 1);
        if (values.length() > 0) send(values.elts(), values.length(), 1);
        for (const Element &root : roots) send(&root, 1, 1);
        for (const auto &factor : factors) send(factor.a.rep.elts(), factor.a.rep.length(), factor.b);
    }
};

void *prepare(const Task *task) {
    std::unique_ptr<Job> job;
    if (task->prime == 2) {
        job = std::make_unique<FieldJob<GF2X, GF2E, GF2EX>>(*task);
    } else {
        zz_p::init(task->prime);
        job = std::make_unique<FieldJob<zz_pX, zz_pE, zz_pEX>>(*task);
    }
    return job->run ? job.release() : nullptr;
}
}  // namespace

extern "C" const Library extensions_ntl = {
    prepare,
    [](void *job) { static_cast<Job *>(job)->run(); },
    [](void *job, Receiver *receive, void *context) { static_cast<Job *>(job)->report(receive, context); },
    [](void *job) { delete static_cast<Job *>(job); },
};
