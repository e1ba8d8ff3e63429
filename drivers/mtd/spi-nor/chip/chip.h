/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Commands, and the modes that a chip can be in. This folder calls only parts/.
 * The caller holds chip->bus, or is the probe.
 */
#ifndef SNX_CHIP_H
#define SNX_CHIP_H

#include "state.h"

#define SNX_OP_VOLATILE_WREN	0x50
#define SNX_OP_WAKE		0xab
#define SNX_OP_POWER_DOWN	0xb9

#define SNX_NO_ADDRESS		U32_MAX

/* How long after power-up a chip may ignore writes. */
#define SNX_WRITABLE_AFTER_US	10000

/* What fails this often in a row is not put down to a passing fault. */
#define SNX_TRIES		3

/* Takes one reading, into a buffer that is fit for DMA. */
typedef int (*snx_reader)(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len);

/* bus.c */
int snx_exec(struct snx_chip *chip, struct spi_mem_op *op);
int snx_command(struct snx_chip *chip, u8 opcode);
int snx_command_at(struct snx_chip *chip, u8 opcode, u32 address);
int snx_read_register(struct snx_chip *chip, u8 opcode, u8 *value);
int snx_read_at(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len);
int snx_read_id(struct snx_chip *chip, u32 *id);
int snx_ask_for_id(struct snx_chip *chip, bool *answers);
int snx_check_present(struct snx_chip *chip);
int snx_report_gone(struct snx_chip *chip);
int snx_report_dropped(struct snx_chip *chip, u8 opcode);
void snx_pause(u32 us);

/* confirm.c */
int snx_report_noise(struct snx_chip *chip);
int snx_read_twice_with(struct snx_chip *chip, snx_reader read, u8 opcode, u32 address, u8 *buf,
			size_t len);
int snx_read_twice(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len);
int snx_read_register_twice(struct snx_chip *chip, u8 opcode, u8 *value);

/* latch.c */
int snx_set_latch(struct snx_chip *chip, bool on);
int snx_check_takes_writes(struct snx_chip *chip);

/* controller.c */
bool snx_is_unsupported(int err);
bool snx_is_wired_for_quad(const struct snx_chip *chip);
bool snx_can_send(struct spi_mem *spimem, struct spi_mem_op op);
bool snx_can_read_at_once(struct spi_mem *spimem, u8 opcode, size_t len);
bool snx_controller_suits(struct spi_mem *spimem, const struct snx_part *part);
bool snx_controller_suits_otp(struct spi_mem *spimem, const struct snx_part *part);

/* supply.c */
void snx_power_applied(struct snx_chip *chip);
int snx_start_job(struct snx_chip *chip, enum snx_job job);
int snx_power_down(struct snx_chip *chip);
int snx_wake(struct snx_chip *chip);

/* otp-mode.c */
int snx_leave_otp_mode(struct snx_chip *chip);
int snx_read_otp_register(struct snx_chip *chip, u8 *value);
int snx_confirm_otp_register(struct snx_chip *chip, u8 *value);
int snx_start_otp_job(struct snx_chip *chip, enum snx_job job);
int snx_enter_otp_mode_unlatched(struct snx_chip *chip);
int snx_read_otp_cells(struct snx_chip *chip, u32 address, u8 *buf, size_t len);

/* recover.c */
int snx_find_chip(struct snx_chip *chip, u32 timeout_us, u32 *id);
int snx_quiesce(struct snx_chip *chip);
int snx_recover(struct snx_chip *chip);
int snx_await_answer(struct snx_chip *chip);
int snx_finish_job(struct snx_chip *chip);
int snx_software_reset(struct snx_chip *chip);

/* identify.c */
int snx_identify(struct snx_chip *chip);
int snx_confirm_part(struct snx_chip *chip);

#endif
