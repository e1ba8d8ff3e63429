/* SPDX-License-Identifier: GPL-2.0 */
/* One driver's run on the fixture's chip, judged by the chip's own cells. */
#ifndef SNX_TEST_CONTROLLER_TRIAL_H
#define SNX_TEST_CONTROLLER_TRIAL_H

#include "board.h"

#define STOCK		"spi-nor"

/* A slow controller and short jobs keep the stock driver's polling cheap. */
#define TRIAL_BOARD	"hz=40000000:overhead-ns=20000:busy=1:power-up-delay=0"

enum trial_array { ARRAY_RANDOM, ARRAY_BLANK, ARRAY_PARTLY_BLANK };

/**
 * struct trial - how a run went
 * @bind: the probe's result
 * @failure: the first request that returned an error, or NULL
 * @offence: the first thing that no driver may ever do, or NULL
 * @no_otp: our driver offered no user OTP
 * @no_id: our driver did not offer the part's unique ID
 */
struct trial {
	int bind;
	const char *failure;
	const char *offence;
	bool no_otp;
	bool no_id;
};

struct device_driver *trial_driver(struct board *b, const char *name);
void trial_forget_log(struct board *b);
bool trial_bind(struct board *b, const char *driver);
unsigned int trial_logged(struct board *b, int level, const char *text);
void trial_fill(struct board *b, enum trial_array array);
struct trial trial_run(struct board *b, const char *driver);

static inline bool trial_passed(struct trial trial)
{
	return !trial.failure && !trial.offence;
}

static inline bool wired_for_quad(struct board *b)
{
	return b->spi->mode & (SPI_TX_QUAD | SPI_RX_QUAD);
}

/* NPCM's window garbles 3Bh and 6Bh, and a driver can learn that only by sending them. */
static inline bool window_may_garble(struct board *b)
{
	return strstr(b->options, "=npcm") && b->spi->mode & (SPI_RX_DUAL | SPI_RX_QUAD);
}

#endif
