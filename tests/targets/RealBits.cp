MODULE RealBits; (* A board takes reals apart and puts them together as bits, also at the ends of their range. *)
  IMPORT SYSTEM, PuckDecimal, PuckNumerals, Out;

  PROCEDURE Show (x: REAL; bits: INTEGER);
    VAR n: PuckNumerals.Numeral;
  BEGIN PuckNumerals.Faithful(n, x, bits, "E", 1); Out.String(LONG(n.text$)); Out.Ln
  END Show;

  PROCEDURE Single (bits: INTEGER);
    VAR x: SHORTREAL;
  BEGIN SYSTEM.GET(SYSTEM.ADR(bits), x); Show(x, 32)
  END Single;

  PROCEDURE Double (bits: LONGINT);
  BEGIN Show(SYSTEM.VAL(REAL, bits), 64)
  END Double;

  PROCEDURE Read (IN digits: ARRAY OF SHORTCHAR; exponent, bits: INTEGER);
    VAR d: PuckDecimal.Number;
  BEGIN d.digits := digits$; d.count := LEN(digits$); d.exponent := exponent; Show(PuckDecimal.Value(d, bits), bits)
  END Read;

BEGIN
  Single(0); Single(1); Single(807FFFFFH); Single(00800000H); Single(3DCCCCCDH); Single(7F7FFFFFH);
  Single(0FF800000H); Single(7FC00000H); Single(80000000H);
  Double(1); Double(000FFFFFFFFFFFFFL); Double(0010000000000000L); Double(7FEFFFFFFFFFFFFFL);
  Read("2", -324, 64); Read("3", -324, 64); Read("17976931348623158", 308, 64); Read("17976931348623159", 308, 64);
  Read("7", -46, 32); Read("8", -46, 32); Read("34028235", 38, 32); Read("34028236", 38, 32); Read("99999999999999999", 0, 64)
END RealBits.
