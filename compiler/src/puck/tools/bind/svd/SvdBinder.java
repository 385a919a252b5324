package puck.tools.bind.svd;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import puck.diagnostic.BuildMessage;
import puck.diagnostic.SvdMessage;
import puck.host.BuildFailure;
import puck.host.Host;

/**
 * Writes the addresses of a chip's registers and the bits of their fields as constants, which every
 * dialect can import and which take no room.
 */
public final class SvdBinder {
  private static final Pattern RANGE = Pattern.compile("\\[\\s*(\\d{1,4})\\s*:\\s*(\\d{1,4})\\s*]");

  /** Well within what the compiler reads. */
  private static final int MOST_CONSTANTS = 150_000;

  private static final int LONGEST_COMMENT = 160;

  private final StringBuilder text = new StringBuilder();
  private final Set<String> names = new HashSet<>();
  private final Item device;

  private SvdBinder(Item device) {
    this.device = device;
  }

  /** The text of a module in Component Pascal. */
  public static String bind(Path file, String module, Host host) {
    Item device = new Item(file.toString(), parse(file, host), null);
    if (!device.kind().equals("device") || device.parts("peripheral").isEmpty()) {
      throw device.fault(SvdMessage.NO_PERIPHERALS);
    }
    return new SvdBinder(device).module(module);
  }

