MODULE Calendar;
  IMPORT Dates, Out;
  VAR d, last: Dates.Date; t: Dates.Time; n: INTEGER; s: ARRAY 40 OF CHAR;

  PROCEDURE Valid (year, month, day: INTEGER): BOOLEAN;
  BEGIN d.year := year; d.month := month; d.day := day; RETURN Dates.ValidDate(d)
  END Valid;

  PROCEDURE Show (format: INTEGER);
  BEGIN Dates.DateToString(d, format, s); Out.String(s); Out.Ln
  END Show;

  PROCEDURE Easter (year: INTEGER);
  BEGIN Dates.GetEasterDate(year, d); Show(Dates.abbreviated)
  END Easter;

BEGIN
  FOR n := 1 TO 3652061 DO Dates.DayToDate(n, d); ASSERT(Dates.Day(d) = n) END;
  Show(Dates.long); Dates.DayToDate(1, d); Show(Dates.long);
  ASSERT(Valid(1582, 10, 4)); Show(Dates.long); Dates.DayToDate(Dates.Day(d) + 1, d); Show(Dates.long);
  ASSERT(~Valid(1582, 10, 5) & ~Valid(1582, 10, 14) & Valid(1500, 2, 29) & ~Valid(1900, 2, 29));
  ASSERT(~Valid(2001, 4, 31) & ~Valid(0, 1, 1) & ~Valid(2001, 13, 1) & Valid(2000, 2, 29));
  ASSERT(Dates.DayOfWeek(d) = Dates.tuesday); Show(Dates.short); Show(Dates.plainLong); Show(Dates.plainAbbreviated);
  Easter(1818); Easter(1943); Easter(1954); Easter(1981); Easter(2024); Easter(2025);
  t.hour := 7; t.minute := 5; t.second := 59; Dates.TimeToString(t, s); Out.String(s); Out.Ln;
  ASSERT(Dates.ValidTime(t)); t.second := 60; ASSERT(~Dates.ValidTime(t));
  Dates.GetUTCDateTime(last, t); ASSERT(Dates.ValidTime(t) & (last.year > 2020));
  Dates.GetDate(d); ASSERT(ABS(Dates.Day(d) - Dates.Day(last)) <= 1)
END Calendar.
