// Part of zpx.hpp: the memory of rings, prepared objects and calls. It uses atomics and no mutex, which
// MinGW's win32 threads and bare-metal C++ libraries lack.
#ifndef ZPX_MEMORY_HPP
#define ZPX_MEMORY_HPP

#include <atomic>
#include <functional>
#include <memory>
#include <utility>

#include "../zpx.h"

namespace zpx::detail {

struct block {
    explicit block(size_t size) : start(new char[size]), bytes(size) {}
    std::unique_ptr<char[]> start;
    size_t bytes;
};

// Keeps the scratch of finished calls for later ones: a block for each call that has run at the same time.
class scratch_store {
public:
    struct give_back {
        void operator()(block *used) const noexcept { store->keep(used); }
        scratch_store *store;
    };

    ~scratch_store() { clear(); }

    std::unique_ptr<block, give_back> borrow(size_t bytes) {
        std::unique_ptr<block> kept(take());
        if (kept && kept->bytes < bytes) kept.reset();
        return {kept ? kept.release() : new block(bytes), give_back{this}};
    }

    void clear() noexcept {
        for (std::atomic<block *> &slot : slots_) delete slot.exchange(nullptr);
    }

private:
    block *take() noexcept {
        for (std::atomic<block *> &slot : slots_)
            if (block *kept = slot.load() ? slot.exchange(nullptr) : nullptr) return kept;
        return nullptr;
    }

    void keep(block *used) noexcept {
        for (std::atomic<block *> &slot : slots_) {
            block *empty = nullptr;
            if (!slot.load() && slot.compare_exchange_strong(empty, used)) return;
        }
        delete used;
    }

    std::atomic<block *> slots_[64] = {};
};

// A C ring, or a C object on one, in its memory.
template <class Ring, class Handle>
struct edition {
    block storage;
    const Ring *ring;
    const Handle *handle;
    size_t max_len;
    // An object's share in its ring's memory.
    std::shared_ptr<const void> ring_owner = nullptr;
    const edition *older = nullptr;
};

// A C ring or object cannot grow, so this builds it anew for a longer call. The older editions stay, since other
// threads, prepared objects and the callers of get() may be using them.
template <class Ring, class Handle>
class editions {
public:
    using item = edition<Ring, Handle>;
    using builder = std::function<item(size_t len)>;

    editions(builder build, size_t len, bool grows)
        : build_(grows ? build : nullptr), newest_(new item(build(len))) {}
    ~editions() {
        for (const item *next = newest_; next;) delete std::exchange(next, next->older);
    }

    bool grows() const noexcept { return bool(build_); }
    const item &newest() const noexcept { return *newest_.load(); }

    // An edition that takes arrays of `len` terms, if there can be one, and else the newest.
    const item &fitted(size_t len) {
        const item *seen = newest_;
        if (len <= seen->max_len || len > ZPX_MAX_LEN || !grows()) return *seen;
        auto fresh = std::make_unique<item>(build_(len));
        while (len > seen->max_len) {
            fresh->older = seen;
            if (newest_.compare_exchange_strong(seen, fresh.get())) return *fresh.release();
        }
        return *seen;
    }

private:
    builder build_;
    std::atomic<const item *> newest_;
};

}  // namespace zpx::detail

#endif
