MODULE Dates;
  (** Dates in the years 1..9999: Julian up to 4 October 1582, and Gregorian from the next day,
      15 October. *)
  IMPORT PuckClock, Strings;

  CONST
    (** The days of the week. *)
    monday* = 0; tuesday* = 1; wednesday* = 2; thursday* = 3; friday* = 4; saturday* = 5; sunday* = 6;
    (** Formats for DateToString. *)
    short* = 0; long* = 1; abbreviated* = 2; plainLong* = 3; plainAbbreviated* = 4;
    firstGregorian = 577738; (* the number of 15 October 1582 *)
    months = "January February March April May June July August September October November December ";
    weekdays = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday ";

  TYPE
    (** Months and days count from 1. *)
    Date* = RECORD year*, month*, day*: INTEGER END;
    (** A time of day, from 0:00:00 to 23:59:59. *)
    Time* = RECORD hour*, minute*, second*: INTEGER END;

  (** The number of a day; 1 January of the year 1 is 1. *)
  PROCEDURE Day* (IN d: Date): INTEGER;
    VAR year, month, julian, gregorian: INTEGER;
  BEGIN (* years start in March here, which puts the leap day last *)
    year := d.year + (d.month - 3) DIV 12; month := (d.month - 3) MOD 12;
    julian := 365 * year + year DIV 4 + (153 * month + 2) DIV 5 + d.day - 306;
    gregorian := julian - year DIV 100 + year DIV 400 + 2;
    IF gregorian >= firstGregorian THEN RETURN gregorian ELSE RETURN julian END
  END Day;

  (** Gives the date of day number n. *)
  PROCEDURE DayToDate* (n: INTEGER; OUT d: Date);
    VAR centuries, rest, month: INTEGER;
  BEGIN
    rest := n + 305;
    IF n >= firstGregorian THEN (* put back the leap days that the new calendar leaves out *)
      centuries := (4 * (rest - 2) + 3) DIV 146097; INC(rest, centuries - centuries DIV 4 - 2)
    END;
    d.year := (4 * rest + 3) DIV 1461; DEC(rest, 1461 * d.year DIV 4);
    month := (5 * rest + 2) DIV 153; d.day := rest - (153 * month + 2) DIV 5 + 1;
    INC(d.year, (month + 2) DIV 12); d.month := (month + 2) MOD 12 + 1
  END DayToDate;

  (** Tells whether d is a day of the calendar. *)
  PROCEDURE ValidDate* (IN d: Date): BOOLEAN;
    VAR same: Date;
  BEGIN
    IF (d.year < 1) OR (d.year > 9999) OR (d.month < 1) OR (d.month > 12) OR (d.day < 1) OR (d.day > 31) THEN
      RETURN FALSE
    END;
    DayToDate(Day(d), same); RETURN same.day = d.day
  END ValidDate;

  (** Tells whether t is a time of day. *)
  PROCEDURE ValidTime* (IN t: Time): BOOLEAN;
  BEGIN RETURN (MIN(t.hour, MIN(t.minute, t.second)) >= 0) & (t.hour < 24) & (MAX(t.minute, t.second) < 60)
  END ValidTime;

  (** One of monday..sunday. *)
  PROCEDURE DayOfWeek* (IN d: Date): INTEGER;
  BEGIN RETURN (Day(d) - 1 + saturday) MOD 7
  END DayOfWeek;

  (** Gives Easter Sunday of a Gregorian year. *)
  PROCEDURE GetEasterDate* (year: INTEGER; OUT d: Date);
    VAR century, golden, moon: INTEGER;
  BEGIN
    ASSERT((year > 1582) & (year <= 9999), 20);
    century := year DIV 100; golden := year MOD 19;
    moon := (19 * golden + 15 + century - century DIV 4 - (8 * century + 13) DIV 25) MOD 30;
    IF (moon = 29) OR (moon = 28) & (golden > 10) THEN DEC(moon) END;
    d.year := year; d.month := 3; d.day := 21 + moon + 1; (* the day after the full moon *)
    DayToDate(Day(d) + sunday - DayOfWeek(d), d)
  END GetEasterDate;

  PROCEDURE Now (zone: INTEGER; OUT d: Date; OUT t: Time);
    VAR m: PuckClock.Moment;
  BEGIN
    PuckClock.Split(PuckClock.Now(), zone, m);
    d.year := m.year; d.month := m.month; d.day := m.day;
    t.hour := m.hour; t.minute := m.minute; t.second := m.second
  END Now;

  (** Gives the local date and time of one moment, now. *)
  PROCEDURE GetDateTime* (OUT d: Date; OUT t: Time);
  BEGIN Now(PuckClock.local, d, t)
  END GetDateTime;

  (** Gives the local date. *)
  PROCEDURE GetDate* (OUT d: Date);
    VAR t: Time;
  BEGIN GetDateTime(d, t)
  END GetDate;

  (** Gives the local time. *)
  PROCEDURE GetTime* (OUT t: Time);
    VAR d: Date;
  BEGIN GetDateTime(d, t)
  END GetTime;

  (** Gives the date and time in UTC of one moment, now. *)
  PROCEDURE GetUTCDateTime* (OUT d: Date; OUT t: Time);
  BEGIN Now(PuckClock.utc, d, t)
  END GetUTCDateTime;

  (** Gives the date in UTC. *)
  PROCEDURE GetUTCDate* (OUT d: Date);
    VAR t: Time;
  BEGIN GetUTCDateTime(d, t)
  END GetUTCDate;

  (** Gives the time in UTC. *)
  PROCEDURE GetUTCTime* (OUT t: Time);
    VAR d: Date;
  BEGIN GetUTCDateTime(d, t)
  END GetUTCTime;

  (** Gives the minutes to add to the local time to get UTC. *)
  PROCEDURE GetUTCBias* (OUT bias: INTEGER);
    VAR m: PuckClock.Moment;
  BEGIN PuckClock.Split(PuckClock.Now(), PuckClock.local, m); bias := m.bias
  END GetUTCBias;

  PROCEDURE AppendNumber (VAR s: ARRAY OF CHAR; x, width: INTEGER; IN after: ARRAY OF CHAR);
    VAR digits: ARRAY 12 OF CHAR;
  BEGIN
    Strings.IntToStringForm(x, Strings.decimal, width, "0", Strings.hideBase, digits); s := s + digits + after
  END AppendNumber;

  PROCEDURE AppendWord (VAR s: ARRAY OF CHAR; IN words: ARRAY OF CHAR; n, letters: INTEGER; IN after: ARRAY OF CHAR);
    VAR word: ARRAY 12 OF CHAR; beg, end: INTEGER;
  BEGIN
    end := -1;
    REPEAT beg := end + 1; Strings.Find(words, " ", beg, end); DEC(n) UNTIL n < 0;
    Strings.Extract(words, beg, MIN(end - beg, letters), word); s := s + word + after
  END AppendWord;

  (** Gives d in English: 01/31/1992 (short), Friday, January 31, 1992 (long) or Fri, Jan 31, 1992
      (abbreviated). The plain formats leave out the day of the week. *)
  PROCEDURE DateToString* (IN d: Date; format: INTEGER; OUT str: ARRAY OF CHAR);
    VAR letters: INTEGER;
  BEGIN
    ASSERT((format >= short) & (format <= plainAbbreviated), 20);
    str := "";
    IF format = short THEN AppendNumber(str, d.month, 2, "/"); AppendNumber(str, d.day, 2, "/")
    ELSE
      IF format IN {abbreviated, plainAbbreviated} THEN letters := 3 ELSE letters := MAX(INTEGER) END;
      IF format IN {long, abbreviated} THEN AppendWord(str, weekdays, DayOfWeek(d), letters, ", ") END;
      AppendWord(str, months, (d.month - 1) MOD 12, letters, " "); AppendNumber(str, d.day, 0, ", ")
    END;
    AppendNumber(str, d.year, 0, "")
  END DateToString;

  (** Gives t as in 23:59:59. *)
  PROCEDURE TimeToString* (IN t: Time; OUT str: ARRAY OF CHAR);
  BEGIN
    str := "";
    AppendNumber(str, t.hour, 2, ":"); AppendNumber(str, t.minute, 2, ":"); AppendNumber(str, t.second, 2, "")
  END TimeToString;

END Dates.
