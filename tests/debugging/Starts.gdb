(gdb) set print null-stop on
(gdb) set max-value-size unlimited
(gdb) break Starts.Copied
Breakpoint 1 at *: file Starts.cp, line 11.
(gdb) break Starts.Large
Breakpoint 2 at *: file Starts.cp, line 28.
(gdb) run
*Breakpoint 1, Starts.Copied (rows=..., name=..., key=1) at Starts.cp:11*
(gdb) print name
$1 = 'copied'
(gdb) continue
*Breakpoint 2, Starts.Large (name=..., key=3) at Starts.cp:28*
(gdb) print name
$2 = 'large'
(gdb) break Starts.Cleared
Breakpoint 3 at *: file Starts.cp, line 22.
(gdb) continue
*Breakpoint 3, Starts.Cleared (nodes=..., key=3) at Starts.cp:22*
(gdb) info locals
at = 0
