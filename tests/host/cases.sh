# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A host test is a script with functions named test_*, which ends with run_each.
# Each case runs in an empty folder.
# shellcheck source=tests/guests.sh
. "$(dirname "${BASH_SOURCE[0]}")/../guests.sh"
# shellcheck source=tests/assert.sh
. "$TOP/tests/assert.sh"

report() {
	echo "$1"
}

run_case() {
	scratch=$(mktemp -d)
	trap 'rm -rf "$scratch"' EXIT
	cd "$scratch" || return
	"$1"
}

# small_tree SERIES FOLDER: those files of a kernel that our scripts read.
small_tree() {
	local source

	source=$("$TOP/scripts/fetch.sh" source "$1")
	mkdir -p "$2/include/linux/spi"
	(cd "$source" && tar -c Makefile drivers/mtd/spi-nor drivers/spi/{Kconfig,Makefile}) |
		tar -x -C "$2"
}

# tree_without_an_anchor FOLDER: as if a vendor had patched a line that we hook.
tree_without_an_anchor() {
	small_tree 6.12 "$1"
	sed -i 's/spi_nor_match_id(nor, id);/vendor_match(nor, id);/' "$1/drivers/mtd/spi-nor/core.c"
}

fingerprint() {
	find "$@" -printf '%p %s %T@\n' | sort | sha256sum
}
