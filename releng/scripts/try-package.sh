#!/usr/bin/env bash
# Unpacks the Linux application into a read-only folder with a space in its name, and uses it with no Java on the path.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=releng/scripts/toolchain.sh
. "$root/releng/scripts/toolchain.sh"

need_display
place=$(mktemp -d)
trap 'kill "$xvfb"; chmod -R u+w "$place"; rm -rf "$place"' EXIT
installed="$place/read only/bregman"
mkdir "$place/read only" "$place/user"
tar -xzf "$1" -C "$place/read only"
chmod -R a+rX,a-w "$place/read only"
chmod 755 "$place"
chmod 777 "$place/user"
cd "$place/user"

# Root could write anywhere, so it steps down.
bregman=(env -i PATH=/nowhere LANG=C.UTF-8 HOME="$PWD" BREGMAN_HOME="$PWD/state" DISPLAY="$DISPLAY" "$installed/bin/bregman")
[ "$(id -u)" != 0 ] || bregman=(setpriv --reuid 65534 --regid 65534 --clear-groups "${bregman[@]}")

# expect TEXT ARGUMENT...
expect() {
  local output
  output=$("${bregman[@]}" "${@:2}")
  [[ "$output" = *"$1"* ]] || die "'bregman ${*:2}' did not print $1, but: $output"
  say "ok: bregman ${*:2}"
}

printf '1,1,1\n1,2,1\n1,1,2\n' >points.csv
expect 1.47151776469 solve points.csv --function negative-entropy
expect example.jar plugin build "$installed/lib/app/examples/divergences" --output example.jar
expect "simplex-entropy: conforms" plugin install example.jar
expect 1.4715177646 solve points.csv --function beta-divergence --param beta=1
expect "" plot points.csv --function burg --output figure.png
[ -s figure.png ] || die "No figure was written."

"${bregman[@]}" points.csv >window.log 2>&1 &
window=$!
opened=$(timeout 120 xdotool search --sync --onlyvisible --name '^\*Untitled - Bregman Workbench' || true)
pkill -P "$window" || true
kill "$window" 2>/dev/null || true
wait "$window" || true
[ -n "$opened" ] || die "The window did not open: $(cat window.log)"
[ ! -f state/window/.metadata/.log ] || die "The window logged errors: $(cat state/window/.metadata/.log)"
say "ok: the window opens the file"
