package puck.llvm;

import java.io.StringWriter;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stringtemplate.v4.ST;
import org.stringtemplate.v4.STErrorListener;
import org.stringtemplate.v4.STGroup;
import org.stringtemplate.v4.STGroupFile;
import org.stringtemplate.v4.compiler.FormalArgument;
import org.stringtemplate.v4.misc.STMessage;

/** The StringTemplate groups. Loading them takes a while, so keep an instance. */
public final class Templates {
  private final STGroup group;

  public Templates() {
    group =
        new STGroupFile(
            Objects.requireNonNull(Templates.class.getResource("/templates/module.stg")),
            "UTF-8",
            '<',
            '>');
    group.setListener(new Failing());
    group.registerModelAdaptor(
        Operand.class,
        (interpreter, self, operand, property, name) ->
            name.equals("type") ? operand.type() : operand.text());
    group.load();
  }

  /** Binds the arguments in the order in which the template declares them. */
  ST bind(String name, @Nullable Object... arguments) {
    ST template = Objects.requireNonNull(group.getInstanceOf(name), name);
    Map<String, FormalArgument> formals =
        Objects.requireNonNullElse(template.impl.formalArguments, Map.of());
    if (formals.size() != arguments.length) {
      throw new IllegalArgumentException("template " + name + " takes " + formals.keySet());
    }
    for (FormalArgument formal : formals.values()) {
      template.add(formal.name, arguments[formal.index]);
    }
    return template;
  }

  String render(String name, @Nullable Object... arguments) {
    StringWriter text = new StringWriter();
    bind(name, arguments).write(new IndentingWriter(text), Locale.ROOT);
    return text.toString();
  }

  /** StringTemplate would print its errors and carry on. */
  private static final class Failing implements STErrorListener {
    @Override
    public void compileTimeError(STMessage message) {
      internalError(message);
    }

    @Override
    public void runTimeError(STMessage message) {
      internalError(message);
    }

    @Override
    public void IOError(STMessage message) {
      internalError(message);
    }

    @Override
    public void internalError(STMessage message) {
      throw new IllegalStateException(message.toString());
    }
  }
}
