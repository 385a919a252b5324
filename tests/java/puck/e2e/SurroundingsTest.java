package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import puck.e2e.Puck.Outcome;

/** A program's results do not depend on how it was started, or on what the machine is like. */
class SurroundingsTest {
  private static final Path SOURCES = Puck.PROJECT.resolve("tests/surroundings");
  private static final Outcome QUIET = new Outcome(0, "", "");

  @TempDir private static Path programs;
  @TempDir private Path folder;
  private Puck puck;

  @BeforeAll
  static void build() throws Exception {
    Puck puck = new Puck(programs);
    for (String source : List.of("Kept.Mod", "Notes.pas")) {
      assertThat(puck.compile("build", source(source))).isEqualTo(QUIET);
    }
    assertThat(puck.compile("build", source("groups.c"), source("Around.cp"))).isEqualTo(QUIET);
    assertThat(puck.execute("clang-19", source("impatient.c"), "-o", "impatient")).isEqualTo(QUIET);
  }

  private static String source(String name) {
    return SOURCES.resolve(name).toString();
  }

  @BeforeEach
  void oldFile() throws IOException {
    puck = new Puck(folder).with("PATH", programs + ":" + System.getenv("PATH"));
    puck.write("data", "old");
  }

  private Outcome shell(String script) throws Exception {
    return puck.execute("bash", "-c", script);
  }

  @Test
  void closedStreamsSpareFiles() throws Exception {
    assertThat(shell("Kept peek data 2>&-")).isEqualTo(new Outcome(3, "seen", ""));
    assertThat(shell("Kept peek data <&- >&- 2>&-").status()).isEqualTo(74);
    assertThat(folder.resolve("data")).hasContent("old");
    assertThat(shell("Kept echo <&-").err()).contains("cannot read standard input");
  }

  @Test
  void filesAreSavedWhenTheOutputIsLost() throws Exception {
    assertThat(shell("Notes notes >&-").status()).isEqualTo(74);
    assertThat(folder.resolve("notes")).hasContent("data\nmore\n");
    assertThat(shell("Kept change data >/dev/full").status()).isEqualTo(74);
    assertThat(folder.resolve("data")).hasContent("Old");
  }

  @Test
  void aHeadingFileWithoutANameIsReportedOnce() throws Exception {
    Outcome outcome = shell("Notes");
    assertThat(outcome.err()).containsOnlyOnce("Notes.pas:3:5: warning: ").contains("not saved");
    assertThat(outcome.status()).isZero();
    assertThat(shell("Notes notes")).isEqualTo(new Outcome(0, "progress\n", ""));
  }

  @Test
  void streamsThatDoNotWaitLoseNothing() throws Exception {
    assertThat(
            shell("(sleep .2; seq 100000) | impatient Kept echo | (sleep .5; cmp - <(seq 100000))"))
        .isEqualTo(QUIET);
  }

  @Test
  void thereMayBeMoreFilesThanDescriptors() throws Exception {
    assertThat(shell("mkdir in; ulimit -n 64; Kept many")).isEqualTo(QUIET);
    assertThat(folder.resolve("out/first")).hasBinaryContent(new byte[] {0, 1});
    Outcome outcome = shell("ulimit -n 64; Kept exhaust data");
    assertThat(outcome.err()).startsWith("cannot open 'data': Too many open files");
    assertThat(outcome.status()).isEqualTo(74);
  }

  @Test
  void registerFollowsLinksThatLeadNowhereOrToAStream() throws Exception {
    assertThat(
            shell(
                "mkdir a; ln -s a/second first; ln -s ../new a/second; ln -s /proc/self/fd/1 stream;"
                    + " Kept replace first; { echo -n x; Kept replace stream; } > log;"
                    + " test -L first -a -L a/second -a -L stream && rm stream && cat new log"))
        .isEqualTo(new Outcome(0, "0x0", ""));
  }

  @Test
  void registerKeepsTheOwnerAndTheMode() throws Exception {
    // Only root can give a file away. Anyone else's stays theirs.
    assertThat(
            shell(
                "[ $UID != 0 ] || chown 1234:4321 data; chmod 2750 data; was=$(stat -c %u:%g:%a data);"
                    + " Kept replace data; [ $was = $(stat -c %u:%g:%a data) ]"))
        .isEqualTo(QUIET);
  }

  @Test
  void filesThatTheSystemMakesUpAreReadWhole() throws Exception {
    assertThat(
            shell(
                "for f in /proc/version /proc/filesystems /sys/devices/system/cpu/online; do"
                    + " Kept type $f | cmp - <(cat $f) || exit; done"))
        .isEqualTo(QUIET);
  }

  @Test
  void namesThatAreNotUtf8CanBeOpened() throws Exception {
    assertThat(
            shell(
                "mkdir $'d\\xff'; for n in $'caf\\xe9' $'\\xe2\\x82' $'\\xef\\xbf\\xbd' $'\\xed\\xb2\\x80'; do"
                    + " touch -d 2001-06-01 $'d\\xff'/$n; done; Around list $'d\\xff'; rm -r d?"))
        .isEqualTo(new Outcome(0, "  0 2001".repeat(4), ""));
  }

  @Test
  void aLengthThatDoesNotFitIsATrap() throws Exception {
    assertThat(shell("mkdir big; truncate -s 3G big/file; touch -d 2040-06-01 big/file"))
        .isEqualTo(QUIET);
    for (String action : List.of("length", "append")) {
      assertThat(shell("Around " + action + " big/file").err()).contains("trap: assertion");
    }
    assertThat(
            puck.launch(
                "run", "-O0", "--target", "arm-linux", source("Around.cp"), "--", "list", "big"))
        .isEqualTo(new Outcome(0, " -1 2040", ""));
  }

  @Test
  void noVariableBreaksTheCollector() throws Exception {
    for (String variable :
        List.of("UNKNOWN", "ALL_INTERIOR_POINTERS", "ENABLE_INCREMENTAL", "FIND_LEAK")) {
      assertThat(shell("GC_" + variable + "=1 Around churn")).as(variable).isEqualTo(QUIET);
    }
  }

  @Test
  void objectsThatAreKeptForReuseDoNotExhaustASmallHeap() throws Exception {
    assertThat(shell("GC_MAXIMUM_HEAP_SIZE=1M Around sizes")).isEqualTo(QUIET);
  }

  @Test
  void theCollectorLeavesSignalsAlone() throws Exception {
    for (String signal : List.of("XCPU", "PWR")) {
      assertThat(
              shell(
                      "ulimit -c 0; timeout --preserve-status -k 20 -s %s .3 Around spin; kill -l $?"
                          .formatted(signal))
                  .out())
          .isEqualTo(signal + "\n");
    }
  }

  @Test
  void theHeapHeedsItsControlGroup() throws Exception {
    puck.write("sys/fs/cgroup/a/b/memory.max", "max\n");
    puck.write("sys/fs/cgroup/a/memory.max", "64000000\n");
    puck.write("sys/fs/cgroup/memory/memory.limit_in_bytes", "64000000\n");
    for (String groups : List.of("0::/a/b\n", "5:cpu:/\n4:memory:/outside/sight\n0::/\n")) {
      puck.write("proc/self/cgroup", groups);
      assertThat(shell("ulimit -v 2000000; env time -qo peak -f %M Around grow").err())
          .contains("trap: out of memory");
      assertThat(Long.parseLong(Files.readString(folder.resolve("peak")).strip()) * 1024)
          .isBetween(32_000_000L, 64_000_000L);
    }
  }
}
