# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build
KSRC ?=
OUT ?= $(CURDIR)
CONFIG_SPI_NOR_SIM ?= m
CONFIG_MTD_SPI_NOR_EXTRA_KUNIT_TEST ?= n
PREFIX ?= /usr/local
MODPROBE_D ?= /etc/modprobe.d

$(if $(word 3,$(CURDIR) $(OUT)),$(error kbuild cannot work in a path with a blank; move this folder or OUT))

stage := $(abspath $(OUT))/build
kbuild = $(MAKE) -C $(KDIR) M=$(stage) CONFIG_SPI_NOR_SIM=$(CONFIG_SPI_NOR_SIM) \
	CONFIG_MTD_SPI_NOR_EXTRA_KUNIT_TEST=$(CONFIG_MTD_SPI_NOR_EXTRA_KUNIT_TEST)

MAKEFLAGS += --no-print-directory
export PART IMAGE SUITE

.PHONY: modules stage install install-tools modules_install uninstall clean help
.PHONY: in-tree patch deb demo shell test test-all coverage bench lint

modules: stage
	+@$(kbuild) modules
	@sed 's|\.k\{0,1\}o$$|.ko|' $(stage)/modules.order | xargs -I{} cp {} $(OUT)

stage:
	@scripts/stage.sh '$(KDIR)' '$(KSRC)' '$(stage)'

modules_install: modules
	+@$(kbuild) INSTALL_MOD_DIR=updates INSTALL_MOD_PATH=$(or $(INSTALL_MOD_PATH),$(DESTDIR)) \
		modules_install

root = $(or $(DESTDIR),$(INSTALL_MOD_PATH))

install: modules_install install-tools

install-tools:
	install -D -m 644 packaging/modprobe.conf $(root)$(MODPROBE_D)/spi-nor-extra.conf
	install -D -m 755 tools/spi-nor-extra $(root)$(PREFIX)/sbin/spi-nor-extra

uninstall:
	rm -f $(root)$(MODPROBE_D)/spi-nor-extra.conf $(root)$(PREFIX)/sbin/spi-nor-extra
	@for module in $$(find $(root)/lib/modules/*/updates -name 'spi-nor-extra.ko*' \
			-o -name 'spi-nor-sim.ko*' | grep -v /dkms/); do \
		rm -v "$$module"; folder=$${module%%/updates/*}; \
		depmod -b '$(or $(root),/)' "$${folder##*/}"; \
	done

clean:
	rm -rf $(dir $(wildcard $(stage)/.staged)) $(if $(filter $(CURDIR),$(abspath $(OUT))),out)
	rm -f $(addprefix $(OUT)/spi-nor-,extra*.ko sim.ko extra*.deb extra.patch)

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
	@echo 'Building (Linux 6.1 or 6.12)'
	@echo '  modules     build spi-nor-extra.ko and spi-nor-sim.ko (the default)'
	@echo '                KDIR=  kernel build folder (default: the running kernel)'
	@echo '                KSRC=  kernel source tree or tarball (default: searched for)'
	@echo '                ARCH= CROSS_COMPILE=  as for the kernel'
	@echo '                OUT=   where to build (default: here)'
	@echo '                CONFIG_SPI_NOR_SIM=n  leave the simulator out'
	@echo '  install     the modules, the modprobe rule and the board tool (DESTDIR=, PREFIX=)'
	@echo '  install-tools  the last two alone, for use with DKMS'
	@echo '  uninstall   remove them'
	@echo '  stage       only lay out OUT/build, for a build system to run kbuild on'
	@echo '  in-tree     add the driver to the kernel tree KSRC (WITH_SIM=1: the simulator too)'
	@echo '  patch       write that change to spi-nor-extra.patch instead'
	@echo '  deb         build a DKMS package'
	@echo '  clean       remove what was built'
	@echo 'Trying and testing (Debian 12; installs the packages it needs)'
	@echo '  demo        flash simulated chips in QEMU (PART=, IMAGE=, SERIES=6.1|6.12)'
	@echo '  shell       a prompt in that guest (PART=, SERIES=)'
	@echo '  test        the KUnit suites and guest scenarios (SUITE= runs one)'
	@echo '  test-all    those, the long runs, and the other kernels and architectures'
	@echo "  coverage    the driver's line coverage"
	@echo '  bench       ours against the stock driver, on a virtual clock'
	@echo '  lint        checkpatch, shellcheck, sparse and the device-tree schema'
