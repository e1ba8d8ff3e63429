# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build
KSRC ?=
OUT ?= $(CURDIR)
CONFIG_SPI_NOR_SIM ?= m
CONFIG_MTD_SPI_NOR_EXTRA_KUNIT_TEST ?= n
PREFIX ?= /usr/local
MODPROBE_D ?= /etc/modprobe.d
# After S10mdev and S11modules, which load the SPI controllers.
INIT_SCRIPT ?= /etc/init.d/S12spi-nor-extra

# Many shells leave the ~ of NAME=~/path as it is. $(wildcard) knows ~ and ~user.
tilde = $(filter ~%,$(firstword $(subst /, ,$(filter ~%,$(firstword $1)))))
expand = $(if $(wildcard $(tilde)),$(patsubst $(tilde)%,$(wildcard $(tilde))%,$1),$1)

# Only a KDIR that was typed is meant for the tests.
export TEST_KDIR := $(if $(filter command,$(origin KDIR)),$(abspath $(call expand,$(KDIR))))

override KDIR := $(call expand,$(KDIR))
override KSRC := $(call expand,$(KSRC))
override OUT := $(call expand,$(OUT))
override PREFIX := $(call expand,$(PREFIX))
root := $(call expand,$(or $(DESTDIR),$(INSTALL_MOD_PATH)))
modules_root := $(call expand,$(or $(INSTALL_MOD_PATH),$(DESTDIR)))

$(if $(word 3,$(CURDIR) $(OUT)),$(error kbuild cannot work in a path with a blank; move this folder or OUT))

stage := $(abspath $(OUT))/build
kbuild = $(MAKE) -C $(KDIR) M=$(stage) CONFIG_SPI_NOR_SIM=$(CONFIG_SPI_NOR_SIM) \
	CONFIG_MTD_SPI_NOR_EXTRA_KUNIT_TEST=$(CONFIG_MTD_SPI_NOR_EXTRA_KUNIT_TEST)
boot_files = PREFIX='$(PREFIX)' MODPROBE_D='$(MODPROBE_D)' INIT_SYSTEM='$(INIT_SYSTEM)' \
	SYSTEMD_D='$(SYSTEMD_D)' INIT_SCRIPT='$(INIT_SCRIPT)' packaging/install-boot.sh

# $(abspath) would split a path that has a blank.
absolute_root := $(if $(filter-out /%,$(firstword $(root))),$(CURDIR)/)$(root)
tool_make = $(MAKE) -C tools O=$(abspath $(OUT))/tools DESTDIR='$(absolute_root)' PREFIX='$(PREFIX)'
named_cc := $(if $(filter-out default,$(origin CC)),$(CC))
# Only a compiler that nobody chose can be for another machine than the module by mistake.
can_build_tool = scripts/can-build-tool.sh '$(if $(named_cc),,$(OUT)/spi-nor-extra.ko)' \
	$(or $(named_cc),$(CROSS_COMPILE)gcc) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)

MAKEFLAGS += --no-print-directory
export PART IMAGE SUITE

.PHONY: all modules tool stage install install-tools install-boot modules_install uninstall
.PHONY: clean help in-tree patch deb demo shell test test-all coverage bench lint

# A compiler that is made for kernels may be unable to build the tool.
all: modules
	+@if $(can_build_tool); then $(tool_make); fi

modules: stage
	+@$(kbuild) modules
	@rm -f $(OUT)/spi-nor-extra.ko
	@cd $(stage) && sed 's|\.k\{0,1\}o$$|.ko|' modules.order | xargs -I{} cp {} $(abspath $(OUT))

tool:
	+@$(tool_make)

stage:
	@scripts/stage.sh '$(KDIR)' '$(KSRC)' '$(stage)'

# kbuild would take a relative path from the kernel's folder, and fail on no module at all.
modules_install: modules
	$(if $(word 2,$(modules_root)),$(error kbuild cannot install to a path with a blank; pass another DESTDIR))
	+@[ ! -s $(stage)/modules.order ] || \
		$(kbuild) INSTALL_MOD_DIR=updates INSTALL_MOD_PATH=$(abspath $(modules_root)) modules_install

install: modules_install install-boot
	+@if $(can_build_tool); then $(tool_make) && $(tool_make) install; fi

