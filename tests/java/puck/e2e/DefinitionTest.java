package puck.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code puck def}. */
class DefinitionTest {
  @TempDir private Path folder;

  @Test
  void showsWhatIsCalledAsCIs() throws IOException {
    Puck puck = new Puck(folder);
    puck.write(
        "Hooks.cp",
        "MODULE Hooks; IMPORT SYSTEM; TYPE Hook* = PROCEDURE [ccall] (n: INTEGER); PROCEDURE [ccall] Idle*; END Idle; END Hooks.");
    assertThat(puck.compile("def", "Hooks").out())
        .contains("Hook = PROCEDURE [ccall] (n: INTEGER);", "PROCEDURE [ccall] Idle;");
  }

  @Test
  void showsExportsWithTheirCommentsAndMethodsInsideRecords() throws IOException {
    Puck puck = new Puck(folder);
    puck.write("Base.cp", "MODULE Base; TYPE Item* = POINTER TO ABSTRACT RECORD END; END Base.");
    puck.write(
        "Bags.cp",
        """
        MODULE Bags;
          (** Bags of items.
              Unordered. *)
          IMPORT B := Base, Out;
          CONST room = 4; most* = 2 * room; (** items in a bag *)
            tag* = 'a"b' + 0AX; odd* = {1, 3..5}; none* = 0X; half* = 0.5;
          TYPE
            Inner = ABSTRACT RECORD (B.Item) weight-: REAL END;
            (** A bag. *)
            Bag* = POINTER TO EXTENSIBLE RECORD (Inner)
              (* not for clients *) items*: ARRAY room OF B.Item;
              (** hidden *) count: INTEGER
            END;
          (** The bag in use. *)
          VAR current-: Bag; spare: Bag;

          PROCEDURE (b: Bag) Put* (x, y: B.Item; OUT full: BOOLEAN), NEW, EXTENSIBLE;
            (** Adds two items. *)
            VAR (** local *) i: INTEGER;
          BEGIN (** in the code *)
          END Put;
          PROCEDURE (b: Bag) Grow, NEW, EMPTY;
          (** A new bag. *)
          PROCEDURE New* (): Bag; BEGIN RETURN spare END New;
        END Bags.
        """);
    assertThat(puck.compile("def", "Bags").out())
        .isEqualTo(
            """
        DEFINITION Bags;
          (** Bags of items.
              Unordered. *)

          IMPORT Base;

          CONST
            (** items in a bag *)
            most = 8;
            tag = 'a"b' + 0AX;
            odd = {1, 3..5};
            none = 0X;
            half = 0.5;

          TYPE
            (** A bag. *)
            Bag = POINTER TO EXTENSIBLE RECORD (Base.Item)
              weight-: REAL;
              items: ARRAY 4 OF Base.Item;
              (** Adds two items. *)
              PROCEDURE (b: Bag) Put (x, y: Base.Item; OUT full: BOOLEAN), NEW, EXTENSIBLE;
            END;

          VAR
            (** The bag in use. *)
            current-: Bag;

          (** A new bag. *)
          PROCEDURE New (): Bag;

        END Bags.
        """);
  }

  @Test
  void dialectChoosesTheLibrary() {
    Puck puck = new Puck(folder);
    assertThat(puck.compile("def", "Out").out()).contains("PROCEDURE String (IN ");
    assertThat(puck.compile("def", "--lang", "oberon2", "Out").out())
        .contains("PROCEDURE String (")
        .doesNotContain("(IN ");
    assertThat(puck.compile("def", "Texts").out())
        .startsWith("DEFINITION Texts;")
        .contains("eot")
        .doesNotContain("Puck");
  }

  @Test
  void pascalModuleShowsItsExportSection() throws IOException {
    Puck puck = new Puck(folder);
    puck.write(
        "Tank.pas",
        """
        module Tank; { Holds water. }
        export
          const most = 9; { litres }
          { Adds some. }
          procedure fill(n: integer); forward;
        end;
        var level: integer;
        procedure fill; begin level := level + n end;
        end.
        """);
    assertThat(puck.compile("def", "Tank").out())
        .isEqualTo(
            """
        DEFINITION Tank;
          { Holds water. }

          const most = 9; { litres }

          { Adds some. }
          procedure fill(n: integer);

        END Tank.
        """);
  }

  @Test
  void missingModuleIsWrongUsage() {
    Puck.Outcome outcome = new Puck(folder).compile("def", "Nothing");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).startsWith("puck: there is no module Nothing in ., ");
  }
}
