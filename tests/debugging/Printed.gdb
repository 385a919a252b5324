(gdb) source ../../editors/gdb/puck.py
(gdb) break Inspected.cp:27
*
(gdb) run
*
(gdb) info locals
a = {5, 6, 7}
total = 0
title = "sum"
i = 0
unshared = 77
(gdb) print flags
$1 = {1, 4..6, 31}
(gdb) print done
$2 = TRUE
(gdb) print narrow
$3 = "narrow"
(gdb) print wide[0]
$4 = "w"
(gdb) print wide[4]
$5 = 0X
(gdb) set var wide[1] := 10
(gdb) print wide
$6 = "w" + 0AX + "de"
(gdb) print scene.next
$7 = 0x* (Inspected.Disc)
(gdb) print scene.next^
$8 = Disc = {x = 3, y = 4, next = NIL, radius = 1.5}
(gdb) print pair
$9 = {first = 2, second = 10000000000}
(gdb) print grid^
$10 = {{0, 0, 0}, {0, 0, 9}}
