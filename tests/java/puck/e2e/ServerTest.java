package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The native client and its server. Each test has a runtime folder, and so a server, to itself. */
class ServerTest {
  private static final String HELLO =
      "MODULE Hello; IMPORT Out; BEGIN Out.String('hello'); Out.Ln END Hello.";
  private static final Puck.Outcome DONE = new Puck.Outcome(0, "", "");
  private static final Pattern PROCESS = Pattern.compile("process +(\\d+)");

  @TempDir private Path folder;
  private Puck puck;

  @BeforeEach
  void prepare() throws IOException {
    puck =
        new Puck(folder)
            .with("XDG_RUNTIME_DIR", Files.createDirectory(folder.resolve("run")).toString())
            .with("PUCK", Puck.LAUNCHER.toString());
    puck.write("Hello.cp", HELLO);
  }

  @AfterEach
  void stop() throws Exception {
    puck.launch("server", "stop");
  }

  @Test
  void oneServerStartsOnFirstUseHoldsNoPipeAndStops() throws Exception {
    assertThat(puck.launch("server", "status"))
        .isEqualTo(new Puck.Outcome(0, "no server is running\n", ""));
    assertThat(shell("for i in 1 2 3 4; do \"$PUCK\" check Hello.cp & done 2>&1 7>&1 | cat"))
        .isEqualTo(DONE);
    long server = server();
    assertThat(puck.launch("server", "status").out()).contains("5 done");
    assertThat(Files.getPosixFilePermissions(folder.resolve("run/puck")))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    assertThat(puck.launch("server", "stop")).isEqualTo(DONE);
    assertThat(folder.resolve("run/puck")).isEmptyDirectory();
    await(() -> !isAlive(server));
  }

  @Test
  void eachRequestHasItsOwnFolderEnvironmentAndFiles() throws Exception {
    puck.write("other/Hello.cp", "MODULE Hello; BEGIN x END Hello.");
    assertThat(puck.launch("check", "Hello.cp")).isEqualTo(DONE);
    Puck.Outcome wrong = shell("cd other && \"$PUCK\" check Hello.cp");
    assertThat(wrong.status()).isEqualTo(1);
    assertThat(wrong.err()).startsWith("Hello.cp:1:21: error:");
    assertThat(shell("PUCK_CLANG=absent \"$PUCK\" build Hello.cp").status()).isEqualTo(3);
    assertThat(shell("\"$PUCK\" emit Hello.cp >/dev/full").status()).isEqualTo(3);
    assertThat(shell("cat Hello.cp | \"$PUCK\" emit --lang cp /dev/stdin").out())
        .contains("@Hello.BEGIN");
    assertThat(
            shell(
                    "umask 077; \"$PUCK\" emit Hello.cp -o own.ll; \"$PUCK\" server stop; stat -c %a own.ll")
                .out())
        .isEqualTo("600\n");
  }

  @Test
  void theProgramIsTheClientsProcessAndGetsItsBytes() throws Exception {
    puck.write("Wait.pas", "program Wait(input, output); begin readln end.");
    Process client = puck.start("run", "-O0", "Wait.pas", "--", "a b");
    await(() -> commandLine(client.pid()).endsWith("/program\0a b\0"));
    client.getOutputStream().write('\n');
    client.getOutputStream().close();
    assertThat(client.waitFor()).isZero();

    puck.write(
        "Echo.Mod",
        "MODULE Echo; IMPORT Args, Out; VAR s: ARRAY 9 OF CHAR; BEGIN Args.Get(1, s); Out.Int(ORD(s[0]), 0) END Echo.");
    assertThat(shell("\"$PUCK\" run -O0 Echo.Mod -- \"$(printf '\\377')\"").out()).isEqualTo("255");
  }

  @Test
  void withoutAServerTheBytesAreTheSame() throws Exception {
    assertThat(shell("XDG_CACHE_HOME=$PWD/cache \"$PUCK\" build --no-server Hello.cp -o alone"))
        .isEqualTo(DONE);
    assertThat(shell("PUCK_NO_SERVER=1 \"$PUCK\" check Hello.cp")).isEqualTo(DONE);
    assertThat(folder.resolve("run")).isEmptyDirectory();
    assertThat(puck.launch("build", "Hello.cp", "-o", "served")).isEqualTo(DONE);
    assertThat(folder.resolve("served")).hasSameBinaryContentAs(folder.resolve("alone"));
  }

  @Test
  void aFolderThatOthersCanOpenIsNotUsed() throws Exception {
    assertThat(shell("mkdir -m 755 run/puck && \"$PUCK\" check Hello.cp")).isEqualTo(DONE);
    assertThat(folder.resolve("run/puck")).isEmptyDirectory();
  }

  @Test
  void hangingUpCancelsTheBuildAndADeadServerIsReplaced() throws Exception {
    Path marker = folder.resolve("sleeper");
    Path clang =
        puck.write(
            "clang",
            "#!/bin/sh\n[ \"$1\" = --version ] && exec echo clang version 19.0.0\necho $$ >'%1$s.new'; mv '%1$s.new' '%1$s'; exec sleep 300\n"
                .formatted(marker));
    assertThat(clang.toFile().setExecutable(true)).isTrue();
    Process client =
        puck.with("PUCK_CLANG", clang.toString()).start("emit", "--optimized", "Hello.cp");
    await(() -> Files.exists(marker));
    long sleeper = Long.parseLong(Files.readString(marker).strip());
    assertThat(puck.launch("check", "Hello.cp")).isEqualTo(DONE);
    client.destroy();
    await(() -> !isAlive(sleeper));

    long first = server();
    ProcessHandle.of(first).orElseThrow().destroyForcibly();
    assertThat(puck.launch("check", "Hello.cp")).isEqualTo(DONE);
    assertThat(server()).isNotEqualTo(first);
  }

  @Test
  void anIdleServerExits() throws Exception {
    assertThat(shell("PUCK_SERVER_IDLE=1 \"$PUCK\" check Hello.cp")).isEqualTo(DONE);
    await(() -> folder.resolve("run/puck").toFile().list().length == 0);
  }

  @Test
  void aServerLeavesWhenItsInstallationChangesOrVanishes() throws Exception {
    shell("cp -R \"${PUCK%/bin/puck}\" copy");
    puck.with("PUCK", folder.resolve("copy/bin/puck").toString());
    assertThat(shell("\"$PUCK\" check Hello.cp")).isEqualTo(DONE);
    long first = server();
    assertThat(shell("touch copy/lib/puck.jar && \"$PUCK\" check Hello.cp")).isEqualTo(DONE);
    long second = server();
    await(() -> !isAlive(first));
    assertThat(isAlive(second)).isTrue();
    shell("rm -r copy");
    await(() -> !isAlive(second));
  }

  private Puck.Outcome shell(String script) throws Exception {
    return puck.execute("sh", "-c", script);
  }

  private long server() throws Exception {
    Matcher process = PROCESS.matcher(shell("\"$PUCK\" server status").out());
    assertThat(process.find()).isTrue();
    return Long.parseLong(process.group(1));
  }

  /** An orphan that nobody has reaped has no command line. */
  private static boolean isAlive(long process) {
    return !commandLine(process).isEmpty();
  }

  private static String commandLine(long process) {
    try {
      return Files.readString(Path.of("/proc", Long.toString(process), "cmdline"));
    } catch (IOException gone) {
      return "";
    }
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      assertThat(tries).as("tries at 50 ms").isLessThan(2400);
      Thread.sleep(50);
    }
  }
}
