MODULE Farewell;
  IMPORT Out;
  VAR words*: ARRAY 16 OF CHAR;
CLOSE Out.String(words)
END Farewell.
