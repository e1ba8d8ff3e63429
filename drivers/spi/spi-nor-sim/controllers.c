// SPDX-License-Identifier: GPL-2.0
/*
 * Profiles of real controllers, as their drivers in Linux 6.12 treat an
 * operation. Documentation/controllers.md names each driver.
 */
#include <linux/delay.h>
#include <linux/export.h>
#include <linux/log2.h>
#include <linux/sizes.h>
#include <linux/string.h>

#include "controller.h"

#define WIDE_OUTPUT	(SPI_TX_DUAL | SPI_TX_QUAD)

static bool is_read(const struct spi_mem_op *op)
{
	return op->data.dir == SPI_MEM_DATA_IN;
}

static bool is_addressed_read(const struct spi_mem_op *op)
{
	return is_read(op) && op->addr.nbytes;
}

static unsigned int dummy_clocks(const struct spi_mem_op *op)
{
	return op->dummy.nbytes ? op->dummy.nbytes * 8 / op->dummy.buswidth : 0;
}

static bool is_one_of(const struct spi_mem_op *op, const u8 *opcodes, size_t count)
{
	return memchr(opcodes, op->cmd.opcode, count);
}

static void use_one_line(struct spi_mem_op *op)
{
	op->cmd.buswidth = 1;
	op->addr.buswidth = 1;
	op->dummy.buswidth = 1;
	op->data.buswidth = 1;
}

/* Some drivers take whatever has no address for a register access. */
static int send_as_register_access(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	use_one_line(op);
	op->dummy.nbytes = 0;
	return sim_send(sim, op);
}

/* A read engine sends a command of its own, whatever the operation says. */
static int send_as_fast_read(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	use_one_line(op);
	op->cmd.opcode = 0x0b;
	op->dummy.nbytes = 1;
	return sim_send(sim, op);
}

static int send_unchanged(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	return sim_send(sim, op);
}

/* Each piece is a command of its own, with the address advanced. */
static int read_in_pieces(struct spi_nor_sim *sim, struct spi_mem_op *op,
			  unsigned int (*piece)(unsigned int left))
{
	unsigned int left = op->data.nbytes;
	int ret;

	while (left) {
		op->data.nbytes = piece(left);
		ret = sim_send(sim, op);
		if (ret)
			return ret;

		op->addr.val += op->data.nbytes;
		op->data.buf.in += op->data.nbytes;
		left -= op->data.nbytes;
	}
	return 0;
}

/* A count that is too large for its register field loses its top bits. */
static int send_with_dummy_field(struct spi_nor_sim *sim, struct spi_mem_op *op,
				 unsigned int bits)
{
	op->dummy.nbytes = dummy_clocks(op) % BIT(bits) * op->dummy.buswidth / 8;
	return sim_send(sim, op);
}

static unsigned int at_most_64_bytes(const struct spi_mem_op *op)
{
	return 64;
}

static bool amd_supports(const struct spi_mem_op *op)
{
	return op->data.nbytes <= at_most_64_bytes(op);
}

static int amd_exec(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	op->dummy.nbytes = is_addressed_read(op) ? 1 : 0;
	op->dummy.buswidth = 1;
	return sim_send(sim, op);
}

static bool aspeed_supports(const struct spi_mem_op *op)
{
	if (op->addr.nbytes && (op->addr.buswidth > 1 || op->addr.nbytes < 3))
		return false;
	if (op->dummy.nbytes && (op->dummy.buswidth > 1 || op->dummy.nbytes > 7))
		return false;
	return op->cmd.buswidth == 1;
}

static int aspeed_exec(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	if (is_addressed_read(op))
		return sim_send(sim, op);
	return send_as_register_access(sim, op);
}

static int aspeed_read_window(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	op->cmd = sim->window.cmd;
	op->dummy = sim->window.dummy;
	op->data.buswidth = sim->window.data.buswidth;
	return sim_send(sim, op);
}

