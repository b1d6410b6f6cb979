#!/usr/bin/env bash
# Unpacks the Linux application into a read-only folder with an odd name, and uses it with no Java on the path and no locale.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=releng/scripts/toolchain.sh
. "$root/releng/scripts/toolchain.sh"

need_display
need_commands xclip:xclip
place=$(mktemp -d)
trap 'kill "$xvfb"; chmod -R u+w "$place"; rm -rf "$place"' EXIT
odd="$place/read only C# 100%"
installed="$odd/bregman"
mkdir "$odd" "$place/user"
tar -xzf "$1" -C "$odd"
chmod -R a+rX,a-w "$odd"
chmod 755 "$place"
chmod 777 "$place/user"
cd "$place/user"

# Root could write anywhere, so it steps down.
bregman=(env -i PATH=/nowhere HOME="$PWD" BREGMAN_HOME="$PWD/state #1 50%" DISPLAY="$DISPLAY" "$installed/bin/bregman")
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
cp points.csv Zürich.csv
expect "Zürich: 3 points" solve Zürich.csv --function negative-entropy
expect example.jar plugin build "$installed/lib/app/examples/divergences" --output example.jar
expect "simplex-entropy: conforms" plugin install example.jar
expect 1.4715177646 solve points.csv --function beta-divergence --param beta=1
expect "" plot points.csv --function burg --output figure.png
[ -s figure.png ] || die "No figure was written."

"${bregman[@]}" Zürich.csv >window.log 2>&1 &
window=$!
opened=$(timeout 120 xdotool search --sync --onlyvisible --name '^\*Untitled - Bregman Workbench' || true)
[ -n "$opened" ] || { kill "$window"; die "The window did not open: $(cat window.log)"; }
xdotool windowfocus "$opened" sleep 3 key alt+e sleep 1 key m sleep 2
copied=$(timeout 20 xclip -selection clipboard -out || true)
[[ "$(env -i PATH=/nowhere HOME="$place" BREGMAN_HOME="$place/copied" /bin/bash -c "$copied")" = *"3 points in dimension 3"* && "$copied" = *"$installed/bin/bregman"* ]] ||
  { kill "$window"; die "The copied command does not run with the package's Java: $copied"; }
say "ok: a copied command runs"
xdotool key ctrl+q
timeout 60 xdotool search --sync --onlyvisible --name '^Unsaved Edits' windowfocus sleep 1 key alt+d
timeout 60 tail --pid="$window" -f /dev/null || { kill "$window"; die "The window did not close."; }
wait "$window" || die "The window ended with a failure: $(cat window.log)"
[ -d "state #1 50%/window/.metadata" ] || die "The window keeps its state elsewhere."
[ ! -f "state #1 50%/window/.metadata/.log" ] || die "The window logged errors: $(cat state*/window/.metadata/.log)"
say "ok: the window opens the file"

"$root/releng/scripts/try-wheel.sh" "$root"/dist/bregman-*.whl "$installed/bin"

for package in "$root"/dist/*.{tar.gz,zip,deb} "$root/dist/maven"; do
  case "$package" in
    *.tar.gz) names=$(tar -tzf "$package") ;;
    *.zip) names=$("$JAVA_HOME/bin/jar" --list --file "$package") ;;
    *.deb) [ -f "$package" ] || continue; names=$(dpkg-deb --fsys-tarfile "$package" | tar -t) ;;
    *) names=$(ls "$package") ;;
  esac
  grep -qxE '((\./opt/)?bregman/)?THIRD-PARTY-NOTICES' <<<"$names" || die "$package has no THIRD-PARTY-NOTICES at its top."
done
require_notices "$installed/lib/app/plugins"
mkdir unlisted
touch unlisted/org.example.unlisted_1.0.0.jar
! (require_notices unlisted) 2>/dev/null || die "A jar that the notices do not list was let through."
say "ok: every package has the notices, and they list every jar"
