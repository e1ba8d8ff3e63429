/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How the supported kernels differ outside the spi-nor core. The SNX_ macros
 * that are tested here come from detect.mk.
 */
#ifndef SNX_COMPAT_KERNEL_H
#define SNX_COMPAT_KERNEL_H

#include <linux/nvmem-provider.h>
#include <linux/spi/spi-mem.h>

#ifdef SNX_HAS_LINUX_UNALIGNED
#include <linux/unaligned.h>
#else
#include <asm/unaligned.h>
#endif

#ifndef SNX_HAS_ALLOC_HOST
#define devm_spi_alloc_host devm_spi_alloc_master
#endif

#ifndef SNX_HAS_GET_CHIPSELECT
static inline u8 spi_get_chipselect(const struct spi_device *spi, u8 index)
{
	return spi->chip_select;
}
#endif

/**
 * snx_dirmap_op() - the operation that a direct mapping sends
 * @info: of a mapping, or for one that is to be created
 *
 * Return: its template.
 */
static inline struct spi_mem_op *snx_dirmap_op(struct spi_mem_dirmap_info *info)
{
#ifdef SNX_HAS_PRIMARY_OP_TMPL
	return &info->primary_op_tmpl;
#else
	return &info->op_tmpl;
#endif
}

/**
 * snx_nvmem_take_child_cells() - make cells of the children of a device's node
 * @config: of the device; older kernels do it unasked
 */
static inline void snx_nvmem_take_child_cells(struct nvmem_config *config)
{
#ifdef SNX_HAS_LEGACY_CELLS_FLAG
	config->add_legacy_fixed_of_cells = true;
#endif
}

/*
 * Define @_name for &gpio_chip.set, from a function that returns 0 as in the
 * newest kernel. The assertion is there to take the semicolon.
 */
#ifdef SNX_GPIO_SET_IS_VOID
#define SNX_DEFINE_GPIO_SET(_name, _set)						\
	static void _name(struct gpio_chip *gpio, unsigned int line, int level)		\
	{										\
		WARN_ON(_set(gpio, line, level));					\
	}										\
	static_assert(true)
#else
#define SNX_DEFINE_GPIO_SET(_name, _set) \
	static int (*const _name)(struct gpio_chip *gpio, unsigned int line, int level) = (_set)
#endif

/* The prototype of a generator for KUNIT_CASE_PARAM(). */
#ifdef SNX_GENERATOR_TAKES_TEST
#define SNX_PARAM_GENERATOR(_name, _previous, _description) \
	const void *(_name)(struct kunit *test, const void *(_previous), char *(_description))
#else
#define SNX_PARAM_GENERATOR(_name, _previous, _description) \
	const void *(_name)(const void *(_previous), char *(_description))
#endif

#endif
