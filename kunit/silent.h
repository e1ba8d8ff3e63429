/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Trials of one request under faults that the controller does not report. What
 * is right follows from the simulator's state, the datasheets and the manual,
 * and never from what the driver believes.
 */
#ifndef SNX_TEST_SILENT_H
#define SNX_TEST_SILENT_H

#include "readings.h"

/*
 * The cells that are watched, one piece after another: the start of the sector
 * that requests work on, of each that Eon's OTP mode can shadow, and the OTP.
 */
#define WORK_SECTOR	SZ_64K
#define PIECE		512
#define SHADOWED	3
#define CELLS_OTP	((1 + SHADOWED) * PIECE)
#define CELLS		(CELLS_OTP + 3 * PIECE)

/* The work sector and the OTP hold this many bytes of data, and are then blank. */
#define PRESET		200

struct trial;

/**
 * struct words - a chip's status words
 * @live: in force
 * @stored: after a power cycle
 */
struct words {
	u32 live;
	u32 stored;
};

/**
 * struct meaning - what one status word must say
 * @range: the protected bytes, in any encoding
 * @bits: the bits that are no part of the encoding
 * @free: those of them that may have either value
 * @or_nothing: it may protect nothing instead
 */
struct meaning {
	struct span range;
	u32 bits;
	u32 free;
	bool or_nothing;
};

/**
 * struct outcome - what a request must leave behind
 * @live: in force
 * @stored: after a power cycle
 */
struct outcome {
	struct meaning live;
	struct meaning stored;
};

/**
 * struct start - a board, and the state in which the driver finds its chip
 * @name: for messages; NULL ends the list
 * @traits: what a part needs for it
 * @options: of the simulator
 * @readings: those that its chip always follows
 * @barred: those that its chip cannot follow
 * @quad: four lines are wired, and used for programs too
 * @learnt: the driver has been asked what is stored
 * @words: the chip's registers, on top of those that it is delivered with
 */
struct start {
	const char *name;
	u32 traits;
	const char *options;
	u64 readings;
	u64 barred;
	bool quad;
	bool learnt;
	struct words (*words)(const struct datasheet *part);
};

/**
 * struct request - something that a user can ask of the driver
 * @name: for messages; NULL ends a list
 * @run: make it, and put any answer into the board's text or buffer
 * @expect: turn the outcome from "nothing changes" into what success means, or NULL
 * @is_true: does the answer fit these words? NULL if there is no answer
 * @prepare: further set-up, or NULL
 * @finish: what follows once the faults are over, or NULL
 * @in_sysfs: @name is a file there, and parts without it are left out
 * @text: what is written to the file
 * @traits: what else a part needs for it
 * @range: of the array
 * @bit: of the status word
 * @cells: the watched cells that it changes
 * @erases: those become blank; otherwise they get the board's data
 * @burns: the user has named @bit, which is a one-time bit
 * @overwrites: what it stores does not depend on the range that was stored
 * @fleeting: locks are volatile
 * @mute: it has no way to report an error
 * @probes: it is the probe
 * @unbinds: the driver lets go of the chip
 */
struct request {
	const char *name;
	int (*run)(struct trial *t);
	void (*expect)(const struct trial *t, struct outcome *outcome);
	bool (*is_true)(const struct trial *t, struct words words);
	void (*prepare)(struct trial *t);
	void (*finish)(struct trial *t);
	bool in_sysfs;
	const char *text;
	u32 traits;
	struct span (*range)(const struct datasheet *part);
	u32 (*bit)(const struct datasheet *part);
	struct span (*cells)(const struct datasheet *part);
	bool erases;
	bool burns;
	bool overwrites;
	bool fleeting;
	bool mute;
	bool probes;
	bool unbinds;
};

enum fault_kind { MISS_HIGH, MISS_LOW, DIP, QUICK_DIP, FLIP, FAULT_KINDS };

/**
 * struct fault - one silent fault
 * @kind: a missed command with the data line pulled either way; a dip with or
 *	  without the chip's power-up delay; or a wrong bit
 * @op: the request's bus operation that it strikes, from 1
 * @bit: of the reply
 */
struct fault {
	enum fault_kind kind;
	u32 op;
	u32 bit;
};

/* How a trial can end. The last is the worst. */
enum verdict {
	SUCCESS,
	ERROR,
	LEFT_TO_STOCK,
	NEXT_FAILS,
	LEFT_IN_OTP_MODE,
	DAMAGE,
	FALSE_SUCCESS,
	BURN,
	VERDICTS
};

#define FOLLOW_UPS	6

/**
 * struct trial - a request on a board
 * @b: the board
 * @start: its state
 * @mix: the readings that its chip follows
 * @subject: the request that the faults strike
 * @request: the one being made or judged: @subject, or one that follows it
 * @delivered: the registers of a new chip
 * @before: the words before @request
 * @dipped: the supply has dipped since then
 * @lost: the volatile bits that a dip took, and which the driver may put back at any time
 * @cells_before: the watched cells before @request
 * @cells: scratch space for them
 * @rehearsing: this is the run without a fault
 * @usual: what that gave for @subject, and then for each request that follows
 * @usual_answer: the text that it gave
 * @usual_trace: the bus operations of its @subject
 * @trace: those of this run
 * @ret: what @subject gave in this run
 * @why: what was wrong
 */
struct trial {
	struct board *b;
	const struct start *start;
	u64 mix;
	const struct request *subject;
	const struct request *request;
	u32 delivered;
	struct words before;
	bool dipped;
	u32 lost;
	u8 cells_before[CELLS];
	u8 cells[CELLS];
	bool rehearsing;
	int usual[1 + FOLLOW_UPS];
	char usual_answer[PAGE_SIZE];
	struct spi_nor_sim_trace usual_trace;
	struct spi_nor_sim_trace trace;
	int ret;
	char why[320];
};

/* silent-suite.c: the module's parameters. The share is in thousandths. */
#define WHOLE_SWEEP	1000
unsigned int silent_share(void);
unsigned int silent_seed(void);

/* silent-starts.c */
extern const struct start silent_starts[];
u32 bottom_lock_bits(const struct datasheet *part);
u32 reset_pin_bit(const struct datasheet *part);
unsigned int drive_shift(const struct datasheet *part);

/* silent-changes.c */
extern const struct request silent_changes[];

/* silent-questions.c */
extern const struct request silent_questions[];

/* silent-oracle.c */
struct words chip_words(struct board *b);
void lay_cells(struct trial *t);
void note_state(struct trial *t);
void note_dip(struct trial *t);
bool stored_sr1_is_unknown(const struct trial *t, u32 stored);
u32 doubtful_one_time_bits(const struct trial *t);
bool dip_took_state(const struct trial *t);
bool has_happened(struct trial *t);
bool has_let_go(struct trial *t);
bool failed_cleanly(struct trial *t);

/* silent-trial.c */
int silent_init(struct kunit *test);
void silent_exit(struct kunit *test);
const struct request *silent_request_at(unsigned int index);
struct trial *silent_trial_new(struct board *b, const struct start *start);
void silent_arm(struct board *b, const struct fault *fault);
u64 silent_draw_mix(struct trial *t, const struct request *subject);
bool silent_rehearse(struct trial *t, const struct request *subject, u64 mix);
enum verdict silent_run(struct trial *t, const struct fault *faults, unsigned int count);
void silent_explain(struct trial *t, const struct fault *faults, unsigned int count);

#endif
