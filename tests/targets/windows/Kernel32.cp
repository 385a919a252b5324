MODULE Kernel32 ["KERNEL32.dll"];
  PROCEDURE GetFileAttributesW* (path: POINTER TO ARRAY [untagged] OF CHAR): INTEGER;
END Kernel32.
