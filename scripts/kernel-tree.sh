# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Shared by the scripts that join our files to a kernel's, which set $top.

OLDEST_SERIES=6.1
NEWEST_KNOWN_SERIES=7.3

die() {
	echo "error: $*" >&2
	exit 1
}

# tree_version TREE: such as 6.12.3.
tree_version() {
	awk '/^(VERSION|PATCHLEVEL|SUBLEVEL) =/ { v = v "." $3 } END { print substr(v, 2) }' \
		"$1/Makefile"
}

# is_before SERIES SERIES
is_before() {
	[ $((${1%.*} * 1000 + ${1#*.})) -lt $((${2%.*} * 1000 + ${2#*.})) ]
}

# check_series SERIES FOLDER VARIABLE: the only use that we make of a version number.
check_series() {
	case $1 in
	[0-9]*.[0-9]*) ;;
	*) die "$2 does not say which Linux it is. Pass another $3." ;;
	esac
	if is_before "$1" $OLDEST_SERIES; then
		die "$2 is Linux $1. Pass a $3 of Linux $OLDEST_SERIES or later."
	fi
	if is_before $NEWEST_KNOWN_SERIES "$1"; then
		echo "warning: $2 is Linux $1, and the newest that spi-nor-extra has run on is" \
			"$NEWEST_KNOWN_SERIES. Trying it; run 'make test KDIR=...' before you rely on it." >&2
	fi
}

# write_version_h FOLDER: a file that is up to date keeps its time.
# shellcheck disable=SC2154 # $top
write_version_h() {
	our_version=$(cat "$top/VERSION")
	text="/* SPDX-License-Identifier: GPL-2.0 */
/* Generated from the file VERSION. */
#define SNX_VERSION \"$our_version\""
	[ "$(cat "$1/version.h" 2>/dev/null)" = "$text" ] || echo "$text" >"$1/version.h"
}
