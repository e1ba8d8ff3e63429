# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Downloading Debian packages into the cache, with an apt state of our own. LISTS is
# an architecture, or "backports".
# shellcheck source=scripts/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

BACKPORTS=trixie-backports
KEYRING=/usr/share/keyrings/debian-archive-keyring.gpg

# apt_for LISTS ARGUMENT...: a private state folder lets apt-get see those, and needs no root.
apt_for() {
	local arch=$1 state=$CACHE/apt/$1 sources=()
	shift

	if [[ $arch == backports ]]; then
		arch=amd64
		sources=(-o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts=-)
	fi
	mkdir -p "$state/lists/partial" "$state/cache"
	touch "$state/status"
	LC_ALL=C apt-get -o Dir::State::Lists="$state/lists" -o Dir::Cache="$state/cache" \
		-o Dir::State::Status="$state/status" -o APT::Architecture="$arch" \
		-o APT::Architectures="$arch" -o APT::Sandbox::User="$(id -un)" \
		-o Acquire::Languages=none -o Acquire::Retries=3 "${sources[@]}" "$@"
}

# The backports come from the mirror that this machine already uses.
write_backports_source() {
	local mirror

	refresh_lists amd64
	# shellcheck disable=SC2016 # apt's variable
	mirror=$(apt_for amd64 indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
	[[ -n $mirror ]] || die "apt's sources name no mirror of Debian that answers; add one"
	mkdir -p "$CACHE/apt/backports"
	echo "deb [signed-by=$KEYRING] $mirror $BACKPORTS main" >"$CACHE/apt/backports/sources.list"
}

# A source that fails may be one that we do not need, so its complaint is kept for later.
update_lists() {
	mkdir -p "$CACHE/apt/$1"
	apt_for "$1" update 2>"$CACHE/apt/$1/complaints" || true
}

# refresh_lists LISTS: at most once an hour. In a subshell, so that the lock goes with it.
refresh_lists() (
	stamp=$CACHE/apt/$1/refreshed

	lock_cache "apt-$1"
	[[ -z $(find "$stamp" -mmin -60 2>/dev/null) ]] || return 0
	[[ $1 != backports ]] || write_backports_source
	step "reading Debian's $1 package lists" update_lists "$1"
	touch "$stamp"
)

# print_lists LISTS: as one Packages file.
print_lists() {
	local file

	refresh_lists "$1"
	# shellcheck disable=SC2016 # apt's variable
	apt_for "$1" indextargets --format '$(FILENAME)' 'Identifier: Packages' |
		while read -r file; do
			/usr/lib/apt/apt-helper cat-file "$file" | grep -E '^(Package:|Version:|Depends:|$)' || true
			echo
		done
}

# deb_of LISTS NAME=VERSION: where the cache keeps it.
deb_of() {
	echo "$CACHE/debs/$1/${2/=/_}.deb"
}

# try_download LISTS NAME=VERSION: a failure is noted in the file $gone.
try_download() {
	local deb reason

	deb=$(deb_of "$@")
	rm -rf "$deb.partial"
	mkdir -p "$deb.partial"
	if (cd "$deb.partial" && apt_for "$1" download "$2" 2>errors); then
		mv "$deb.partial"/*.deb "$deb"
	else
		reason=$(sed -n 's/^E: \(Failed to fetch [^ ]* *\)\?//p' "$deb.partial/errors" | sed -n 1p)
		echo "$1 $2 ${reason:-apt-get failed}" >>"$gone"
	fi
	rm -r "$deb.partial"
}

# download_one LISTS NAME=VERSION. In a subshell, so that the lock goes with it.
download_one() (
	lock_cache "deb-$1-${2%=*}"
	[[ -e $(deb_of "$@") ]] || step "downloading $2" try_download "$@"
)

# Download the packages on the standard input, up to the first that fails. Sets $whole.
download_chosen() {
	local lists package

	whole=false
	while read -r lists package; do
		download_one "$lists" "$package"
		[[ -e $(deb_of "$lists" "$package") ]] || return 0
	done
	whole=true
}

# give_up LISTS...: the next run reads the lists anew.
give_up() {
	local lists

	for lists; do
		rm -f "$CACHE/apt/$lists/refreshed"
		grep -hs '^[EW]: ' "$CACHE/apt/$lists/complaints" |
			sed "s/^/reading the $lists package lists, apt said: /" >&2 || true
	done
	exit 1
}

# download 'LISTS...' REQUEST...: download what choose-packages.sh chooses, and print
# the files' paths. Only trying shows that a listed package is gone. The choice is
# then made again without it, from lists that are read anew.
download() (
	read -ra all_lists <<<"$1"
	offered=$(mktemp -d)
	gone=$offered/gone
	trap 'rm -r "$offered"' EXIT

	while :; do
		for lists in "${all_lists[@]}"; do
			print_lists "$lists" >"$offered/$lists"
		done
		if ! "$TOP/scripts/choose-packages.sh" "$offered" "${@:2}" \
			>"$offered/chosen" 2>"$offered/remarks"; then
			cat "$offered/remarks" >&2
			give_up "${all_lists[@]}"
		fi
		download_chosen <"$offered/chosen"
		! $whole || break
		for lists in "${all_lists[@]}"; do
			rm -f "$CACHE/apt/$lists/refreshed"
		done
	done

	cat "$offered/remarks" >&2
	while read -r lists package; do
		deb_of "$lists" "$package"
	done <"$offered/chosen"
)
