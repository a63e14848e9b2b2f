# The targets are described in docs/testing.md.
CARGO ?= cargo
CFLAGS ?= -O2 -g
CXXFLAGS ?= -O2 -g
PREFIX ?= /usr/local
LIBDIR = lib

# Other tools put these names in the environment, so there they count only with values that can be meant for zpx.
ifeq ($(origin PROFILE),environment)
PROFILE := $(filter release small smallest,$(PROFILE))
endif
ifeq ($(origin TARGET),environment)
TARGET := $(if $(CROSS),$(TARGET))
endif
unexport CARGO_BUILD_TARGET

SYSTEM := $(or $(TARGET),$(shell uname -s))
OUT := build$(if $(TARGET),/$(TARGET))
ifneq ($(filter Darwin %-apple-darwin,$(SYSTEM)),)
SHARED := libzpx.dylib
DROP_UNUSED := -Wl,-dead_strip
else
SHARED := $(if $(filter MINGW% MSYS% %-windows-gnu,$(SYSTEM)),zpx.dll,libzpx.so)
DROP_UNUSED := -Wl,--gc-sections
endif
# The C compiler for a target, or for none this machine's. A CC that is set along with TARGET is that target's.
compiler = $(if $(and $1,$(or $(if $(TARGET),,none),$(filter default,$(origin CC)))),$(cross_compiler),$(CC))
cross_compiler = $(shell $(if $(filter undefined,$(origin CROSS)),,CROSS='$(CROSS)') sh scripts/toolchain.sh compiler $1)

SOURCES := Cargo.toml build.rs include/zpx.h $(addprefix scripts/,archive.sh functions.sh toolchain.sh) $(shell find src generator -type f)
WARNINGS := -Wall -Wextra -pedantic -Werror
C_OPTIONS = -std=c99 $(WARNINGS) $(CFLAGS) -Iinclude
CXX_OPTIONS = -std=c++17 $(WARNINGS) $(CXXFLAGS) -Iinclude
export CARGO
# Cargo runs its own jobs.
unexport MAKEFLAGS MFLAGS

.PHONY: all run newton install header bench tune clean new-profile
.DELETE_ON_ERROR:
.SECONDARY:
.SECONDEXPANSION:

all: $(OUT)/libzpx.a $(OUT)/$(SHARED)

# The profile for a target, or for none this machine's.
profile = $(or $(PROFILE),$(if $(filter thumbv% riscv32%-none-elf,$1),small,release))
# A file beside each archive names its profile, so that asking for another one rebuilds it.
if_profile_differs = $(if $(filter $(call profile,$1),$(shell cat build/$1/profile 2> /dev/null)),,new-profile)

build/libzpx.a: $(SOURCES) $(call if_profile_differs,)
	TARGET= CROSS= PROFILE=$(call profile,) sh scripts/archive.sh $@
	@echo $(call profile,) > $(@D)/profile

build/libzpx.so build/libzpx.dylib build/zpx.dll: build/libzpx.a scripts/shared.sh
	sh scripts/shared.sh $< $@ $(CC) $(LDFLAGS)

# The libraries for another target. CROSS overrides the prefix of its binutils.
build/%/libzpx.a: $(SOURCES) $$(call if_profile_differs,$$*)
	TARGET=$* PROFILE=$(call profile,$*) sh scripts/archive.sh $@
	@echo $(call profile,$*) > $(@D)/profile

LINK_FOR_TARGET = sh scripts/shared.sh $< $@ $(call compiler,$*) $(LDFLAGS)
build/%/libzpx.so: build/%/libzpx.a scripts/shared.sh
	$(LINK_FOR_TARGET)
build/%/libzpx.dylib: build/%/libzpx.a scripts/shared.sh
	$(LINK_FOR_TARGET)
build/%/zpx.dll: build/%/libzpx.a scripts/shared.sh
	$(LINK_FOR_TARGET)

build/examples/%: examples/%.c examples/support.h include/zpx.h build/libzpx.a
	@mkdir -p $(@D)
	$(CC) $(C_OPTIONS) $(filter %.c,$^) build/libzpx.a $(DROP_UNUSED) $(LIBS) -o $@

REED_SOLOMON := examples/reed_solomon.c examples/reed_solomon.h
build/examples/qr build/examples/hosts/libfec: $(REED_SOLOMON)

run: build/examples/tour
	$<

newton:
	$(CARGO) run --release --example newton

# The folders travel in the environment, where no character needs quoting.
install: export ZPX_DESTDIR = $(DESTDIR)
install: export ZPX_PREFIX = $(PREFIX)
install: export ZPX_LIBDIR = $(LIBDIR)
install: all
	sh scripts/install.sh $(OUT)/$(SHARED) $(call compiler,$(TARGET)) $(LDFLAGS)

GENERATED := include/zpx.h c_tests/queries.h tests/suite/harness/symbols.rs

# The folder has a new name each time, which makes Cargo run the generator again.
.PHONY: build/generated
build/generated:
	@mkdir -p build && rm -rf $@ $@.*
	folder=$$(mktemp -d "$(CURDIR)/$@.XXXXXX") && ZPX_GENERATED_COPY="$$folder" $(CARGO) check --features header && mv "$$folder" $@

# An unchanged file keeps its date, so that nothing is rebuilt.
header: build/generated
	for file in $(GENERATED); do cmp -s $</$${file##*/} $$file || cp $</$${file##*/} $$file || exit; done

bench/target/ntl/lib/libntl.a:
	sh bench/ntl.sh bench/target/ntl

bench: build/libzpx.a bench/target/ntl/lib/libntl.a
	cd bench && $(CARGO) run --release -- $(ARGS)

tune:
	RUSTFLAGS="--cfg zpx_tune" $(CARGO) run --release --target-dir target/tune --example tune -- $(ARGS)

clean:
	rm -rf build target

include scripts/make/checks.mk
include scripts/make/firmware.mk
include scripts/make/platforms.mk
# The packaged crate has no drop-in.
-include preload/preload.mk
