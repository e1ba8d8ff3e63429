// SPDX-License-Identifier: GPL-2.0
/* In a guest that has no busybox: load the KUnit suites. */
#include "bare-guest.h"

int main(void)
{
	load("/spi-nor-extra.ko", "");
	load("/spi-nor.ko", "");
	load("/spi-nor-sim.ko", "chips=none");
	load("/spi-nor-extra-test.ko", "");
	return finish();
}
