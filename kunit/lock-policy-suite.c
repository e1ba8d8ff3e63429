// SPDX-License-Identifier: GPL-2.0
/* The lock policy as a table, with no chip. The driver exports nothing, so it is included. */
#include "../extra/status/lock-policy.c"
#include "../extra/status/protection-map.c"

#include "datasheets.h"

#define SRP	SR1_SRP
#define BP0	SR1_BP0
#define BP1	SR1_BP1
#define BP2	SR1_BP2

/* XM25QH40B. */
static const struct snx_part xmc = {
	.size = SZ_512K,
	.protected_kib = { 0, 64, 128, 256, 512, 512, 512, 512, 0, 4, 8, 16, 32, 32, 32, 512 },
	.layout = &(const struct snx_layout){
		.rewritable = 0x43fc,
		.transient = 0x43fc,
		.bp = BP2 | BP1 | BP0,
		.sec = XMC_SEC,
		.tb = XMC_TB,
		.cmp = XMC_CMP,
		.srp0 = SRP,
		.srp1 = XMC_SRP1,
	},
};

/* EN25QH64A, whose TB and 4KBL are one-time bits. */
static const struct snx_part eon = {
	.size = SZ_8M,
	.protected_kib = { 0, 64, 128, 256, 512, 1024, 2048, 4096,
			   6144, 7168, 7680, 7936, 8064, 8128, 8192, 8192 },
	.layout = &(const struct snx_layout){
		.rewritable = 0xfc,
		.one_time = EON_TB | EON_4KBL,
		.transient = 0xfc | EON_TB | EON_4KBL,
		.bp = EON_BP,
		.tb = EON_TB,
		.boot_lock = EON_EBL,
		.boot_sector = EON_4KBL,
		.srp0 = SRP,
	},
};

enum verb { LOCK, UNLOCK, EXACTLY };

#define VOLATILE	.persistent = false
#define PERSISTENT	.persistent = true
#define WITH_WP		.use_wp = true
#define REFUSED		.refused = true
#define UNDO(...)	(&(const struct snx_undo){ __VA_ARGS__ })

/* Ranges and words of the XMC part. */
#define TOP_64K		{ 0x70000, 0x10000 }
#define BELOW_TOP	{ 0x60000, 0x10000 }
#define WHOLE		{ 0, 0x80000 }
#define ENV		{ 0x8000, 0x1000 }
#define LOW_128K	(XMC_TB | BP1)
#define ALL_BY_CMP	(XMC_CMP | XMC_SEC)
#define LOW_32K		(XMC_SEC | XMC_TB | BP2 | BP1)

