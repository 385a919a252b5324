(gdb) break Inspected.cp:27
*
(gdb) run
*Inspected.Sum.Add (*) at Inspected.cp:27*
(gdb) up
*Inspected.Sum (*) at Inspected.cp:34*
(gdb) print a
$1 = {5, 6, 7}
