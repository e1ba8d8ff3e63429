#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Stop unless the guests can be made on this system. It is POSIX sh, because
# any system may run it.
#
#   check-host.sh [MAKE-TARGET]
set -eu

target=${1:-test}
ID='' VERSION_ID='' PRETTY_NAME=$(uname -s)
# shellcheck source=/dev/null
[ ! -r /etc/os-release ] || . /etc/os-release
machine=$(uname -m)

case "$ID $VERSION_ID $machine" in
'debian 12 x86_64' | 'debian 13 x86_64') exit 0 ;;
esac

cat >&2 <<END
error: "make $target" needs Debian 12 or 13 on x86-64, because its guests are made
from Debian's packages. This is $PRETTY_NAME on $machine. Nothing was installed.
Run it in a Debian container, from this folder (podman takes the same options):

    docker run --rm -it --platform linux/amd64 --cap-add SYS_PTRACE \\
        --tmpfs /dev/shm:exec -v "\$PWD:/src" -w /src \\
        -v spi-nor-extra:/root/.cache debian:13 \\
        sh -c 'apt-get update && apt-get install -y make && make $target'

Building and installing the driver ("make", "make install") need no Debian.
END
exit 1