/* The newest mapping sets up the one window, and is read at once to tune the timing. */
static int aspeed_set_window(struct spi_nor_sim *sim, const struct spi_mem_op *op, u64 length)
{
	struct spi_mem_op tuning = *op;
	u8 bytes[16];

	sim->window = *op;
	tuning.data.buf.in = bytes;
	tuning.data.nbytes = sizeof(bytes);
	return sim_send(sim, &tuning);
}

/* The window is a whole number of 8 MiB units, and commands go through it too. */
static int ast2500_set_window(struct spi_nor_sim *sim, const struct spi_mem_op *op, u64 length)
{
	sim->settings.window_closed = length < SZ_8M;
	return aspeed_set_window(sim, op, length);
}

/* The driver takes 0Bh for a copy from its memory window, and shifts all else out bit by bit. */
static int ath79_exec(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	if (op->cmd.opcode == 0x0b && is_addressed_read(op) && op->dummy.nbytes == 1)
		op->addr.val += sim->settings.window_offset;
	return sim_send(sim, op);
}

static int five_bit_dummy_exec(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	return send_with_dummy_field(sim, op, 5);
}

static bool bcm_uses_engine(const struct spi_mem_op *op)
{
	return is_addressed_read(op) && op->cmd.opcode != 0x5a && op->dummy.nbytes <= 1 &&
	       op->data.nbytes >= 4 && IS_ALIGNED(op->addr.val, 4) &&
	       IS_ALIGNED((unsigned long)op->data.buf.in, 4);
}

/* The engine is told the opcode only for reads on two or four lines. */
static int bcm_exec(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	if (bcm_uses_engine(op) && op->data.buswidth == 1)
		return send_as_fast_read(sim, op);
	return sim_send(sim, op);
}

static int cadence_exec(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	if (!op->addr.nbytes && op->data.nbytes > 8)
		return -EINVAL;
	if (dummy_clocks(op) > 31)
		return -EOPNOTSUPP;
	return sim_send(sim, op);
}

static int gxp_exec(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	if (is_addressed_read(op))
		return send_as_fast_read(sim, op);
	return send_as_register_access(sim, op);
}

static bool intel_supports(const struct spi_mem_op *op)
{
	static const u8 with_address[] = { 0x02, 0x03, 0x0b, 0x20, 0x5a, 0xd8 };
	static const u8 without[] = { 0x01, 0x04, 0x05, 0x06, 0x9f };

	if (op->addr.nbytes)
		return is_one_of(op, with_address, sizeof(with_address));
	return is_one_of(op, without, sizeof(without));
}

/* The sequencer enables each write by itself, and sees it to its end. */
static int intel_write(struct spi_nor_sim *sim, const struct spi_mem_op *op)
{
	u8 status = 0;
	const struct spi_mem_op enable = { .cmd = SPI_MEM_OP_CMD(0x06, 1) };
	const struct spi_mem_op poll = {
		.cmd = SPI_MEM_OP_CMD(0x05, 1),
		.data = SPI_MEM_OP_DATA_IN(1, &status, 1),
	};
	ktime_t deadline = ktime_add_ms(ktime_get(), 5000);
	int ret;

	ret = sim_send(sim, &enable);
	if (ret)
		return ret;

	ret = sim_send(sim, op);
	if (ret)
		return ret;

	while (ktime_before(ktime_get(), deadline)) {
		ret = sim_send(sim, &poll);
		if (ret || !(status & BIT(0)))
			return ret;
		fsleep(200);
	}
	return -ETIMEDOUT;
}

static int intel_exec(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	if (op->cmd.opcode == 0x04 || op->cmd.opcode == 0x06)
		return 0;
	if (!is_read(op))
		return intel_write(sim, op);
	if (op->cmd.opcode == 0x03 || op->cmd.opcode == 0x0b)
		return send_as_fast_read(sim, op);
	return sim_send(sim, op);
}

