# SPDX-License-Identifier: GPL-2.0
# Read one job's log, and print "PASSED FAILED" and then the reasons.
# Variables: status, the job's exit status; guest, 1 if it booted a kernel.

function blame(reason) {
	failed++
	reasons = reasons "\n    " reason
}

{
	sub(/\r$/, "")
	sub(/^\[ *[0-9]+\.[0-9]+\] /, "")
}

/^    1\.\.[0-9]+$/ { planned += substr($1, 4) }
/^    (not )?ok [0-9]+ / {
	ran++
	if (/^    ok/ && !/# SKIP/)
		passed++
	else
		blame(substr($0, 5))
}
/^ +[a-z-]+\.c:[0-9]+: |^[a-z-]+\.c:[0-9]+: |violations, [0-9]+ burnt/ {
	if (hints++ < 12)
		reasons = reasons "\n      " $0
}
guest && /WARNING:|BUG:|Oops|Kernel panic|INFO: .*(lock|stall)|kmemleak: .*new suspected/ {
	if (!warned++)
		blame("the kernel complained: " $0)
}
/^guest: finished$/ { finished = 1 }
/reboot: (Power down|.*System halted|Restarting system)/ { halted = 1 }

END {
	if (status == 124 || status == 137)
		blame("timed out")
	else if (status != 0)
		blame("exit status " status)
	else if (guest && !(finished && halted))
		blame("the guest did not finish and power off")
	if (!planned || ran != planned)
		blame("ran " ran + 0 " of " planned + 0 " tests")
	print passed + 0, failed + 0 reasons
}
