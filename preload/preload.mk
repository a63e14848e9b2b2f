# The drop-in for FLINT, PARI and GMP. The targets are described in docs/preload.md.
CARGO ?= cargo
PYTHON ?= python3
PREFIX ?= /usr/local
LIBDIR ?= lib
# A tree in which the flint3-sys crate has built FLINT 3.6. `make bench` leaves one.
FLINT_TREE ?= $(firstword $(wildcard bench/target/release/build/flint3-sys-*/out/flint))

.PHONY: preload lint-preload install-preload
.PHONY: flint lint-flint test-flint test-flint-suite bench-flint tune-flint install-flint

PRELOAD_CARGO := --manifest-path preload/Cargo.toml --target-dir target/preload
PRELOAD_ARCHIVE := target/preload/release/libzpx_preload.a
FLINT_WHEEL := build/python-flint
FLINT_SHARED := build/flint-3.6
FLINT_CC = $(CC) -std=c11 -O2 -Wall -Wextra -pedantic -Werror
FLINT_HEADERS := $(wildcard preload/tests/*.h)
FLINT_PYTHON = PYTHONDONTWRITEBYTECODE=1 PYTHONPATH=preload/tests $(PYTHON)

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
install-flint:
	$(call if_built,build/libzpx_flint.so,install -D -t "$$ZPX_LIBRARY_FOLDER" build/libzpx_flint.so)
install-preload:
	$(call if_built,build/libzpx_preload.so,sh preload/install.sh build/libzpx_preload.so)

$(FLINT_WHEEL)/flint/__init__.py:
	$(PYTHON) -m pip install --quiet --only-binary :all: --upgrade --target $(FLINT_WHEEL) python-flint==0.9.0

$(FLINT_SHARED)/libflint.so:
	@test -n "$(FLINT_TREE)" || { echo "Run make bench first, or set FLINT_TREE." >&2; exit 1; }
	$(PYTHON) preload/tests/share_flint.py $(FLINT_TREE) $(@D)

# One program, linked against each FLINT in turn.
build/flint/calls-system: preload/tests/calls.c $(FLINT_HEADERS)
	@mkdir -p $(@D)
	$(FLINT_CC) $< -lflint -o $@

build/flint/calls-wheel: preload/tests/calls.c $(FLINT_HEADERS) $(FLINT_WHEEL)/flint/__init__.py
	@mkdir -p $(@D)
	$(FLINT_CC) $< $(FLINT_WHEEL)/python_flint.libs/libflint-* \
		-Wl,--disable-new-dtags,-rpath,"$(CURDIR)/$(FLINT_WHEEL)/python_flint.libs" -o $@

build/flint/calls-fft-small: preload/tests/calls.c $(FLINT_HEADERS) $(FLINT_SHARED)/libflint.so
	@mkdir -p $(@D)
	$(FLINT_CC) $< -L$(FLINT_SHARED) -lflint -Wl,-rpath,"$(CURDIR)/$(FLINT_SHARED)" -o $@

build/flint/suite-%: $(FLINT_SHARED)/libflint.so
	@mkdir -p $(@D)
	$(CC) -O1 -w -fPIC -march=native -DBUILDING_FLINT -I$(FLINT_TREE)/src $(FLINT_TREE)/src/$*/test/main.c \
		-L$(FLINT_SHARED) -lflint -lgmp -lm -pthread -Wl,-rpath,"$(CURDIR)/$(FLINT_SHARED)" -o $@

test-flint: flint build/flint/calls-system build/flint/calls-wheel
	CC="$(FLINT_CC)" $(FLINT_PYTHON) -m unittest -v test_results test_process test_hosts

test-flint-suite: flint build/flint/calls-fft-small build/flint/suite-nmod_poly build/flint/suite-nmod_poly_factor
	$(FLINT_PYTHON) -m unittest -v test_flint_suite

bench-flint: flint build/flint/calls-wheel build/flint/calls-fft-small
	$(FLINT_PYTHON) preload/bench/report.py $(ARGS)

tune-flint: flint build/flint/calls-wheel build/flint/calls-fft-small
	$(FLINT_PYTHON) preload/bench/tune.py preload/src/flint/thresholds.rs
