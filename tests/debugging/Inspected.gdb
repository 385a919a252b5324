(gdb) set print null-stop on
(gdb) break Inspected.cp:27
Breakpoint 1 at *: file Inspected.cp, line 27.
(gdb) run
*Breakpoint 1, Inspected.Sum.Add (weight=10) at Inspected.cp:27
27 INC(total, weight * a[i])
(gdb) backtrace 3
#0 Inspected.Sum.Add (weight=10) at Inspected.cp:27
#1 * in Inspected.Sum (a=..., total=0, title=...) at Inspected.cp:34
#2 * in Inspected.BEGIN () at Inspected.cp:55
(gdb) info locals
a = {5, 6, 7}
total = 0
title = 'sum'
i = 0
unshared = 77
(gdb) delete
(gdb) next
28 END Add;
(gdb) next
Inspected.Sum (a=..., total=50, title=...) at Inspected.cp:32
32 FOR *
(gdb) next
33 IF i >= 0 THEN
(gdb) next
34 Add(10)
(gdb) step
Inspected.Sum.Add (weight=10) at Inspected.cp:27*
(gdb) print a[i]
$1 = 6
(gdb) break Inspected.Corner
Breakpoint 2 at *, line 45.
(gdb) continue
*Breakpoint 2, Inspected.Corner *
(gdb) info args
m = {{0, 0, 0}, {0, 0, 9}}
p = {first = 2, second = 10000000000}
(gdb) finish
*Value returned is $2 = 9
(gdb) print flags
$3 = [1, 4..6, 31]
(gdb) print done
$4 = true
(gdb) print wide
$5 = 'wide'
(gdb) print narrow
$6 = 'narrow'
(gdb) print scene.next^
$7 = {x = 3, y = 4, next = 0x0}
(gdb) print Disc(scene.next)^
$8 = {x = 3, y = 4, next = 0x0, radius = 1.5}
(gdb) print row^
$9 = {5, 6, 7}
(gdb) print grid^
$10 = {{0, 0, 0}, {0, 0, 9}}
(gdb) print action
$11 = * <Inspected.Twice>
(gdb) print count
$12 = 180
(gdb) print 'Neighbour.count'
$13 = 1000
(gdb) whatis scene
type = Shape
(gdb) x/-1ag scene.next
*<Inspected.Disc-record>
(gdb) delete
(gdb) tbreak Neighbour.Next
*
(gdb) continue
*Neighbour.Next () at Neighbour.cp:7*
(gdb) print count
$14 = 1000
(gdb) continue
*Program received signal SIGABRT*
* in Inspected.Corner (m=..., p=...) at Inspected.cp:45
45 RETURN m[1, p.first]
(gdb) print p.first
$15 = 3
(gdb) backtrace 2
#0 * in Inspected.Corner (m=..., p=...) at Inspected.cp:45
#1 * in Inspected.BEGIN () at Inspected.cp:57
(gdb) print row
$16 = (^ARRAY OF INTEGER) 0x*
(gdb) continue
*exited with code 0106]
