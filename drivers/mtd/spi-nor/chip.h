/* SPDX-License-Identifier: GPL-2.0 */
/* A chip's state, and the mechanisms that work on it. */
#ifndef SNX_CHIP_H
#define SNX_CHIP_H

#include <linux/kref.h>
#include <linux/ktime.h>
#include <linux/pm.h>
#include <linux/rwsem.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "part.h"

#define SNX_IO_SIZE	16
#define SNX_NO_ADDRESS	U32_MAX

/**
 * struct snx_range - bytes of the array
 * @start: first byte; 0 if the range is empty
 * @len: how many
 */
struct snx_range {
	u32 start;
	u32 len;
};

/**
 * struct snx_status - what is known of the status word
 * @live: in force, as last read
 * @stored: what a power cycle would bring, if @stored_known
 * @stored_known: a register read shows volatile values, so this takes a reset
 * @config_mask: the volatile settings that the driver keeps in force
 * @config: their values
 * @restore: the chip may have lost volatile values, or hold half a change
 * @before: what to restore
 * @after: what to restore instead if the change has reached the protection bits
 */
struct snx_status {
	u32 live;
	u32 stored;
	bool stored_known;
	u32 config_mask;
	u32 config;
	bool restore;
	u32 before;
	u32 after;
};

/**
 * struct snx_undo - the last unlock, for a lock of the same range to take back
 * @request: what was unlocked; empty if there is nothing to take back
 * @live: the status word in force before
 * @stored: the stored one before
 * @was_stored: the unlock was a persistent one
 * @left: the status word that it left in force
 */
struct snx_undo {
	struct snx_range request;
	u32 live;
	u32 stored;
	bool was_stored;
	u32 left;
};

/**
 * struct snx_erasing - the erase command under way
 * @range: its bytes; empty between commands
 * @suspendable: readers of other blocks may suspend it
 * @paused: for how long they have done so
 * @resumed: when the chip was last told to resume
 * @blocked: readers that wait for it to end
 * @turn: where they wait for the eraser, and the eraser for them
 */
struct snx_erasing {
	struct snx_range range;
	bool suspendable;
	ktime_t paused;
	ktime_t resumed;
	unsigned int blocked;
	wait_queue_head_t turn;
};

/**
 * struct snx_pace - how long this chip's page programs take
 * @first_poll_ns: when to look first
 * @early_streak: programs in a row that were over by then
 */
struct snx_pace {
	u32 first_poll_ns;
	u8 early_streak;
};

/**
 * struct snx_core_ops - the core's MTD operations that ours wrap
 * @lock: &mtd_info._lock
 * @unlock: &mtd_info._unlock
 * @is_locked: &mtd_info._is_locked
 * @otp_info: &mtd_info._get_user_prot_info
 * @otp_read: &mtd_info._read_user_prot_reg
 * @otp_write: &mtd_info._write_user_prot_reg
 * @otp_lock: &mtd_info._lock_user_prot_reg
 * @otp_erase: &mtd_info._erase_user_prot_reg
 */
struct snx_core_ops {
	int (*lock)(struct mtd_info *mtd, loff_t ofs, u64 len);
	int (*unlock)(struct mtd_info *mtd, loff_t ofs, u64 len);
	int (*is_locked)(struct mtd_info *mtd, loff_t ofs, u64 len);
	int (*otp_info)(struct mtd_info *mtd, size_t len, size_t *retlen, struct otp_info *buf);
	int (*otp_read)(struct mtd_info *mtd, loff_t from, size_t len, size_t *retlen, u8 *buf);
	int (*otp_write)(struct mtd_info *mtd, loff_t to, size_t len, size_t *retlen,
			 const u8 *buf);
	int (*otp_lock)(struct mtd_info *mtd, loff_t from, size_t len);
	int (*otp_erase)(struct mtd_info *mtd, loff_t from, size_t len);
};

/**
 * struct snx_chip - one chip
 * @nor: the core's state; its lock guards the bus and the members from @io on
 * @dev: the SPI device
 * @vendor: of @part
 * @part: what the chip is
 * @core: wrapped operations
 * @unique_id: read once
 * @users: the binding and every open MTD, which can outlast it
 * @reaper: frees the chip if its MTD could not be unregistered at once
 * @registered: its MTD is registered
 * @controller_owner: pinned while the MTD is open
 * @alive: held for reading through every request; the outermost lock
 * @gone: the driver is unbound; guarded by @alive
 * @request: held through every request but a read; taken before @nor.lock
 * @io: %SNX_IO_SIZE bytes fit for DMA
 * @status: the status registers
 * @undo: for locking
 * @erasing: for readers
 * @pace: of partial and of whole pages
 * @last_job: bounds the wait for a chip that was left busy
 * @seen_busy: the chip was seen at work on that job
 * @writable_at: after power-up, the chip ignores writes until then
 * @unsettled: the chip's mode is unknown; find it out before the next command
 * @asleep: it may be in deep power-down
 * @volatile_locks: lock and unlock last until power-off
 * @erase_suspend: suspend erases for readers
 */
