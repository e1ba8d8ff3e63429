# SPDX-License-Identifier: GPL-2.0
# Judge each target by its worst part. If "judge" is "virtual", a target on the real clock
# needs a figure, but may be missed.

# Give one value of the present part for a target. The first call sets the order of the targets.
function target(title, most, value) {
	if (!(title in worst)) {
		titles[++target_count] = title
		bound[title] = most
	}
	if (lacking)
		lacks[title] = part
	lacking = 0

	if (!(title in worst) || value > worst[title]) {
		worst[title] = value
		worst_part[title] = part
	}
}

function real_clock_target(title, most, value) {
	target(title, most, value)
	if (judge == "virtual")
		unjudged[title]
}

function verdict(title) {
	if (title in lacks)
		return sprintf("%7s  LACKING for %s", "-", lacks[title])
	if (worst[title] <= bound[title])
		return sprintf("%7.3f  at most %s", worst[title], bound[title])
	if (title in unjudged)
		return sprintf("%7.3f  above %s on this host, and not judged", worst[title], bound[title])
	return sprintf("%7.3f  MISSED %s, by %s", worst[title], bound[title], worst_part[title])
}

# Return whether the benchmark passes.
function print_verdicts(    n, text, failures) {
	for (n = 1; n <= target_count; n++) {
		text = verdict(titles[n])
		failures += text ~ /MISSED|LACKING/
		printf "  %-78s %s\n", titles[n], text
	}
	return target_count && !failures
}
