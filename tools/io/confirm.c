// SPDX-License-Identifier: GPL-2.0
/* Asking before a change. */
#include <stdio.h>
#include <unistd.h>

#include "plan/parse.h"
#include "confirm.h"
#include "exit.h"

/* Fail unless the user types @words. The lines after that one are left for the next reader. */
void confirm(const char *words)
{
	char answer[80], letter;
	size_t len = 0;

	printf("Type \"%s\" to go on: ", words);
	fflush(stdout);

	while (len < sizeof(answer) - 1 && read(STDIN_FILENO, &letter, 1) == 1 && letter != '\n')
		answer[len++] = letter;
	answer[len] = '\0';

	if (!is_word(answer, words))
		fail("not confirmed");
}
