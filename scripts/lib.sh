# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Shared by the host scripts: messages, host packages and the cache.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${SPI_NOR_EXTRA_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/spi-nor-extra}
export TOP CACHE
export PATH=$PATH:/usr/sbin:/sbin

# The caller's make variables must not leak into kernel builds.
unset MAKEFLAGS MFLAGS MAKELEVEL ARCH CROSS_COMPILE KDIR KSRC OUT

say() {
	echo "==> $*" >&2
}

die() {
	echo "error: $*" >&2
	exit 1
}

# need_packages NAME...: install the Debian packages that are missing.
need_packages() {
	local missing=() sudo=() name

	command -v dpkg-query >/dev/null ||
		die "the guests are made from Debian packages: run this on Debian 12"
	for name; do
		[[ $(dpkg-query -Wf '${db:Status-Status}' "$name" 2>/dev/null) == installed ]] ||
			missing+=("$name")
	done
	((${#missing[@]})) || return 0

	say "installing with apt-get: ${missing[*]}"
	if ((EUID)); then
		sudo=(sudo)
		sudo -v || die "install those packages as root, then try again"
	fi
	step "updating the package lists" "${sudo[@]}" apt-get update
	step "installing" "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y --no-install-recommends "${missing[@]}"
}

# step TITLE COMMAND...: run quietly, with a sign of life every 30 s, and show
# the end of the output if it fails.
step() {
	local title=$1 start=$SECONDS next=30 log pid
	shift

	say "$title"
	log=$(mktemp)
	"$@" >"$log" 2>&1 &
	pid=$!
	while kill -0 "$pid" 2>/dev/null; do
		sleep 0.2
		if ((SECONDS - start >= next)); then
			echo "    $next s: $(tail -n 1 "$log" | cut -c 1-64)" >&2
			next=$((next + 30))
		fi
	done
	if ! wait "$pid"; then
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
	flock "$fd"
}
