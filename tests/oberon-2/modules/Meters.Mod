MODULE Meters;
  IMPORT Out;

  CONST unit* = "kWh"; factor* = 10; secret = 1;

  TYPE
    Meter* = POINTER TO MeterDesc;
    MeterDesc* = RECORD
      name*: ARRAY 8 OF CHAR; reading-: INTEGER; history-: ARRAY 2 OF INTEGER; next-: Meter;
      wear: INTEGER
    END;

  VAR made-: INTEGER; price*: INTEGER; last-: Meter; spare-: MeterDesc;

  PROCEDURE ^ (m: Meter) Rate* (): INTEGER;

  PROCEDURE (m: Meter) Service;
  BEGIN INC(m.wear)
  END Service;

  PROCEDURE (m: Meter) Tick*;
  BEGIN INC(m.reading, m.Rate()); m.Service
  END Tick;

  PROCEDURE (m: Meter) Rate* (): INTEGER;
  BEGIN RETURN 1
  END Rate;

  PROCEDURE (VAR m: MeterDesc) Show*;
  BEGIN Out.Int(m.reading, 0); Out.Char(" "); Out.String(unit); Out.Int(m.wear, 2)
  END Show;

  PROCEDURE Enrol* (m: Meter);
  BEGIN INC(made); m.next := last; last := m
  END Enrol;

BEGIN Out.String("Meters loaded"); Out.Ln
END Meters.
