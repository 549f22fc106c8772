# One-step commands for trying and developing dtre. Each installs the packages that it lacks and builds under build/.
#
#   make demo [TEXT=file]   search a text file, printing matches and throughput
#   make test               build and run the tests and the examples
#   make bench              compare with other engines. It takes:
#       TEXT=file               the text to search, instead of Debian's English fortunes
#       ONLY='field validate'   some of the programs in bench/
#       FILTER=regex            some cases, by the name program/row/engine: 'names/', '/dtre$'
#       DTRE_SEED=7             the patterns that `cliffs` draws; DTRE_PATTERNS says how many
#       CHART=file.svg          where to draw the results of `field`
#   make format             lay out the sources with clang-format
#
# CXX=clang++-19 picks a compiler, JOBS=1 limits the build, and CMAKE_FLAGS goes to CMake.

JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
BUILD ?= build/$(notdir $(CXX))
CHART ?= $(BUILD)/bench/field.svg

BUILD_PACKAGES = cmake ninja-build $(filter g++ g++-% clang clang-%,$(subst clang++,clang,$(CXX)))
TEST_PACKAGES = catch2 libfmt-dev libpcre2-dev libboost-dev python3 nodejs
BENCH_PACKAGES = libbenchmark-dev libboost-dev libpcre2-dev libre2-dev libtre-dev re2c flex unicode-data python3 \
                 fortunes fortunes-ru fortunes-zh $(if $(filter x86_64,$(shell uname -m)),libhyperscan-dev)

REQUIRE = sh cmake/require_packages.sh
CONFIGURE = cmake -S . -B $(BUILD)/$(1) -G Ninja --log-level=NOTICE -DCMAKE_CXX_COMPILER=$(CXX) $(2) $(CMAKE_FLAGS)
SOURCES = find $(wildcard include tests bench examples cmake dtre.cppm) -name '*.hpp' -o -name '*.cpp*' ! -name '*.in'

.PHONY: demo test bench bench-build format format-check clean

demo:
	@$(REQUIRE) $(BUILD_PACKAGES)
	@$(call CONFIGURE,demo,-DCMAKE_CXX_FLAGS=-O2 -DBUILD_TESTING=OFF -DDTRE_BUILD_EXAMPLES=ON -DDTRE_USE_RUNTIME=OFF)
	@cmake --build $(BUILD)/demo --target search_file
	@$(BUILD)/demo/examples/search_file $(if $(TEXT),"$(TEXT)")

test:
	@$(REQUIRE) $(BUILD_PACKAGES) $(TEST_PACKAGES)
	@$(call CONFIGURE,test,-DCMAKE_CXX_FLAGS=-O0 -DDTRE_OPTIMISE_RUNTIME=ON)
	@cmake --build $(BUILD)/test -j $(JOBS)
	@ctest --test-dir $(BUILD)/test -j $(JOBS) --output-on-failure --no-tests=error

bench-build:
	@$(REQUIRE) $(BUILD_PACKAGES) $(BENCH_PACKAGES)
	@$(call CONFIGURE,bench,-DCMAKE_CXX_FLAGS=-O2 -DBUILD_TESTING=OFF -DDTRE_BUILD_BENCHMARKS=ON)
	@cmake --build $(BUILD)/bench -j $(JOBS) --target $(or $(addprefix bench_,$(ONLY)),all)

# $(value) keeps make from reading the $ of a regular expression as a variable.
bench: bench-build
	@status=0; \
	for program in $(or $(ONLY),$$(cat $(BUILD)/bench/bench/programs.txt)); do \
	    DTRE_TEXT="$(TEXT)" DTRE_CHART="$(CHART)" $(BUILD)/bench/bench/bench_$$program \
	        $(if $(value FILTER),'--benchmark_filter=$(value FILTER)') $(BENCH_FLAGS) || status=1; \
	done; \
	exit $$status

format:
	@$(REQUIRE) clang-format-19
	@$(SOURCES) | xargs clang-format-19 -i

format-check:
	@$(REQUIRE) clang-format-19
	@$(SOURCES) | xargs clang-format-19 --dry-run --Werror

clean:
	rm -rf build
