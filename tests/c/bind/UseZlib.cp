(* Uses what puck bind makes of zlib.h. *)
MODULE UseZlib;
  IMPORT SYSTEM, Z := Zlib, Out;
  CONST text = "again and again and again and again and again";
  VAR packed, unpacked: ARRAY 100 OF SHORTCHAR; length: Z.uLong; stream: Z.z_stream;
BEGIN
  length := LEN(packed);
  ASSERT((Z.compress(packed, length, text, LEN(text) + 1) = Z.Z_OK) & (length < LEN(text)));
  ASSERT(Z.inflateInit_(SYSTEM.ADR(stream), Z.ZLIB_VERSION, SIZE(Z.z_stream)) = Z.Z_OK);
  stream.next_in := packed; stream.avail_in := LEN(packed);
  stream.next_out := unpacked; stream.avail_out := LEN(unpacked);
  ASSERT(Z.inflate(SYSTEM.ADR(stream), Z.Z_FINISH) = Z.Z_STREAM_END);
  ASSERT((stream.total_in = length) & (Z.inflateEnd(SYSTEM.ADR(stream)) = Z.Z_OK));
  Out.String(LONG(unpacked$)); Out.Ln
END UseZlib.
