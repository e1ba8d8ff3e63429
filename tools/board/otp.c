// SPDX-License-Identifier: GPL-2.0
/* A chip's user OTP: reaching it, reading it and showing it. */
#include <ctype.h>
#include <fcntl.h>

#include "io/exit.h"
#include "io/memory.h"
#include "io/mtd.h"
#include "io/output.h"
#include "plan/parse.h"
#include "chips.h"
#include "choose.h"
#include "otp.h"

#define ROW_SIZE	16U

enum otp_format choose_format(const char *typed)
{
	static const char * const names[FORMATS] = {
		[FORMAT_TEXT] = "text",
		[FORMAT_HEX] = "hex",
		[FORMAT_MAC] = "mac",
		[FORMAT_FILE] = "file",
	};
	enum otp_format format;

	for (format = 0; format < FORMATS; format++)
		if (is_word(typed, names[format]))
			return format;
	fail_usage("the format is text, hex, mac or file, not '%s'", typed);
}

/* Return: NULL if the tool can reach the chip's OTP. */
const char *why_no_otp(const struct chip *chip)
{
	const char *obstacle = why_not_ours(chip);

	if (obstacle || (has_file(chip, "otp_locked") && chip->count))
		return obstacle;
	return compose("%s has no OTP that its SPI controller can reach; see dmesg", chip->name);
}

const struct chip *choose_chip_with_otp(const char *typed)
{
	const struct chip *chip = choose(typed).chip;
	const char *obstacle = why_no_otp(chip);

	if (obstacle)
		fail("%s", obstacle);
	return chip;
}

/* Every MTD of a chip leads to the same OTP, but only a writable one can change it. */
void open_otp(struct otp_device *device, const struct chip *chip, int flags)
{
	const struct partition *writable = writable_partition_around(chip, range_at(0, 0));

	if (!writable && flags != O_RDONLY)
		fail("every partition of %s is read-only, and the kernel changes OTP only through a writable one; boot with one",
		     chip->name);

	device->chip = chip;
	device->mtd = mtd_open(writable ?: chip->partitions, flags);
}

/* The bytes go to new memory, so a copy of the old &struct otp stays as it was. */
bool read_otp(struct otp_device *device)
{
	struct otp *otp = &device->otp;

	if (mtd_select_otp(device->mtd, otp))
		return false;

	otp->bytes = allocate(otp_size(otp), 1);
	return !mtd_read_surely(device->mtd, range_at(0, otp_size(otp)), otp->bytes);
}

void need_within_otp(const struct otp *otp, uint32_t offset, uint32_t len)
{
	if (offset + len > otp_size(otp))
		fail("%u bytes at offset %u do not fit the %u bytes of OTP", len, offset,
		     otp_size(otp));
}

static void show_row(uint32_t offset, const uint8_t *bytes, size_t len)
{
	char text[ROW_SIZE];
	size_t i;

	for (i = 0; i < len; i++)
		text[i] = isprint(bytes[i]) ? bytes[i] : '.';
	say("  0x%03x  %-47s  %.*s", offset, to_hex(bytes, len, " "), (int)len, text);
}

/* Rows that are blank are left out. */
void show_otp_bytes(uint32_t offset, const uint8_t *bytes, size_t len)
{
	size_t at;

	if (is_blank(bytes, len))
		say("  blank");

	for (at = 0; at < len; at += ROW_SIZE)
		if (!is_blank(bytes + at, MIN(ROW_SIZE, len - at)))
			show_row(offset + at, bytes + at, MIN(ROW_SIZE, len - at));
}

void show_otp_region(const struct otp_device *device, uint32_t region)
{
	const struct otp *otp = &device->otp;
	struct range range = otp_region(otp, region);

	say("%s: OTP region %u, 0x%03x-0x%03x, %s", device->chip->name, region, range.start,
	    range.end - 1, otp->locked & BIT(region) ? "locked" : "open");
	show_otp_bytes(range.start, otp->bytes + range.start, range_len(range));
}
