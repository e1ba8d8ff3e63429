/* SPDX-License-Identifier: GPL-2.0 */
/* Everything that the driver remembers of a chip. Each struct names the layer that writes it. */
#ifndef SNX_STATE_H
#define SNX_STATE_H

#include <linux/kref.h>
#include <linux/ktime.h>
#include <linux/rwsem.h>
#include <linux/workqueue.h>

#include "../parts/part.h"
#include "job.h"
#include "learnt.h"
#include "log.h"
#include "range.h"

#define SNX_IO_SIZE		64
#define SNX_READING_SIZE	512

enum snx_verify { SNX_VERIFY_MINIMAL, SNX_VERIFY_STANDARD, SNX_VERIFY_FULL };

/**
 * struct snx_settings - what the board or its user has chosen; written by board/
 * @verify: how much of a read, program or erase is checked
 * @erase_size: of the MTD, or 0 for the kernel's choice
 * @volatile_locks: lock and unlock last until power-off
 * @erase_suspend: suspend erases for readers
 * @quad_program: program on four lines where they are wired
 * @no_wp: WP# is open or tied low
 * @quad_wp: WP# works although four lines are wired
 *
 * sysfs changes some of these without a lock, so a request reads each one once.
 */
struct snx_settings {
	enum snx_verify verify;
	u32 erase_size;
	bool volatile_locks;
	bool erase_suspend;
	bool quad_program;
	bool no_wp;
	bool quad_wp;
};

/**
 * struct snx_words - the two values of the status word
 * @live: in force now; this is what the registers show
 * @stored: in force after a power cycle or a reset
 */
struct snx_words {
	u32 live;
	u32 stored;
};

/**
 * struct snx_bits - some bits of the status word
 * @mask: which
 * @values: their values
 */
struct snx_bits {
	u32 mask;
	u32 values;
};

enum snx_proof { SNX_UNTESTED, SNX_DOUBTFUL, SNX_LIKELY, SNX_PROVEN };

/**
 * struct snx_status - the status registers; written by status/
 * @now: as last read; the stored word is taken to equal the live one unless
 *       @stored_known
 * @stored_known: a reset has shown the stored word
 * @sr3_reloads: a reset has been seen to reach SR3, so that holds for SR3 too
 * @otp_mode: what the last test of 3Ah has shown
 * @hidden: registers that gave no true reading last time; @now has their old values
 * @unreachable: registers that the probe has found to be hidden behind a true-looking reading
 * @ignored: the opcode of a write that this change has sent in vain every time, or 0
 * @kept: the user's volatile settings, which the driver keeps in force
 * @borrowed: bits that the driver changed for its own use, as they were before
 * @saved: what to go back to if @restore_live or @restore_stored
 * @restore_live: volatile values may be lost, or half changed
 * @restore_stored: the bits of the stored word that may be half changed
 */
struct snx_status {
	struct snx_words now;
	bool stored_known;
	bool sr3_reloads;
	enum snx_proof otp_mode;
	u32 hidden;
	u32 unreachable;
	u8 ignored;
	struct snx_bits kept;
	struct snx_bits borrowed;
	struct snx_words saved;
	bool restore_live;
	u32 restore_stored;
};

/**
 * struct snx_undo - a change of the protection, to be taken back; written by mtd/
 * @request: the range whose request takes it back
 * @before: the status words before it
 * @after: those that it left
 * @persistent: it was made with the stored word known, and could change it
 */
struct snx_undo {
	struct snx_range request;
	struct snx_words before;
	struct snx_words after;
	bool persistent;
};

/**
 * struct snx_core_ops - the core's MTD operations that ours wrap; written by mtd/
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
 * @nor: the core's state
 * @dev: the SPI device
 * @part: what the chip is
 * @manufacturer: of @part, as the core wants it
 * @core: wrapped operations
 * @name: of the MTD
 * @unique_id: read once
 * @settings: for this chip
 * @parameters: for every chip, from the module's parameters
 * @users: the binding and every open MTD, which can outlast it
 * @reaper: frees the chip if its MTD could not be unregistered at once
 * @registered: its MTD is registered
 * @controller_owner: pinned while the MTD is open
 * @alive: held for reading through every request; the outermost lock
 * @gone: the driver is unbound; guarded by @alive
 * @request: held through every request but a read
 * @bus: held to talk to the chip; guards the members below
 * @io: %SNX_IO_SIZE bytes fit for DMA
 * @reading: %SNX_READING_SIZE more, for snx_read_twice_with() alone
 * @status: the status registers
 * @last_unlock: for a lock of the same range; that is empty if there is none
 * @last_range: the last change through protected_range, for a restore
 * @job: for waiting
 * @erasing: for readers
 * @pace: of partial and of whole pages
 * @writable_at: after power-up, the chip may ignore writes until then
 * @unsettled: the chip's mode is unknown; find it out before the next command
 * @stuck: a job has outlasted its time, and may still be under way
 * @asleep: it may be in deep power-down
 * @suspended: the system is asleep, or on its way; the supply may be cut at any time
 * @shut_down_by: the task that is shutting the system down, or NULL
 * @learnt: about the board
 * @array_used: when the last read or write of the array ended
 */
struct snx_chip {
	struct spi_nor nor;
	struct device *dev;
	const struct snx_part *part;
	struct spi_nor_manufacturer manufacturer;
	struct snx_core_ops core;
	const char *name;
	u8 unique_id[SNX_UNIQUE_ID_MAX];
	struct snx_settings settings;
	const struct snx_settings *parameters;

	struct kref users;
	struct work_struct reaper;
	bool registered;
	struct module *controller_owner;

	struct rw_semaphore alive;
	bool gone;
	struct mutex request;	/* taken after alive */
	struct mutex bus;	/* taken after request, and before nor.lock */

	u8 *io;
	u8 *reading;
	struct snx_status status;
	struct snx_undo last_unlock;
	struct snx_undo last_range;
	struct snx_job_state job;
	struct snx_erasing erasing;
	struct snx_pace pace[2];
	ktime_t writable_at;
	bool unsettled;
	bool stuck;
	bool asleep;
	bool suspended;
	struct task_struct *shut_down_by;
	struct snx_learnt learnt;
	ktime_t array_used;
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

#endif
