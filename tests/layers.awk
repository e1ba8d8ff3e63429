# SPDX-License-Identifier: GPL-2.0
# Read "nm -A -g" of objects named from their top folder. Print "USER PROVIDER" for
# each use of another's symbol, and fail if one goes up the folders in the variable
# layers, which lists them from the top, with "." for files outside any.

function folder_of(file) {
	return sub(/\/.*/, "", file) ? file : "."
}

function complain(text) {
	print text >"/dev/stderr"
	failed = 1
}

BEGIN {
	count = split(layers, names)
	for (i = 1; i <= count; i++)
		depth[names[i]] = i
}

{
	file = $1
	sub(/:.*/, "", file)
	if (!(folder_of(file) in depth) && !seen[file]++)
		complain(file " is in no layer")
	if ($2 == "U")
		uses[file, $3] = 1
	else
		provider[$3] = file
}

END {
	for (use in uses) {
		split(use, pair, SUBSEP)
		if (!(pair[2] in provider))
			continue
		from = pair[1]
		to = provider[pair[2]]
		print from, to
		if (depth[folder_of(to)] < depth[folder_of(from)])
			complain(from " uses " pair[2] " of " to ", which is above it")
	}
	exit failed
}
