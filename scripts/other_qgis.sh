#!/usr/bin/env bash
# Run make with these targets in Debian roots that have the QGIS versions which this machine lacks.
# SUITE chooses one: bookworm for QGIS 3.22, trixie for 3.40, sid for 3.44. Roots are kept for the
# next run, under /var/tmp unless ROOT is set with SUITE.
set -euo pipefail
cd "$(dirname "$0")/.."
[ "$(id -u)" -eq 0 ] || exec sudo --preserve-env=SUITE,ROOT "$0" "$@"

if [ -z "${SUITE:-}" ]; then
    here=$(. /etc/os-release && echo "${VERSION_CODENAME:-}")
    failed=0
    for suite in "$([ "$here" = trixie ] && echo bookworm || echo trixie)" sid; do
        SUITE=$suite ROOT='' scripts/other_qgis.sh "$@" || { echo "Failed on $suite." >&2; failed=1; }
    done
    exit $failed
fi
root=${ROOT:-/var/tmp/relief-tours-$SUITE}

scripts/apt_install.sh debootstrap git
if [ ! -e "$root/.bootstrapped" ]; then
    debootstrap --variant=minbase --include=make,ca-certificates "$SUITE" "$root"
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