struct snx_chip {
	struct spi_nor nor;
	struct device *dev;
	const struct snx_vendor *vendor;
	const struct snx_part *part;
	struct snx_core_ops core;
	u8 unique_id[SNX_UNIQUE_ID_MAX];

	struct kref users;
	struct work_struct reaper;
	bool registered;
	struct module *controller_owner;
	struct rw_semaphore alive;
	bool gone;
	struct mutex request;	/* see above */

	u8 *io;
	struct snx_status status;
	struct snx_undo undo;
	struct snx_erasing erasing;
	struct snx_pace pace[2];
	enum snx_job last_job;
	bool seen_busy;
	ktime_t writable_at;
	bool unsettled;
	bool asleep;
	bool volatile_locks;
	bool erase_suspend;
};

static inline struct snx_chip *nor_to_snx(struct spi_nor *nor)
{
	return container_of(nor, struct snx_chip, nor);
}

static inline struct snx_chip *mtd_to_snx(struct mtd_info *mtd)
{
	return nor_to_snx(mtd_to_spi_nor(mtd));
}

static inline struct snx_chip *dev_to_snx(struct device *dev)
{
	return nor_to_snx(spi_mem_get_drvdata(dev_get_drvdata(dev)));
}

/* FIELD_GET() and FIELD_PREP() want a constant mask. */
static inline u32 snx_field_get(u32 mask, u32 word)
{
	return (word & mask) >> __ffs(mask);
}

static inline u32 snx_replace_bits(u32 word, u32 mask, u32 bits)
{
	return (word & ~mask) | (bits & mask);
}

static inline u32 snx_range_end(struct snx_range range)
{
	return range.start + range.len;
}

static inline bool snx_range_equal(struct snx_range a, struct snx_range b)
{
	return a.start == b.start && a.len == b.len;
}

static inline bool snx_range_contains(struct snx_range outer, struct snx_range inner)
{
	return !inner.len ||
	       (outer.start <= inner.start && snx_range_end(inner) <= snx_range_end(outer));
}

static inline u32 snx_range_overlap(struct snx_range a, struct snx_range b)
{
	u32 start = max(a.start, b.start), end = min(snx_range_end(a), snx_range_end(b));

	return start < end ? end - start : 0;
}

#define snx_err(chip, ...)	dev_err_ratelimited((chip)->dev, __VA_ARGS__)
#define snx_warn(chip, ...)	dev_warn_ratelimited((chip)->dev, __VA_ARGS__)

/* bus.c */
int snx_exec(struct snx_chip *chip, struct spi_mem_op *op);
int snx_command(struct snx_chip *chip, u8 opcode);
int snx_command_at(struct snx_chip *chip, u8 opcode, u32 address);
int snx_read_register(struct snx_chip *chip, u8 opcode);
int snx_read_at(struct snx_chip *chip, u8 opcode, u32 address, u8 *buf, size_t len);
int snx_read_id(struct snx_chip *chip);
int snx_check_present(struct snx_chip *chip);
int snx_report_gone(struct snx_chip *chip);
void snx_await_power_up(struct snx_chip *chip);
int snx_write_enable(struct snx_chip *chip);

/* otp-mode.c */
int snx_enter_otp_mode(struct snx_chip *chip);
int snx_start_otp_job(struct snx_chip *chip, enum snx_job job);
int snx_leave_otp_mode(struct snx_chip *chip);

/* wait.c */
void snx_pause(u32 us);
u32 snx_timeout_us(const struct snx_part *part, enum snx_job job);
int snx_is_busy(struct snx_chip *chip);
int snx_start_job(struct snx_chip *chip, enum snx_job job);
int snx_wait(struct snx_chip *chip, struct snx_pace *pace);

/* recover.c */
int snx_wake(struct snx_chip *chip);
int snx_find_chip(struct snx_chip *chip, u32 timeout_us);
int snx_quiesce(struct snx_chip *chip);

/* identify.c */
int snx_identify(struct snx_chip *chip);

/* request.c */
int snx_get(struct snx_chip *chip);
void snx_put(struct snx_chip *chip);
int snx_claim(struct snx_chip *chip);
int snx_release(struct snx_chip *chip, int ret);
int snx_prepare(struct snx_chip *chip);
int snx_finish(struct snx_chip *chip, int ret);
int snx_begin(struct snx_chip *chip);
int snx_end(struct snx_chip *chip, int ret);

