/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Commands, and the modes that a chip can be in. This folder calls only parts/.
 * The caller holds chip->bus.
 *
 * A function named snx_check_*() only reports. Where it returns -EAGAIN, the chip is
 * not as the driver left it, and the caller's loop recovers and tries again.
 */
#ifndef SNX_CHIP_H
#define SNX_CHIP_H

#include <linux/ratelimit.h>

#include "state.h"

#define SNX_OP_VOLATILE_WREN	0x50
#define SNX_OP_WAKE		0xab
#define SNX_OP_POWER_DOWN	0xb9

#define SNX_NO_ADDRESS		U32_MAX

/* What fails this often in a row is not put down to a passing fault. */
#define SNX_TRIES		3

/* Takes one reading, into a buffer that is fit for DMA. */
typedef int (*snx_reader)(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len);

/* log.c: as dev_err_ratelimited() and dev_warn_ratelimited(), in half the code for each use. */
#define snx_log_limited(chip, ...)						\
do {										\
	static DEFINE_RATELIMIT_STATE(limit, DEFAULT_RATELIMIT_INTERVAL,	\
				      DEFAULT_RATELIMIT_BURST);			\
	snx_log(chip, &limit, __VA_ARGS__);					\
} while (0)

#define snx_err(chip, ...) \
	snx_log_limited(chip, KERN_ERR __VA_ARGS__)
#define snx_warn(chip, ...) \
	snx_log_limited(chip, KERN_WARNING __VA_ARGS__)

__printf(3, 4)
void snx_log(const struct snx_chip *chip, struct ratelimit_state *limit, const char *format, ...);
int snx_report_gone(struct snx_chip *chip);
int snx_report_dropped(struct snx_chip *chip, u8 opcode);
int snx_report_otp_blocked(struct snx_chip *chip);
void snx_do_without(struct snx_chip *chip, u8 opcode);

static inline bool snx_is_dropped(const struct snx_chip *chip, u8 opcode)
{
	return test_bit(opcode, chip->learnt.dropped);
}

/* bus.c */
int snx_bus_error(struct snx_chip *chip, int err);
int snx_exec(struct snx_chip *chip, struct spi_mem_op *op);
int snx_command(struct snx_chip *chip, u8 opcode);
int snx_command_at(struct snx_chip *chip, u8 opcode, u32 address);
int snx_read_reply(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len);
int snx_read_register(struct snx_chip *chip, u8 opcode, u8 *value);
int snx_read_at(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len);
int snx_read_id(struct snx_chip *chip, u32 *id);
int snx_check_present(struct snx_chip *chip);
int snx_read_twice_with(struct snx_chip *chip, snx_reader read, u8 opcode, u32 address, u8 *buf,
			size_t len);
int snx_read_twice(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len);

/* A line that nothing drives reads all ones or all zeroes, as blank or cleared cells do. */
static inline bool snx_is_flat(const u8 *bytes, size_t len)
{
	return !memchr_inv(bytes, 0xff, len) || !memchr_inv(bytes, 0, len);
}

/* controller.c */
bool snx_is_wired_for_quad(const struct snx_chip *chip);
bool snx_can_send(struct spi_mem *spimem, struct spi_mem_op op);
bool snx_can_read_at_once(struct spi_mem *spimem, u8 opcode, size_t len);
bool snx_controller_suits(struct spi_mem *spimem, const struct snx_part *part);
bool snx_controller_suits_otp(struct spi_mem *spimem, const struct snx_part *part);

/* modes.c */
void snx_pause(u32 us);
void snx_power_applied(struct snx_chip *chip);
void snx_await_power_up(struct snx_chip *chip);
int snx_power_down(struct snx_chip *chip);
int snx_wake(struct snx_chip *chip);
int snx_check_wel(struct snx_chip *chip, bool set);
int snx_write_disable(struct snx_chip *chip);
int snx_read_in_otp_mode(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len);
int snx_read_otp(struct snx_chip *chip, u32 address, u8 *buf, size_t len);

/* job.c */
u32 snx_timeout_us(const struct snx_part *part, enum snx_job job);
int snx_start_job(struct snx_chip *chip, enum snx_job job);
int snx_start_otp_job(struct snx_chip *chip, enum snx_job job);
ktime_t snx_job_run_time(const struct snx_chip *chip);
bool snx_job_is_overdue(const struct snx_chip *chip);
int snx_poll_job(struct snx_chip *chip, bool *busy);
int snx_check_fail_flag(struct snx_chip *chip);

/* erase-suspend.c */
ktime_t snx_pause_allowed(const struct snx_chip *chip);
int snx_suspend_erase(struct snx_chip *chip, bool *suspended);
int snx_resume_job(struct snx_chip *chip, bool *resumed);

/* wait.c */
int snx_wait(struct snx_chip *chip, struct snx_pace *pace);

/* recover.c */
int snx_find_chip(struct snx_chip *chip, u32 timeout_us, u32 *id);
int snx_quiesce(struct snx_chip *chip);
int snx_recover(struct snx_chip *chip);
int snx_prepare_to_write(struct snx_chip *chip);
int snx_finish_job(struct snx_chip *chip);
int snx_software_reset(struct snx_chip *chip);

/* identify.c */
int snx_identify(struct snx_chip *chip);
int snx_confirm_part(struct snx_chip *chip);

#endif
