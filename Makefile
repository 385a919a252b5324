PUCK := target/puck
MVN := mvn --batch-mode --no-transfer-progress
EXAMPLE ?= examples/calculator/Calculator.cp
CLIENT_CC ?= $$(for name in cc clang $$(seq -f clang-%g 30 -1 15); do command -v $$name && break; done)
TARGETS ?= cortex-m3 riscv32 aarch64-linux cortex-m0 cortex-m4f arm-linux riscv64-linux i386-linux x86_64-linux x86_64-windows
FORMATTED := boards examples library
COMPILER_SOURCES := pom.xml $(shell find compiler/src grammar templates)

.PHONY: all run test test-targets bench fuzz lint format clean tools

## Builds the relocatable tree in target/puck.
all: $(PUCK)/lib/puck.jsa

## Builds and runs an example; EXAMPLE=FILE chooses another.
run: all
	$(PUCK)/bin/puck run $(EXAMPLE)

## Runs all tests; TESTS=PATTERN chooses test classes, and CASES=TEXT the cases whose path has it.
test: all
	@scripts/setup test
	$(MVN) test $(if $(TESTS),-Dtest='$(TESTS)') $(if $(CASES),-Dcases='$(CASES)')

## Times programs against their twins in C and Free Pascal; ONLY=PATTERN chooses among them.
bench: all
	@scripts/setup bench
	$(MVN) --quiet test-compile
	java -cp target/test-classes -Donly='$(ONLY)' puck.bench.RunTimeBench
	java -cp target/test-classes -Donly='$(ONLY)' puck.bench.TallyBench
	java -cp target/test-classes -Donly='$(ONLY)' puck.bench.BuildTimeBench

## Compares many random programs with their reference results; SEED and PROGRAMS say which.
fuzz: all
	@scripts/setup test
	$(MVN) test -Dtest=RandomProgramsTest -Dseed=$(or $(SEED),0) -Dprograms=$(or $(PROGRAMS),5000)

## Runs all cases on every target, under QEMU or Wine; TARGETS, LEVEL and CASES choose others.
test-targets: all
	@scripts/setup test-targets
	$(MVN) test -Dtest=TargetCasesTest -Dtargets='$(TARGETS)' -Dlevel=$(LEVEL) -Dcases='$(CASES)'

include tests/hardening/long-runs.mk

lint: all
	@scripts/setup lint
	shellcheck .ci/run scripts/* tests/hardening/*-clang tests/install/run $$(grep -rlF /bin/sh packaging)
	scripts/lint-c
	$(PUCK)/bin/puck fmt --check $(FORMATTED)
	$(MVN) -Plint spotless:check test-compile

format: all
	@scripts/setup lint
	$(MVN) --quiet spotless:apply
	$(PUCK)/bin/puck fmt $(FORMATTED)
	find client runtime-c tests -name '*.[ch]' -exec clang-format-19 -i {} +

clean:
	rm -rf target

tools:
	@scripts/setup build

$(PUCK)/lib/puck.jar: $(COMPILER_SOURCES) | tools
	@echo "Building the compiler"
	$(MVN) --quiet package -Dmaven.test.skip
	@touch $@

$(PUCK)/bin/puck: $(shell find client library boards runtime-c) | tools
	@rm -rf $(PUCK)/library $(PUCK)/boards $(PUCK)/runtime-c
	@mkdir -p $(@D)
	@cp -R library boards runtime-c $(PUCK)
	@$(CLIENT_CC) -std=c11 -O2 -s client/*.c -o $@.new && mv $@.new $@

# A class-data archive, recorded from one compilation, halves the JVM's start-up time.
$(PUCK)/lib/puck.jsa: $(PUCK)/lib/puck.jar $(PUCK)/bin/puck
	@packaging/record-classes $(PUCK) examples/Hello.cp

include editors/editors.mk packaging/packaging.mk
