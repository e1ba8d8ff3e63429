// SPDX-License-Identifier: GPL-2.0
/* The SFDP tables as the datasheets print them, mistakes included, or as real chips gave them. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "model.h"

static void put_dword(u8 *sfdp, u16 address, u32 value)
{
	__le32 dword = cpu_to_le32(value);

	memcpy(sfdp + address, &dword, sizeof(dword));
}

static void put_table(u8 *sfdp, u16 address, const u32 *dwords, size_t count)
{
	size_t i;

	for (i = 0; i < count; i++)
		put_dword(sfdp, address + 4 * i, dwords[i]);
}

void sim_sfdp_en25qa32b(u8 *sfdp, u32 size)
{
	static const u32 header[] = { 0x50444653, 0xff000100, 0x09010000, 0xff000030 };
	const u32 basic[] = {
		0xfff120ed, size * 8 - 1, 0x6b08eb44, 0xbb043b08, 0xfffffffe,
		0xff00ffff, 0xeb44ffff, 0x520f200c, 0xff00d810,
	};

	put_table(sfdp, 0x00, header, ARRAY_SIZE(header));
	put_table(sfdp, 0x30, basic, ARRAY_SIZE(basic));
}

void sim_sfdp_en25qh64a(u8 *sfdp, u32 size)
{
	sim_sfdp_en25qa32b(sfdp, size);
	put_dword(sfdp, 0x30, 0xffb120ed);
	put_dword(sfdp, 0x38, 0x6b00eb5f);
	put_dword(sfdp, 0x48, 0xeb5fffff);
}

void sim_sfdp_en25s40a(u8 *sfdp, u32 size)
{
	sim_sfdp_en25qa32b(sfdp, size);
	put_dword(sfdp, 0x30, 0xfff120e5);
}

/* No datasheet at hand: the later part's table, less the 1-1-4 read. */
void sim_sfdp_eon_twin(u8 *sfdp, u32 size)
{
	sim_sfdp_en25qa32b(sfdp, size);
	put_dword(sfdp, 0x30, 0xffb120e5);
	put_dword(sfdp, 0x38, 0xff00eb44);
}

void sim_sfdp_xmc(u8 *sfdp, u32 size)
{
	static const u32 header[] = {
		0x50444653, 0xff010100, 0x09010000, 0xff000030, 0x04010020, 0xff000060,
	};
	static const u32 vendor[] = { 0x27003600, 0x0000799f, 0xfffff800, 0xffffffff };
	const u32 basic[] = {
		0xfff120e5, size * 8 - 1, 0x6b08eb44, 0xbb043b08, 0xffffffee,
		0xff00ffff, 0xeb00ffff, 0x520f200c, 0xff00d810,
	};

	put_table(sfdp, 0x00, header, ARRAY_SIZE(header));
	put_table(sfdp, 0x30, basic, ARRAY_SIZE(basic));
	put_table(sfdp, 0x60, vendor, ARRAY_SIZE(vendor));
}

/* DWORD 7 is missing, so the rest sits four bytes early. */
void sim_sfdp_fentech_printed(u8 *sfdp, u32 size)
{
	static const u32 header[] = { 0x50444653, 0xff000106, 0x10010600, 0xff000030 };
	static const u32 basic[] = {
		0xfff120e5, 0x003fffff, 0x6b08eb44, 0xbb803b08, 0xffffffff,
		0xffffffff, 0x520f200c, 0xff00d810, 0xfead4213, 0xa5142081,
		0x331663ed, 0x757a757a, 0x5cd5a2f7, 0xffddf619, 0x80c030e8,
	};

	put_table(sfdp, 0x00, header, ARRAY_SIZE(header));
	put_table(sfdp, 0x30, basic, ARRAY_SIZE(basic));
}

/* The same fields where JESD216B puts them, with the values described. */
void sim_sfdp_fentech_jesd216b(u8 *sfdp, u32 size)
{
	sim_sfdp_fentech_printed(sfdp, size);
	memmove(sfdp + 0x4c, sfdp + 0x48, 9 * 4);
	put_dword(sfdp, 0x34, size * 8 - 1);
	put_dword(sfdp, 0x40, 0xffffffee);
	put_dword(sfdp, 0x48, 0xffffffff);
	put_dword(sfdp, 0x58, 0xa5146581);
}

void sim_sfdp_xm25qh64a(u8 *sfdp, u32 size)
{
	sim_sfdp_xmc(sfdp, size);
	put_dword(sfdp, 0x40, 0xfffffffe);
	put_dword(sfdp, 0x48, 0xeb44ffff);
}

