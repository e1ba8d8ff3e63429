// SPDX-License-Identifier: GPL-2.0
/*
 * The datasheets' protection tables, row by row. Where an address has a digit
 * too many or too few, the "portion" column settles it.
 */
#include "datasheets.h"

#define NONE	0

const struct table en25qh64a_table = {
	{ EON_TB, EON_BP3, SR1_BP2, SR1_BP1, SR1_BP0 },
	(const struct table_row[]){
		{ "00000", NONE },
		{ "00001", 0x7f0000, 0x7fffff },
		{ "00010", 0x7e0000, 0x7fffff },
		{ "00011", 0x7c0000, 0x7fffff },
		{ "00100", 0x780000, 0x7fffff },
		{ "00101", 0x700000, 0x7fffff },
		{ "00110", 0x600000, 0x7fffff },
		{ "00111", 0x400000, 0x7fffff },
		{ "01000", 0x200000, 0x7fffff },
		{ "01001", 0x100000, 0x7fffff },
		{ "01010", 0x080000, 0x7fffff },
		{ "01011", 0x040000, 0x7fffff },
		{ "01100", 0x020000, 0x7fffff },
		{ "01101", 0x010000, 0x7fffff },
		{ "01110", 0x000000, 0x7fffff },
		{ "01111", 0x000000, 0x7fffff },
		{ "10000", NONE },
		{ "10001", 0x000000, 0x00ffff },
		{ "10010", 0x000000, 0x01ffff },
		{ "10011", 0x000000, 0x03ffff },
		{ "10100", 0x000000, 0x07ffff },
		{ "10101", 0x000000, 0x0fffff },
		{ "10110", 0x000000, 0x1fffff },
		{ "10111", 0x000000, 0x3fffff },
		{ "11000", 0x000000, 0x5fffff },
		{ "11001", 0x000000, 0x6fffff },
		{ "11010", 0x000000, 0x77ffff },
		{ "11011", 0x000000, 0x7bffff },
		{ "11100", 0x000000, 0x7dffff },
		{ "11101", 0x000000, 0x7effff },
		{ "11110", 0x000000, 0x7fffff },
		{ "11111", 0x000000, 0x7fffff },
		{}
	}
};

const struct table en25qh64a_boot_lock = {
	{ EON_EBL, EON_4KBL, EON_TB },
	(const struct table_row[]){
		{ "0xx", NONE },
		{ "100", 0x7f0000, 0x7fffff },
		{ "101", 0x000000, 0x00ffff },
		{ "110", 0x7ff000, 0x7fffff },
		{ "111", 0x000000, 0x000fff },
		{}
	}
};

const struct table en25qa32b_table = {
	{ EON_TB, EON_BP3, SR1_BP2, SR1_BP1, SR1_BP0 },
	(const struct table_row[]){
		{ "00000", NONE },
		{ "00001", 0x3f0000, 0x3fffff },
		{ "00010", 0x3e0000, 0x3fffff },
		{ "00011", 0x3c0000, 0x3fffff },
		{ "00100", 0x380000, 0x3fffff },
		{ "00101", 0x300000, 0x3fffff },
		{ "00110", 0x200000, 0x3fffff },
		{ "00111", 0x100000, 0x3fffff },
		{ "01000", 0x080000, 0x3fffff },
		{ "01001", 0x040000, 0x3fffff },
		{ "01010", 0x020000, 0x3fffff },
		{ "01011", 0x010000, 0x3fffff },
		{ "01100", 0x000000, 0x3fffff },
		{ "01101", 0x000000, 0x3fffff },
		{ "01110", 0x000000, 0x3fffff },
		{ "01111", 0x000000, 0x3fffff },
		{ "10000", NONE },
		{ "10001", 0x000000, 0x00ffff },
		{ "10010", 0x000000, 0x01ffff },
		{ "10011", 0x000000, 0x03ffff },
		{ "10100", 0x000000, 0x07ffff },
		{ "10101", 0x000000, 0x0fffff },
		{ "10110", 0x000000, 0x1fffff },
		{ "10111", 0x000000, 0x2fffff },
		{ "11000", 0x000000, 0x37ffff },
		{ "11001", 0x000000, 0x3bffff },
		{ "11010", 0x000000, 0x3dffff },
		{ "11011", 0x000000, 0x3effff },
		{ "11100", 0x000000, 0x3fffff },
		{ "11101", 0x000000, 0x3fffff },
		{ "11110", 0x000000, 0x3fffff },
		{ "11111", 0x000000, 0x3fffff },
		{}
	}
};

