program springs(output);
const count = 24;
type particle = record x, y, z, vx, vy, vz, charge: real end;
var particles: array [1..count] of particle; dt, soft: real; step, i, j: integer;

include 'random.inc';

procedure repel(var p, q: particle);
var dx, dy, dz, square, push: real;
begin
  dx := p.x - q.x; dy := p.y - q.y; dz := p.z - q.z;
  square := dx * dx + dy * dy + dz * dz + soft;
  push := dt * p.charge * q.charge / (square * sqrt(square));
  p.vx := p.vx + dx * push; p.vy := p.vy + dy * push; p.vz := p.vz + dz * push;
  q.vx := q.vx - dx * push; q.vy := q.vy - dy * push; q.vz := q.vz - dz * push
end;

procedure advance(var p: particle);
begin
  with p do begin
    vx := vx - dt * x; vy := vy - dt * y; vz := vz - dt * z;
    x := x + dt * vx; y := y + dt * vy; z := z + dt * vz
  end
end;

begin
  (* Variables, since Free Pascal would compute with constants in 80 bits. *)
  dt := 0.001; soft := 0.01;
  state := 1;
  for i := 1 to count do
    with particles[i] do begin
      x := below(9); y := below(9); z := below(9); charge := 1 + below(3)
    end;
  for step := 1 to 600000 do begin
    for i := 1 to count do
      for j := i + 1 to count do repel(particles[i], particles[j]);
    for i := 1 to count do advance(particles[i])
  end;
  writeln(trunc(abs(particles[1].x) * 1000000):1)
end.
