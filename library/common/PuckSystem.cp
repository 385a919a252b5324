MODULE PuckSystem ["puck"];
  (** The runtime's functions for this folder. Their headers say what they do. *)
  IMPORT SYSTEM;

  CONST
    (** channel.h *)
    forever* = -1; read* = 0; create* = 1; append* = 2;

  TYPE
    (** channel.h *)
    Watch* = RECORD [untagged] handle*, toWrite*, isReady*: INTEGER END;
    Settler* = PROCEDURE (): INTEGER;
    (** entry.h *)
    Entry* = RECORD [untagged] size*, modified*, device*, serial*: LONGINT; kind*: INTEGER END;
    (** attempt.h *)
    Body* = PROCEDURE (data: ANYPTR);
    Bytes = ARRAY OF SHORTCHAR;

  (** failure.h *)
  PROCEDURE Describe* ["puck_failure_describe"] (error: INTEGER; VAR s: Bytes; room: INTEGER): INTEGER;

  (** standard.h *)
  PROCEDURE ReadInput* ["puck_standard_read"] (VAR s: Bytes; start, room: INTEGER): INTEGER;
  PROCEDURE WriteStandard* ["puck_standard_write"] (stream: INTEGER; IN s: Bytes; count: INTEGER): INTEGER;
  PROCEDURE FlushOutput* ["puck_standard_flush"] (): INTEGER;

  (** channel.h *)
  PROCEDURE Open* ["puck_channel_open"] (IN path: Bytes; mode: INTEGER): INTEGER;
  PROCEDURE Create* ["puck_channel_create"] (IN path: Bytes): INTEGER;
  PROCEDURE Publish* ["puck_channel_publish"] (handle: INTEGER; IN path: Bytes): INTEGER;
  PROCEDURE Close* ["puck_channel_close"] (handle: INTEGER): INTEGER;
  PROCEDURE Read* ["puck_channel_read"] (handle: INTEGER; VAR s: Bytes; start, count, patience: INTEGER): INTEGER;
  PROCEDURE Write* ["puck_channel_write"] (handle: INTEGER; IN s: Bytes; start, count, patience: INTEGER): INTEGER;
  PROCEDURE Seek* ["puck_channel_seek"] (handle: INTEGER; position: LONGINT): INTEGER;
  PROCEDURE Wait* ["puck_channel_wait"] (VAR watches: ARRAY OF Watch; count, patience: INTEGER): INTEGER;
  PROCEDURE AtExit* ["puck_channels_at_exit"] (settle: Settler);

  (** owners.h *)
  PROCEDURE FlushOwners* ["puck_owners_flush"];

  (** entry.h *)
  PROCEDURE Examine* ["puck_entry_describe"] (IN path: Bytes; followsLink: INTEGER; VAR entry: Entry): INTEGER;
  PROCEDURE Remove* ["puck_entry_remove"] (IN path: Bytes): INTEGER;
  PROCEDURE NextName* ["puck_entry_next"] (listing: SYSTEM.ADDRESS; VAR name: Bytes; room: INTEGER): INTEGER;
  PROCEDURE LinkTarget* ["puck_entry_link_target"] (IN path: Bytes; VAR target: Bytes; room: INTEGER): INTEGER;
  PROCEDURE CurrentFolder* ["puck_entry_current_folder"] (VAR path: Bytes; room: INTEGER): INTEGER;

  (** child.h *)
  PROCEDURE Start* ["puck_child_start"]
    (IN words: Bytes; arguments, settings: INTEGER; IN folder: Bytes; piped: SET; VAR handles: ARRAY OF INTEGER): INTEGER;
  PROCEDURE WaitForChild* ["puck_child_wait"] (child, patience: INTEGER): INTEGER;
  PROCEDURE Kill* ["puck_child_kill"] (child: INTEGER): INTEGER;

  (** socket.h *)
  PROCEDURE Listen* ["puck_socket_listen"] (IN host: Bytes; port: INTEGER): INTEGER;
  PROCEDURE Accept* ["puck_socket_accept"] (listener, patience: INTEGER): INTEGER;
  PROCEDURE Connect* ["puck_socket_connect"] (IN host: Bytes; port, patience: INTEGER): INTEGER;
  PROCEDURE Address* ["puck_socket_address"] (handle, ofPeer: INTEGER; VAR host: Bytes; room: INTEGER): INTEGER;
  PROCEDURE EndOutput* ["puck_socket_end_output"] (handle: INTEGER): INTEGER;

  (** attempt.h *)
  PROCEDURE Attempt* ["puck_attempt"] (body: Body; data: ANYPTR): INTEGER;
  PROCEDURE TrapReport* ["puck_attempt_report"] (VAR s: Bytes; room: INTEGER): INTEGER;

  (** clock.h *)
  PROCEDURE Nanoseconds* ["puck_clock_nanoseconds"] (): LONGINT;

END PuckSystem.
