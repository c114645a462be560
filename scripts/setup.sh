#!/usr/bin/env bash
# Install QGIS and make .venv, in which this checkout imports as relief_tours.
# With "dev", also install what the checks need.
set -euo pipefail
cd "$(dirname "$0")/.."

packages=(qgis qgis-providers python3-qgis python3-numpy python3-networkx python3-shapely
    python3-pyproj python3-matplotlib python3-venv fonts-dejavu-core)
[ "${1:-}" != dev ] || packages+=(ca-certificates git poppler-utils fonts-noto-core qttools5-dev-tools)
if command -v dpkg-query >/dev/null; then
    scripts/apt_install.sh "${packages[@]}"
fi

if ! .venv/bin/python -c 'import qgis.core' 2>/dev/null; then
    # The python3 on the PATH is often not the one that QGIS was built for.
    for python in /usr/bin/python3 python3 ""; do
        [ -n "$python" ] || { echo "No Python here can import qgis. Install QGIS first." >&2; exit 1; }
        "$python" -c 'import qgis.core' 2>/dev/null && break
    done
    "$python" -m venv --clear --system-site-packages .venv
fi

# Debian's pyproj looks for its data beside the Python that runs it.
mkdir -p .venv/plugins .venv/share
[ ! -d /usr/share/proj ] || ln -sfn /usr/share/proj .venv/share/proj
ln -sfn ../.. .venv/plugins/relief_tours
site=$(.venv/bin/python -c 'import sysconfig; print(sysconfig.get_path("purelib"))')
echo "../../../plugins" >"$site/relief_tours.pth"

if [ "${1:-}" = dev ] && ! cat requirements-dev.txt scripts/setup.sh | cmp -s - .venv/installed; then
    .venv/bin/python -m pip install --quiet --requirement requirements-dev.txt
    # Only its stubs are read, and it must stay out of reach of QGIS's own PyQt5.
    .venv/bin/python -m pip install --quiet --no-deps --upgrade --target .venv/qt6 PyQt6==6.12.1
    # Likewise, so that mypy says the same whichever numpy the system has. It is never run, so
    # the wheel for another Python serves where this one has none.
    .venv/bin/python -m pip install --quiet --no-deps --upgrade --target .venv/stubs \
        --python-version 3.11 --only-binary :all: numpy==2.2.6
    cat requirements-dev.txt scripts/setup.sh >.venv/installed
fi
