// SPDX-License-Identifier: GPL-2.0
/* otp write, erase and lock. Each is judged by what the chip holds afterwards. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>

#include "board/change.h"
#include "board/choose.h"
#include "board/locks.h"
#include "board/otp.h"
#include "io/confirm.h"
#include "io/image.h"
#include "io/memory.h"
#include "io/mtd.h"
#include "io/output.h"
#include "plan/parse.h"
#include "command.h"

/* More than any OTP holds. */
#define LARGEST_FILE	65536

struct job {
	struct otp_device device;
	struct protection now;
	bool dry_run;
};

static void begin(struct job *job, const struct chip *chip, const struct request *request)
{
	job->dry_run = has_option(request, OPTION_DRY_RUN);
	begin_change(chip, job->dry_run, &job->now);
	open_otp(&job->device, chip, O_RDWR);
	if (!read_otp(&job->device))
		fail(OTP_UNREADABLE, chip->name);
}

static uint32_t begin_with_region(struct job *job, const struct request *request)
{
	uint32_t region;

	begin(job, choose_chip_with_otp(request->words[0]), request);
	if (parse_size(request->words[1], &region) || region >= job->device.otp.regions)
		fail("%s has no OTP region '%s'; it has %u, counted from 0", job->device.chip->name,
		     request->words[1], job->device.otp.regions);
	return region;
}

static enum status end_dry_run(void)
{
	say("Nothing was changed.");
	return SUCCEEDED;
}

static noreturn void fail_locked(uint32_t region)
{
	fail("OTP region %u is locked for good", region);
}

static int write_or_erase(int mtd, struct range range, const uint8_t *bytes)
{
	return bytes ? mtd_write(mtd, range, bytes) : mtd_erase_otp(mtd, range);
}

/* The driver answers "busy" where the array's protection also bars the OTP. */
static void unlock_array(struct job *job)
{
	int ret;

	need_lift(job->device.chip);
	say("This chip's protection also bars its OTP; lifting the protection meanwhile.");
	if (!has_volatile_locks(job->device.chip))
		say("It has only stored locks, so a power cut meanwhile leaves it unprotected.");

	/* No byte of the array is opened, so the driver goes on refusing writes there. */
	ret = lift_protection(range_at(0, 0), range_at(0, 0));
	if (ret)
		fail("could not unprotect: %s", why_refused(job->device.chip, ret));
}

/* Write @bytes to @range, or with NULL erase it, and check all of the OTP. */
static void change_otp(struct job *job, struct range range, const uint8_t *bytes)
{
	struct otp_device *device = &job->device;
	uint32_t size = otp_size(&device->otp);
	const uint8_t *before = device->otp.bytes;
	uint8_t *wanted = memcpy(allocate(size, 1), before, size);
	int ret;

	if (bytes)
		memcpy(wanted + range.start, bytes, range_len(range));
	else
		memset(wanted + range.start, BLANK, range_len(range));

	hold_signals();
	ret = write_or_erase(device->mtd, range, bytes);
	if (ret == -EBUSY) {
		unlock_array(job);
		ret = write_or_erase(device->mtd, range, bytes);
	}

	leaves_data("the OTP may have changed; see 'spi-nor-extra otp read'");
	if (!read_otp(device))
		fail(OTP_UNREADABLE, device->chip->name);

	leaves_data(memcmp(device->otp.bytes, before, size) ?
		    "the OTP has changed; see 'spi-nor-extra otp read'" : NULL);
	if (ret)
		fail("the OTP did not take the change (%s); see dmesg", strerror(-ret));
	if (memcmp(device->otp.bytes, wanted, size))
		fail("the OTP reads back wrong; see dmesg");
}

static struct otp_value value_of_file(const char *path)
{
	struct image image;

	image_open(&image, path, LARGEST_FILE);
	if (image.size > LARGEST_FILE)
		fail("the bytes of '%s' do not fit any OTP", image.name);

	image_hold(&image);
	return (struct otp_value){ image.bytes, image.size, false };
}

static struct otp_value choose_value(enum otp_format format, const char *typed)
{
	uint8_t *bytes = allocate(strlen(typed) + MAC_SIZE, 1);
	int len;

	switch (format) {
	case FORMAT_TEXT:
		len = parse_text(typed, bytes);
		if (len < 0)
			fail("text is one line of ASCII or UTF-8; write other bytes as hex or from a file");
		break;
	case FORMAT_HEX:
		len = parse_hex(typed, bytes);
		if (len < 0)
			fail("'%s' is not pairs of hex digits, such as 'de ad be ef'", typed);
		break;
	case FORMAT_MAC:
		len = parse_mac(typed, bytes);
		if (len == -EADDRNOTAVAIL)
			fail("'%s' is a multicast or empty address, which no device can have; write it as hex if you mean it",
			     typed);
		if (len < 0)
			fail("'%s' is not a MAC address, such as 02:00:5e:10:00:01", typed);
		break;
	default:
		return value_of_file(typed);
	}

