// SPDX-License-Identifier: GPL-2.0
/* otp read: show the user OTP, or print one value. */
#include <fcntl.h>
#include <unistd.h>

#include "board/choose.h"
#include "board/otp.h"
#include "board/turn.h"
#include "io/memory.h"
#include "io/output.h"
#include "plan/parse.h"
#include "command.h"

static bool fetch_otp(struct otp_device *device, const struct chip *chip)
{
	bool was_read;

	take_turn_to_read(chip);
	open_otp(device, chip, O_RDONLY);
	was_read = read_otp(device);
	close(device->mtd);
	return was_read;
}

static bool show_otp(const struct chip *chip)
{
	const char *obstacle = why_no_otp(chip);
	struct otp_device device;
	uint32_t region;

	if (obstacle) {
		complain("%s", obstacle);
		return false;
	}
	if (!fetch_otp(&device, chip)) {
		complain(OTP_UNREADABLE, chip->name);
		return false;
	}

	for (region = 0; region < device.otp.regions; region++)
		show_otp_region(&device, region);
	return true;
}

/* A text ends by itself, in whichever region. */
static uint32_t usual_len(const struct otp *otp, enum otp_format format, uint32_t offset)
{
	if (format == FORMAT_MAC)
		return MAC_SIZE;
	if (format == FORMAT_TEXT && offset < otp_size(otp))
		return otp_size(otp) - offset;
	return otp->region_size - offset % otp->region_size;
}

static void print_value(const struct request *request)
{
	const struct chip *chip = choose_chip_with_otp(request->words[0]);
	uint32_t offset = choose_size(request->words[1]), len;
	enum otp_format format = choose_format(request->words[2]);
	struct otp_device device;
	const uint8_t *bytes;

	if (!fetch_otp(&device, chip))
		fail(OTP_UNREADABLE, chip->name);

	len = request->count > 3 ? choose_size(request->words[3]) :
				   usual_len(&device.otp, format, offset);
	need_within_otp(&device.otp, offset, len);
	bytes = device.otp.bytes + offset;

	if (format == FORMAT_MAC && is_blank(bytes, len))
		fail("the OTP of %s is blank at offset %u, and holds no MAC address there",
		     chip->name, offset);

	if (format == FORMAT_MAC || format == FORMAT_HEX)
		fputs(to_hex(bytes, len, format == FORMAT_MAC ? ":" : ""), stdout);
	else
		put_bytes(bytes, format == FORMAT_TEXT ? text_len(bytes, len) : len);
	if (format != FORMAT_FILE)
		putchar('\n');
}

enum status run_otp_read(const struct request *request)
{
	enum status status = SUCCEEDED;
	struct board chosen;
	size_t i;

	if (request->count > 1) {
		print_value(request);
		return SUCCEEDED;
	}

	chosen = choose_chips(request->words, request->count);
	for (i = 0; i < chosen.count; i++)
		if (!show_otp(&chosen.chips[i]))
			status = FAILED;
	return status;
}