/* status-io.c */
int snx_read_status_register(struct snx_chip *chip, enum snx_register_index index);
int snx_status_read(struct snx_chip *chip);
int snx_status_write_volatile(struct snx_chip *chip, u32 word);
int snx_status_store(struct snx_chip *chip, enum snx_register_index first, unsigned int count,
		     u32 word);

/* status.c */
int snx_status_refresh(struct snx_chip *chip);
int snx_status_glance(struct snx_chip *chip);
int snx_status_learn(struct snx_chip *chip);
int snx_status_set(struct snx_chip *chip, u32 live);
int snx_status_set_stored(struct snx_chip *chip, u32 stored, u32 live);
int snx_status_burn(struct snx_chip *chip, u32 bit);
int snx_status_lock_down(struct snx_chip *chip);
void snx_status_expect_loss(struct snx_chip *chip);
int snx_status_restore(struct snx_chip *chip);

/* protection-mode.c */
enum snx_protection_mode { SNX_SOFTWARE, SNX_HARDWARE, SNX_LOCK_DOWN, SNX_PERMANENT };
enum snx_protection_mode snx_protection_mode(const struct snx_layout *layout, u32 word);
int snx_explain_refusal(struct snx_chip *chip, int ret);

/* bus-mode.c */
void snx_offer_modes(struct snx_chip *chip);
int snx_configure(struct snx_chip *chip);

/* protection-map.c */
u32 snx_map_bits(const struct snx_layout *layout);
struct snx_range snx_decode(const struct snx_part *part, u32 word);
u32 snx_free_bits(const struct snx_chip *chip, bool volatile_lock);
bool snx_encode(const struct snx_chip *chip, u32 free_bits, struct snx_range range, u32 *word);
struct snx_range snx_largest_within(const struct snx_chip *chip, u32 free_bits,
				    struct snx_range outer, struct snx_range avoid);
struct snx_range snx_smallest_around(const struct snx_chip *chip, u32 free_bits,
				     struct snx_range inner);
bool snx_next_range(const struct snx_chip *chip, u32 free_bits, struct snx_range *range);

/* lock.c */
extern const struct spi_nor_locking_ops snx_locking_ops;
int snx_learn_one_time_bits(struct snx_chip *chip, u32 mask);
int snx_check_writable(struct snx_chip *chip, struct snx_range range);

/* user-otp.c, unique-id.c */
extern const struct spi_nor_otp_ops snx_otp_ops;
int snx_unique_id_init(struct snx_chip *chip);

/* read.c, program.c, erase.c, erase-plan.c, erase-suspend.c */
int snx_read_checked(struct snx_chip *chip, u32 from, size_t len, u8 *buf);
int snx_mtd_read(struct mtd_info *mtd, loff_t from, size_t len, size_t *retlen, u8 *buf);
int snx_check_programmed(struct snx_chip *chip, u32 address, const u8 *data, size_t len);
int snx_mtd_write(struct mtd_info *mtd, loff_t to, size_t len, size_t *retlen, const u8 *buf);
int snx_check_blank(struct snx_chip *chip, u32 address, size_t len);
int snx_mtd_erase(struct mtd_info *mtd, struct erase_info *instr);
u32 snx_erase_size(const struct snx_part *part, enum snx_job job);
u8 snx_erase_opcode(enum snx_job job);
enum snx_job snx_plan_erase(const struct snx_part *part, struct snx_range left, bool chip_erase);
int snx_suspend_erase(struct snx_chip *chip);
int snx_resume_job(struct snx_chip *chip);

/* mtd-ops.c, lifetime.c */
void snx_set_mtd_ops(struct snx_chip *chip);
int snx_lifetime_init(void);
void snx_lifetime_exit(void);
struct snx_chip *snx_chip_new(struct spi_mem *spimem);
int snx_mtd_get_device(struct mtd_info *mtd);
void snx_mtd_put_device(struct mtd_info *mtd);

/* power.c */
extern const struct dev_pm_ops snx_pm_ops;
void snx_power_applied(struct snx_chip *chip);
void snx_runtime_pm_enable(struct snx_chip *chip);
void snx_runtime_pm_disable(struct snx_chip *chip);
void snx_leave_awake(struct snx_chip *chip);

/* settings.c, attributes.c, registers-debugfs.c */
extern const char * const snx_pin_functions[2];
extern const struct attribute_group snx_attribute_group;
bool snx_has_no_wp(const struct snx_chip *chip);
int snx_encode_drive(struct snx_chip *chip, u32 percent, u32 *bits);
void snx_read_board_settings(struct snx_chip *chip);
int snx_change_setting(struct snx_chip *chip, u32 mask, u32 bits);
int snx_make_permanent(struct snx_chip *chip, u32 bit);
void snx_debugfs_add(struct snx_chip *chip);

#endif
