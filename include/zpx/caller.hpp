// Part of zpx.hpp: calling a function of zpx.h on a ring or an object.
#ifndef ZPX_CALLER_HPP
#define ZPX_CALLER_HPP

#include "conditions.hpp"
#include "error.hpp"
#include "memory.hpp"

// These need a type Word in scope. ZPX_SCRATCH_ takes the arguments of the function's query after the ring.
#define ZPX_PLAIN_(name) ::zpx::detail::operation(ZPX_NAME_(name), ZPX_C_(name), ::zpx::detail::conditions<Word>::name, nullptr)
#define ZPX_SCRATCH_(name, ...) \
    ::zpx::detail::operation(ZPX_NAME_(name), ZPX_C_(name), ::zpx::detail::conditions<Word>::name, ZPX_C_(name##_scratch), __VA_ARGS__)

// A call with no longer array than this takes little memory, so it is not screened. Only the tests set another value.
#ifndef ZPX_UNSCREENED_LEN_
#define ZPX_UNSCREENED_LEN_ 1024
#endif

namespace zpx {

// In place of a ring's max_len: the ring enlarges its tables whenever a call needs that.
struct growing_t {
    explicit growing_t() = default;
};
inline constexpr growing_t growing{};

namespace detail {

// A function of zpx.h with its entry in `conditions` and its scratch query. Either of those may be nullptr.
template <class Function, class Condition, class Query, class... Lengths>
struct operation {
    operation(const char *c_name, Function c_function, Condition its_condition, Query c_query, Lengths... query_lengths)
        : name(c_name), function(c_function), condition(its_condition), query(c_query), lengths(query_lengths...) {}
    const char *name;
    Function function;
    Condition condition;
    Query query;
    std::tuple<Lengths...> lengths;
};

using extents = std::initializer_list<std::optional<size_t>>;

inline size_t longest(extents arrays) {
    size_t len = 0;
    for (const std::optional<size_t> &array : arrays) len = (std::max)(len, array.value_or(0));
    return len;
}

[[noreturn]] inline void fail(zpx_status status, const char *function, extents arrays) {
    std::string details;
    for (const std::optional<size_t> &array : arrays)
        if (array) details += (details.empty() ? "array lengths " : ", ") + std::to_string(*array);
    throw error(status, function, longest(arrays), details);
}

// Owns a C ring or object, and gives each call on it tables that are large enough, outputs and scratch.
// It screens the call before it allocates any of them. Copies share all that. With no move, none ever loses it.
template <class Word, class Ring, class Handle = Ring>
class caller {
public:
    using poly = std::vector<Word>;
    using history = editions<Ring, Handle>;

    caller(typename history::builder build, size_t len, bool grows, std::shared_ptr<scratch_store> store = std::make_shared<scratch_store>())
        : editions_(std::make_shared<history>(std::move(build), len, grows)), scratch_(std::move(store)) {}
    caller(const caller &) = default;
    caller &operator=(const caller &) = default;

    const Handle *get() const noexcept { return editions_->newest().handle; }
    bool grows() const noexcept { return editions_->grows(); }
    void release_scratch() const noexcept { scratch_->clear(); }

    void check_length(const char *function, size_t len) const { check_limit(function, len, grows() ? ZPX_MAX_LEN : editions_->newest().max_len); }

    const edition<Ring, Handle> &reserve(const char *function, size_t len) const {
        check_length(function, len);
        return editions_->fitted(len);
    }

    // False after a status in `absent`. The arguments are the C function's, without the first and the scratch.
    template <class Operation, class... Arguments>
    bool attempt(statuses absent, const Operation &op, Arguments &&...arguments) const {
        const extents arrays = {extent(arguments)...};
        const size_t len = longest({demand(arguments)...});
        zpx_status status = screen(len, longest(arrays), op, arguments...);
        if (status == ZPX_OK) status = status_on(editions_->fitted(len), op, arguments...);
        if (status != ZPX_OK && std::find(absent.begin(), absent.end(), status) == absent.end()) fail(status, op.name, arrays);
        return status == ZPX_OK;
    }

    template <class Operation, class... Arguments>
    void call(const Operation &op, Arguments &&...arguments) const { attempt({}, op, arguments...); }

    // For a function whose first output is an array of `len` words.
    template <class Operation, class... Arguments>
    std::optional<poly> try_array(statuses absent, const Operation &op, size_t len, Arguments &&...arguments) const {
        poly out;
        if (!attempt(absent, op, output(out, len), arguments...)) return std::nullopt;
        return out;
    }

    template <class Operation, class... Arguments>
    poly array(const Operation &op, size_t len, Arguments &&...arguments) const { return *try_array({}, op, len, arguments...); }

    template <class Operation, class... Arguments>
    poly polynomial(const Operation &op, size_t len, Arguments &&...arguments) const { return trimmed(array(op, len, arguments...)); }

    // For a function whose output is one T.
    template <class T, class Operation, class... Arguments>
    T value(const Operation &op, Arguments &&...arguments) const {
        T out{};
        call(op, &out, arguments...);
        return out;
    }

    // For a function that works in place.
    template <class Operation, class... Arguments>
    poly changed(const Operation &op, view<Word> source, Arguments &&...arguments) const {
        poly data;
        call(op, updated(data, source), arguments...);
        return data;
    }

    // Builds an object from `input` on this ring, which first grows to `len` if it can. `size` is its _bytes query, and
    // `scalars` follow the input both there and in `init`.
    template <class Object, class Operation, class Size, class... Scalars>
    caller<Word, Ring, Object> prepare(size_t len, Operation init, Size size, view<Word> input, Scalars... scalars) const {
        const size_t input_len = (std::max)({input.size(), scalars...});
        if (const zpx_status status = screen(input_len, input_len, init, input, scalars...)) fail(status, init.name, {input.size(), scalars...});
        auto build = [input_len, ring = *this, init, size, kept = copied(input), scalars...](size_t wanted) {
            ring.editions_->fitted(wanted);
            const auto &tables = ring.editions_->fitted(input_len);
            const size_t bytes = size(tables.ring, kept.size(), scalars...);
            return ring.template new_object<Object>(tables, bytes, {kept.size(), scalars...}, init, view<Word>(kept), scalars...);
        };
        return {std::move(build), len, grows(), scratch_};
    }

    // The same for an object of n points, which has no input array and which no call outgrows. `size` takes only n.
    template <class Object, class Operation, class Size, class... Scalars>
    caller<Word, Ring, Object> prepare_once(size_t n, Operation init, Size size, Scalars... scalars) const {
        if (const zpx_status status = screen(n, n, init, n, scalars...)) fail(status, init.name, {n});
        const auto &tables = editions_->fitted(n);
        return {[&](size_t) { return new_object<Object>(tables, size(tables.ring, n), {n}, init, n, scalars...); }, n, false, scratch_};
    }

private:
    template <class Object, class Operation, class... Arguments>
    edition<Ring, Object> new_object(const edition<Ring, Handle> &tables, size_t bytes, extents lengths, const Operation &init,
                                     Arguments... arguments) const {
        if (bytes == SIZE_MAX) fail(ZPX_ERR_TOO_LARGE, init.name, lengths);
        block storage(bytes);
        Object *object = nullptr;
        if (const zpx_status status = status_on(tables, init, &object, arguments..., storage.start.get(), bytes)) fail(status, init.name, lengths);
        return {std::move(storage), tables.ring, object, tables.max_len, editions_};
    }

    // Throws if the ring cannot hold `len` terms. Else gives the failure that the call is sure to end in, or ZPX_OK.
    template <class Operation, class... Arguments>
    zpx_status screen(size_t len, [[maybe_unused]] size_t longest_array, const Operation &op, const Arguments &...arguments) const {
        check_length(op.name, len);
        if constexpr (std::is_same_v<Ring, zpx_int_ring>) {
            return ((void)arguments, ..., ZPX_OK);
        } else {
            if ((std::max)(len, longest_array) <= ZPX_UNSCREENED_LEN_) return ZPX_OK;
            return foreseen_status(coefficient_ring<Word>(editions_->newest().ring), op.condition, arguments...);
        }
    }

    template <class Operation, class... Arguments>
    zpx_status status_on(const edition<Ring, Handle> &on, const Operation &op, Arguments &&...arguments) const {
        const auto run = [&](auto... scratch) {
            return std::apply(op.function, std::tuple_cat(std::make_tuple(on.handle), spread(arguments)..., std::make_tuple(scratch...)));
        };
        if constexpr (std::is_null_pointer_v<decltype(op.query)>) {
            return run();
        } else {
            const size_t bytes = std::apply(op.query, std::tuple_cat(std::make_tuple(on.ring), op.lengths));
            if (bytes == SIZE_MAX) return ZPX_ERR_TOO_LARGE;
            const auto scratch = scratch_->borrow(bytes);
            return run(scratch->start.get(), bytes);
        }
    }

    std::shared_ptr<history> editions_;
    std::shared_ptr<scratch_store> scratch_;
};

// A copy of a host's options and of their pool, for as long as a ring may need to be built again.
class kept_options {
public:
    kept_options(zpx_backend backend, std::optional<zpx_pool> pool = {}) : options_(), pool_(pool) { options_.backend = backend; }
    kept_options(const zpx_options &options) : options_(options), pool_(options.pool ? std::optional(*options.pool) : std::nullopt) {}

    // Valid for as long as this object.
    zpx_options get() const noexcept {
        zpx_options options = options_;
        options.size = sizeof options;
        options.pool = pool_ ? &*pool_ : nullptr;
        return options;
    }

private:
    zpx_options options_;
    std::optional<zpx_pool> pool_;
};

// A ring of a fixed max_len, or with none a growing one. `size` and `init` are its C functions, which take the `modulus`
// if there is one.
template <class Word, class Ring, class Size, class Init, class... Modulus>
caller<Word, Ring> new_ring(const char *function, std::optional<size_t> max_len, kept_options kept, Size size, Init init, Modulus... modulus) {
    const bool grows = !max_len;
    auto build = [=](size_t wanted) {
        check_limit(function, wanted, ZPX_MAX_LEN);
        // Doubling keeps all the older tables together about as small as the newest.
        size_t len = grows ? 64 : wanted;
        while (len < wanted) len *= 2;
        const zpx_options options = kept.get();
        Ring *ring = nullptr;
        // The init function judges its other arguments before its memory, so a call with no memory screens them.
        const zpx_status screened = init(&ring, modulus..., len, &options, nullptr, 0);
        if (screened != ZPX_ERR_MEMORY) check(screened, function);
        const size_t bytes = size(modulus..., len, &options);
        if (bytes == SIZE_MAX) fail(ZPX_ERR_TOO_LARGE, function, {len});
        block tables(bytes);
        check(init(&ring, modulus..., len, &options, tables.start.get(), bytes), function);
        return edition<Ring, Ring>{std::move(tables), ring, ring, len};
    };
    return {build, max_len.value_or(0), grows};
}

// The same for the field of p and `defining`.
template <class Word, class Ring>
caller<Word, Ring> new_field(Word p, view<Word> defining, std::optional<size_t> max_len, kept_options kept) {
    const char *const function = ZPX_NAME_(field_init);
    check_limit(function, max_len.value_or(0), ZPX_MAX_LEN);
    // The init function judges p and `defining` only once it has its memory, so the smallest ring of the field screens them.
    zpx_options least = kept.get();
    least.scratch_limit = 1;
    const size_t least_bytes = ZPX_C_(field_bytes)(p, defining.size(), 0, &least);
    const block trial(least_bytes == SIZE_MAX ? 0 : least_bytes);
    Ring *unused = nullptr;
    check(ZPX_C_(field_init)(&unused, p, defining.data(), defining.size(), 0, &least, trial.start.get(), trial.bytes), function);

    const auto size = [p, defining_len = defining.size()](size_t len, const zpx_options *options) {
        return ZPX_C_(field_bytes)(p, defining_len, len, options);
    };
    const auto init = [p, terms = copied(defining)](Ring **ring, size_t len, const zpx_options *options, void *memory, size_t bytes) {
        return ZPX_C_(field_init)(ring, p, terms.data(), terms.size(), len, options, memory, bytes);
    };
    return new_ring<Word, Ring>(function, max_len, kept, size, init);
}

}  // namespace detail
}  // namespace zpx

#endif
