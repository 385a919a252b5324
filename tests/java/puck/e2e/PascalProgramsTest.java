package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import puck.host.Spawning;

/** What a Pascal case file cannot show: external files, dialogue, and units taken one by one. */
class PascalProgramsTest {
  private static final String CLIENT =
      """
      module Client;
      import procedure serve(n: integer); external; end;
      begin serve(1) end.
      """;

  @TempDir Path folder;

  @Test
  void haltGivesItsStatusAndWritesFilesOut() throws Exception {
    Puck puck = new Puck(folder);
    puck.write(
        "Stop.pas",
        """
        program Stop;
        var f: text;
        begin
          rewrite(f, 'kept.txt'); write(f, 'kept');
          if argc = 1 then halt(3) else halt(256)
        end.
        """);
    assertThat(puck.compile("build", "Stop.pas").status()).isZero();
    String stop = folder.resolve("Stop").toString();

    Puck.Outcome plain = puck.execute(stop);
    assertThat(plain.status()).isEqualTo(3);
    assertThat(plain.err()).isEmpty();
    assertThat(Files.readString(folder.resolve("kept.txt"))).isEqualTo("kept");
    assertThat(puck.execute(stop, "large").status()).isEqualTo(255);
  }

  @Test
  void aFlagIsNamedOnlyIfTheWholeFileIsThenValid() throws Exception {
    Puck puck = new Puck(folder);
    String program = "program P(output); var n: integer; begin case n of others: n := %s end end.";
    puck.write("Old.pas", program.formatted("1"));
    puck.write("Wrong.pas", program.formatted("true"));

    assertThat(puck.compile("check", "Old.pas").err()).contains("--permissive");
    assertThat(puck.compile("check", "--strict", "Old.pas").err()).contains("--permissive");
    assertThat(puck.compile("check", "Wrong.pas").err())
        .contains("others")
        .doesNotContain("--permissive");
  }

  @Test
  void warningsTellOfLayoutsAndOfCertainTraps() throws Exception {
    Puck puck = new Puck(folder);
    puck.write(
        "Bytes.pas",
        """
        program Bytes(outer, words);
        const parts = 0;
        var
          outer, inner: packed file of 0..255; named: packed file of 0..999;
          words: file of record case boolean of true: (n: integer); false: (c: char) end;
        begin
          rewrite(inner); rewrite(named, 'x');
          if parts > 0 then write(1 div parts);
          if eof(inner) then write(2 div parts)
        end.
        """);

    assertThat(puck.compile("check", "Bytes.pas").err())
        .contains("the file outer takes 4 bytes for each component; with --pack-files it takes 1")
        .contains("the file named takes 4 bytes for each component; with --pack-files it takes 2")
        .containsOnlyOnce("this traps if it is ever run: division by zero")
        .doesNotContain("the file inner", "unchecked-variant");
    assertThat(puck.compile("check", "--pack-files", "--check-variants", "Bytes.pas").err())
        .contains("the variants with n go unchecked")
        .doesNotContain("unpacked-file");
  }

  @Test
  void filesOfTheHeadingTakeTheArgumentsInOrder() throws Exception {
    Puck puck = new Puck(folder);
    puck.write(
        "Copy.pas",
        """
        program Copy(source, output, target);
        var source, target: text; line: string(9); zero: integer;
        begin
          reset(source); rewrite(target);
          while not eof(source) do begin readln(source, line); writeln(target, line:4) end;
          if streq(line, 'trap') then zero := 1 div zero
        end.
        """);
    puck.write("in.txt", "a\r\nbc");
    puck.write("bad.txt", "trap\n");
    assertThat(puck.compile("build", "Copy.pas").status()).isZero();
    String copy = folder.resolve("Copy").toString();

    assertThat(puck.execute(copy, "in.txt", "out.txt").status()).isZero();
    assertThat(Files.readString(folder.resolve("out.txt"))).isEqualTo("   a\n  bc\n");
    assertThat(puck.execute(copy, "bad.txt", "out.txt").status()).isEqualTo(70);
    assertThat(Files.readString(folder.resolve("out.txt"))).isEqualTo("trap\n");
    Puck.Outcome full = puck.execute(copy, "in.txt", "/dev/full");
    assertThat(full.status()).isEqualTo(74);
    assertThat(full.err()).contains("cannot write /dev/full");
  }

  @Test
  @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void inputIsLazyAndPromptsShowFirst() throws Exception {
    Puck puck = new Puck(folder);
    puck.write(
        "Ask.pas",
        """
        program Ask(input, output);
        var n: integer;
        begin writeln('number?'); readln(n); writeln(2 * n:1); readln end.
        """);
    assertThat(puck.compile("build", "Ask.pas").status()).isZero();
    Process process = Spawning.start(new ProcessBuilder(folder.resolve("Ask").toString()));
    try (BufferedReader answers =
            new BufferedReader(
                new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8));
        PrintStream keyboard =
            new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8)) {
      assertThat(answers.readLine()).isEqualTo("number?");
      keyboard.println("21");
      assertThat(answers.readLine()).isEqualTo("42");
      keyboard.println();
      assertThat(process.waitFor()).isZero();
    }
  }

  @Test
  void moduleIsTranslatedWithoutItsImportsButNotLinked() throws IOException {
    Puck puck = new Puck(folder);
    puck.write("Client.pas", CLIENT);
    assertThat(puck.compile("check", "Client.pas").status()).isZero();
    Puck.Outcome link = puck.compile("build", "Client.pas");
    assertThat(link.status()).isEqualTo(1);
    assertThat(link.err()).contains("Client.pas:2:18: error: no module exports serve");
  }

  @Test
  void linkNamesAgreeOnlyIfTheStructuresDo() throws IOException {
    String server = "module Server; export procedure SERVE(%s); begin end; end; end.";
    assertThat(linkName(server.formatted("count: integer")))
        .isEqualTo(linkName(CLIENT))
        .isNotEqualTo(linkName(server.formatted("var n: integer")));
  }

  private String linkName(String module) throws IOException {
    Puck puck = new Puck(folder);
    puck.write("Unit.pas", module);
    return Pattern.compile("serve-\\p{XDigit}+")
        .matcher(puck.compile("emit", "Unit.pas").out())
        .results()
        .findFirst()
        .orElseThrow()
        .group();
  }

  @Test
  void outputNeverReplacesAnIncludedFile() throws IOException {
    Puck puck = new Puck(folder);
    puck.write("Main.pas", "program Main; include 'limits' begin end.");
    Path included = puck.write("limits", "const Limit = 1;");
    assertThat(puck.compile("emit", "Main.pas", "-o", "limits").status()).isEqualTo(2);
    assertThat(included).hasContent("const Limit = 1;");
  }
}
