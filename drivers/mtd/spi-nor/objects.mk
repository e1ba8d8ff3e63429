# SPDX-License-Identifier: GPL-2.0
# Our objects, for the module's Kbuild and for a kernel tree's Makefile alike.
snx-vendors := eon fentech xmc zbit

snx-board := debugfs declaration driver-attributes input naming parameters power properties
snx-board += settings sysfs sysfs-declared sysfs-protection sysfs-settings take-over
snx-mtd := erase lifetime lift lock ops otp otp-nvmem otp-probe program read read-commands
snx-mtd += read-proof writable
snx-status := behaviours bus-mode change configure declared-lock frozen gate lock-policy
snx-status += otp-mode protection-map read request stored volatile
snx-chip := bus controller erase-suspend identify job log modes recover wait
snx-parts := catalogue geometry $(snx-vendors)

snx-objects := extra/driver.o extra/hooks.o
snx-objects += $(foreach layer,board mtd status chip parts,$(snx-$(layer):%=extra/$(layer)/%.o))

# The device tables have to be constant for the module to get its aliases. So
# that a part is named only in its vendor's file, the names are taken from there.
quiet_cmd_snx_names = GEN     $@
      cmd_snx_names = mkdir -p $(@D); $(AWK) -F '"' -f $^ >$@

$(obj)/extra/part-names.h: $(src)/extra/part-names.awk $(snx-vendors:%=$(src)/extra/parts/%.c)
	$(call cmd,snx_names)

$(obj)/extra/driver.o: $(obj)/extra/part-names.h
CFLAGS_extra/driver.o += -I$(obj)/extra
clean-files += extra/part-names.h
