# `test` needs only Rust, make and a C compiler. The others need the packages that .ci/run installs.
.PHONY: test lint check-header check-interface record-interface test-valgrind test-link test-hosts test-old-x86
.PHONY: test-neon test-aarch64 test-targets test-large test-model test-threads test-small test-smallest test-polls test-release fuzz

C_TESTS := $(foreach name,contract sizes host options,build/tests/$(name)32 build/tests/$(name)64)
C_TEST_HEADERS := $(wildcard c_tests/*.h) include/zpx.h

build/tests/%32: c_tests/%.c $(C_TEST_HEADERS) build/libzpx.a
	@mkdir -p $(@D)
	$(CC) $(C_OPTIONS) -DWIDTH=32 $< build/libzpx.a -pthread -lm -o $@

build/tests/%64: c_tests/%.c $(C_TEST_HEADERS) build/libzpx.a
	@mkdir -p $(@D)
	$(CC) $(C_OPTIONS) -DWIDTH=64 $< build/libzpx.a -pthread -lm -o $@

test: check-interface $(addprefix build/examples/,sparse field extension qr reconcile interrupt)
	$(CARGO) test --features capi
	set -e; for width in 32 64; do \
		build/tests/contract$$width; build/tests/sizes$$width c_tests/compat/sizes.txt; build/tests/host$$width 12; \
		build/tests/options$$width; \
	done
	build/examples/sparse
	build/examples/field
	build/examples/extension
	build/examples/qr
	build/examples/reconcile
	build/examples/interrupt 1
	sh scripts/run-docs.sh c "$(CC) $(C_OPTIONS)"

check-interface: all $(C_TESTS)
	sh scripts/interface.sh check

record-interface: all $(C_TESTS)
	sh scripts/interface.sh record

lint:
	python3 scripts/layers.py
	for crate in . bench tests/fuzz; do (cd $$crate && $(CARGO) fmt --check) || exit; done
	RUSTFLAGS="-D warnings" $(CARGO) check --target-dir target/strict
	RUSTFLAGS="-D warnings" $(CARGO) check --target-dir target/strict --release --features c-library
	$(CARGO) clippy --all-targets --features header -- -D warnings
	RUSTFLAGS="--cfg zpx_tune" $(CARGO) clippy --target-dir target/tune --example tune -- -D warnings
	cd bench && $(CARGO) clippy --release --all-targets --no-default-features -- -D warnings
	cd tests/fuzz && $(CARGO) clippy --all-targets -- -D warnings
	RUSTDOCFLAGS="-D warnings" $(CARGO) doc --no-deps

check-header: build/generated
	for file in $(GENERATED); do diff -u $$file $</$${file##*/} || { echo "$$file is stale: run make header" >&2; exit 1; }; done

test-valgrind: build/tests/contract32 build/tests/contract64
	for test in $^; do valgrind --quiet --error-exitcode=1 $$test heap || exit; done

build/examples/openmp: LIBS = -fopenmp
test-threads: build/tests/host64 build/examples/openmp
	valgrind --tool=helgrind --quiet --error-exitcode=1 build/tests/host64 races
	build/examples/openmp
	$(CARGO) run --features capi --example rayon

# The AVX-512 kernels on lanes that are modelled in plain Rust, for any x86-64 processor with AVX2. The model is slow, so
# by default it runs the properties that reach each kernel.
MODELLED ?= properties::prime_moduli properties::composite_moduli properties::moduli_of_10_to_19_bits properties::fields_in_brief \
	long_coefficients::random long_coefficients::sums domains::matrices_wider domains::the_
test-model:
	ZPX_ROUNDS=1 RUSTFLAGS="--cfg zpx_model -D warnings" $(CARGO) test --target-dir target/model --features capi --test suite -- $(MODELLED)

# The build for size takes other paths, and on this processor it has the vector kernels too.
build/small/libzpx.a: $(SOURCES)
	TARGET= CROSS= PROFILE=small sh scripts/archive.sh $@

test-small: build/small/libzpx.a
	set -e; for width in 32 64; do for name in contract answers options; do \
		$(CC) $(C_OPTIONS) -DWIDTH=$$width c_tests/$$name.c $< -pthread -lm -o build/small/$$name; build/small/$$name; \
	done; done

# The smallest build, chosen as a Rust dependent chooses it. Long calls take quadratic time in it, so by default it runs the
# tests of short ones.
SMALLEST_TESTS ?= the_smallest_build examples:: composites:: lifting:: extensions::worked_cases long_coefficients::random \
	$(addprefix properties::,prime_moduli composite_moduli lengths_of_the_tiny_kernels modulo_two fields_in_brief)
test-smallest:
	ZPX_ROUNDS=1 CARGO_PROFILE_DEV_OPT_LEVEL=1 RUSTFLAGS="--cfg zpx_smallest -D warnings" \
		$(CARGO) test --target-dir target/suite-smallest --features capi --test suite -- $(SMALLEST_TESTS)

