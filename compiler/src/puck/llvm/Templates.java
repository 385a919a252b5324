package puck.llvm;

import java.io.StringWriter;
import java.net.URL;
import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stringtemplate.v4.Interpreter;
import org.stringtemplate.v4.ST;
import org.stringtemplate.v4.STErrorListener;
import org.stringtemplate.v4.STGroup;
import org.stringtemplate.v4.STGroupFile;
import org.stringtemplate.v4.compiler.CompiledST;
import org.stringtemplate.v4.compiler.FormalArgument;
import org.stringtemplate.v4.misc.MapModelAdaptor;
import org.stringtemplate.v4.misc.STMessage;

/**
 * The StringTemplate groups. Loading them takes a while, so keep an instance. Threads may share it.
 */
public final class Templates {
  private static final Pattern LOOKUP = Pattern.compile("\\.\\((\\w+)\\)");

  /** The stencils of one template by shape, and which of its arguments are keys of dictionaries. */
  private record Stencils(Map<String, Stencil> byShape, BitSet keys) {}

  private final STGroup group;
  private final Map<String, Stencils> stencils = new ConcurrentHashMap<>();

  public Templates() {
    group =
        new SharedGroup(
            Objects.requireNonNull(Templates.class.getResource("/templates/module.stg")));
    group.setListener(new Failing());
    group.registerModelAdaptor(
        Operand.class,
        (interpreter, self, operand, property, name) ->
            name.equals("type") ? operand.type() : operand.text());
    registerKeyGuard();
    group.load();
    group.getImportedGroups().forEach(STGroup::load);
  }

  private ST bind(String name, @Nullable Object... arguments) {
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

  /** Takes the arguments in the order in which the template declares them. */
  String render(String name, @Nullable Object... arguments) {
    Stencils known = stencils.get(name);
    if (known == null) {
      known =
          stencils.computeIfAbsent(
              name, unused -> new Stencils(new ConcurrentHashMap<>(), keys(name)));
    }
    Stencil.Filling filling = new Stencil.Filling();
    for (int i = 0; i < arguments.length; i++) {
      if (known.keys.get(i)) {
        filling.addKey(arguments[i]);
      } else if (!filling.add(arguments[i])) {
        return interpret(name, arguments);
      }
    }
    String shape = filling.shape();
    Stencil stencil = known.byShape.get(shape);
    if (stencil == null) {
      stencil = cut(name, known.keys, arguments);
      known.byShape.put(shape, stencil);
    }
    String text = stencil.fill(filling);
    assert text.equals(interpret(name, arguments)) : name;
    return text;
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // Map.class has no type arguments.
  private void registerKeyGuard() {
    group.registerModelAdaptor((Class) Map.class, new KeyGuard());
  }

  private Stencil cut(String name, BitSet keys, @Nullable Object[] arguments) {
    Stencil.Filling marks = new Stencil.Filling();
    @Nullable Object[] marked = new Object[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      marked[i] = keys.get(i) ? arguments[i] : marks.marked(arguments[i]);
    }
    return new Stencil(interpret(name, marked));
  }

  private BitSet keys(String name) {
    CompiledST template = Objects.requireNonNull(group.lookupTemplate(name), name);
    BitSet keys = new BitSet();
    LOOKUP
        .matcher(template.template)
        .results()
        .flatMap(key -> Stream.ofNullable(template.formalArguments.get(key.group(1))))
        .forEach(formal -> keys.set(formal.index));
    return keys;
  }

  private String interpret(String name, @Nullable Object[] arguments) {
    StringWriter text = new StringWriter();
    bind(name, arguments).write(new IndentingWriter(text), Locale.ROOT);
    return text.toString();
  }

  /** A key that reaches a dictionary through another template would be taken for a word. */
  private static final class KeyGuard extends MapModelAdaptor {
    @Override
    public Object getProperty(
        Interpreter interpreter, ST self, Map<?, ?> dictionary, Object key, String name) {
      if (name != null && name.indexOf(Stencil.MARK) >= 0) {
        throw new IllegalStateException(self.getName() + " must get its key from Java");
      }
      return super.getProperty(interpreter, self, dictionary, key, name);
    }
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
