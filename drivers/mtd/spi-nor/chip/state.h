/* SPDX-License-Identifier: GPL-2.0 */
/* Everything that the driver remembers of a chip. Each struct names the layer that writes it. */
#ifndef SNX_STATE_H
#define SNX_STATE_H

#include <linux/kref.h>
#include <linux/ktime.h>
#include <linux/rwsem.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../parts/part.h"
#include "range.h"

#define SNX_IO_SIZE		64
#define SNX_READING_SIZE	512

/**
 * enum snx_state - what the driver knows of the chip between commands
 * @SNX_READY: it is awake, out of every mode, and has the volatile bits that it should
 * @SNX_ASLEEP: as that, but in deep power-down
 * @SNX_UNKNOWN: a command has failed, or the chip may have lost its supply
 * @SNX_STUCK: as that, and a job has outlasted its time-out
 *
 * Only snx_status_refresh() leads from the last two back to the first.
 */
enum snx_state { SNX_READY, SNX_ASLEEP, SNX_UNKNOWN, SNX_STUCK };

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
 * @stored: in force after a power cycle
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

/**
 * struct snx_change - a status transaction
 * @target: the words wanted
 * @store: the bits of @target.stored that the chip must be known to hold afterwards
 * @burn: the one-time bit that the user asked for by name, or 0
 */
struct snx_change {
	struct snx_words target;
	u32 store;
	u32 burn;
};

/**
 * struct snx_status - the status registers; written by status/
 * @raw: the last reading, with its reserved bits and flags
 * @now: the words; outside @learnt, the stored one only repeats the live one
 * @learnt: the stored bits that a reset has been used to find out
 * @known: those of them that the chip was seen to hold
 * @found: the bits that there is reason to think are stored as 1
 * @hidden: the registers that a bus monitor seems to hide
 * @kept: the user's volatile settings, which the driver keeps in force
 * @borrowed: bits that the driver changed for its own use, as they were before
 * @last_opcode: the command that a bus monitor would have dropped in the last write
 * @rollback: the words from before a change or a system sleep
 * @must_roll_back: they are still to be put back
 */