const struct table en25qa32b_boot_lock = {
	{ EON_EBL, EON_4KBL, EON_TB },
	(const struct table_row[]){
		{ "0xx", NONE },
		{ "100", 0x3f0000, 0x3fffff },
		{ "101", 0x000000, 0x00ffff },
		{ "110", 0x3ff000, 0x3fffff },
		{ "111", 0x000000, 0x000fff },
		{}
	}
};

const struct table en25s40a_table = {
	{ EON_BP3, SR1_BP2, SR1_BP1, SR1_BP0 },
	(const struct table_row[]){
		{ "0000", NONE },
		{ "0001", 0x070000, 0x07ffff },
		{ "0010", 0x060000, 0x07ffff },
		{ "0011", 0x040000, 0x07ffff },
		{ "0100", 0x020000, 0x07ffff },
		{ "0101", 0x010000, 0x07ffff },
		{ "0110", 0x000000, 0x07ffff },
		{ "0111", 0x000000, 0x07ffff },
		{ "1000", NONE },
		{ "1001", 0x000000, 0x00ffff },
		{ "1010", 0x000000, 0x01ffff },
		{ "1011", 0x000000, 0x03ffff },
		{ "1100", 0x000000, 0x05ffff },
		{ "1101", 0x000000, 0x06ffff },
		{ "1110", 0x000000, 0x07ffff },
		{ "1111", 0x000000, 0x07ffff },
		{}
	}
};

const struct table xm25qh40b_table = {
	{ XMC_CMP, XMC_SEC, XMC_TB, SR1_BP2, SR1_BP1, SR1_BP0 },
	(const struct table_row[]){
		{ "0xx000", NONE },
		{ "000001", 0x070000, 0x07ffff },
		{ "000010", 0x060000, 0x07ffff },
		{ "000011", 0x040000, 0x07ffff },
		{ "001001", 0x000000, 0x00ffff },
		{ "001010", 0x000000, 0x01ffff },
		{ "001011", 0x000000, 0x03ffff },
		{ "00x1xx", 0x000000, 0x07ffff },
		{ "010001", 0x07f000, 0x07ffff },
		{ "010010", 0x07e000, 0x07ffff },
		{ "010011", 0x07c000, 0x07ffff },
		{ "01010x", 0x078000, 0x07ffff },
		{ "010110", 0x078000, 0x07ffff },
		{ "011001", 0x000000, 0x000fff },
		{ "011010", 0x000000, 0x001fff },
		{ "011011", 0x000000, 0x003fff },
		{ "01110x", 0x000000, 0x007fff },
		{ "011110", 0x000000, 0x007fff },
		{ "01x111", 0x000000, 0x07ffff },
		{ "1xx000", 0x000000, 0x07ffff },
		{ "100001", 0x000000, 0x06ffff },
		{ "100010", 0x000000, 0x05ffff },
		{ "100011", 0x000000, 0x03ffff },
		{ "101001", 0x010000, 0x07ffff },
		{ "101010", 0x020000, 0x07ffff },
		{ "101011", 0x040000, 0x07ffff },
		{ "10x1xx", NONE },
		{ "110001", 0x000000, 0x07efff },
		{ "110010", 0x000000, 0x07dfff },
		{ "110011", 0x000000, 0x07bfff },
		{ "11010x", 0x000000, 0x077fff },
		{ "110110", 0x000000, 0x077fff },
		{ "111001", 0x001000, 0x07ffff },
		{ "111010", 0x002000, 0x07ffff },
		{ "111011", 0x004000, 0x07ffff },
		{ "11110x", 0x008000, 0x07ffff },
		{ "111110", 0x008000, 0x07ffff },
		{ "11x111", NONE },
		{}
	}
};

