#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Choose Debian packages from package lists alone, and print "LISTS NAME=VERSION"
# for each. Whatever is passed over is explained on the standard error.
#
#   choose-packages.sh FOLDER kernel SERIES ARCH    headers, kbuild, source and image
#   choose-packages.sh FOLDER source SERIES LISTS
#   choose-packages.sh FOLDER latest LISTS NAME...
#
# LISTS is an architecture or "backports", and names a Packages file in FOLDER.
# FOLDER/gone may have a line "LISTS NAME=VERSION REASON" for each package that
# is listed, but could not be downloaded. SERIES is as for fetch.sh.
#
# Meta-packages are never asked. Between two uploads they name a release that is
# gone, or one whose signed image is still to come.
set -euo pipefail

folder=$1

fail() {
	echo "error: $*" >&2
	exit 1
}

# offers LISTS NAME-PATTERN: "VERSION NAME DEPENDS" for each package, the newest first.
offers() {
	awk -v RS= -F '\n' -v pattern="^Package: ($2)\$" '$1 ~ pattern {
		split("", field)
		for (i = 1; i <= NF; i++)
			field[substr($i, 1, index($i, ":") - 1)] = substr($i, index($i, ":") + 2)
		print field["Version"], field["Package"], field["Depends"]
	}' "$folder/$1" | sort -u | sort -k 1,1Vr
}

# in_series SERIES: those offers on the standard input, in the order of preference.
in_series() {
	local order=cat series=${1%-oldest}

	[[ $1 != *-oldest ]] || order=tac
	[[ $series != newest ]] || series=
	awk -v series="$series" -F '[-.~+ ]' 'series == "" || $1 "." $2 == series ""' | $order
}

# take LISTS NAME [RELATION VERSION]: add the newest such package that can be
# downloaded to $chosen, or else say in $lacking why there is none.
take() {
	local lists=$1 name=$2 relation=${3:-} wanted=${4:-} version reason why=()

	while read -r version _; do
		[[ -z $relation ]] || dpkg --compare-versions "$version" "$relation" "$wanted" || continue
		reason=${gone[$lists $name=$version]:-}
		if [[ -z $reason ]]; then
			chosen+=("$lists $name=$version")
			return
		fi
		why+=("$name $version is listed, but cannot be downloaded: $reason")
	done < <(offers "$lists" "${name//+/[+]}")
	lacking+=("${why[@]:-$name${relation:+ ($relation $wanted)} is not listed for $lists}")
	return 1
}

# take_dependency LISTS DEPENDS PREFIX: the one whose name begins so.
take_dependency() {
	local words

	read -ra words < <(tr ',|' '\n' <<<"$2" | tr -d '()' | grep "^ *$3") || words=("$3*")
	take "$1" "${words[@]}"
}

# take_image NAME VERSION: the signed one follows the unsigned one by days.
take_image() {
	local before=("${lacking[@]}")

	take amd64 "$1" = "$2" || take amd64 "$1-unsigned" = "$2" || return
	lacking=("${before[@]}")
}

# finish_if_whole WHAT: print the choice and exit, or explain why it will not do.
finish_if_whole() {
	if ((${#lacking[@]} == 0)); then
		printf '%s\n' "${chosen[@]}"
		exit 0
	fi
	echo "$1 is incomplete:" >&2
	printf '    %s\n' "${lacking[@]}" >&2
	chosen=() lacking=()
}

# headers_of ARCH: only the plain flavour depends on the common headers of its own name.
headers_of() {
	offers "$1" "linux-headers-.*-$1" |
		awk -v arch="$1" 'index($0, " " substr($2, 1, length($2) - length(arch)) "common (")'
}

# Only the newest kernel for amd64 is booted. kbuild's programs run on this machine.
choose_kernel() {
	local series=${1%-oldest} arch=$2 candidates version headers depends others

	candidates=$(headers_of "$arch" | in_series "$1")
	if [[ -z $candidates ]]; then
		others=$(headers_of "$arch" | awk -F '[-.~+ ]' '{ print $1 "." $2 }' | uniq | xargs)
		fail "the package lists have no headers of Linux $series for $arch." \
			"They have those of: ${others:-no series at all}."
	fi
	while read -r version headers depends; do
		take "$arch" "$headers" = "$version" || true
		take_dependency "$arch" "$depends" "${headers%"$arch"}common" || true
		take_dependency amd64 "$depends" linux-kbuild- || true
		if [[ $arch == amd64 && $1 != *-oldest ]]; then
			take_image "${headers/headers/image}" "$version" || true
		fi
		take amd64 "linux-source-$series" = "$version" || true
		finish_if_whole "Linux $version for $arch"
	done <<<"$candidates"
	fail "no release of Linux $series for $arch can be downloaded whole today." \
		"Debian's archive may be between two uploads: try again later, or another series."
}

choose_source() {
	local candidates version name

	candidates=$(offers "$2" 'linux-source-[0-9.]+' | in_series "$1")
	[[ -n $candidates ]] || fail "the package lists for $2 have no source of Linux ${1%-oldest}."
	while read -r version name _; do
		take "$2" "$name" = "$version" || true
		finish_if_whole "Linux $version"
	done <<<"$candidates"
	fail "no source of Linux ${1%-oldest} can be downloaded today. Try again later."
}

choose_latest() {
	local name

	for name in "${@:2}"; do
		take "$1" "$name" || true
	done
	finish_if_whole "The set of packages for $1"
	fail "not all of ${*:2} can be downloaded today. Try again later."
}

declare -A gone
chosen=() lacking=()
if [[ -e $folder/gone ]]; then
	while read -r lists package reason; do
		gone[$lists $package]=$reason
	done <"$folder/gone"
fi
"choose_$2" "${@:3}"
