MODULE Counter ["counter.c"];
  TYPE Hook* = PROCEDURE;
  VAR counted*: INTEGER;
  PROCEDURE attach* (hook: Hook; VAR watched: INTEGER);
  PROCEDURE dispatch*;
END Counter.
