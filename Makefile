# The targets are described in docs/testing.md.
CARGO ?= cargo
CFLAGS ?= -O2 -g
CXXFLAGS ?= -O2 -g
PREFIX ?= /usr/local

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml | head -n 1)
SONAME := libzpx.so.0
SOURCES := Cargo.toml build.rs scripts/archive.sh $(shell find src generator -type f)
WARNINGS := -Wall -Wextra -pedantic -Werror
C_OPTIONS = -std=c99 $(WARNINGS) $(CFLAGS) -Iinclude
CXX_OPTIONS = -std=c++17 $(WARNINGS) $(CXXFLAGS) -Iinclude
export CARGO
# Cargo runs its own jobs.
unexport MAKEFLAGS MFLAGS

.PHONY: all run newton install header bench tune clean
.DELETE_ON_ERROR:
.SECONDARY:

all: build/libzpx.a build/libzpx.so

build/libzpx.a: $(SOURCES)
	sh scripts/archive.sh $@

build/libzpx.so: build/libzpx.a
	$(CC) -shared $(LDFLAGS) -Wl,-soname,$(SONAME),-z,defs,-z,relro,-z,now,-Bsymbolic -nostartfiles \
		-Wl,--whole-archive $< -Wl,--no-whole-archive -o $@
	ln -sf libzpx.so build/$(SONAME)

# An archive for another processor, with the prefix of its binutils.
build/%/libzpx.a: $(SOURCES)
	TARGET=$* CROSS=$(CROSS) PROFILE=$(PROFILE) sh scripts/archive.sh $@
build/thumbv%/libzpx.a: CROSS ?= arm-none-eabi-
build/thumbv%/libzpx.a: PROFILE ?= small
build/aarch64-unknown-linux-gnu/libzpx.a: CROSS ?= aarch64-linux-gnu-

build/examples/%: examples/%.c examples/support.h include/zpx.h build/libzpx.a
	@mkdir -p $(@D)
	$(CC) $(C_OPTIONS) $< build/libzpx.a -Wl,--gc-sections $(LIBS) -o $@

run: build/examples/tour
	$<

newton:
	$(CARGO) run --release --example newton

install: all
	install -d "$(DESTDIR)$(PREFIX)/include" "$(DESTDIR)$(PREFIX)/lib/pkgconfig" "$(DESTDIR)$(PREFIX)/lib/cmake/zpx"
	install -m 644 include/zpx.h include/zpx.hpp "$(DESTDIR)$(PREFIX)/include"
	install -m 644 build/libzpx.a "$(DESTDIR)$(PREFIX)/lib"
	install -m 755 build/libzpx.so "$(DESTDIR)$(PREFIX)/lib/libzpx.so.$(VERSION)"
	ln -sf libzpx.so.$(VERSION) "$(DESTDIR)$(PREFIX)/lib/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(PREFIX)/lib/libzpx.so"
	for file in pkgconfig/zpx.pc cmake/zpx/zpx-config.cmake cmake/zpx/zpx-config-version.cmake; do \
		sed 's|@PREFIX@|$(PREFIX)|; s|@VERSION@|$(VERSION)|' packaging/$${file##*/}.in > "$(DESTDIR)$(PREFIX)/lib/$$file" || exit; \
	done

header:
	ZPX_HEADER_COPY="$(CURDIR)/include/zpx.h" $(CARGO) check --features header

bench: build/libzpx.a
	cd bench && $(CARGO) run --release -- $(ARGS)

tune:
	RUSTFLAGS="--cfg zpx_tune" $(CARGO) run --release --target-dir target/tune --example tune

clean:
	rm -rf build target

include checks.mk