static bool microchip_supports(const struct spi_mem_op *op)
{
	return op->data.dir != SPI_MEM_DATA_OUT || op->data.buswidth <= 1 ||
	       op->cmd.buswidth > 1 || op->addr.buswidth > 1;
}

static int microchip_exec(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	return send_with_dummy_field(sim, op, 4);
}

static bool mtk_nor_is_array_read(const struct spi_mem_op *op)
{
	static const u8 clocks_by_address_width[] = { [1] = 8, [2] = 4, [4] = 6 };

	if (!is_addressed_read(op) || op->addr.buswidth > 4)
		return false;
	if (op->data.buswidth > 1)
		return dummy_clocks(op) == clocks_by_address_width[op->addr.buswidth];
	if (op->cmd.opcode == 0x03)
		return !dummy_clocks(op);
	return op->cmd.opcode == 0x0b && dummy_clocks(op) == 8;
}

static bool mtk_nor_is_program(const struct spi_mem_op *op)
{
	return op->data.dir == SPI_MEM_DATA_OUT && op->addr.nbytes;
}

/* All but array reads and programs go through a shift register of seven bytes. */
static int mtk_nor_room(const struct spi_mem_op *op)
{
	return 7 - 1 - op->addr.nbytes - op->dummy.nbytes;
}

static bool mtk_nor_supports(const struct spi_mem_op *op)
{
	if (op->cmd.buswidth > 1)
		return false;
	if (mtk_nor_is_array_read(op))
		return true;
	if (op->addr.buswidth > 1 || op->dummy.buswidth > 1 || op->data.buswidth > 1)
		return false;
	if (op->addr.nbytes && op->data.nbytes)
		return mtk_nor_room(op) > 0;
	return mtk_nor_room(op) >= (int)op->data.nbytes;
}

static unsigned int mtk_nor_most_bytes(const struct spi_mem_op *op)
{
	if (mtk_nor_is_program(op))
		return op->data.nbytes >= 128 ? 128 : 1;
	if (!mtk_nor_is_array_read(op))
		return max(mtk_nor_room(op), 0);
	if (!IS_ALIGNED(op->addr.val, 16) || op->data.nbytes < 16)
		return 1;
	return round_down(op->data.nbytes, 16);
}

static int mtk_nor_exec(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	if (mtk_nor_is_program(op)) {
		if (op->data.nbytes != 128)
			op->data.nbytes = 1;
	} else if (!mtk_nor_is_array_read(op) && mtk_nor_room(op) < (int)op->data.nbytes) {
		return -EINVAL;
	}
	return sim_send(sim, op);
}

static bool mxic_supports(const struct spi_mem_op *op)
{
	return !op->data.nbytes || !op->dummy.nbytes || op->data.buswidth == op->dummy.buswidth;
}

static unsigned int npcm_piece(unsigned int left)
{
	return min(left, 16U);
}

static int npcm_exec(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	if (is_addressed_read(op))
		return read_in_pieces(sim, op, npcm_piece);
	if (!op->addr.nbytes && op->data.nbytes > 16)
		return -EOPNOTSUPP;
	return send_as_register_access(sim, op);
}

/* One field sets the window's width, and the driver fills it from the address. */
static int npcm_read_window(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	op->data.buswidth = op->addr.buswidth;
	return sim_send(sim, op);
}

static unsigned int rpc_piece(unsigned int left)
{
	return rounddown_pow_of_two(min(left, 4U));
}

static int rpc_exec(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	if (is_addressed_read(op))
		return read_in_pieces(sim, op, rpc_piece);
	return sim_send(sim, op);
}

static unsigned int wpcm_most_bytes(const struct spi_mem_op *op)
{
	return 4;
}

static bool wpcm_supports(const struct spi_mem_op *op)
{
	if (op->cmd.opcode == 0x9f && op->data.nbytes == 6)
		return true;
	return op->data.nbytes <= wpcm_most_bytes(op) && op->dummy.nbytes <= 5;
}