# The compiler makes each basic block of this library call the test, which so counts the work between two polls.
COUNT_WORK := --cfg zpx_count_work -Cpasses=sancov-module -Cllvm-args=-sanitizer-coverage-level=3 -Cllvm-args=-sanitizer-coverage-trace-pc
build/counted/libzpx.a: $(SOURCES)
	TARGET= CROSS= PROFILE= RUSTFLAGS="$(COUNT_WORK)" ZPX_CARGO_DIR=target/counted sh scripts/archive.sh $@

build/counted/polls: c_tests/polls.c $(C_TEST_HEADERS) build/counted/libzpx.a
	$(CC) $(C_OPTIONS) -DWIDTH=64 $< build/counted/libzpx.a -o $@

test-polls: build/counted/polls
	$<

test-link: all
	for compiler in "gcc -std=c99" "clang -std=c99" "g++ -x c++" "clang++ -x c++"; do \
		$$compiler $(WARNINGS) -Wconversion -Wsign-conversion -Iinclude -fsyntax-only c_tests/macros.c || exit; \
	done
	CC="$(CC)" CXX="$(CXX)" WARNINGS="$(WARNINGS)" sh scripts/test-link.sh
	sh scripts/run-docs.sh cpp "$(CXX) $(CXX_OPTIONS)"

build/examples/hosts/flint: LIBS = -lflint -lgmp
build/examples/hosts/pari: LIBS = -lpari
build/examples/hosts/gmp build/examples/hosts/gmp_polynomials: LIBS = -lgmp
build/examples/hosts/libfec: LIBS = -lfec -lm
build/examples/hosts/ntl: examples/hosts/ntl.cpp examples/support.h include/zpx.h build/libzpx.a
	@mkdir -p $(@D)
	$(CXX) $(CXX_OPTIONS) $< build/libzpx.a -lntl -lgmp -pthread -o $@

test-hosts: $(addprefix build/examples/hosts/,flint ntl pari gmp gmp_polynomials libfec)
	for example in $^; do $$example || exit; done
	for header in flint/nmod_poly.h NTL/lzz_pX.h pari/pari.h gmp.h; do \
		printf '#include <%s>\n' zpx.hpp $$header | $(CXX) $(CXX_OPTIONS) -fsyntax-only -x c++ - && \
		printf '#include <%s>\n' $$header zpx.hpp | $(CXX) $(CXX_OPTIONS) -fsyntax-only -x c++ - || exit; \
	done

test-old-x86: build/examples/tour build/tests/host64
	set -e; for cpu in Nehalem SandyBridge; do \
		qemu-x86_64 -cpu $$cpu build/examples/tour > build/$$cpu.txt; cat build/$$cpu.txt; \
		grep -q 'backend portable' build/$$cpu.txt; \
	done
	ZPX_EXPECTED_BACKEND=1 qemu-x86_64 -cpu Nehalem build/tests/host64 8

AARCH64 := aarch64-unknown-linux-gnu
test-neon: build/$(AARCH64)/libzpx.a
	aarch64-linux-gnu-gcc $(C_OPTIONS) -static -DWIDTH=64 c_tests/host.c $< -pthread -lm -o build/$(AARCH64)/host
	ZPX_EXPECTED_BACKEND=3 qemu-aarch64 build/$(AARCH64)/host 8
	set -e; for width in 32 64; do \
		aarch64-linux-gnu-gcc $(C_OPTIONS) -static -DWIDTH=$$width c_tests/answers.c $< -o build/$(AARCH64)/answers; \
		qemu-aarch64 build/$(AARCH64)/answers; \
	done

test-aarch64: export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER = aarch64-linux-gnu-gcc
test-aarch64: export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER = qemu-aarch64 -L /usr/aarch64-linux-gnu
test-aarch64: test-neon
	ZPX_ROUNDS=1 sh scripts/cross.sh $(AARCH64) std test --features capi --test suite

test-targets:
	for target in riscv32imac-unknown-none-elf wasm32-unknown-unknown x86_64-unknown-none; do \
		RUSTFLAGS="-D warnings" sh scripts/cross.sh $$target core rustc --lib --profile small --features c-library --crate-type staticlib || exit; \
	done

test-large: build/tests/host32 build/tests/host64
	$(CARGO) test --features capi --test suite -- --ignored --test-threads 1
	build/tests/host32 20 && build/tests/host64 20

RELEASE ?= 1010e69 930f978 d9d2e08
test-release: all
	for release in $(RELEASE); do CC="$(CC)" CXX="$(CXX)" WARNINGS="$(WARNINGS)" sh scripts/test-release.sh $$release || exit; done

SECONDS ?= 1200
SANITIZER ?= none
fuzz:
	$(CARGO) +nightly fuzz run --fuzz-dir tests/fuzz --sanitizer $(SANITIZER) --debug-assertions interface -- -max_total_time=$(SECONDS) -max_len=256
