# The checks of other platforms, of installation and of zpx.hpp. docs/platforms.md names the packages that they need.
.PHONY: test-windows test-i686 test-s390x test-macos test-install test-cpp test-examples

WINDOWS := x86_64-pc-windows-gnu
I686 := i686-unknown-linux-gnu
S390X := s390x-unknown-linux-gnu
MACOS := aarch64-apple-darwin
CHECK_ENVIRONMENT = CC="$(CC)" CXX="$(CXX)" WARNINGS="$(WARNINGS)"

test-windows: build/$(WINDOWS)/zpx.dll
	$(CHECK_ENVIRONMENT) sh scripts/test-platform.sh $(WINDOWS)
test-i686: build/$(I686)/libzpx.so
	$(CHECK_ENVIRONMENT) sh scripts/test-platform.sh $(I686)
test-s390x: build/$(S390X)/libzpx.so
	$(CHECK_ENVIRONMENT) sh scripts/test-platform.sh $(S390X)
test-macos: build/$(MACOS)/libzpx.dylib
	$(CHECK_ENVIRONMENT) sh scripts/test-platform.sh $(MACOS)

test-install: all
	$(CHECK_ENVIRONMENT) sh scripts/test-install.sh

CPP_HEADERS := include/zpx.h include/zpx.hpp $(wildcard include/zpx/*.hpp) c_tests/throws.hpp

# Unoptimised, so that each object names every function that its source reaches.
build/cpp/%.o: c_tests/%.cpp $(CPP_HEADERS)
	@mkdir -p $(@D)
	$(CXX) $(CXX_OPTIONS) -Wconversion -Wshadow -O0 -g0 -fsanitize=address -c $< -o $@

build/cpp/%: build/cpp/%.o build/libzpx.a
	$(CXX) -fsanitize=address -pthread $^ -o $@

# The same calls, with every one screened by zpx.hpp and with every one left to the C function.
build/cpp/screened: UNSCREENED_LEN = 0
build/cpp/unscreened: UNSCREENED_LEN = SIZE_MAX
build/cpp/screened build/cpp/unscreened: c_tests/outcomes.cpp $(CPP_HEADERS) build/libzpx.a
	@mkdir -p $(@D)
	$(CXX) $(CXX_OPTIONS) -O0 -g0 -DZPX_UNSCREENED_LEN_=$(UNSCREENED_LEN) $< build/libzpx.a -pthread -o $@

CPP_TESTS := $(addprefix build/cpp/,wrapper methods ownership refusals)
test-cpp: $(CPP_TESTS) $(CPP_TESTS:=.o) build/cpp/screened build/cpp/unscreened
	sh scripts/check-wrapped.sh include/zpx.h build/cpp/wrapper.o build/cpp/methods.o
	for test in $(CPP_TESTS); do $$test || exit; done
	for calls in screened unscreened; do build/cpp/$$calls > build/cpp/$$calls.txt || exit; done
	diff build/cpp/unscreened.txt build/cpp/screened.txt

# On macOS uint64_t is unsigned long long, while the hosts' words stay unsigned long.
test-examples: build/libzpx.a
	@mkdir -p build/examples
	for example in examples/hosts/*.c; do \
		$(CC) $(C_OPTIONS) -include tests/link/long_long.h -fsyntax-only $$example || exit; \
	done
	$(CXX) $(CXX_OPTIONS) -include tests/link/long_long.h -fsyntax-only examples/hosts/ntl.cpp
	$(CC) $(C_OPTIONS) c_tests/oversized.c $< -o build/examples/oversized
	build/examples/oversized 2>&1 | grep -q "^failed: the lengths are within"