static int wpcm_exec(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	if (op->cmd.opcode == 0x0b)
		return -EINVAL;
	return sim_send(sim, op);
}

/* The driver never passes widths on. The hardware widens the opcodes that it knows. */
static int zynq_exec(struct spi_nor_sim *sim, struct spi_mem_op *op)
{
	static const u8 known[] = { 0x32, 0x3b, 0x6b, 0xbb, 0xeb };

	if (op->cmd.buswidth > 1 || !is_one_of(op, known, sizeof(known)))
		use_one_line(op);
	return sim_send(sim, op);
}

static const struct sim_controller controllers[] = {
	{
		.name = "ideal",
		.takes_messages = true,
	}, {
		.name = "amd",
		.lacks_modes = SIM_WIDE_MODES,
		.supports = amd_supports,
		.most_bytes = at_most_64_bytes,
		.exec = amd_exec,
	}, {
		.name = "aspeed",
		.drives_dummy = true,
		.supports = aspeed_supports,
		.exec = aspeed_exec,
		.set_window = aspeed_set_window,
		.read_window = aspeed_read_window,
	}, {
		.name = "ast2500",
		.drives_dummy = true,
		.supports = aspeed_supports,
		.exec = aspeed_exec,
		.set_window = ast2500_set_window,
		.read_window = aspeed_read_window,
	}, {
		.name = "ath79",
		.lacks_modes = SIM_WIDE_MODES,
		.takes_messages = true,
		.drives_dummy = true,
		.exec = ath79_exec,
	}, {
		.name = "atmel",
		.lines_float = true,
		.exec = five_bit_dummy_exec,
	}, {
		.name = "bcm",
		.lacks_modes = WIDE_OUTPUT,
		.takes_messages = true,
		.exec = bcm_exec,
	}, {
		.name = "cadence",
		.lacks_modes = WIDE_OUTPUT,
		.exec = cadence_exec,
	}, {
		.name = "gxp",
		.lacks_modes = SIM_WIDE_MODES,
		.exec = gxp_exec,
	}, {
		.name = "intel",
		.lacks_modes = SIM_WIDE_MODES,
		.supports = intel_supports,
		.most_bytes = at_most_64_bytes,
		.exec = intel_exec,
	}, {
		.name = "microchip",
		.lines_float = true,
		.supports = microchip_supports,
		.exec = microchip_exec,
	}, {
		.name = "mtk-nor",
		.supports = mtk_nor_supports,
		.most_bytes = mtk_nor_most_bytes,
		.exec = mtk_nor_exec,
	}, {
		.name = "mxic",
		.drives_dummy = true,
		.supports = mxic_supports,
	}, {
		.name = "npcm",
		.exec = npcm_exec,
		.read_window = npcm_read_window,
	}, {
		.name = "rpc",
		.lacks_modes = SPI_TX_DUAL | SPI_RX_DUAL,
		.lines_float = true,
		.exec = rpc_exec,
		.read_window = send_unchanged,
	}, {
		.name = "stm32",
		.lines_float = true,
		.io2_low = true,
		.exec = five_bit_dummy_exec,
	}, {
		.name = "wpcm",
		.lacks_modes = SIM_WIDE_MODES,
		.supports = wpcm_supports,
		.most_bytes = wpcm_most_bytes,
		.exec = wpcm_exec,
		.read_window = send_as_fast_read,
	}, {
		.name = "zynq",
		.drives_dummy = true,
		.exec = zynq_exec,
	},
};

/**
 * sim_find_controller() - look a profile up
 * @name: in either case
 *
 * Return: the profile, or NULL.
 */
const struct sim_controller *sim_find_controller(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(controllers); i++)
		if (!strcasecmp(name, controllers[i].name))
			return &controllers[i];
	return NULL;
}

const char *spi_nor_sim_controller_name(unsigned int index)
{
	return index < ARRAY_SIZE(controllers) ? controllers[index].name : NULL;
}
EXPORT_SYMBOL_GPL(spi_nor_sim_controller_name);