/* Each pair of words is { in force, stored }. */
static const struct policy_case {
	const char *name;
	enum verb verb;
	struct snx_range request;
	struct snx_lock_state state;
	struct snx_words plan;
	bool refused;
} policy_cases[] = {
	{ "persistent lock", LOCK, TOP_64K, { &xmc, PERSISTENT }, { BP0, BP0 } },
	{ "volatile lock", LOCK, TOP_64K, { &xmc, VOLATILE }, { BP0, 0 } },
	{ "lock sets SRP", LOCK, TOP_64K, { &xmc, PERSISTENT, WITH_WP }, { SRP | BP0, SRP | BP0 } },
	{ "volatile lock stores no SRP", LOCK, TOP_64K, { &xmc, VOLATILE, WITH_WP },
	  { SRP | BP0, 0 } },
	{ "no SRP0 beside SRP1", LOCK, TOP_64K,
	  { &xmc, { XMC_SRP1 | BP0, BP0 }, PERSISTENT, WITH_WP }, { XMC_SRP1 | BP0, BP0 } },
	{ "other bits stay apart", LOCK, TOP_64K,
	  { &xmc, { XMC_QE, XMC_HFM }, PERSISTENT }, { XMC_QE | BP0, XMC_HFM | BP0 } },
	{ "locks add up", LOCK, BELOW_TOP, { &xmc, { BP0, BP0 }, PERSISTENT }, { BP1, BP1 } },
	{ "lock within a lock", LOCK, TOP_64K, { &xmc, { BP1, BP1 }, PERSISTENT }, { BP1, BP1 } },
	{ "complement", LOCK, { 0, 0x7f000 }, { &xmc, VOLATILE }, { XMC_CMP | XMC_SEC | BP0 } },
	{ "no such range", LOCK, BELOW_TOP, { &xmc, PERSISTENT }, REFUSED },
	{ "no gap is locked", LOCK, { 0, 0x10000 }, { &xmc, { BP0, BP0 }, PERSISTENT }, REFUSED },
	{ "volatile lock is made persistent", LOCK, TOP_64K,
	  { &xmc, { BP0, 0 }, PERSISTENT }, { BP0, BP0 } },
	{ "stored lock does not shrink", LOCK, TOP_64K,
	  { &xmc, { 0, BP1 }, PERSISTENT }, { BP0, BP1 } },
	{ "stored lock at the other end", LOCK, { 0, 0x10000 },
	  { &xmc, { 0, BP0 }, PERSISTENT }, REFUSED },

	{ "TB is not burnt", LOCK, { 0, SZ_128K }, { &eon, PERSISTENT }, REFUSED },
	{ "4KBL is not burnt", LOCK, { SZ_8M - SZ_4K, SZ_4K }, { &eon, PERSISTENT }, REFUSED },
	{ "volatile TB", LOCK, { 0, SZ_128K }, { &eon, VOLATILE }, { EON_TB | BP1, 0 } },
	{ "no stored BP under a volatile TB", LOCK, { 0, SZ_128K },
	  { &eon, { EON_TB | BP1, 0 }, PERSISTENT }, REFUSED },
	{ "burnt TB", LOCK, { 0, SZ_128K },
	  { &eon, { EON_TB, EON_TB }, PERSISTENT }, { EON_TB | BP1, EON_TB | BP1 } },
	{ "burnt TB is not hidden", LOCK, { SZ_8M - SZ_128K, SZ_128K },
	  { &eon, { EON_TB, EON_TB }, VOLATILE }, REFUSED },

	{ "unlock keeps the rest", UNLOCK, BELOW_TOP,
	  { &xmc, { SRP | BP1, SRP | BP1 }, PERSISTENT }, { SRP | BP0, SRP | BP0 } },
	{ "last unlock clears SRP", UNLOCK, TOP_64K,
	  { &xmc, { SRP | BP0, SRP | BP0 }, PERSISTENT }, { 0, 0 } },
	{ "volatile unlock", UNLOCK, WHOLE, { &xmc, { BP1, BP1 }, VOLATILE }, { 0, BP1 } },
	{ "unlock of a free range", UNLOCK, ENV,
	  { &xmc, { SRP | BP0, SRP | BP0 }, PERSISTENT }, { SRP | BP0, SRP | BP0 } },
	{ "whole unlock clears a lone SRP", UNLOCK, WHOLE, { &xmc, { SRP, SRP }, PERSISTENT } },
	{ "unlock finds a hidden lock", UNLOCK, TOP_64K, { &xmc, { 0, BP0 }, PERSISTENT } },
	{ "unlock stores no volatile lock", UNLOCK, BELOW_TOP,
	  { &xmc, { BP1, 0 }, PERSISTENT }, { BP0, 0 } },
	{ "unlock keeps the bottom before a larger top", UNLOCK, { SZ_128K, SZ_4K },
	  { &xmc, { BP2, BP2 }, PERSISTENT }, { LOW_128K, LOW_128K } },
	{ "unlock of the first sector keeps the top", UNLOCK, { 0, SZ_4K },
	  { &xmc, { BP2 }, VOLATILE }, { XMC_CMP | XMC_SEC | XMC_TB | BP0 } },

	{ "relock takes the unlock back", LOCK, ENV,
	  { &xmc, { LOW_32K, LOW_32K },
	    UNDO(ENV, { LOW_128K, LOW_128K }, { LOW_32K, LOW_32K }, true), PERSISTENT },
	  { LOW_128K, LOW_128K } },
	{ "volatile relock of a persistent unlock", LOCK, ENV,
	  { &xmc, { LOW_32K, LOW_32K },
	    UNDO(ENV, { LOW_128K, LOW_128K }, { LOW_32K, LOW_32K }, true), VOLATILE },
	  { LOW_128K, LOW_32K } },
	{ "persistent relock of a volatile lock", LOCK, ENV,
	  { &xmc, { LOW_32K, 0 }, UNDO(ENV, { LOW_128K, 0 }, { LOW_32K, 0 }), PERSISTENT },
	  { LOW_128K, LOW_128K } },
	{ "relock after another change", LOCK, ENV,
	  { &xmc, { 0, 0 }, UNDO(ENV, { LOW_128K, 0 }, { LOW_32K, 0 }), VOLATILE }, REFUSED },

	{ "exact range replaces", EXACTLY, { 0, 0x20000 },
	  { &xmc, { BP0, BP1 }, PERSISTENT, WITH_WP }, { SRP | LOW_128K, SRP | LOW_128K } },
	{ "exact range shrinks", EXACTLY, TOP_64K, { &xmc, { BP1, BP1 }, VOLATILE }, { BP0, BP1 } },
	{ "empty range clears", EXACTLY, {},
	  { &xmc, { SRP | BP1, SRP | BP0 }, PERSISTENT, WITH_WP } },
	{ "exact range is not rounded", EXACTLY, ENV, { &xmc, VOLATILE }, REFUSED },
	{ "exact range burns nothing", EXACTLY, { 0, SZ_128K }, { &eon, PERSISTENT }, REFUSED },

	{ "restore brings back the very bits", EXACTLY, WHOLE,
	  { &xmc, {}, UNDO(WHOLE, { SRP | ALL_BY_CMP, BP0 }, {}, true), PERSISTENT },
	  { SRP | ALL_BY_CMP, BP0 } },
	{ "restore adds no SRP", EXACTLY, TOP_64K,
	  { &xmc, { 0, BP0 }, UNDO(TOP_64K, { BP0, BP0 }, { 0, BP0 }), VOLATILE, WITH_WP },
	  { BP0, BP0 } },
	{ "restore of another range is a plain request", EXACTLY, TOP_64K,
	  { &xmc, {}, UNDO(WHOLE, { SRP | ALL_BY_CMP }), VOLATILE }, { BP0, 0 } },
	{ "restore after another change is a plain request", EXACTLY, TOP_64K,
	  { &xmc, { BP1 }, UNDO(TOP_64K, { SRP | BP0 }), VOLATILE }, { BP0, 0 } },
};

static void describe(const struct policy_case *row, char *description)
{
	strscpy(description, row->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(policy, policy_cases, describe);

static void plan_is_as_in_the_table(struct kunit *test)
{
	const struct policy_case *row = test->param_value;
	struct snx_words plan;
	int ret = 0;

	if (row->verb == LOCK)
		ret = snx_plan_lock(&row->state, row->request, &plan);
	else if (row->verb == EXACTLY)
		ret = snx_plan_exact(&row->state, row->request, &plan);
	else
		plan = snx_plan_unlock(&row->state, row->request);

	KUNIT_ASSERT_EQ(test, ret, row->refused ? -EINVAL : 0);
	if (row->refused)
		return;

	KUNIT_EXPECT_EQ(test, plan.live, row->plan.live);
	KUNIT_EXPECT_EQ(test, plan.stored, row->plan.stored);
}

static struct kunit_case lock_policy[] = {
	KUNIT_CASE_PARAM(plan_is_as_in_the_table, policy_gen_params),
	{}
};

static struct kunit_suite lock_policy_suite = {
	.name = "snx-lock-policy",
	.test_cases = lock_policy,
};

kunit_test_suite(lock_policy_suite);
