// SPDX-License-Identifier: GPL-2.0
/* SHA-256, as FIPS 180-4 defines it. */
#include <stdio.h>
#include <string.h>

#include "sha256.h"

#define BLOCK_SIZE	64
#define LENGTH_SIZE	8
#define ROUNDS		64

enum { A, B, C, D, E, F, G, H, WORDS };

static const uint32_t constants[ROUNDS] = {
	0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1,
	0x923f82a4, 0xab1c5ed5, 0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3,
	0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174, 0xe49b69c1, 0xefbe4786,
	0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
	0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147,
	0x06ca6351, 0x14292967, 0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13,
	0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85, 0xa2bfe8a1, 0xa81a664b,
	0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
	0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a,
	0x5b9cca4f, 0x682e6ff3, 0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208,
	0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2,
};

static uint32_t ror(uint32_t word, unsigned int bits)
{
	return word >> bits | word << (32 - bits);
}

/* The message is followed by a set bit and zeros, and ends in its length in bits. */
static uint8_t padded_byte(const uint8_t *bytes, size_t len, size_t padded_len, size_t at)
{
	if (at < len)
		return bytes[at];
	if (at < padded_len - LENGTH_SIZE)
		return at == len ? 0x80 : 0;
	return (uint64_t)len * 8 >> 8 * (padded_len - 1 - at) & 0xff;
}

/* @w begins with the block. */
static void compress(uint32_t hash[WORDS], uint32_t w[ROUNDS])
{
	uint32_t v[WORDS];
	size_t i;

	for (i = BLOCK_SIZE / 4; i < ROUNDS; i++)
		w[i] = w[i - 16] + (ror(w[i - 15], 7) ^ ror(w[i - 15], 18) ^ w[i - 15] >> 3) +
		       w[i - 7] + (ror(w[i - 2], 17) ^ ror(w[i - 2], 19) ^ w[i - 2] >> 10);

	memcpy(v, hash, sizeof(v));
	for (i = 0; i < ROUNDS; i++) {
		uint32_t t1 = v[H] + (ror(v[E], 6) ^ ror(v[E], 11) ^ ror(v[E], 25)) +
			      ((v[E] & v[F]) ^ (~v[E] & v[G])) + constants[i] + w[i];
		uint32_t t2 = (ror(v[A], 2) ^ ror(v[A], 13) ^ ror(v[A], 22)) +
			      ((v[A] & v[B]) ^ (v[A] & v[C]) ^ (v[B] & v[C]));

		memmove(&v[B], &v[A], sizeof(v) - sizeof(*v));
		v[E] += t1;
		v[A] = t1 + t2;
	}

	for (i = 0; i < WORDS; i++)
		hash[i] += v[i];
}

void sha256_text(const uint8_t *bytes, size_t len, char text[SHA256_TEXT_SIZE])
{
	uint32_t hash[WORDS] = {
		0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a,
		0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19,
	};
	size_t padded_len = roundup(len + 1 + LENGTH_SIZE, BLOCK_SIZE), at, i;

	for (at = 0; at < padded_len; at += BLOCK_SIZE) {
		uint32_t w[ROUNDS] = { 0 };

		for (i = 0; i < BLOCK_SIZE; i++)
			w[i / 4] = w[i / 4] << 8 | padded_byte(bytes, len, padded_len, at + i);
		compress(hash, w);
	}

	for (i = 0; i < WORDS; i++)
		snprintf(text + 8 * i, SHA256_TEXT_SIZE - 8 * i, "%08x", hash[i]);
}
