# SPDX-License-Identifier: GPL-2.0
# What the target kernel has, read from its source at every build. Stable and
# vendor trees take changes from later ones, so a version number would mislead.
snx-extra := $(dir $(lastword $(MAKEFILE_LIST)))..
snx-core := $(snx-extra)/..
snx-include := $(srctree)/include

# $(call snx-detect,NAME,FILE,PATTERN) defines SNX_NAME if a line of the file matches.
snx-detect = $(shell grep -qsE '$(strip $(3))' $(2) && echo -DSNX_$(1))

snx-found := $(call snx-detect,CORE_ENABLES_VCC,$(snx-core)/core.c,regulator_get_enable.*"vcc")
snx-found += $(call snx-detect,HAS_PARSE_SFDP,$(snx-core)/core.h,bool parse_sfdp;)
snx-found += $(call snx-detect,POST_SFDP_IS_VOID,$(snx-core)/core.h,void .\*post_sfdp)
snx-found += $(call snx-detect,CORE_KEEPS_ID,$(snx-core)/core.c,nor->id = )
snx-found += $(call snx-detect,HAS_LINUX_UNALIGNED,$(snx-include)/linux/unaligned.h,get_unaligned)
snx-found += $(call snx-detect,GPIO_SET_IS_VOID,$(snx-include)/linux/gpio/driver.h, \
		void[[:space:]]+.\*set..struct gpio_chip)
snx-found += $(call snx-detect,HAS_ALLOC_HOST,$(snx-include)/linux/spi/spi.h,devm_spi_alloc_host)
snx-found += $(call snx-detect,HAS_GET_CHIPSELECT,$(snx-include)/linux/spi/spi.h,spi_get_chipselect)
snx-found += $(call snx-detect,HAS_PRIMARY_OP_TMPL,$(snx-include)/linux/spi/spi-mem.h, \
		primary_op_tmpl;)
snx-found += $(call snx-detect,HAS_LEGACY_CELLS_FLAG,$(snx-include)/linux/nvmem-provider.h, \
		add_legacy_fixed_of_cells;)
snx-found += $(call snx-detect,GENERATOR_TAKES_TEST,$(snx-include)/kunit/test.h, \
		generate_params..struct kunit)

subdir-ccflags-y += $(snx-found)

# For the simulator and the suites, which include <compat/kernel.h>.
subdir-ccflags-y += -I$(snx-extra)