	if (!len)
		fail("the value is empty");
	return (struct otp_value){ bytes, len, format == FORMAT_TEXT };
}

/* Return: whether the value is still to be written. */
static bool check_write(const struct otp_device *device, uint32_t offset, struct otp_value value)
{
	struct otp_plan plan = plan_otp_write(&device->otp, offset, value);
	uint32_t region = plan.at / device->otp.region_size;

	switch (plan.verdict) {
	case OTP_TOO_LONG:
		need_within_otp(&device->otp, offset, value.len);
		break;
	case OTP_LOCKED:
		fail_locked(region);
	case OTP_TAKEN:
		fail("OTP offset %u already holds something else; use another offset, or 'spi-nor-extra otp erase %s %u'",
		     plan.at, device->chip->name, region);
	case OTP_TEXT_RUNS_ON:
		fail("OTP offset %u already holds something else, which would read back as more of this text; use another offset, or write it as hex or from a file",
		     plan.at);
	case OTP_ALREADY_THERE:
	case OTP_WRITE:
		break;
	}
	return plan.verdict == OTP_WRITE;
}

enum status run_otp_write(const struct request *request)
{
	const struct chip *chip = choose_chip_with_otp(request->words[0]);
	uint32_t offset = choose_size(request->words[1]);
	struct otp_value value = choose_value(choose_format(request->words[2]), request->words[3]);
	struct job job;

	begin(&job, chip, request);
	if (!check_write(&job.device, offset, value)) {
		say("The OTP of %s already holds that; nothing was written.", chip->name);
		return SUCCEEDED;
	}

	say("%s %u bytes to the OTP of %s:", job.dry_run ? "Would write" : "Writing", value.len,
	    chip->name);
	show_otp_bytes(offset, value.bytes, value.len);
	if (job.dry_run)
		return end_dry_run();

	change_otp(&job, range_at(offset, value.len), value.bytes);
	say("Written and verified. It can be erased until its region is locked.");
	return SUCCEEDED;
}

enum status run_otp_erase(const struct request *request)
{
	struct job job;
	uint32_t region = begin_with_region(&job, request);

	if (job.device.otp.locked & BIT(region))
		fail_locked(region);

	show_otp_region(&job.device, region);
	say("This %s all of that region.", job.dry_run ? "would erase" : "erases");
	if (job.dry_run)
		return end_dry_run();

	if (!has_option(request, OPTION_YES))
		confirm("yes");
	change_otp(&job, otp_region(&job.device.otp, region), NULL);
	say("OTP region %u is erased.", region);
	return SUCCEEDED;
}

static noreturn void fail_to_lock(const struct job *job, uint32_t region, int error)
{
	fail("could not lock OTP region %u: %s", region, why_refused(job->device.chip, error));
}

static void lock_region(struct job *job, uint32_t region)
{
	struct otp_device *device = &job->device;
	struct range range = otp_region(&device->otp, region);
	int ret;

	hold_signals();
	ret = mtd_lock_otp(device->mtd, range);
	if (ret == -EBUSY) {
		unlock_array(job);
		ret = mtd_lock_otp(device->mtd, range);
	}

	if (mtd_select_otp(device->mtd, &device->otp)) {
		leaves_data("the region may be locked; see 'spi-nor-extra status'");
		fail(OTP_UNREADABLE, device->chip->name);
	}

	/* After an error, a lock that shows may be a volatile one, which would not last. */
	if (ret && device->otp.locked & BIT(region))
		leaves_data("the region shows as locked; look again after a power cycle");
	if (ret || !(device->otp.locked & BIT(region)))
		fail_to_lock(job, region, ret ?: -EIO);

	/* Putting the protection back can still fail. */
	leaves_data("the region is locked for good");
}

enum status run_otp_lock(const struct request *request)
{
	struct job job;
	uint32_t region = begin_with_region(&job, request);

	if (job.device.otp.locked & BIT(region)) {
		say("OTP region %u is already locked.", region);
		return SUCCEEDED;
	}
	if (job.dry_run && is_frozen(job.now.guard))
		fail_to_lock(&job, region, -EPERM);

	show_otp_region(&job.device, region);
	say("This %s that region FOR GOOD: nothing can ever write, erase or unlock it again.",
	    job.dry_run ? "would lock" : "locks");
	if (job.dry_run)
		return end_dry_run();

	if (!has_option(request, OPTION_FOR_GOOD))
		confirm("for good");
	lock_region(&job, region);
	say("OTP region %u is locked for good.", region);
	return SUCCEEDED;
}
