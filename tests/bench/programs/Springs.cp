MODULE Springs;
  (* Floating point: charged particles that repel each other, each tied to the origin. *)
  IMPORT Out, Math, Random;

  CONST count = 24; dt = 0.001;

  TYPE Particle = RECORD x, y, z, vx, vy, vz, charge: REAL END;

  VAR particles: ARRAY count OF Particle;

  PROCEDURE Repel (VAR p, q: Particle);
    VAR dx, dy, dz, square, push: REAL;
  BEGIN
    dx := p.x - q.x; dy := p.y - q.y; dz := p.z - q.z;
    square := dx * dx + dy * dy + dz * dz + 0.01;
    push := dt * p.charge * q.charge / (square * Math.Sqrt(square));
    p.vx := p.vx + dx * push; p.vy := p.vy + dy * push; p.vz := p.vz + dz * push;
    q.vx := q.vx - dx * push; q.vy := q.vy - dy * push; q.vz := q.vz - dz * push
  END Repel;

  PROCEDURE Move (VAR p: Particle);
  BEGIN
    p.vx := p.vx - dt * p.x; p.vy := p.vy - dt * p.y; p.vz := p.vz - dt * p.z;
    p.x := p.x + dt * p.vx; p.y := p.y + dt * p.vy; p.z := p.z + dt * p.vz
  END Move;

  PROCEDURE Run;
    VAR step, i, j: INTEGER;
  BEGIN
    FOR i := 0 TO count - 1 DO
      particles[i].x := Random.Below(9); particles[i].y := Random.Below(9);
      particles[i].z := Random.Below(9); particles[i].charge := 1 + Random.Below(3)
    END;
    FOR step := 1 TO 600000 DO
      FOR i := 0 TO count - 1 DO
        FOR j := i + 1 TO count - 1 DO Repel(particles[i], particles[j]) END
      END;
      FOR i := 0 TO count - 1 DO Move(particles[i]) END
    END;
    Out.Int(ENTIER(ABS(particles[0].x) * 1000000), 0); Out.Ln
  END Run;

BEGIN
  Run
END Springs.
