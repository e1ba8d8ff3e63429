#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Succeed if a compiler can build the board tool, or else say in one line what to do.
#
#   can-build-tool.sh MODULE COMPILER [FLAG...]
#
# If the file MODULE exists, the compiler must be for the same machine.
set -eu

module=$1 compiler=$2
shift

cannot() {
	echo "note: the board tool is left out, since $compiler $*. Get it with" \
		"'make tool CC=<a compiler for the board's programs>', or 'make install-tools CC=...'." >&2
	exit 1
}

# The field e_machine of an ELF file.
machine_of() {
	od -An -j 18 -N 2 -t x1 "$1"
}

folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT
cat >"$folder/probe.c" <<END
#include <stdio.h>
int main(void) { return puts(""); }
END

"$@" -o "$folder/probe" "$folder/probe.c" 2>/dev/null ||
	cannot "has no C library, or refuses a flag"
[ ! -f "$module" ] || [ "$(machine_of "$module")" = "$(machine_of "$folder/probe")" ] ||
	cannot "is for another machine than the module"
