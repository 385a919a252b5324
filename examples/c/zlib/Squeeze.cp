MODULE Squeeze;
  (** Compresses a text with zlib, and gets it back. *)
  IMPORT Zlib, Out;

  VAR
    text, copy: ARRAY 4096 OF SHORTCHAR;
    packed: POINTER TO ARRAY OF BYTE;
    packedLength, copyLength: Zlib.Long;
    i: INTEGER;

BEGIN
  FOR i := 1 TO 100 DO text := text + "Over hill, over dale. " END;

  packedLength := Zlib.Bound(LEN(text$));
  NEW(packed, packedLength);
  ASSERT(Zlib.Compress(packed, packedLength, text, LEN(text$)) = Zlib.ok);
  ASSERT(packedLength < LEN(text$) DIV 10);

  copyLength := LEN(copy) - 1;
  ASSERT(Zlib.Expand(copy, copyLength, packed, packedLength) = Zlib.ok);
  ASSERT(copy = text);

  Out.Int(copyLength, 0); Out.String(" bytes came back from less than a tenth of that"); Out.Ln;
  Out.String("The CRC-32 of 123456789 is "); Out.Int(Zlib.Checksum(0, "123456789", 9) MOD 100000000L, 0); Out.Ln
END Squeeze.
