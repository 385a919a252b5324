(gdb) set print null-stop on
(gdb) break Kinds.pas:30
*
(gdb) run
*Breakpoint 1, Kinds.walk.visit (column=3) at Kinds.pas:30*
(gdb) backtrace 3
#0 Kinds.walk.visit (column=3) at Kinds.pas:30
#1 * in Kinds.walk (m=..., sum=0, title=..., weigh=*<Kinds.twice*>) at Kinds.pas:36
#2 * in Kinds.begin () at Kinds.pas:45
(gdb) info locals
m = {{0, 0, 4}, {6, 0, 0}}
sum = 0
title = {length = *, text = 'matrix'}
weigh = *
row = -1
unshared = 77
top = -1
bottom = 0
left = 1
right = 3
(gdb) print m[row][column]
$1 = 4
(gdb) print title.length + 0
$2 = 6
(gdb) print shade
$3 = blue
(gdb) print palette
$4 = [red, blue]
(gdb) print letters
$5 = ['a'..'c', 'z']
(gdb) print offsets
$6 = [-40, 0, 39]
(gdb) print hits[green]
$7 = 2.5
(gdb) print shades
$8 = {red, green}
(gdb) print word
$9 = 'hello'
(gdb) print name
$10 = {length = 6, text = 'matrix'}
(gdb) print head^
$11 = {next = 0x0, round = true, radius = 12, side = 12}
(gdb) print bits
$12 = {low = 5, shade = green, wide = -200, big = 2147483646, mix = [green]}
(gdb) next
31 end;
(gdb) print sum
$13 = 8
