#!/usr/bin/env bash
# Run make with these targets in a Debian root that has the QGIS which this machine lacks:
# Debian 13 for QGIS 3.40, or Debian 12 for 3.22. Set SUITE or ROOT to choose for yourself.
set -euo pipefail
cd "$(dirname "$0")/.."
[ "$(id -u)" -eq 0 ] || exec sudo --preserve-env=SUITE,ROOT "$0" "$@"

here=$(. /etc/os-release && echo "${VERSION_CODENAME:-}")
suite=${SUITE:-$([ "$here" = trixie ] && echo bookworm || echo trixie)}
root=${ROOT:-/var/tmp/relief-tours-$suite}

scripts/apt_install.sh debootstrap git
if [ ! -e "$root/.bootstrapped" ]; then
    debootstrap --variant=minbase --include=make,ca-certificates "$suite" "$root"
    touch "$root/.bootstrapped"
fi
# Behind a proxy, pip must trust what this machine trusts.
if [ -d /usr/local/share/ca-certificates ]; then
    cp -rL /usr/local/share/ca-certificates "$root/usr/local/share/"
    chroot "$root" /usr/sbin/update-ca-certificates >/dev/null
fi

# A copy, so that the root's .venv and caches never mix with this checkout's.
checkout="$root/checkout"
mkdir -p "$checkout"
find "$checkout" -mindepth 1 -maxdepth 1 ! -name .venv -exec rm -rf {} +
git -c safe.directory="$PWD" ls-files -z --cached --others --exclude-standard |
    tar --null --ignore-failed-read --files-from=- --create | tar --extract --no-same-owner -C "$checkout"

# The mounts live in a namespace of their own, and end with it.
unshare --mount bash -c '
    root=$1; shift
    mount --rbind /proc "$root/proc" && mount --rbind /dev "$root/dev" &&
        exec chroot "$root" env -u DISPLAY -u WAYLAND_DISPLAY -u MAKEFLAGS -C /checkout HOME=/root \
            LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin make "$@"
' - "$root" "$@"
