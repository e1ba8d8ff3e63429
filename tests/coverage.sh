#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Merge the guests' counters, and print the line coverage of drivers/mtd/spi-nor/.
#
#   coverage.sh FOLDER          with one folder of .gcda files for each guest
set -euo pipefail

TARGET_PERCENT=95
objects=$1/../uml-coverage/build/extra

cd "$1"
for guest in */; do
	(cd "$objects" && find . -name '*.gcno' -exec cp --parents -t "$1/$guest" {} +)
	find "$guest" -name '*.gcda' -exec gcov --stdout {} + 2>/dev/null
done | awk -F: -v target=$TARGET_PERCENT '
	$3 == "Source" {
		file = $4
		while (sub(/[a-z]+\/\.\.\//, "", file))
			;
		if (!sub(/.*\/build\/extra\//, "", file))
			file = ""
	}
	file && $1 !~ /-$/ && $2 + 0 { hit[file ":" $2 + 0] += $1 !~ /#/ }
	END {
		for (line in hit) {
			split(line, place)
			lines[place[1]]++
			total++
			if (hit[line]) {
				covered[place[1]]++
				sum++
			} else {
				print line | "sort -t: -k1,1 -k2n >missed.txt"
			}
		}
		for (file in lines)
			printf "%-30s %4d of %4d\n", file, covered[file], lines[file] | "sort"
		close("sort")
		printf "%.1f%% of %d lines ran; the target is %d%%. The rest are in out/coverage/missed.txt.\n",
			100 * sum / total, total, target
		exit 100 * sum < target * total
	}'
