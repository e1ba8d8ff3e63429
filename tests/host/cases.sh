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

# The real apt, with its state in this folder and no root needed.
private_apt() {
	mkdir -p bin lists/partial repository empty
	cat >apt.conf <<-END
	Dir::State::Lists "$PWD/lists";
	Dir::Cache "$PWD";
	Dir::Etc::Parts "$PWD/empty";
	Dir::Etc::SourceParts "$PWD/empty";
	Dir::Etc::SourceList "$PWD/sources.list";
	END
	echo "deb [trusted=yes] file:$PWD/repository ./" >sources.list
	touch repository/Packages
	printf '#!/bin/sh\nexec "$@"\n' >bin/sudo
	chmod +x bin/sudo
	export APT_CONFIG=$PWD/apt.conf PATH=$PWD/bin:$PATH
}

fingerprint() {
	find "$@" -printf '%p %s %T@\n' | sort | sha256sum
}
