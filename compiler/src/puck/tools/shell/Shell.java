package puck.tools.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import puck.diagnostic.EnvironmentMessage;
import puck.host.BuildFailure;
import puck.host.ExitStatus;
import puck.host.Host;
import puck.pipeline.Options;
import puck.program.ModuleNames;

/** Obeys the lines of {@code puck shell}, and builds the modules that its process asks for. */
public final class Shell implements AutoCloseable {
  private static final List<String> VERBS = List.of("exit", "help", "modules", "unload");
  private static final Pattern COMMAND =
      Pattern.compile("(" + ModuleNames.NAME + ")\\." + ModuleNames.NAME);
  private static final Pattern WORD = Pattern.compile("(?:[^\\s\"]++|\"[^\"]*+\")++");

  /** What a shell adds to the number of the signal that ended a process. */
  private static final int SIGNALLED = 128;

  private final Host host;
  private final Options options;
  private final boolean interactive;
  private final ShellBuilder builder;
  private @Nullable Session session;
  private boolean ended;
  private int status;

  /**
   * Starts nothing yet.
   *
   * @param report shows why a module could not be built
   */
  public Shell(Host host, Options options, boolean interactive, Consumer<RuntimeException> report) {
    this.host = host;
    this.options = options;
    this.interactive = interactive;
    this.builder = new ShellBuilder(host, options, report);
  }

  /** Whether {@code exit}, or a command that ends the program, has been given. */
  public boolean hasEnded() {
    return ended;
  }

  public void obey(String text) {
    String line = text.replace('\0', ' ').strip();
    if (line.isEmpty() || line.startsWith("#")) {
      return;
    }
    String verb = line.split("\\s", 2)[0];
    String rest = line.substring(verb.length()).strip();
    List<String> words =
        WORD.matcher(rest).results().map(word -> word.group().replace("\"", "")).toList();
    builder.forgetSources();
    switch (verb) {
      case "exit" -> ended = true;
      case "help" -> show(List.of(EnvironmentMessage.SHELL_HELP.format()));
      case "modules" -> show(modules());
      case "unload" -> unload(words);
      default -> call(verb, rest, words);
    }
  }

  /** What could stand after these words, given the start of the next one. */
  public List<String> completions(List<String> before, String start) {
    if (!before.isEmpty()) {
      return before.get(0).equals("unload") ? modules() : List.of();
    }
    return start.contains(".")
        ? builder.commands(start.substring(0, start.indexOf('.')))
        : Stream.concat(
                VERBS.stream(),
                new ModuleNames(host, options.source())
                    .ownModules().stream().map(name -> name + "."))
            .toList();
  }

  /** Runs the CLOSE sections. Returns their status if they fail, and else that of the last line. */
  public int finish() {
    int last = session == null ? 0 : session.finish();
    session = null;
    return last == 0 ? status : last;
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
    }
    builder.close();
  }

  private void show(List<String> lines) {
    lines.forEach(host.out()::println);
    status = 0;
  }

  private void call(String command, String text, List<String> arguments) {
    Matcher parts = COMMAND.matcher(command);
    if (!parts.matches()) {
      misuse(EnvironmentMessage.NOT_A_COMMAND.format(command));
      return;
    }
    builder
        .editedFile(parts.group(1))
        .filter(file -> modules().contains(parts.group(1)))
        .ifPresent(
            file -> say(EnvironmentMessage.EDITED.format(file, parts.group(1), parts.group(1))));
    status =
        ask(
            Stream.concat(Stream.of("call", text, command), arguments.stream()).toList(),
            key -> {});
  }

  private void unload(List<String> modules) {
    if (modules.isEmpty()) {
      misuse(EnvironmentMessage.UNLOAD_WHAT.format());
      return;
    }
    status = 0;
    for (String module : modules) {
      status = ended ? status : Math.max(status, ask(List.of("unload", module), key -> {}));
    }
  }

  /** The user's own, in the order of loading. */
  private List<String> modules() {
    List<String> keys = new ArrayList<>();
    if (session != null) {
      ask(List.of("list"), keys::add);
    }
    return keys.stream().filter(key -> !key.contains("/")).toList();
  }

  private int ask(List<String> request, Consumer<String> listed) {
    Session current = session == null ? start() : session;
    session = current;
    OptionalInt result =
        current.ask(
            request,
            new Session.Listener() {
              @Override
              public List<String> build(String key) {
                return builder.answer(key);
              }

              @Override
              public void module(String key) {
                listed.accept(key);
              }
            });
    if (result.isPresent()) {
      return result.getAsInt();
    }
    session = null;
    int last = current.finish();
    ended = !interactive || last < SIGNALLED;
    if (!ended) {
      say(EnvironmentMessage.SESSION_ENDED.format());
    }
    return last;
  }

  private Session start() {
    try {
      return Session.start(builder.program(), builder.folder(), host, interactive);
    } catch (IOException problem) {
      throw BuildFailure.tool(EnvironmentMessage.NO_SESSION, BuildFailure.reason(problem));
    }
  }

  private void misuse(String message) {
    say(message);
    status = ExitStatus.USAGE.code();
  }

  private void say(String message) {
    host.err().println("puck: " + message);
  }
}
