#!/usr/bin/env bash
# try-wheel.sh WHEEL FOLDER: installs the wheel in a fresh environment outside the checkout, and runs the manual's example and
# the tests with data frames. The folder has the command bregman.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=releng/scripts/toolchain.sh
. "$root/releng/scripts/toolchain.sh"

need_python ensurepip:python3-venv
place=$(mktemp -d)
trap 'rm -rf "$place"' EXIT
"$python" -m venv "$place/env"
"$place/env/bin/pip" install --quiet --disable-pip-version-check --no-compile "$1" pandas scipy
export PATH="$2:$PATH" BREGMAN_HOME="$place/state"
cd "$place"
sed 's/^```.*//' "$root/docs/python.md" >example.txt
env/bin/python -m doctest example.txt
env/bin/python "$root/tests/python/test_frames.py"
say "ok: the wheel runs the manual's example"