const struct table xm25qh20b_table = {
	{ XMC_CMP, XMC_SEC, XMC_TB, SR1_BP2, SR1_BP1, SR1_BP0 },
	(const struct table_row[]){
		{ "00x000", NONE },
		/* Not printed; with CMP these bits protect all. */
		{ "00x100", NONE },
		{ "000x01", 0x030000, 0x03ffff },
		{ "000x10", 0x020000, 0x03ffff },
		{ "001x01", 0x000000, 0x00ffff },
		{ "001x10", 0x000000, 0x01ffff },
		{ "00xx11", 0x000000, 0x03ffff },
		{ "01x000", NONE },
		{ "010001", 0x03f000, 0x03ffff },
		{ "010010", 0x03e000, 0x03ffff },
		{ "010011", 0x03c000, 0x03ffff },
		{ "01010x", 0x038000, 0x03ffff },
		{ "010110", 0x038000, 0x03ffff },
		{ "011001", 0x000000, 0x000fff },
		{ "011010", 0x000000, 0x001fff },
		{ "011011", 0x000000, 0x003fff },
		{ "01110x", 0x000000, 0x007fff },
		{ "011110", 0x000000, 0x007fff },
		{ "01x111", 0x000000, 0x03ffff },
		{ "10xx00", 0x000000, 0x03ffff },
		{ "100x01", 0x000000, 0x02ffff },
		{ "100x10", 0x000000, 0x01ffff },
		{ "101x01", 0x010000, 0x03ffff },
		{ "101x10", 0x020000, 0x03ffff },
		{ "10xx11", NONE },
		{ "11x000", 0x000000, 0x03ffff },
		{ "110001", 0x000000, 0x03efff },
		{ "110010", 0x000000, 0x03dfff },
		{ "110011", 0x000000, 0x03bfff },
		{ "11010x", 0x000000, 0x037fff },
		{ "110110", 0x000000, 0x037fff },
		{ "111001", 0x001000, 0x03ffff },
		{ "111010", 0x002000, 0x03ffff },
		{ "111011", 0x004000, 0x03ffff },
		{ "11110x", 0x008000, 0x03ffff },
		{ "111110", 0x008000, 0x03ffff },
		{ "11x111", NONE },
		{}
	}
};

const struct table fh25vq80_table = {
	{ XMC_CMP, XMC_SEC, XMC_TB, SR1_BP2, SR1_BP1, SR1_BP0 },
	(const struct table_row[]){
		{ "0xx000", NONE },
		{ "000001", 0x0f0000, 0x0fffff },
		{ "000010", 0x0e0000, 0x0fffff },
		{ "000011", 0x0c0000, 0x0fffff },
		{ "000100", 0x080000, 0x0fffff },
		{ "001001", 0x000000, 0x00ffff },
		{ "001010", 0x000000, 0x01ffff },
		{ "001011", 0x000000, 0x03ffff },
		{ "001100", 0x000000, 0x07ffff },
		{ "00x101", 0x000000, 0x0fffff },
		{ "0xx11x", 0x000000, 0x0fffff },
		{ "010001", 0x0ff000, 0x0fffff },
		{ "010010", 0x0fe000, 0x0fffff },
		{ "010011", 0x0fc000, 0x0fffff },
		{ "01010x", 0x0f8000, 0x0fffff },
		{ "011001", 0x000000, 0x000fff },
		{ "011010", 0x000000, 0x001fff },
		{ "011011", 0x000000, 0x003fff },
		{ "01110x", 0x000000, 0x007fff },
		{ "1xx000", 0x000000, 0x0fffff },
		{ "100001", 0x000000, 0x0effff },
		{ "100010", 0x000000, 0x0dffff },
		{ "100011", 0x000000, 0x0bffff },
		{ "100100", 0x000000, 0x07ffff },
		{ "101001", 0x010000, 0x0fffff },
		{ "101010", 0x020000, 0x0fffff },
		{ "101011", 0x040000, 0x0fffff },
		{ "101100", 0x080000, 0x0fffff },
		{ "10x101", NONE },
		{ "1xx11x", NONE },
		{ "110001", 0x000000, 0x0fefff },
		{ "110010", 0x000000, 0x0fdfff },
		{ "110011", 0x000000, 0x0fbfff },
		{ "11010x", 0x000000, 0x0f7fff },
		{ "111001", 0x001000, 0x0fffff },
		{ "111010", 0x002000, 0x0fffff },
		{ "111011", 0x004000, 0x0fffff },
		{ "11110x", 0x008000, 0x0fffff },
		{}
	}
};
