package puck.cli;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flag of every command that reads source files. */
final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Names.class,
      description = "The code page of source files that are not Unicode; by default windows-1252.")
  @Nullable Charset codePage;

  static final class Names implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException unknown) {
        throw new TypeConversionException(
            "'"
                + name
                + "' is no known encoding; examples are windows-1251, koi8-r, cp437, iso-8859-2 and macroman");
      }
    }
  }
}
