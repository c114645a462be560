"""Plans deliveries on the Coquimbo sample: in QGIS where there is a display, else headless."""

from __future__ import annotations

import argparse
import os
import shutil
import subprocess
import sys
from pathlib import Path

import relief_tours

SCRIPTS = Path(__file__).resolve().parent
# In a process of its own, as Qt aborts if the display that it is told of does not answer.
_ASK_QT = "from qgis.PyQt.QtGui import QGuiApplication as A; a = A([]); print(a.platformName())"


def has_display() -> bool:
    asked = subprocess.run([sys.executable, "-c", _ASK_QT], capture_output=True, text=True)
    return asked.returncode == 0 and asked.stdout.strip() not in ("offscreen", "minimal")


def run_desktop(qgis: list[str], script: str, out: Path) -> int:
    """In a profile of its own, so the user's QGIS settings stay as they are."""
    profiles = out / "profile"
    environment = {
        **os.environ,
        "QGIS_PLUGINPATH": str(Path(relief_tours.__file__).parent.parent),
        "RELIEF_TOURS_DEMO_OUT": str(out),
    }
    command = [*qgis, "--nologo", "--noversioncheck", "--profiles-path", str(profiles)]
    command += ["--code", str(SCRIPTS / script)]
    return subprocess.run(command, env=environment).returncode


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--headless", action="store_true", help="even if there is a display")
    parser.add_argument("--out", type=Path, default=SCRIPTS.parent / "out", help="default: out/")
    parser.add_argument("--seconds", type=float, help="longest search, when headless")
    options = parser.parse_args()
    out = options.out.resolve()
    out.mkdir(parents=True, exist_ok=True)

    qgis = shutil.which("qgis")
    if qgis and not options.headless and has_display():
        print(f"Starting QGIS. The plans will be saved in {out}.", flush=True)
        return run_desktop([qgis], "demo_desktop.py", out)
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(out / "profile")
    from relief_tours.scripts.demo_headless import run

    return run(out, options.seconds)


if __name__ == "__main__":
    sys.exit(main())
