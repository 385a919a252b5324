package puck.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import puck.diagnostic.Diagnostic;
import puck.diagnostic.Warning;
import puck.host.Host;
import puck.host.SourceErrors;
import puck.pipeline.Compilation;

/** The flags that choose the warnings, and the form of all messages. */
final class MessageOptions {
  private static final String FORMAT = "--diagnostics";
  private static final Set<String> WARNING_COMMANDS = Set.of("check", "build");

  @Option(
      names = "--warnings",
      paramLabel = "MODE",
      converter = Modes.class,
      description = "on, off or error. By default they are on for check, build and lsp.")
  private @Nullable String mode;

  @Option(
      names = "--no-warning",
      paramLabel = "KIND",
      split = ",",
      converter = Kinds.class,
      description = "Leave out unused-import, unused-local, unassigned or unreachable.")
  private List<Warning> silenced = new ArrayList<>();

  @Option(
      names = FORMAT,
      paramLabel = "FORM",
      converter = Forms.class,
      description = "text (the default), or json for one object a line.")
  String format = "text";

  /** For any command, whether it has these flags or not. */
  static Reporter reporter(CommandLine command, Host host) {
    OptionSpec format = command.getCommandSpec().findOption(FORMAT);
    return format != null && "json".equals(format.getValue())
        ? new JsonReporter(host)
        : new TextReporter(host);
  }

  /** The errors, and the wanted warnings; those as errors if they are to be. */
  List<Diagnostic> select(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .filter(
            each -> each.isError() || (!"off".equals(mode) && !silenced.contains(each.warning())))
        .map(each -> "error".equals(mode) ? each.asError() : each)
        .toList();
  }

  /** Throws {@link SourceErrors} if there are warnings that count as errors. */
  Compilation warn(Compilation compilation, CommandLine command, Host host) {
    if (mode == null ? WARNING_COMMANDS.contains(command.getCommandName()) : !mode.equals("off")) {
      List<Diagnostic> warnings = select(compilation.program().warnings());
      if (warnings.stream().anyMatch(Diagnostic::isError)) {
        throw new SourceErrors(warnings);
      }
      reporter(command, host).report(warnings);
    }
    return compilation;
  }

  static final class Modes implements ITypeConverter<String> {
    @Override
    public String convert(String word) {
      return CompileOptions.oneOf(word, List.of("on", "off", "error"));
    }
  }

  static final class Forms implements ITypeConverter<String> {
    @Override
    public String convert(String word) {
      return CompileOptions.oneOf(word, List.of("text", "json"));
    }
  }

  static final class Kinds implements ITypeConverter<Warning> {
    @Override
    public Warning convert(String word) {
      List<String> codes = Stream.of(Warning.values()).map(Warning::code).toList();
      String code = CompileOptions.oneOf(word, codes);
      return Stream.of(Warning.values())
          .filter(kind -> kind.code().equals(code))
          .findFirst()
          .orElseThrow();
    }
  }
}
