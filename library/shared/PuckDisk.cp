MODULE PuckDisk ["puck"];
  (** The file system. Paths end with 0X. A negative result is an error, which Reason explains. *)
  IMPORT SYSTEM;

  TYPE
    (** A file or a folder in a listing. The time is in milliseconds since 1970. *)
    Entry* = RECORD [untagged]
      length*, modified*: LONGINT;
      isFolder*, isWritable*: INTEGER;
      name*: ARRAY 1024 OF SHORTCHAR
    END;

    (** Writes out what the owner of a file has buffered. *)
    Settler* = PROCEDURE (owner: ANYPTR): INTEGER;

  (** The handle of an existing file. *)
  PROCEDURE Open* ["puck_disk_open"] (IN path: ARRAY OF SHORTCHAR): INTEGER;

  (** The handle of a new file without a name, where it can become path; a temporary one for "". *)
  PROCEDURE Create* ["puck_disk_create"] (IN path: ARRAY OF SHORTCHAR): INTEGER;

  (** Gives a created file its name in one atomic step. *)
  PROCEDURE Publish* ["puck_disk_publish"] (handle: INTEGER; IN path: ARRAY OF SHORTCHAR): INTEGER;

  (** 0 if the file may be written. *)
  PROCEDURE Writable* ["puck_disk_writable"] (handle: INTEGER): INTEGER;

  (** Returns the number of bytes read, which is less than count only at the end. *)
  PROCEDURE Read* ["puck_disk_read"]
    (handle: INTEGER; pos: LONGINT; VAR s: ARRAY OF SHORTCHAR; count: INTEGER): INTEGER;

  (** Writes all count bytes, or fails. *)
  PROCEDURE Write* ["puck_disk_write"]
    (handle: INTEGER; pos: LONGINT; IN s: ARRAY OF SHORTCHAR; count: INTEGER): INTEGER;

  (** Makes the file empty. *)
  PROCEDURE Clear* ["puck_disk_clear"] (handle: INTEGER): INTEGER;

  (** The number of bytes in the file. *)
  PROCEDURE Length* ["puck_disk_length"] (handle: INTEGER): LONGINT;

  (** When the file was last changed, in milliseconds since 1970. *)
  PROCEDURE Modified* ["puck_disk_modified"] (handle: INTEGER): LONGINT;

  (** Gives the handle back. *)
  PROCEDURE Close* ["puck_disk_close"] (handle: INTEGER): INTEGER;

  (** The system's words for an error. *)
  PROCEDURE Reason* ["puck_disk_reason"] (error: INTEGER; VAR s: ARRAY OF SHORTCHAR; room: INTEGER);

  (** The result code that the modules named Files give for an error; 0 for 0. *)
  PROCEDURE Result* ["puck_disk_result"] (error: INTEGER): INTEGER;

  (** Notes the object that stands for an open file, without keeping it alive; NIL strikes it off. *)
  PROCEDURE SetOwner* ["puck_owner_set"] (handle: INTEGER; owner: ANYPTR): INTEGER;

  (** The owner of any handle of the same file, or NIL. *)
  PROCEDURE Owner* ["puck_owner_find"] (handle: INTEGER): ANYPTR;

  (** Has settle called for each owner when the program ends, also by a trap. *)
  PROCEDURE AtExit* ["puck_owners_at_exit"] (settle: Settler);

  (** Removes the name of a file. *)
  PROCEDURE Delete* ["puck_folder_delete"] (IN path: ARRAY OF SHORTCHAR): INTEGER;

  (** Changes the name of a file, and replaces any file that has the new one. *)
  PROCEDURE Rename* ["puck_folder_rename"] (IN old, new: ARRAY OF SHORTCHAR): INTEGER;

  (** Makes a folder, and those above it, unless they exist. *)
  PROCEDURE MakeFolder* ["puck_folder_make"] (IN path: ARRAY OF SHORTCHAR): INTEGER;

  (** 1 if both paths lead to one existing file, else 0. *)
  PROCEDURE Same* ["puck_folder_same"] (IN a, b: ARRAY OF SHORTCHAR): INTEGER;

  (** Starts a listing of a folder. *)
  PROCEDURE List* ["puck_folder_list"] (IN path: ARRAY OF SHORTCHAR; VAR listing: SYSTEM.ADDRESS): INTEGER;

  (** Returns 1 with the next entry, or ends the listing and returns 0. *)
  PROCEDURE Next* ["puck_folder_next"] (listing: SYSTEM.ADDRESS; VAR entry: Entry): INTEGER;

END PuckDisk.
