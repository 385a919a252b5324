package puck.llvm;

import java.io.StringWriter;
import java.net.URL;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.stringtemplate.v4.ST;
import org.stringtemplate.v4.STErrorListener;
import org.stringtemplate.v4.STGroup;
import org.stringtemplate.v4.STGroupFile;
import org.stringtemplate.v4.compiler.CompiledST;
import org.stringtemplate.v4.compiler.FormalArgument;
import org.stringtemplate.v4.misc.STMessage;

/**
 * The StringTemplate groups. Loading them takes a while, so keep an instance. Threads may share it.
 */
public final class Templates {
  private final STGroup group;

  public Templates() {
    group =
        new SharedGroup(
            Objects.requireNonNull(Templates.class.getResource("/templates/module.stg")));
    group.setListener(new Failing());
    group.registerModelAdaptor(
        Operand.class,
        (interpreter, self, operand, property, name) ->
            name.equals("type") ? operand.type() : operand.text());
    group.load();
    group.getImportedGroups().forEach(STGroup::load);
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

  /** StringTemplate's own search notes its misses in a way that another thread takes for a hit. */
  private static final class SharedGroup extends STGroupFile {
    private final Map<String, CompiledST> found = new ConcurrentHashMap<>();

    SharedGroup(URL file) {
      super(file, "UTF-8", '<', '>');
    }

    @Override
    public @Nullable CompiledST lookupTemplate(String name) {
      CompiledST template = found.get(name);
      return template != null ? template : search(name);
    }

    private synchronized @Nullable CompiledST search(String name) {
      CompiledST template = super.lookupTemplate(name);
      if (template != null) {
        found.put(name, template);
      }
      return template;
    }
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
