"""Puts the CLI's bundle inside the package, which takes the CLI's version."""
import json
import os
import shutil
import subprocess
from pathlib import Path

from setuptools import setup

HERE = Path(__file__).resolve().parent
CLI = HERE.parent / "cli"
BUNDLE = HERE / "src" / "agcodes" / "_cli"
PREPARE = HERE.parent.parent / "scripts" / "prepare.mjs"


def build_cli() -> None:
    """Builds it as an install from git by npm does."""
    node = shutil.which(os.environ.get("AGCODES_NODE") or "node")
    if node is None:
        raise SystemExit("agcodes: building the CLI needs Node.js, on the path or named by AGCODES_NODE.")
    path = os.pathsep.join([str(Path(node).parent), *os.get_exec_path()])
    # The script does nothing if it takes pnpm for its caller.
    environment = {**os.environ, "PATH": path, "npm_config_user_agent": "pip"}
    if subprocess.run([node, PREPARE], env=environment).returncode != 0:
        raise SystemExit("agcodes: the CLI could not be built. That needs npx, and npm's registry.")


# A source distribution has no CLI beside it, and brings its bundle.
if PREPARE.exists() and not (CLI / "dist" / "agcodes.js").exists():
    build_cli()
if (CLI / "dist" / "agcodes.js").exists():
    # The names of the bundle's files change from build to build, so earlier copies must go.
    for stale in (BUNDLE, HERE / "build" / "lib"):
        shutil.rmtree(stale, ignore_errors=True)
    shutil.copytree(CLI / "dist", BUNDLE)
    version = json.loads((CLI / "package.json").read_text())["version"]
    (BUNDLE / "package.json").write_text(json.dumps({"type": "module", "version": version}))
elif not (BUNDLE / "agcodes.js").exists():
    raise SystemExit("agcodes: the CLI is missing. Install from a whole clone of the repository.")

setup(version=json.loads((BUNDLE / "package.json").read_text())["version"])