/* Read from a real chip, and posted to linux-mtd on 2026-07-18. */
void sim_sfdp_xm25qh128c(u8 *sfdp, u32 size)
{
	static const u32 header[] = {
		0x50444653, 0xff020106, 0x10010600, 0xff000030, 0x04010020, 0xff0000d0,
		0x02010084, 0xff0000c0,
	};
	static const u32 basic[] = {
		0xfff120e5, 0x07ffffff, 0x6b08eb44, 0xbb423b08, 0xfffffffe, 0xff00ffff,
		0xeb40ffff, 0x520f200c, 0xff00d810, 0x01060224, 0xcd03a782, 0x3506a1cc,
		0x757a757a, 0x5cd5a9f7, 0xff4df619, 0x80c010e9,
	};
	static const u32 vendor[] = { 0x23003600, 0x6477f99f, 0xffffe800, 0xffffffff };

	put_table(sfdp, 0x00, header, ARRAY_SIZE(header));
	put_table(sfdp, 0x30, basic, ARRAY_SIZE(basic));
	/* The 4-byte address table, which offers no command. */
	put_dword(sfdp, 0xc0, 0xfff00000);
	put_table(sfdp, 0xd0, vendor, ARRAY_SIZE(vendor));
}

/* As printed, these two differ from that chip only in density and times. */
void sim_sfdp_xm25qh64c(u8 *sfdp, u32 size)
{
	sim_sfdp_xm25qh128c(sfdp, size);
	put_dword(sfdp, 0x34, size * 8 - 1);
	put_dword(sfdp, 0x58, 0xc603a782);
	put_dword(sfdp, 0x64, 0x5cd5b3f7);
}

void sim_sfdp_xm25qh16c(u8 *sfdp, u32 size)
{
	sim_sfdp_xm25qh64c(sfdp, size);
	put_dword(sfdp, 0x54, 0x00c94a24);
	put_dword(sfdp, 0x58, 0xc20be782);
	put_dword(sfdp, 0x5c, 0x35f6a1cc);
	put_dword(sfdp, 0x64, 0x5cd5a2f7);
}

/* No table at hand: the C part's, with the DTR bit. */
void sim_sfdp_xm25qh128d(u8 *sfdp, u32 size)
{
	sim_sfdp_xm25qh128c(sfdp, size);
	sfdp[0x32] |= BIT(3);
}

/* Read from a real chip, and published in github.com/mithro/rpi-hwid. */
void sim_sfdp_xm25qh32d(u8 *sfdp, u32 size)
{
	sim_sfdp_xm25qh128c(sfdp, size);
	put_dword(sfdp, 0x10, 0x04010046);
	put_dword(sfdp, 0x30, 0xfff920e5);
	put_dword(sfdp, 0x34, 0x01ffffff);
	put_dword(sfdp, 0x54, 0x00a53215);
	put_dword(sfdp, 0x58, 0xc113a384);
	put_dword(sfdp, 0x5c, 0x3576a1cc);
	put_dword(sfdp, 0x64, 0x5cd5b3f7);
}

void sim_sfdp_zb25vq128(u8 *sfdp, u32 size)
{
	static const u32 header[] = { 0x50444653, 0xff000106, 0x10010600, 0xff000030 };
	static const u32 basic[] = {
		0xfff120e5, 0x07ffffff, 0x6b08eb44, 0xbb803b08, 0xfffffffe, 0xffffffff,
		0xebffffff, 0x520f200c, 0xff00d810, 0xfebd5a13, 0xcc146781, 0x331663ed,
		0x757a757a, 0x5cd5a2f7, 0xffddf619, 0x80c030e8,
	};

	put_table(sfdp, 0x00, header, ARRAY_SIZE(header));
	put_table(sfdp, 0x30, basic, ARRAY_SIZE(basic));
}

/* No table at hand: the earlier part's, with the later revision. */
void sim_sfdp_zb25vq128d(u8 *sfdp, u32 size)
{
	sim_sfdp_zb25vq128(sfdp, size);
	sfdp[0x04] = 0x08;
}

/* Read from a real chip, and posted to linux-mtd on 2022-05-03. */
void sim_sfdp_en25qh256a(u8 *sfdp, u32 size)
{
	static const u32 header[] = {
		0x50444653, 0xff020106, 0x10010600, 0xff000030, 0x0401001c, 0xff000110,
		0x02010084, 0xff0000c0,
	};
	static const u32 basic[] = {
		0xfff320e5, 0x0fffffff, 0x6b08eb44, 0xbb043b08, 0xfffffffe, 0xff00ffff,
		0xeb44ffff, 0x520f200c, 0xff00d810, 0x00a53a35, 0xd314ea82, 0xb3766f4c,
		0xffffffff, 0x5cd5bdf7, 0xff899629, 0x81c050e8,
	};
	static const u32 four_byte[] = { 0xfff00eff, 0xffdc5c21 };
	static const u32 vendor[] = { 0x27003600, 0xffff499f, 0xffffebfc, 0xffffffff };

	put_table(sfdp, 0x00, header, ARRAY_SIZE(header));
	put_table(sfdp, 0x30, basic, ARRAY_SIZE(basic));
	put_table(sfdp, 0xc0, four_byte, ARRAY_SIZE(four_byte));
	put_table(sfdp, 0x110, vendor, ARRAY_SIZE(vendor));
}
