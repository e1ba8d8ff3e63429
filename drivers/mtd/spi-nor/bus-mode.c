// SPDX-License-Identifier: GPL-2.0
/* Which read and program commands to use, and the chip's set-up for them. */
#include "chip.h"

#define WRAP_OFF	0x10

/* Every part has these; a table that says otherwise is not believed. */
static const struct read_mode {
	u32 hwcap;
	enum spi_nor_protocol proto;
	u8 opcode;
	u8 dummy_clocks;
} read_modes[] = {
	{ SNOR_HWCAPS_READ_1_4_4, SNOR_PROTO_1_4_4, SPINOR_OP_READ_1_4_4, 6 },
	{ SNOR_HWCAPS_READ_1_1_4, SNOR_PROTO_1_1_4, SPINOR_OP_READ_1_1_4, 8 },
	{ SNOR_HWCAPS_READ_1_2_2, SNOR_PROTO_1_2_2, SPINOR_OP_READ_1_2_2, 4 },
	{ SNOR_HWCAPS_READ_1_1_2, SNOR_PROTO_1_1_2, SPINOR_OP_READ_1_1_2, 8 },
	{ SNOR_HWCAPS_READ_FAST, SNOR_PROTO_1_1_1, SPINOR_OP_READ_FAST, 8 },
	{ SNOR_HWCAPS_READ, SNOR_PROTO_1_1_1, SPINOR_OP_READ, 0 },
};

/* Three dummy bytes and the wrap bits, all on four lines. */
static struct spi_mem_op wrap_op(struct snx_chip *chip)
{
	return (struct spi_mem_op)SPI_MEM_OP(SPI_MEM_OP_CMD(chip->part->wrap_opcode, 1),
					     SPI_MEM_OP_NO_ADDR, SPI_MEM_OP_NO_DUMMY,
					     SPI_MEM_OP_DATA_OUT(4, chip->io, 4));
}

/**
 * snx_offer_modes() - leave the core only commands that are safe to choose
 * @chip: the chip, with SFDP parsed
 */
void snx_offer_modes(struct snx_chip *chip)
{
	struct spi_nor_flash_parameter *params = chip->nor.params;
	const struct snx_part *part = chip->part;
	u32 needs = part->layout->quad_program, offered = SNOR_HWCAPS_PP;
	u32 hz = chip->nor.spimem->spi->max_speed_hz;
	struct spi_mem_op unwrap = wrap_op(chip);
	const struct read_mode *mode;

	params->hwcaps.mask |= SNOR_HWCAPS_READ_FAST;
	spi_nor_set_read_settings(&params->reads[SNOR_CMD_READ_FAST], 0, 8, SPINOR_OP_READ_FAST,
				  SNOR_PROTO_1_1_1);

	for (mode = read_modes; mode < read_modes + ARRAY_SIZE(read_modes); mode++) {
		const struct spi_nor_read_command *read =
			&params->reads[spi_nor_hwcaps_read2cmd(mode->hwcap)];

		if (read->opcode == mode->opcode &&
		    read->num_mode_clocks + read->num_wait_states == mode->dummy_clocks)
			offered |= params->hwcaps.mask & mode->hwcap;
	}

	if (!hz || hz > part->slow_read_hz)
		offered &= ~SNOR_HWCAPS_READ;
	if (part->wrap_opcode && !spi_mem_supports_op(chip->nor.spimem, &unwrap))
		offered &= ~SNOR_HWCAPS_READ_1_4_4;

	if ((chip->status.live & needs) == needs) {
		offered |= SNOR_HWCAPS_PP_1_1_4;
		spi_nor_set_pp_settings(&params->page_programs[SNOR_CMD_PP_1_1_4],
					SPINOR_OP_PP_1_1_4, SNOR_PROTO_1_1_4);
	}
	params->hwcaps.mask = offered;
}

static bool is_quad(enum spi_nor_protocol proto)
{
	return spi_nor_get_protocol_width(proto) == 4;
}

static bool controller_can(struct spi_nor *nor, const struct read_mode *mode)
{
	struct spi_mem_op op = SPI_NOR_READ_OP(mode->opcode);

	spi_nor_spimem_setup_op(nor, &op, mode->proto);
	op.dummy.nbytes = mode->dummy_clocks * op.dummy.buswidth / BITS_PER_BYTE;
	return spi_mem_supports_op(nor->spimem, &op);
}

/* Without its direct mapping, the core builds each operation from these members. */
static int avoid_reads(struct snx_chip *chip, u32 hwcaps)
{
	struct spi_nor *nor = &chip->nor;
	const struct read_mode *mode;

	nor->params->hwcaps.mask &= ~hwcaps;
	for (mode = read_modes; mode < read_modes + ARRAY_SIZE(read_modes); mode++) {
		if (!(nor->params->hwcaps.mask & mode->hwcap) || !controller_can(nor, mode))
			continue;

		nor->read_proto = mode->proto;
		nor->read_opcode = mode->opcode;
		nor->read_dummy = mode->dummy_clocks;
		nor->dirmap.rdesc = NULL;
		return 0;
	}
	return -EOPNOTSUPP;
}

static void avoid_quad_program(struct spi_nor *nor)
{
	nor->write_proto = SNOR_PROTO_1_1_1;
	nor->program_opcode = SPINOR_OP_PP;
	nor->dirmap.wdesc = NULL;
}

static int narrow_to_fit(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	struct spi_nor *nor = &chip->nor;
	u32 live = chip->status.live, unusable = 0;
	bool no_quad = ~live & layout->quad_enable;
	bool narrowed = false;

	if (no_quad && is_quad(nor->read_proto))
		unusable = SNOR_HWCAPS_READ_QUAD;
	else if (live & layout->dummy && nor->read_proto == SNOR_PROTO_1_4_4)
		unusable = SNOR_HWCAPS_READ_1_4_4;

	if (is_quad(nor->write_proto) && (no_quad || ~live & layout->quad_program)) {
		avoid_quad_program(nor);
		narrowed = true;
	}

	if (narrowed || unusable)
		snx_warn(chip, "cannot set the chip up for quad I/O, so using a narrower mode; release WP# or lock-down, then rebind\n");
	return unusable ? avoid_reads(chip, unusable) : 0;
}

/**
 * snx_configure() - put the volatile settings in force, and fit the bus mode
 * @chip: an idle chip whose registers were just read
 *
 * QE is volatile: that costs no wear, and gives WP# back to the boot loader.
 *
 * Return: 0, also if a setting was refused, or an errno.
 */
int snx_configure(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	struct snx_status *status = &chip->status;
	struct spi_mem_op unwrap = wrap_op(chip);
	struct spi_nor *nor = &chip->nor;
	u32 word, refused;
	int ret;

	word = snx_replace_bits(status->live, status->config_mask, status->config) & ~layout->dummy;
	if (is_quad(nor->read_proto) || is_quad(nor->write_proto))
		word |= layout->quad_enable;

	ret = snx_status_write_volatile(chip, word);
	if (ret && ret != -EPERM)
		return ret;

	refused = (status->live ^ word) & status->config_mask;
	if (refused) {
		snx_warn(chip, "the chip refused a drive, frequency or pin setting; release WP# or lock-down, then set it in sysfs\n");
		status->config = status->live;
	}

	ret = narrow_to_fit(chip);
	if (ret || !chip->part->wrap_opcode || nor->read_proto != SNOR_PROTO_1_4_4)
		return ret;

	memset(chip->io, WRAP_OFF, unwrap.data.nbytes);
	return snx_exec(chip, &unwrap);
}
