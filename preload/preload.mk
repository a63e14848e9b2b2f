# The drop-in for FLINT, PARI and GMP. The targets are described in docs/preload-testing.md.
CARGO ?= cargo
PYTHON ?= python3
PREFIX ?= /usr/local
LIBDIR ?= lib
# A tree in which the flint3-sys crate has built FLINT 3.6. `make bench` leaves one.
FLINT_TREE ?= $(firstword $(wildcard bench/target/release/build/flint3-sys-*/out/flint))

.PHONY: preload lint-preload test-preload bench-preload install-preload test-pari-suite test-gmp-suite test-sage-suite
.PHONY: flint lint-flint test-flint test-flint-suite bench-flint bench-fmpz-poly tune-flint install-flint

PRELOAD_CARGO := --manifest-path preload/Cargo.toml --target-dir target/preload
PRELOAD_ARCHIVE := target/preload/release/libzpx_preload.a
FLINT_WHEEL := build/python-flint
GMPY2_WHEEL := build/gmpy2
FLINT_SHARED := build/flint-3.6
TEST_CC = $(CC) -std=c11 -O2 -Wall -Wextra -pedantic -Werror
TEST_LIBRARIES := -lm -pthread
TEST_HEADERS := $(wildcard preload/tests/*.h)
TEST_PYTHON = PYTHONDONTWRITEBYTECODE=1 PYTHONPATH=preload/tests $(PYTHON)

preload: build/libzpx_preload.so build/zpx-run
flint: build/libzpx_flint.so

# Cargo leaves an archive that it finds fresh as old as it was.
$(PRELOAD_ARCHIVE): Cargo.toml build.rs preload/Cargo.toml preload/Cargo.lock $(shell find src preload/src -type f)
	$(CARGO) build --release $(PRELOAD_CARGO)
	@touch $@

# The two libraries differ in what they export, and in which product the archive takes for its own. A thread's cache
# is freed by code in the library, so that is never unloaded.
build/libzpx_flint.so build/libzpx_preload.so: build/libzpx_%.so: $(PRELOAD_ARCHIVE) preload/exports/%.map
	@mkdir -p $(@D)
	$(CC) -shared -o $@ -Wl,--undefined=zpx_$*_product,--defsym=zpx_product=zpx_$*_product $< \
		-Wl,--version-script=preload/exports/$*.map,--gc-sections,--strip-debug,--no-undefined \
		-Wl,-z,nodelete,-z,relro,-z,now,-z,noexecstack -pthread -ldl -lm $(LDFLAGS)

build/zpx-run: preload/zpx-run
	install -D $< $@

lint-flint: lint-preload
lint-preload:
	$(CARGO) fmt --check --manifest-path preload/Cargo.toml
	$(CARGO) clippy --release $(PRELOAD_CARGO) -- -D warnings

# They are built for this machine only, so they stay out of an installation for another TARGET.
if_built = $(if $(TARGET),,$(if $(wildcard $1),$2))
install-flint install-preload: export ZPX_LIBRARY_FOLDER = $(DESTDIR)$(if $(filter /%,$(firstword $(LIBDIR))),,$(PREFIX)/)$(LIBDIR)
install-preload: export ZPX_PROGRAM_FOLDER = $(DESTDIR)$(PREFIX)/bin
install: install-flint install-preload
install-flint:
	$(call if_built,build/libzpx_flint.so,install -D -t "$$ZPX_LIBRARY_FOLDER" build/libzpx_flint.so)
install-preload:
	$(call if_built,build/libzpx_preload.so,sh preload/install.sh build/libzpx_preload.so)

$(FLINT_WHEEL)/flint/__init__.py:
	$(PYTHON) -m pip install --quiet --only-binary :all: --upgrade --target $(FLINT_WHEEL) python-flint==0.9.0

$(GMPY2_WHEEL)/gmpy2/__init__.py:
	$(PYTHON) -m pip install --quiet --only-binary :all: --upgrade --target $(GMPY2_WHEEL) gmpy2==2.3.2

$(FLINT_SHARED)/libflint.so: preload/tests/share_flint.py
	@test -n "$(FLINT_TREE)" || { echo "Run make bench first, or set FLINT_TREE." >&2; exit 1; }
	$(PYTHON) preload/tests/share_flint.py $(FLINT_TREE) $(@D)

# Each program is linked against each FLINT in turn.
FLINT_PROGRAMS := build/flint/calls build/flint/fmpz-poly-calls
$(addprefix build/flint/calls-,system wheel fft-small): preload/tests/flint_calls.c
$(addprefix build/flint/fmpz-poly-calls-,system wheel fft-small): preload/tests/fmpz_poly_calls.c

$(FLINT_PROGRAMS:=-system): $(TEST_HEADERS)
	@mkdir -p $(@D)
	$(TEST_CC) $(filter %.c,$^) -lflint $(TEST_LIBRARIES) -o $@

$(FLINT_PROGRAMS:=-wheel): $(TEST_HEADERS) $(FLINT_WHEEL)/flint/__init__.py
	@mkdir -p $(@D)
	$(TEST_CC) $(filter %.c,$^) $(FLINT_WHEEL)/python_flint.libs/libflint-* $(TEST_LIBRARIES) \
		-Wl,--disable-new-dtags,-rpath,"$(CURDIR)/$(FLINT_WHEEL)/python_flint.libs" -o $@

$(FLINT_PROGRAMS:=-fft-small): $(TEST_HEADERS) $(FLINT_SHARED)/libflint.so
	@mkdir -p $(@D)
	$(TEST_CC) $(filter %.c,$^) -L$(FLINT_SHARED) -lflint $(TEST_LIBRARIES) -Wl,-rpath,"$(CURDIR)/$(FLINT_SHARED)" -o $@

build/flint/suite-%: $(FLINT_SHARED)/libflint.so
	@mkdir -p $(@D)
	$(CC) -O1 -w -fPIC -march=native -DBUILDING_FLINT -I$(FLINT_TREE)/src $(FLINT_TREE)/src/$*/test/main.c \
		-L$(FLINT_SHARED) -lflint -lmpfr -lgmp -lm -pthread -Wl,-rpath,"$(CURDIR)/$(FLINT_SHARED)" -o $@

build/preload/pari-%: preload/tests/pari_%.c $(TEST_HEADERS)
	@mkdir -p $(@D)
	$(TEST_CC) $< -lpari $(TEST_LIBRARIES) -o $@

build/preload/gmp-%: preload/tests/gmp_%.c $(TEST_HEADERS)
	@mkdir -p $(@D)
	$(TEST_CC) $< -lgmp $(TEST_LIBRARIES) -o $@

FOR_FLINT_TESTS := preload flint $(FLINT_PROGRAMS:=-system) $(FLINT_PROGRAMS:=-wheel)
FOR_OTHER_TESTS := $(addprefix build/preload/,pari-calls pari-script gmp-calls) $(GMPY2_WHEEL)/gmpy2/__init__.py
UNITTEST = CC="$(TEST_CC)" $(TEST_PYTHON) -m unittest -v

test-flint: $(FOR_FLINT_TESTS)
	$(UNITTEST) test_flint test_fmpz_poly test_flint_process test_process.Flint test_process.FlintAlone

test-preload: $(FOR_FLINT_TESTS) $(FOR_OTHER_TESTS)
	$(UNITTEST) test_flint test_fmpz_poly test_flint_process test_pari test_gmp test_process test_launcher

FLINT_SUITES := $(addprefix build/flint/suite-,nmod_poly nmod_poly_factor fmpz_poly fmpz_mod_poly)
test-flint-suite: preload $(FLINT_PROGRAMS:=-fft-small) $(FLINT_SUITES)
	$(UNITTEST) test_suites.Flint

test-pari-suite: preload
	$(UNITTEST) test_suites.Pari

test-gmp-suite: preload
	@test -n "$(GMP_TREE)" || { echo "Set GMP_TREE, as docs/preload-testing.md describes." >&2; exit 1; }
	$(MAKE) -C "$(GMP_TREE)"
	$(MAKE) -C "$(GMP_TREE)/tests" libtests.la
	$(MAKE) -C "$(GMP_TREE)/tests/mpz" check TESTS=
	$(UNITTEST) test_suites.Gmp

test-sage-suite: preload
	$(UNITTEST) test_suites.Sage

bench-flint: flint build/flint/calls-wheel build/flint/calls-fft-small
	$(TEST_PYTHON) preload/bench/report.py $(or $(ARGS),wheel fft_small sweep)

bench-fmpz-poly: preload $(addprefix build/flint/fmpz-poly-calls-,wheel fft-small)
	$(TEST_PYTHON) preload/bench/report.py $(or $(ARGS),fmpz_poly_wheel fmpz_poly_fft_small)

bench-preload: preload $(FLINT_WHEEL)/flint/__init__.py $(FOR_OTHER_TESTS)
	$(TEST_PYTHON) preload/bench/report.py $(or $(ARGS),gp integers tiny)

tune-flint: flint build/flint/calls-wheel build/flint/calls-fft-small
	$(TEST_PYTHON) preload/bench/tune.py preload/src/flint/thresholds.rs
