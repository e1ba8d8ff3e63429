# SPDX-License-Identifier: GPL-2.0
# Our objects, for the module's Kbuild and for a kernel tree's Makefile alike.
snx-objects := eon.o fentech.o xmc.o
snx-objects += attributes.o bus.o bus-mode.o driver.o erase.o erase-plan.o
snx-objects += erase-suspend.o fixups.o identify.o lifetime.o lock.o mtd-ops.o
snx-objects += otp-mode.o power.o program.o protection-map.o protection-mode.o read.o
snx-objects += recover.o registers-debugfs.o request.o settings.o status.o
snx-objects += status-io.o unique-id.o user-otp.o wait.o
snx-objects := $(addprefix extra/,$(snx-objects))
