# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Shared by the host scripts: messages, host packages and the cache.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${SPI_NOR_EXTRA_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/spi-nor-extra}
export TOP CACHE
export PATH=$PATH:/usr/sbin:/sbin

# The caller's make variables must not leak into the guests' builds.
unset MAKEFLAGS MFLAGS MAKELEVEL ARCH CROSS_COMPILE LLVM KDIR KSRC OUT O
unset CC CFLAGS CPPFLAGS LDFLAGS LDLIBS STATIC

say() {
	echo "==> $*" >&2
}

die() {
	echo "error: $*" >&2
	exit 1
}

# apt_get ARGUMENT...: as root, once no other apt is at work. apt's own
# DPkg::Lock::Timeout covers neither the package lists nor the downloads.
apt_get() {
	local command=(env LC_ALL=C DEBIAN_FRONTEND=noninteractive apt-get "$@") errors

	((EUID == 0)) || command=(sudo "${command[@]}")
	until { errors=$("${command[@]}" 2>&1 >&3); } 3>&1; do
		if [[ $errors != *'Could not get lock'* ]]; then
			echo "$errors" >&2
			return 1
		fi
		echo "waiting for another apt $(grep -o 'process [0-9]*.*' <<<"$errors")"
		sleep 2
	done
}

# need_packages NAME...: install the Debian packages that are missing.
need_packages() {
	local missing=() name

	"$TOP/scripts/check-host.sh" || exit
	for name; do
		[[ $(dpkg-query -Wf '${db:Status-Status}' "$name" 2>/dev/null) == installed ]] ||
			missing+=("$name")
	done
	((${#missing[@]})) || return 0

	install_packages "${missing[@]}"
}

# One at a time, since sudo may ask for a password.
install_packages() (
	lock_cache apt-install
	say "installing with apt-get: $*"
	((EUID == 0)) || sudo -v || die "install those packages as root, then try again"
	step "updating the package lists" apt_get update
	step "installing" apt_get install -y --no-install-recommends "$@"
)

# side_by_side COMMAND...: run it with each line of the standard input as its last
# argument, and start no more after a failure. With three at a time, one's downloads
# and single-threaded steps leave the processors to the others.
side_by_side() {
	# xargs stops at 255. Its own remark on that would only hide the cause.
	xargs -r -d '\n' -n 1 -P 3 sh -c '"$@" 2>&3 3>&- || exit 255' sh "$@" 3>&2 2>/dev/null ||
		return 1
}

# start_signs_of_life COMMAND...: every 15 s, show the time and the last line that
# the command prints. This ends with stop_signs_of_life, or with the caller and
# its children, since they hold the pipe that it reads.
start_signs_of_life() {
	exec {life_pipe}> >(
		SECONDS=0
		while read -rt 15 || (($? > 128)); do
			echo "    $SECONDS s: $("$@" | tail -n 1 | cut -c 1-64)" >&2
		done
	)
}

stop_signs_of_life() {
	exec {life_pipe}>&-
}

# step TITLE COMMAND...: run quietly, with signs of life, and show the end of the
# output if it fails. The command stays in the foreground: a script's background
# jobs ignore Ctrl-C.
step() {
	local - title=$1 life_pipe log status
	shift

	say "$title"
	log=$(mktemp)
	start_signs_of_life tail "$log"
	# In a condition, the shell would ignore -e.
	set +e
	(set -e; "$@") </dev/null >"$log" 2>&1 {life_pipe}>&-
	status=$?
	stop_signs_of_life
	if ((status)); then
		tail -n 40 "$log" >&2
		die "$title failed; the whole output is in $log"
	fi
	rm -f "$log"
}

# lock_cache NAME: keep other runs off one cache entry until this shell ends.
lock_cache() {
	local fd

	mkdir -p "$CACHE/locks"
	exec {fd}>"$CACHE/locks/$1"
	flock -n "$fd" || step "waiting for another run to finish with $1" flock "$fd"
}