  /** Without a document type, the file can name no other. */
  private static Element parse(Path file, Host host) {
    try (InputStream in = Files.newInputStream(host.directory().resolve(file))) {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(in).getDocumentElement();
    } catch (SAXParseException problem) {
      throw BuildFailure.program(
          SvdMessage.NOT_XML,
          file,
          problem.getLineNumber(),
          problem.getColumnNumber(),
          String.valueOf(problem.getMessage()));
    } catch (IOException problem) {
      throw BuildFailure.usage(BuildMessage.CANNOT_READ, file, BuildFailure.reason(problem));
    } catch (SAXException | ParserConfigurationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private String module(String module) {
    text.append("MODULE ").append(module).append(";\n");
    text.append("  (** The registers of ").append(plain(device.text("name").orElse(module)));
    text.append(
        """
        . P_R is the address of register R of peripheral P, for SYSTEM.GET and PUT.
              P_R_F is the lowest bit of its field F, P_R_F_Width their number, and P_R_F_Mask their set.
              P_R_F_V is a value of the field, and IRQ_N the number of an interrupt. *)

          CONST
        """);
    for (Item peripheral : device.parts("peripheral")) {
      text.append('\n');
      List<String> indices = peripheral.indices();
      for (int i = 0; i < indices.size(); i++) {
        String name = name(peripheral, indices.get(i));
        long base = peripheral.number("baseAddress") + distance(peripheral, i);
        constant(name + "_Base", hex(base), peripheral.text("description").orElse(""));
        registers(peripheral, name, name, base, true, 0);
      }
      peripheral
          .ownParts("interrupt")
          .filter(interrupt -> !names.contains("IRQ_" + name(interrupt, "")))
          .forEach(
              interrupt ->
                  constant(
                      "IRQ_" + name(interrupt, ""), Long.toString(interrupt.number("value")), ""));
    }
    return text.append("\nEND ").append(module).append(".\n").toString();
  }

  /**
   * The registers of a row share one set of fields, under the name without an index.
   *
   * @param shared the prefix for those
   */
  private void registers(
      Item block, String prefix, String shared, long base, boolean withFields, int depth) {
    if (depth > Byte.SIZE) {
      throw block.fault(SvdMessage.TOO_DEEP);
    }
    for (Item part : block.parts("register", "cluster")) {
      List<String> indices = part.indices();
      String common = shared + "_" + name(part, "");
      for (int i = 0; i < indices.size(); i++) {
        String name = prefix + "_" + name(part, indices.get(i));
        long address = base + part.number("addressOffset") + distance(part, i);
        if (part.kind().equals("cluster")) {
          constant(name + "_Base", hex(address), part.text("description").orElse(""));
          registers(part, name, common, address, withFields && i == 0, depth + 1);
        } else {
          constant(name, hex(address), i == 0 ? describe(part) : "");
        }
      }
      if (withFields) {
        part.parts("field").forEach(field -> field(field, common));
      }
    }
  }

  private static String describe(Item register) {
    List<String> notes = new ArrayList<>();
    register
        .inherited("size")
        .flatMap(Item::parse)
        .filter(bits -> bits != Integer.SIZE)
        .ifPresent(bits -> notes.add(bits + " bits."));
    register
        .inherited("access")
        .filter(access -> access.endsWith("-only"))
        .ifPresent(access -> notes.add(access + "."));
    register.text("description").ifPresent(notes::add);
    return String.join(" ", notes);
  }

  private void field(Item field, String register) {
    Optional<Matcher> range = field.text("bitRange").map(RANGE::matcher).filter(Matcher::matches);
    long low;
    long high;
    if (range.isPresent()) {
      low = Long.parseLong(range.get().group(2));
      high = Long.parseLong(range.get().group(1));
    } else if (field.text("lsb").isPresent()) {
      low = field.number("lsb");
      high = field.number("msb");
    } else {
      low = field.number("bitOffset");
      high = low + (field.text("bitWidth").isPresent() ? field.number("bitWidth") : 1) - 1;
    }
    List<String> indices = field.indices();
    for (int i = 0; i < indices.size(); i++) {
      bits(
          field,
          register + "_" + name(field, indices.get(i)),
          low + distance(field, i),
          high - low + 1);
    }
    Set<String> seen = new HashSet<>();
    for (Item values : field.parts("enumeratedValues")) {
      for (Item value : values.parts("enumeratedValue")) {
        Optional<Long> number = value.text("value").flatMap(Item::parse);
        if (number.isPresent() && seen.add(value.name() + " " + number.get())) {
          String name = register + "_" + name(field, "") + "_" + name(value, "");
          constant(name, number.get() < 10 ? number.get().toString() : hex(number.get()), "");
        }
      }
    }
  }

  private void bits(Item field, String name, long low, long width) {
    if (width < 1 || low + width > Long.SIZE) {
      throw field.fault(SvdMessage.BAD_BITS);
    }
    constant(name, Long.toString(low), field.text("description").orElse(""));
    constant(name + "_Width", Long.toString(width), "");
    if (low + width <= Integer.SIZE) {
      constant(name + "_Mask", "{" + low + (width > 1 ? ".." + (low + width - 1) : "") + "}", "");
    }
  }

  private static long distance(Item row, int index) {
    return index == 0 ? 0 : index * row.number("dimIncrement");
  }

  private static String name(Item item, String index) {
    return item.name().replace("[%s]", index).replace("%s", index).replaceAll("\\W", "_");
  }

  /** A name that is taken gets underscores after it. */
  private void constant(String wanted, String value, String comment) {
    String name = wanted.matches("\\d.*") ? "_" + wanted : wanted;
    while (!names.add(name)) {
      name += "_";
    }
    if (names.size() > MOST_CONSTANTS) {
      throw device.fault(SvdMessage.TOO_LARGE, MOST_CONSTANTS);
    }
    if (!comment.isBlank()) {
      text.append("    (** ").append(plain(comment)).append(" *)\n");
    }
    text.append("    ").append(name).append("* = ").append(value).append(";\n");
  }

  /** On one line, and with nothing that opens or closes a comment. */
  private static String plain(String words) {
    String line = words.replace("\\n", " ").replaceAll("[\\s\\p{C}]+", " ").strip();
    if (line.length() > LONGEST_COMMENT) {
      line = line.substring(0, Math.max(0, line.lastIndexOf(' ', LONGEST_COMMENT))) + " ...";
    }
    return line.replace("(*", "( *").replace("*)", "* )");
  }

  private static String hex(long value) {
    String digits = Integer.toHexString((int) value).toUpperCase(Locale.ROOT);
    return (Character.isDigit(digits.charAt(0)) ? "" : "0") + digits + "H";
  }
}
