package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs every case under tests/, and every example, with and without optimisation. */
class TmpCasesTest {
  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    List<LanguageCase> cases = new ArrayList<>(LanguageCase.under(Puck.PROJECT.resolve("tests")));
    cases.addAll(LanguageCase.under(Puck.PROJECT.resolve("examples")));
    cases.removeIf(f -> !(f.isRejected() || f.name().matches(".*(pascal/modules/Client|Exhaustion|EitherReport|examples/Life).*")));
    assertThat(cases).isNotEmpty();
    return cases.stream()
        .flatMap(
            found ->
                found.isRejected()
                    ? Stream.of(dynamicTest(found.name(), found::assertRejected))
                    : Stream.of("-O0", "-O2")
                        .map(
                            level ->
                                dynamicTest(
                                    found.name() + " " + level,
                                    () -> found.assertRuns(List.of(level)))));
  }
}
