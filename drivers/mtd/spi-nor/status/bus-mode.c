// SPDX-License-Identifier: GPL-2.0
/* Which read and program commands to use, and the status bits that they need. */
#include "status.h"

#define FAST_READS	(SNOR_HWCAPS_READ_MASK & ~SNOR_HWCAPS_READ)

/* Fastest first. Every part has these, and an SFDP table that differs is not believed. */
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

/* Once SFDP is parsed, leave the core only commands that are safe to choose. */
void snx_offer_modes(struct snx_chip *chip)
{
	struct spi_nor_flash_parameter *params = chip->nor.params;
	u32 hz = chip->nor.spimem->spi->max_speed_hz;
	const struct snx_part *part = chip->part;
	bool stock_has_0b = params->hwcaps.mask & SNOR_HWCAPS_READ_FAST;
	bool too_fast_for_03 = !hz || hz > part->slow_read_hz;
	u32 offered = SNOR_HWCAPS_PP;
	unsigned int i;

	/* Unless a device tree asks for 0Bh, stock sends 03h, which is as quick at a low clock. */
	chip->learnt.stock_read = stock_has_0b ? SPINOR_OP_READ_FAST : SPINOR_OP_READ;
	if (too_fast_for_03)
		params->hwcaps.mask |= SNOR_HWCAPS_READ_FAST;
	spi_nor_set_read_settings(&params->reads[SNOR_CMD_READ_FAST], 0, 8, SPINOR_OP_READ_FAST,
				  SNOR_PROTO_1_1_1);

	for (i = 0; i < ARRAY_SIZE(read_modes); i++) {
		const struct read_mode *mode = &read_modes[i];
		const struct spi_nor_read_command *read =
			&params->reads[spi_nor_hwcaps_read2cmd(mode->hwcap)];

		if (read->opcode == mode->opcode &&
		    read->num_mode_clocks + read->num_wait_states == mode->dummy_clocks)
			offered |= params->hwcaps.mask & mode->hwcap;
	}

	offered &= ~part->unsafe_reads;
	if (too_fast_for_03)
		offered &= ~SNOR_HWCAPS_READ;

	/* Some controllers accept 32h and send it on one line. Only a write could show that. */
	if (chip->settings.quad_program) {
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

static void use_read_mode(struct snx_chip *chip, const struct read_mode *mode)
{
	struct spi_nor *nor = &chip->nor;

	/* Without its direct mapping, the core builds each read from these members. */
	nor->read_proto = mode->proto;
	nor->read_opcode = mode->opcode;
	nor->read_dummy = mode->dummy_clocks;
	nor->dirmap.rdesc = NULL;
	chip->learnt.read_mode = SNX_UNTESTED;
}

/* Rule out some read modes, and change to the fastest that is left. */
static int avoid_reads(struct snx_chip *chip, u32 hwcaps)
{
	struct spi_nor *nor = &chip->nor;
	unsigned int i;

	nor->params->hwcaps.mask &= ~hwcaps;
	for (i = 0; i < ARRAY_SIZE(read_modes); i++) {
		const struct read_mode *mode = &read_modes[i];

		if (nor->params->hwcaps.mask & mode->hwcap && controller_can(nor, mode)) {
			use_read_mode(chip, mode);
			return 0;
		}
	}
	return -EOPNOTSUPP;
}

/* @opcode is one of the table's. */
static const struct read_mode *mode_of(u8 opcode)
{
	const struct read_mode *mode = read_modes;

	while (mode->opcode != opcode)
		mode++;
	return mode;
}

/**
 * snx_step_down() - give up the read mode in use for the next slower one
 * @chip: the chip
 *
 * Return: 0, or -EOPNOTSUPP if there is none, so that only the reference read is left.
 */
int snx_step_down(struct snx_chip *chip)
{
	const struct read_mode *mode = mode_of(chip->nor.read_opcode);
	int ret;

	/* The core numbers the modes from slow to fast. */
	ret = avoid_reads(chip, SNOR_HWCAPS_READ_MASK & ~(mode->hwcap - 1));
	if (ret) {
		use_read_mode(chip, mode_of(chip->learnt.reference_read));
		chip->learnt.read_mode = SNX_DISPROVEN;
	}
	return ret;
}

void snx_program_on_one_line(struct snx_chip *chip)
{
	chip->nor.write_proto = SNOR_PROTO_1_1_1;
	chip->nor.program_opcode = SPINOR_OP_PP;
	chip->nor.dirmap.wdesc = NULL;
}

/* Return: the status bits that the present read and program commands depend on. */
struct snx_bits snx_needed_bits(const struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	const struct spi_nor *nor = &chip->nor;
	struct snx_bits bits = {};

	if (is_quad(nor->read_proto))
		bits.values |= layout->quad_enable;
	if (is_quad(nor->write_proto))
		bits.values |= layout->quad_enable | layout->quad_program;

	bits.mask = bits.values;
	if (nor->read_proto == SNOR_PROTO_1_4_4)
		bits.mask |= layout->dummy;
	/* A probe can fail, and tidy up, before the core has scanned the chip. */
	if (nor->params && nor->params->hwcaps.mask & FAST_READS)
		bits.mask |= layout->latency;
	return bits;
}

/* Return: those of snx_needed_bits() that have the wrong value. */
u32 snx_missing_bits(const struct snx_chip *chip)
{
	struct snx_bits needed = snx_needed_bits(chip);

	return (chip->status.now.live ^ needed.values) & needed.mask;
}

/* Change to commands that work with the registers as they are. Return: 0 or -EOPNOTSUPP. */
int snx_narrow_to_fit(struct snx_chip *chip)
{
	const struct snx_layout *layout = chip->part->layout;
	struct spi_nor *nor = &chip->nor;
	u32 missing = snx_missing_bits(chip);

	if (is_quad(nor->write_proto) && missing & (layout->quad_enable | layout->quad_program))
		snx_program_on_one_line(chip);

	if (missing & layout->latency) {
		/* That shifts the data of 0Bh too. */
		chip->learnt.reference_read = SPINOR_OP_READ;
		chip->learnt.reference = SNX_PROVEN;
		return avoid_reads(chip, FAST_READS);
	}
	if (is_quad(nor->read_proto) && missing & layout->quad_enable)
		return avoid_reads(chip, SNOR_HWCAPS_READ_QUAD);
	if (missing & layout->dummy)
		return avoid_reads(chip, SNOR_HWCAPS_READ_1_4_4);
	return 0;
}
