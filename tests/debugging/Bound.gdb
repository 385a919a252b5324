(gdb) set print null-stop on
(gdb) break Bound.Account.Pay
Breakpoint 1 at *: file Bound.Mod, line 11.
(gdb) run
*Breakpoint 1, Bound.Account.Pay (account=..., amount=-30, reason=...) at Bound.Mod:11*
(gdb) next 3
*14 END Pay;
(gdb) info args
account = {balance = 70, owner = 'club'}
amount = -30
reason = 'Rent'
(gdb) info locals
before = 100
(gdb) print note^
$1 = 'rent'
(gdb) print savings
$2 = {balance = 70, owner = 'club', rate = 0.25}
(gdb) whatis amount
type = SHORTINT
