#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The manual against the code.
# shellcheck source=tests/host/cases.sh
. "$(dirname "$0")/cases.sh"

driver=$TOP/drivers/mtd/spi-nor

test_every_log_message_is_explained() {
	# shellcheck disable=SC2016 # Markdown's backquotes
	sed -n 's/^| `\([^`]*\)` .*/\1/p' "$TOP/Documentation/troubleshooting.md" |
		sed 's/\.\.\./.*/g' >explained
	grep -rhE '(snx_err|snx_warn|dev_err|dev_warn|pr_err)[a-z_]*\(.*"' "$driver" >messages
	[[ -s messages ]]
	same "$(grep -vf explained messages)" ''
}

test_every_sysfs_file_is_described() {
	same "$(sed -n 's/^\t&snx_attr_\(.*\)\.attr,$/\1/p' "$driver/board/sysfs.c" | sort)" \
		"$(sed -n 's|^What:.*/\.\.\./spi-nor-extra/||p' "$TOP"/Documentation/ABI/testing/sysfs-* | sort)"
}

test_links_lead_somewhere() {
	for page in "$TOP"/README.md "$TOP"/Documentation/*.md; do
		grep -o '](\([^)#]\+\)' "$page" | cut -c 3- | (cd "${page%/*}" && xargs -r ls -d)
	done
}

run_each "$0"
