package puck.tools.test;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The report that CI servers read: a suite for each module. */
final class JUnitXml {
  private JUnitXml() {}

  static String of(List<Verdict> verdicts) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites " + counts(verdicts) + ">\n");
    verdicts.stream()
        .collect(Collectors.groupingBy(Verdict::module, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (module, own) -> {
              xml.append("  <testsuite name=\"" + escape(module) + "\" " + counts(own) + ">\n");
              own.forEach(verdict -> xml.append(testCase(verdict)));
              xml.append("  </testsuite>\n");
            });
    return xml + "</testsuites>\n";
  }

  private static String testCase(Verdict verdict) {
    String failure = verdict.failure();
    return "    <testcase classname=\"%s\" name=\"%s\" %s>\n"
            .formatted(escape(verdict.module()), escape(verdict.name()), time(List.of(verdict)))
        + (failure == null
            ? ""
            : "      <failure message=\"%s\">%1$s</failure>\n".formatted(escape(failure)))
        + (verdict.output().isEmpty()
            ? ""
            : "      <system-out>" + escape(verdict.output()) + "</system-out>\n")
        + "    </testcase>\n";
  }

  private static String counts(List<Verdict> verdicts) {
    long failures = verdicts.stream().filter(verdict -> verdict.failure() != null).count();
    return "tests=\""
        + verdicts.size()
        + "\" failures=\""
        + failures
        + "\" errors=\"0\" "
        + time(verdicts);
  }

  private static String time(List<Verdict> verdicts) {
    long milliseconds = verdicts.stream().mapToLong(verdict -> verdict.time().toMillis()).sum();
    return String.format(Locale.ROOT, "time=\"%.3f\"", milliseconds / 1000.0);
  }

  /** XML has no way to write most control characters. */
  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}&&[^\t\n]]", "\uFFFD");
  }
}
