// SPDX-License-Identifier: GPL-2.0
/* What the registers make of an address: protected, or shadowed by OTP. */
#include <linux/bitops.h>
#include <linux/sizes.h>

#include "chip.h"

#define SR1	SPI_NOR_SIM_SR1
#define SR2	SPI_NOR_SIM_SR2
#define SR3	SPI_NOR_SIM_SR3
#define OTP_SR	SPI_NOR_SIM_OTP_SR

static bool touches_end(const struct spi_nor_sim *sim, u32 address, u32 len, u32 bytes,
			bool bottom)
{
	return bottom ? address < bytes : address + len > sim->model->size - bytes;
}

/* With TB the BP bits protect the rest of the chip, at an end on which the sources disagree. */
static bool eon_128a_is_protected(const struct spi_nor_sim *sim, u32 address, u32 len)
{
	const u8 *live = sim->state.live;
	u32 bytes = sim->model->protected_kib[live[SR1] >> 2 & 15] * SZ_1K;
	bool bottom = live[SR1] & BIT(5), tb = live[OTP_SR] & BIT(3);

	if (live[SR1] & BIT(6) &&
	    touches_end(sim, address, len, live[OTP_SR] & BIT(4) ? SZ_4K : SZ_64K,
			tb != sim->settings.ebl_other_end))
		return true;

	if (tb && bytes && bytes < sim->model->size) {
		bytes = sim->model->size - bytes;
		bottom ^= sim->settings.tb_protects_lower;
	}
	return touches_end(sim, address, len, bytes, bottom);
}

static bool eon_is_protected(const struct spi_nor_sim *sim, u32 address, u32 len)
{
	const u8 *live = sim->state.live;
	u32 bytes = sim->model->protected_kib[live[SR1] >> 2 & 15] * SZ_1K;

	if (!sim_has(sim, SIM_HAS_BOOT_LOCK))
		return touches_end(sim, address, len, bytes, live[SR1] & BIT(5));

	if (live[SR1] & BIT(6))
		bytes = max_t(u32, bytes, live[OTP_SR] & BIT(4) ? SZ_4K : SZ_64K);
	return touches_end(sim, address, len, bytes, live[OTP_SR] & BIT(3));
}

static bool has_block_lock(const struct spi_nor_sim *sim, u32 address, u32 len)
{
	u32 end = DIV_ROUND_UP(address + len, SZ_4K);

	return find_next_zero_bit(sim->unlocked, end, address / SZ_4K) < end;
}

static bool xmc_is_protected(const struct spi_nor_sim *sim, u32 address, u32 len)
{
	const u8 *live = sim->state.live;
	unsigned int row = (live[SR1] >> 2 & 7) + (live[SR1] & BIT(6) ? 8 : 0);
	u32 bytes = sim->model->protected_kib[row] * SZ_1K;
	bool bottom = live[SR1] & BIT(5);

	if (sim_has(sim, SIM_HAS_BLOCK_LOCKS)) {
		if (live[SR3] & BIT(2))
			return has_block_lock(sim, address, len);
		if (row == 14 && sim->settings.unlisted_is_all)
			bytes = sim->model->size;
	}

	if (live[SR2] & BIT(6))
		return touches_end(sim, address, len, sim->model->size - bytes, !bottom);
	return touches_end(sim, address, len, bytes, bottom);
}

/**
 * sim_is_protected() - apply the protection table
 * @sim: the chip
 * @address: start of a range in the array
 * @len: its length
 *
 * Return: true if any byte of it is protected.
 */
bool sim_is_protected(const struct spi_nor_sim *sim, u32 address, u32 len)
{
	if (sim->model->family == SIM_XMC)
		return xmc_is_protected(sim, address, len);
	if (sim_has(sim, SIM_EON_128A))
		return eon_128a_is_protected(sim, address, len);
	return eon_is_protected(sim, address, len);
}

/**
 * sim_otp_is_locked() - read a user OTP region's lock bit
 * @sim: the chip
 * @region: from 0
 *
 * Return: true if it is set.
 */
bool sim_otp_is_locked(const struct spi_nor_sim *sim, unsigned int region)
{
	return sim->state.live[sim->model->family == SIM_XMC ? SR2 : OTP_SR] &
	       sim->model->otp_lock_bits[region];
}

static u32 sectors_from_top(const struct spi_nor_sim *sim, u32 address)
{
	u32 last = sim->model->size - 1;

	return (last - (address & last)) / SZ_4K;
}

/**
 * sim_is_shadowed() - ask whether Eon's OTP mode hides the array
 * @sim: the chip
 * @address: in the array
 *
 * Return: true in OTP mode, for the whole sector of each OTP region.
 */
bool sim_is_shadowed(const struct spi_nor_sim *sim, u32 address)
{
	return sim->state.otp_mode && sectors_from_top(sim, address) < sim->model->otp_regions;
}

/**
 * sim_shadow_cell() - find the OTP byte that shows at an address
 * @sim: the chip
 * @address: one that is shadowed
 *
 * Return: the cell, or NULL in the part of the sector that the region leaves empty.
 */
u8 *sim_shadow_cell(struct spi_nor_sim *sim, u32 address)
{
	u32 size = sim->model->otp_size;

	if (address % SZ_4K >= size)
		return NULL;
	return sim->otp + sectors_from_top(sim, address) * size + address % SZ_4K;
}
