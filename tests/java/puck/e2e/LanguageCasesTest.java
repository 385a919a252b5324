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
class LanguageCasesTest {
  static List<LanguageCase> all() throws IOException {
    List<LanguageCase> cases = new ArrayList<>(LanguageCase.under(Puck.PROJECT.resolve("tests")));
    cases.addAll(LanguageCase.under(Puck.PROJECT.resolve("examples")));
    cases.removeIf(found -> !found.name().contains(System.getProperty("cases", "")));
    assertThat(cases).isNotEmpty();
    return cases;
  }

  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    return all().stream()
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
