MODULE Shapes;
  (** Draws with characters. Shapes answer messages, which are records that live on the stack:
      a new message needs no change to the shapes that ignore it. *)
  IMPORT Out;

  TYPE
    Message = ABSTRACT RECORD END;
    Move = RECORD (Message) dx, dy: INTEGER END;
    Probe = RECORD (Message) x, y: INTEGER; ink: CHAR END;

    Shape = POINTER TO ABSTRACT RECORD x, y: INTEGER; ink: CHAR; next: Shape END;
    Box = POINTER TO RECORD (Shape) width, height: INTEGER END;
    Disc = POINTER TO EXTENSIBLE RECORD (Shape) radius: INTEGER END;
    Ring = POINTER TO RECORD (Disc) END;

  VAR scene: Shape;

  (* Tells whether s covers a point, which is given relative to s. *)
  PROCEDURE (s: Shape) Covers (x, y: INTEGER): BOOLEAN, NEW, ABSTRACT;

  PROCEDURE (s: Shape) Handle (VAR message: Message), NEW;
  BEGIN
    WITH message: Move DO
      INC(s.x, message.dx); INC(s.y, message.dy)
    | message: Probe DO
      IF (message.ink = ".") & s.Covers(message.x - s.x, message.y - s.y) THEN message.ink := s.ink END
    ELSE
    END
  END Handle;

  PROCEDURE (b: Box) Covers (x, y: INTEGER): BOOLEAN;
  BEGIN RETURN (x >= 0) & (x < b.width) & (y >= 0) & (y < b.height)
  END Covers;

  (* A character is about twice as high as it is wide. *)
  PROCEDURE (d: Disc) Covers (x, y: INTEGER): BOOLEAN, EXTENSIBLE;
  BEGIN RETURN x * x / 4 + y * y <= d.radius * (d.radius + 1)
  END Covers;

  PROCEDURE (r: Ring) Covers (x, y: INTEGER): BOOLEAN;
  BEGIN RETURN r.Covers^(x, y) & ~r.Covers^(2 * x, 2 * y)
  END Covers;

  PROCEDURE Broadcast (VAR message: Message);
    VAR s: Shape;
  BEGIN
    s := scene;
    WHILE s # NIL DO s.Handle(message); s := s.next END
  END Broadcast;

  PROCEDURE PutInFront (s: Shape; x, y: INTEGER; ink: CHAR);
  BEGIN s.x := x; s.y := y; s.ink := ink; s.next := scene; scene := s
  END PutInFront;

  PROCEDURE Compose;
    VAR box: Box; disc: Disc; ring: Ring; move: Move;
  BEGIN
    NEW(box); box.width := 30; box.height := 4; PutInFront(box, 0, 0, "=");
    NEW(disc); disc.radius := 3; PutInFront(disc, -2, -1, "o");
    NEW(ring); ring.radius := 5; PutInFront(ring, 24, 0, "#");
    move.dx := 11; move.dy := 6; Broadcast(move)
  END Compose;

  PROCEDURE Draw (width, height: INTEGER);
    VAR probe: Probe; x, y: INTEGER;
  BEGIN
    FOR y := 0 TO height - 1 DO
      FOR x := 0 TO width - 1 DO
        probe.x := x; probe.y := y; probe.ink := "."; Broadcast(probe); Out.Char(probe.ink)
      END;
      Out.Ln
    END
  END Draw;

BEGIN Compose; Draw(48, 13)
END Shapes.
