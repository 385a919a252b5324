(gdb) source ../../editors/gdb/puck.py
(gdb) break Kinds.pas:30
*
(gdb) run
*
(gdb) print name
$1 = 'matrix'
(gdb) print title
$2 = 'matrix'
(gdb) print palette
$3 = [red, blue]
(gdb) print head^
$4 = {next = nil, round = true, radius = 12, side = 12}
