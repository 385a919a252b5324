# The runs that take too long for CI. docs/testing.md describes them.

CLANGS ?= 15 19 22
LANGUAGE_CASES = $(MVN) test -Dtest=LanguageCasesTest $(if $(CASES),-Dcases='$(CASES)')

# The collector must see the real stack, and the runtime handles its own faults.
ASAN_OPTIONS := detect_stack_use_after_return=0:detect_leaks=0:handle_segv=0:use_sigaltstack=0:allocator_may_return_null=1

.PHONY: test-collecting test-sanitizers test-clangs test-large fuzz-mutations fuzz-jazzer

## Runs the language cases with a collection at every allocation.
test-collecting: all
	@scripts/setup clangs 19
	PUCK_CLANG=$(CURDIR)/tests/hardening/collecting-clang $(LANGUAGE_CASES)

## Runs the language cases with the runtime under ASan and UBSan.
test-sanitizers: all
	@scripts/setup sanitizers
	ASAN_OPTIONS=$(ASAN_OPTIONS) PUCK_CLANG=$(CURDIR)/tests/hardening/sanitizing-clang $(LANGUAGE_CASES)

## Runs the language cases and the debugger's tests with each version of clang in CLANGS.
test-clangs: all
	@scripts/setup clangs $(CLANGS)
	for version in $(CLANGS); do \
	  PUCK_CLANG=clang-$$version $(MVN) test -Dtest=LanguageCasesTest,DebuggerTest $(if $(CASES),-Dcases='$(CASES)') || exit; \
	done

## Builds the very large programs with optimisation too.
test-large: all
	$(MVN) test -Dtest=LargeProgramsTest -Dlevels='-O0 -O2'

## Compiles INPUTS mutations of the test programs, and deletes single tokens from them.
fuzz-mutations: all
	$(MVN) test -Dtest=MutatedProgramsTest,SyntaxErrorsTest -Dseed=$(or $(SEED),1) \
	  -Dinputs=$(or $(INPUTS),100000) -Ddeletions=$(or $(DELETIONS),5000)

## Has Jazzer try INPUTS files. It keeps what it learns and what fails in target/jazzer.
fuzz-jazzer: CLASSES = target/classes:target/test-classes:$$(cat target/jazzer/classpath)
fuzz-jazzer: all
	$(MVN) --quiet -Pjazzer test-compile dependency:build-classpath -Dmdep.outputFile=target/jazzer/classpath
	java -cp $(CLASSES) puck.e2e.FuzzTarget target/jazzer/corpus
	java -Xss256m -cp $(CLASSES) com.code_intelligence.jazzer.Jazzer --target_class=puck.e2e.FuzzTarget \
	  '--instrumentation_includes=puck.**' \
	  --reproducer_path=target/jazzer -artifact_prefix=target/jazzer/ \
	  -seed=$(or $(SEED),1) -runs=$(or $(INPUTS),100000) -max_len=1500 -timeout=60 target/jazzer/corpus
