CARGO ?= cargo
CFLAGS ?= -O2 -g
CXXFLAGS ?= -O2 -g
OBJCOPY ?= objcopy
NM ?= nm
PREFIX ?= /usr/local

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml | head -n 1)
SONAME := libzpx.so.0
WARNINGS := -Wall -Wextra -pedantic -Werror
SOURCES := Cargo.toml build.rs $(shell find src generator -type f)
COMPILE = $(CC) -std=c99 $(WARNINGS) $(CFLAGS) -Iinclude
LIBRARY := rustc --lib --release --features c-library --crate-type staticlib --target-dir target

.PHONY: all run test header check-header lint install bench tune clean
.DELETE_ON_ERROR:

all: build/libzpx.a build/libzpx.so

build/libzpx.a: $(SOURCES) scripts/localise.sh
	$(CARGO) $(LIBRARY)
	LD="$(LD)" NM="$(NM)" OBJCOPY="$(OBJCOPY)" AR="$(AR)" sh scripts/localise.sh target/release/libzpx.a $@

build/libzpx.so: build/libzpx.a
	$(CC) -shared $(LDFLAGS) -Wl,-soname,$(SONAME),-z,defs,-z,relro,-z,now,-Bsymbolic -nostartfiles \
		-Wl,--whole-archive $< -Wl,--no-whole-archive -o $@
	ln -sf libzpx.so build/$(SONAME)

build/examples/%: examples/%.c examples/support.h include/zpx.h build/libzpx.a
	@mkdir -p $(@D)
	$(COMPILE) $< build/libzpx.a -Wl,--gc-sections -o $@

run: build/examples/tour
	$<

header:
	ZPX_HEADER_COPY=$(CURDIR)/include/zpx.h $(CARGO) check --features header

bench: build/libzpx.a
	$(CARGO) run --release --manifest-path bench/Cargo.toml -- $(ARGS)

clean:
	rm -rf build target
