MODULE Counters ["counters.c"];
  VAR own*, shared*: INTEGER;
  PROCEDURE count*;
END Counters.
