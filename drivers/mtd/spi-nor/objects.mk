# SPDX-License-Identifier: GPL-2.0
# Our objects, for the module's Kbuild and for a kernel tree's Makefile alike.
snx-vendors := eon fentech xmc zbit

snx-board := attributes debugfs driver-attributes input naming parameters power properties
snx-board += settings sysfs sysfs-array sysfs-protection sysfs-settings
snx-mtd := erase erase-plan lifetime lock ops otp-cells otp-nvmem otp-proof program read
snx-mtd += read-check unique-id user-otp write-check
snx-mtd += erase-check presence read-commands read-proof read-reference read-window
snx-status := bus-mode change lock-policy protection-map protection-mode prove read
snx-status += configure refresh request restore stored unclear-map write
snx-chip := bus confirm controller erase-suspend identify latch otp-mode progress recover
snx-chip += dropped log supply wait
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
