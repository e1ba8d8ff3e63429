// SPDX-License-Identifier: GPL-2.0
/* Opcodes that have no effect. A bus monitor drops in silence what is not on its list. */
#include <linux/bitops.h>

#include "chip.h"

/**
 * snx_is_dropped() - has an opcode been found to have no effect?
 * @chip: the chip
 * @opcode: the command
 *
 * Return: true if it is not to be used.
 */
bool snx_is_dropped(const struct snx_chip *chip, u8 opcode)
{
	return test_bit(opcode, chip->learnt.dropped);
}

/**
 * snx_note_dropped() - remember that an opcode has no effect, and say so once
 * @chip: the chip
 * @opcode: a command that the driver can do without
 */
void snx_note_dropped(struct snx_chip *chip, u8 opcode)
{
	if (!__test_and_set_bit(opcode, chip->learnt.dropped))
		dev_warn(chip->dev, "%02xh has no effect, so doing without it; if there is a bus monitor, add it to its list\n",
			 opcode);
}
