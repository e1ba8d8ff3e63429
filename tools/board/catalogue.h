/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver says that it would take. The tool itself knows no part. */
#ifndef BOARD_CATALOGUE_H
#define BOARD_CATALOGUE_H

#include "plan/layout.h"
#include "plan/parts.h"

#define DRIVER_IS_OLD \
	"the loaded driver is older than this tool; load version " VERSION
#define CONTROLLER_IS_UNSUITABLE \
	"its SPI controller cannot send the commands that spi-nor-extra needs"

enum evidence {
	AGAINST,
	/* The stock driver takes some siblings for older parts, and then reads no tables. */
	UNREAD,
	IN_FAVOUR,
};

/**
 * struct likeness - which part a chip of another driver may be
 * @part: one with the chip's ID, or NULL
 * @evidence: what its SFDP tables say to that
 * @needs_naming: it is a sibling, and neither the board nor a parameter names it
 */
struct likeness {
	const struct part *part;
	enum evidence evidence;
	bool needs_naming;
};

bool driver_is_loaded(void);
bool driver_lists_parts(void);
const char *parameters_folder(void);
const struct part *known_part(size_t index);
const struct part *part_called(const char *name);

const char *board_names_of(const char *chip_name);
bool read_jedec_id(const struct chip *chip, uint32_t *id);
struct likeness recognise(const struct chip *chip);
bool controller_is_unsuitable(const struct chip *chip);

#endif
