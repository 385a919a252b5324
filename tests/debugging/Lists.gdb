(gdb) break Lists.obn:21
*
(gdb) run
*21 n := 0
(gdb) backtrace 4
#0 Lists.Length (list=0x0, name=...) at Lists.obn:21
#1 * in Lists.Length (list=0x*, name=...) at Lists.obn:19
#2 * in Lists.Length (list=0x*, name=...) at Lists.obn:19
#3 * in Lists.BEGIN () at Lists.obn:28
(gdb) print name
$1 = 'keys'
(gdb) up
*
(gdb) print list^
$2 = {key = 200, next = 0x0}
(gdb) print 'Lists.list'^.key
$3 = 7
(gdb) finish
*Value returned is $4 = 1
