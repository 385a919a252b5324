MODULE Zlib ["libz.so.1"];
  (** Compression in memory. On Debian the library is in the package zlib1g. *)
  IMPORT SYSTEM;

  CONST
    (** The result after success. *)
    ok* = 0;

  TYPE
    (** C's unsigned long, which on Linux is as wide as an address. *)
    Long* = SYSTEM.ADDRESS;

  (** The most bytes that Compress can make of so many. *)
  PROCEDURE Bound* ["compressBound"] (length: Long): Long;

  (** Takes the room in target as length, and leaves there the number of bytes written. *)
  PROCEDURE Compress* ["compress"] (VAR target: ARRAY OF BYTE; VAR length: Long;
      IN source: ARRAY OF SHORTCHAR; count: Long): INTEGER;

  (** The reverse of Compress. *)
  PROCEDURE Expand* ["uncompress"] (VAR target: ARRAY OF SHORTCHAR; VAR length: Long;
      IN source: ARRAY OF BYTE; count: Long): INTEGER;

  (** Continues the checksum crc, which starts as 0. *)
  PROCEDURE Checksum* ["crc32"] (crc: Long; IN data: ARRAY OF SHORTCHAR; count: INTEGER): Long;
END Zlib.