struct snx_status {
	u32 raw;
	struct snx_words now;
	u32 learnt;
	u32 known;
	u32 found;
	u32 hidden;
	struct snx_bits kept;
	struct snx_bits borrowed;
	u8 last_opcode;
	struct snx_change rollback;
	bool must_roll_back;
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
 * struct snx_declared - what the board wants to stay as it is; written by board/ at the probe
 * @expected: there may be a declaration, which is known before the partitions are
 * @ranges: sorted, and apart from each other
 * @count: entries in @ranges
 * @tries: how often the chip is still to be asked to lock them; written by status/
 */
struct snx_declared {
	bool expected;
	struct snx_range *ranges;
	unsigned int count;
	unsigned int tries;
};

/**
 * struct snx_lift - protection that is lifted for one process; written by mtd/
 * @owner: that process, or NULL if there is no lift
 * @open: what it may write
 * @before: the status word whose lock is to be put back
 */
struct snx_lift {
	struct pid *owner;
	struct snx_range open;
	u32 before;
};

/**
 * struct snx_job_state - the last program, erase or stored status write; written by chip/
 * @kind: which it was; this bounds the wait for a chip that was left busy
 * @seen_busy: the chip was seen at work on it
 * @failed: the chip has set its fail flag
 * @suspend_sent: a reader has ordered a suspend, which may be in force
 * @busy_us: how long after its start a poll last found it busy
 * @expected_us: how long it is likely to take, or 0; its sender may set this
 * @started: when the wait for it began
 * @paused: for how long readers have suspended it
 * @resumed: when the chip was last told to resume
 */
struct snx_job_state {
	enum snx_job kind;
	bool seen_busy;
	bool failed;
	bool suspend_sent;
	u32 busy_us;
	u32 expected_us;
	ktime_t started;
	ktime_t paused;
	ktime_t resumed;
};

/**
 * struct snx_erasing - how an eraser and readers share the chip; written by mtd/
 * @range: of the erase command under way; empty between commands
 * @suspendable: readers of other blocks may suspend it
 * @blocked: readers that wait for it to end
 * @turn: where they wait for the eraser, and the eraser for them
 * @last: the range of the last erase command
 * @last_us: how long that command was seen to take
 */
struct snx_erasing {
	struct snx_range range;
	bool suspendable;
	unsigned int blocked;
	wait_queue_head_t turn;
	struct snx_range last;
	u32 last_us;
};

/**
 * struct snx_pace - how long this chip's page programs take; written by chip/
 * @first_poll_ns: when to poll first
 * @hits: programs in a row that were over by then
 */
struct snx_pace {
	u32 first_poll_ns;
	u8 hits;
};

/* The outcome of a test that the driver makes when it gets the chance. */
enum snx_proof { SNX_UNTESTED, SNX_PROVEN, SNX_DISPROVEN };

/**
 * struct snx_learnt - what the board has turned out to be like; written by every layer
 * @dropped: the opcodes that do not reach the chip
 * @window: the newest direct mapping for reads, or NULL
 * @stock_read: the opcode with which the stock driver would read this board on one line
 * @reference_read: the opcode, 03h or 0Bh, that faster reads are compared with
 * @reference: that opcode reaches the chip
 * @read_mode: the read mode gives the same data; if disproven, no mode does
 * @program_mode: the program mode writes the right data
 * @progress: &snx_part.progress follows a job
 * @busy_flag: jobs keep the chip busy; if disproven, it is emulated
 * @blank_id: the unique ID is all ones or all zeroes
 * @progress_misses: polls in which &snx_part.progress has not shown a job
 * @suspend_misses: suspends in a row that the chip did not follow
 * @takes_wren: WEL has been seen set
 * @slow: a job has outlasted the datasheet's maximum
 */
struct snx_learnt {
	DECLARE_BITMAP(dropped, 256);
	struct spi_mem_dirmap_desc *window;
	u8 stock_read;
	u8 reference_read;
	enum snx_proof reference;
	enum snx_proof read_mode;
	enum snx_proof program_mode;
	enum snx_proof progress;
	enum snx_proof busy_flag;
	enum snx_proof blank_id;
	u8 progress_misses;
	u8 suspend_misses;
	bool takes_wren;
	bool slow;
};

/**
 * struct snx_core_otp - the core's MTD operations on user OTP, which ours wrap; written by mtd/
 * @info: &mtd_info._get_user_prot_info
 * @read: &mtd_info._read_user_prot_reg
 * @write: &mtd_info._write_user_prot_reg
 * @lock: &mtd_info._lock_user_prot_reg
 * @erase: &mtd_info._erase_user_prot_reg
 */
struct snx_core_otp {
	int (*info)(struct mtd_info *mtd, size_t len, size_t *retlen, struct otp_info *buf);
	int (*read)(struct mtd_info *mtd, loff_t from, size_t len, size_t *retlen, u8 *buf);
	int (*write)(struct mtd_info *mtd, loff_t to, size_t len, size_t *retlen, const u8 *buf);
	int (*lock)(struct mtd_info *mtd, loff_t from, size_t len);
	int (*erase)(struct mtd_info *mtd, loff_t from, size_t len);
};

/**
 * struct snx_chip - one chip
 * @nor: the core's state
 * @dev: the SPI device
 * @part: what the chip is
 * @manufacturer: of @part, as the core wants it
 * @core_otp: wrapped operations
 * @name: of the MTD
 * @unique_id: read once
 * @settings: for this chip
 * @parameters: for every chip, from the module's parameters
 * @users: the binding, every open MTD and every nvmem device; the last two can outlast it
 * @reaper: frees the chip if its MTD could not be unregistered at once
 * @registered: its MTD is registered
 * @controller_owner: pinned while the MTD is open
 * @alive: held for reading through every request; the outermost lock
 * @gone: the driver is unbound; guarded by @alive
 * @request: held through every request but a read
 * @bus: held to talk to the chip; guards the members below
 * @io: %SNX_IO_SIZE bytes fit for DMA
 * @reading: %SNX_READING_SIZE more, for snx_read_twice_with() alone
 * @gate_op: the one status write that the bus layer lets through, or NULL
 * @state: what is known of the chip
 * @status: the status registers
 * @last_unlock: for a lock of the same range; that is empty if there is none
 * @last_range: the last change through protected_range, for a restore
 * @declared: by the board
 * @lift: of that, or of the chip's lock
 * @job: for waiting
 * @erasing: for readers
 * @pace: of partial and of whole pages
 * @writable_at: after power-up, the chip may ignore writes until then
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
	struct snx_core_otp core_otp;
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
	const struct spi_mem_op *gate_op;
	enum snx_state state;
	struct snx_status status;
	struct snx_undo last_unlock;
	struct snx_undo last_range;
	struct snx_declared declared;
	struct snx_lift lift;
	struct snx_job_state job;
	struct snx_erasing erasing;
	struct snx_pace pace[2];
	ktime_t writable_at;
	bool suspended;
	struct task_struct *shut_down_by;
	struct snx_learnt learnt;
	ktime_t array_used;
};

static inline void snx_mark_unknown(struct snx_chip *chip)
{
	if (chip->state != SNX_STUCK)
		chip->state = SNX_UNKNOWN;
}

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