# A board's root folder, with no compiler named for it, gets the tool as it was built.
install-tools: $(if $(root),$(if $(named_cc)$(CROSS_COMPILE),tool),tool) install-boot
	+@$(tool_make) install

install-boot:
	@$(boot_files) install '$(root)'

uninstall:
	@$(boot_files) uninstall '$(root)'
	@$(tool_make) uninstall
	@find '$(modules_root)'/lib/modules/*/updates -name dkms -prune -o \
			\( -name 'spi-nor-extra.ko*' -o -name 'spi-nor-sim.ko*' \) -print 2>/dev/null | \
	while read -r module; do \
		rm -v "$$module" || exit; \
		folder=$${module%/updates/*}; \
		depmod -b '$(or $(modules_root),/)' "$${folder##*/}"; \
	done

clean:
	rm -rf $(dir $(wildcard $(stage)/.staged)) $(if $(filter $(CURDIR),$(abspath $(OUT))),out)
	rm -f $(addprefix $(OUT)/spi-nor-,extra*.ko sim.ko extra*.deb extra.patch)
	@$(tool_make) clean
	@rmdir $(OUT)/tools 2>/dev/null || true

in-tree:
	@scripts/in-tree.sh install '$(KSRC)' $(if $(WITH_SIM),--with-sim)

patch:
	@scripts/in-tree.sh patch '$(KSRC)' '$(OUT)/spi-nor-extra.patch' $(if $(WITH_SIM),--with-sim)

deb:
	@packaging/make-deb.sh '$(OUT)'

demo shell:
	@scripts/check-host.sh $@
	@scripts/demo.sh $@ '$(SERIES)'

test test-all coverage:
	@scripts/check-host.sh $@
	@tests/run.sh $@

bench:
	@scripts/check-host.sh $@
	@tests/bench/run.sh

lint:
	@scripts/check-host.sh $@
	@tests/lint.sh

help:
	@echo 'Building (Linux 6.1 or later)'
	@echo '  all         the modules and the board tool (the default)'
	@echo '  modules     spi-nor-extra.ko and spi-nor-sim.ko'
	@echo '                KDIR=  kernel build folder (default: the running kernel)'
	@echo '                KSRC=  kernel source tree or tarball (default: searched for)'
	@echo '                ARCH= CROSS_COMPILE=  as for the kernel'
	@echo '                OUT=   where to build (default: here)'
	@echo '                CONFIG_SPI_NOR_SIM=n  leave the simulator out'
	@echo '  tool        tools/spi-nor-extra, which needs a C library and no kernel'
	@echo '                CROSS_COMPILE= or CC=, CFLAGS= CPPFLAGS= LDFLAGS=  as usual'
	@echo '                STATIC=1  link it statically'
	@echo '  install     the modules, the board tool, and what gives us the chips at boot'
	@echo '                DESTDIR= PREFIX=  the root folder, and /usr/local within it'
	@echo '                INIT_SYSTEM=systemd|busybox|none  (default: what DESTDIR has)'
	@echo '  install-tools  all that but the modules, for use with DKMS'
	@echo '  install-boot  only what gives us the chips at boot'
	@echo '  uninstall   remove them'
	@echo '  stage       only lay out OUT/build, for a build system to run kbuild on'
	@echo '  in-tree     add the driver to the kernel tree KSRC (WITH_SIM=1: the simulator too)'
	@echo '  patch       write that change to spi-nor-extra.patch instead'
	@echo '  deb         build a DKMS package'
	@echo '  clean       remove what was built'
	@echo 'Trying and testing (Debian 12 or 13; installs the packages it needs)'
	@echo '  demo        flash simulated chips in QEMU (PART=, IMAGE=, SERIES=)'
	@echo '                SERIES=  a kernel that your Debian serves (default: 6.12)'
	@echo '  shell       a prompt in that guest (PART=, SERIES=)'
	@echo '  test        the KUnit suites and guest scenarios (SUITE= runs one)'
	@echo '                KDIR=  on a UML kernel that you have built (Documentation/testing.md)'
	@echo '  test-all    those, the long runs, and the other kernels and architectures'
	@echo "  coverage    the driver's line coverage"
	@echo '  bench       ours against the stock driver (ONLY=everyday, ONLY=ours ... reruns a part)'
	@echo "                JUDGE=virtual  the host's speed cannot make it fail"
	@echo '  lint        checkpatch, shellcheck, sparse, warnings and the device-tree schema'
