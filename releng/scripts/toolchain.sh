# shellcheck shell=bash
# Finds or installs what the commands at the top of the repository need. Expects $root.
# shellcheck disable=SC2154

work="$root/.build"
product="$work/product"
maven_version=3.9.16

say() { printf 'bregman: %s\n' "$*" >&2; }
die() { say "$*"; exit 1; }

# need_packages PACKAGE...: installs Debian packages if that is allowed, and otherwise prints the line that would.
need_packages() {
  [ $# -gt 0 ] || return 0
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || as_root=(sudo -n "${as_root[@]}")
  mkdir -p "$work"
  if command -v apt-get >/dev/null && "${as_root[@]}" true 2>/dev/null; then
    say "Installing $*"
    "${as_root[@]}" apt-get update -qq </dev/null >"$work/packages.log" 2>&1 || true
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "$@" </dev/null >>"$work/packages.log" 2>&1 && return
  fi
  die "Some system packages are missing. On Debian or Ubuntu, install them with: sudo apt-get install $*"
}

# need_commands COMMAND:PACKAGE...
need_commands() {
  local pair missing=()
  for pair in "$@"; do command -v "${pair%%:*}" >/dev/null || missing+=("${pair#*:}"); done
  need_packages ${missing[@]+"${missing[@]}"}
}

need_fonts() {
  [ "$(uname)" != Linux ] || [ -n "$(fc-list 2>/dev/null | head -n 1)" ] || need_packages fontconfig fonts-dejavu-core
}

# need_python MODULE:PACKAGE...: sets python to one that has the modules; Debian's own if the one on the path lacks any.
need_python() {
  local pair missing
  for python in python3 /usr/bin/python3; do
    missing=()
    for pair in "$@"; do "$python" -c "import ${pair%%:*}" 2>/dev/null || missing+=("${pair#*:}"); done
    [ ${#missing[@]} -gt 0 ] || return 0
  done
  need_packages "${missing[@]}"
}

need_window_libraries() {
  [ "$(uname)" = Linux ] || return 0
  [[ "$(PATH="$PATH:/sbin" ldconfig -p 2>/dev/null || echo libgtk-3.so)" = *libgtk-3.so* ]] || need_packages libgtk-3-0
  need_fonts
}

# Gives the rest of the script a display of its own, so that tests never touch the user's mouse or clipboard.
need_display() {
  need_window_libraries
  [ "$(uname)" = Linux ] || return 0
  need_commands Xvfb:xvfb xdotool:xdotool
  mkdir -p "$work"
  local number="$work/display.$$" _
  Xvfb -displayfd 3 -screen 0 1280x800x24 -nolisten tcp -noreset 3>"$number" >/dev/null 2>&1 &
  xvfb=$!
  trap 'kill "$xvfb"' EXIT
  for _ in $(seq 200); do [ -s "$number" ] || sleep 0.1; done
  [ -s "$number" ] || die "Xvfb did not start."
  DISPLAY=":$(cat "$number")"
  rm "$number"
  export DISPLAY GDK_BACKEND=x11 NO_AT_BRIDGE=1
}

need_java() {
  # shellcheck source=releng/scripts/find-java.sh
  . "$root/releng/scripts/find-java.sh"
  find_java javac || die "A JDK 21 or later is needed. Set JAVA_HOME to one, or install one with: sudo apt-get install openjdk-21-jdk"
  export JAVA_HOME="$java_home"
}

# Tycho needs a newer Maven than most systems have, so whichever is installed fetches that one.
need_maven() {
  mvn="$work/apache-maven-$maven_version/bin/mvn"
  [ ! -x "$mvn" ] || return 0
  need_commands mvn:maven
  say "Fetching Maven $maven_version"
  mkdir -p "$work"
  local scratch
  scratch=$(mktemp -d)
  (cd "$scratch" && mvn -B org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -DoutputDirectory=. \
    -Dartifact="org.apache.maven:apache-maven:$maven_version:tar.gz:bin") </dev/null >"$work/maven.log" 2>&1 ||
    die "Maven could not be fetched; see $work/maven.log"
  tar -xzf "$scratch"/*.tar.gz -C "$work"
  rm -r "$scratch"
}

# maven LOG ARGUMENT...: runs Maven with one line a module, and shows what went wrong if it fails.
maven() {
  local log="$work/$1.log"
  shift
  need_maven
  if (cd "$root" && "$mvn" -B "$@" </dev/null 2>&1) | tee "$log" | progress; then return 0; fi
  # Every build has errors about NatTable's POM, and p2's warnings about its own local copies, which do no harm.
  grep -vE 'osgi\.platform|The POM for|digest algorithm' "$log" | grep -E -A3 '^\[(ERROR|WARNING)\]' | grep -vE '^(--|\[INFO.*|)$' | head -n 60 >&2 || true
  die "The build failed; the whole log is $log"
}

progress() {
  local line
  while IFS= read -r line; do
    case "$line" in
      '[INFO] Building '*'['*/*']') line=${line#'[INFO] Building '}; say "  ${line##* } ${line%% [0-9]*}" ;;
      *'Tests run:'* | Sweep\ of* | Median\ ratio*) printf '%s\n' "$line" >&2 ;;
    esac
  done
}

is_stale() {
  [ -f "$product/bregman.jar" ] && [ -f "$work/built" ] || return 0
  [ -n "$(cd "$root" && find pom.xml THIRD-PARTY-NOTICES CITATION.cff .mvn bundles docs features releng target-platform examples/python/bregman.py \( -name target -o -path "*.ui/manual" -o -name '.polyglot*' \
    -o -name pom.tycho -o -name '.tycho*' \) -prune -o \( -type f -o -path '*/src/*' \) -newer "$work/built" -print -quit)" ]
}

# product_folder OS/WS/ARCH: where Tycho leaves the product; "." stands for the only one there is.
product_folder() {
  dirname "$(find "$root/releng/product/target/products/bregman/$1" -type d -name plugins | head -n 1)"
}

# require_notices FOLDER: fails unless THIRD-PARTY-NOTICES names each bundle there that is not ours.
require_notices() {
  local jar name listed
  listed=" $(sed '/^=====/q' "$root/THIRD-PARTY-NOTICES" | tr '\n' ' ') "
  for jar in "$1"/*; do
    name=${jar##*/}
    name=${name%_[0-9]*.[0-9]*}
    [[ "$name" = org.bregman.* || "$listed" = *" $name "* ]] || die "${jar##*/} is shipped, but THIRD-PARTY-NOTICES does not list $name."
  done
}

# The class path of the command line: our bundles without the window's, what they require apart from the Eclipse runtime,
# and what the framework for plug-ins needs.
command_line_bundles() {
  local name own=(org.bregman.{cli,functions,families,solver,iterations,base,formula,proof,model,registry,study,io,figure})
  printf '%s\n' "${own[@]}"
  for name in "${own[@]}"; do
    sed -nE 's/^(Require-Bundle:)? ([^;]+);bundle-version.*/\2/p' "$root/bundles/$name/META-INF/MANIFEST.MF"
  done | grep -vE '^org\.(bregman|eclipse\.equinox)\.' | LC_ALL=C sort -u
  printf '%s\n' org.osgi.{service.component,util.promise,util.function}
}

# assemble FROM TO: Tycho's product, with the jar and the scripts that start it.
assemble() {
  require_notices "$1/plugins"
  mkdir -p "$2"
  cp -R "$1/plugins" "$1/configuration" "$root"/{LICENSE,THIRD-PARTY-NOTICES,CITATION.cff} "$root/releng/scripts/find-java.sh" "$root"/releng/launchers/* "$2"
  mkdir -p "$2/python"
  cp "$root/examples/python/bregman.py" "$2/python"
  local name manifest="$2/manifest.txt"
  printf 'Main-Class: org.bregman.cli.Main\nClass-Path: \n' >"$manifest"
  for name in $(command_line_bundles); do
    printf '  plugins/%s\n' "$(basename "$2/plugins/$name"_*.jar)" >>"$manifest"
  done
  "$JAVA_HOME/bin/jar" --create --file "$2/bregman.jar" --manifest "$manifest"
  rm "$manifest"
}

# record_option FOLDER: the options with which Java reads the records of a rehearsal. From 25 on, its classes are linked already.
record_option() {
  printf '%s ' "-Dbregman.functions=$1/functions.index"
  if [ "$java_version" -ge 25 ]; then echo "-XX:AOTCache=$1/bregman.aot"; else echo "-XX:SharedArchiveFile=$1/bregman.jsa"; fi
}

# record_classes JAVA PRODUCT: a rehearsal makes later starts quick. Java uses its record only while the jars keep their times,
# so those get a fixed one, which the start script puts back after a copy.
record_classes() {
  local name recording
  TZ=UTC0 touch -t 202101010000 "$2/bregman.jar" "$2"/plugins/*.jar
  mkdir -p "$work"
  for name in bregman proofs; do
    recording=("-XX:ArchiveClassesAtExit=$2/$name.jsa")
    # Cached adapters are machine code, and would crash a processor that has fewer instructions than this one.
    # Recorded profiles slow the start, and speed no job.
    [ "$java_version" -lt 25 ] || recording=("-XX:AOTCacheOutput=$2/$name.aot" -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -XX:-AOTRecordTraining)
    BREGMAN_HOME="$work/empty" "$1/bin/java" -XX:+UseSerialGC -XX:+UseCompressedOops --enable-native-access=ALL-UNNAMED "${recording[@]}" \
      -cp "$2/bregman.jar" org.bregman.cli.Rehearsal "$work/rehearsal" "$name" "$2/functions.index" >"$work/rehearsal-$name.log" 2>&1 ||
      say "The rehearsal failed, so every start will be slower. See $work/rehearsal-$name.log"
  done
}

# The pages that Help shows, made from docs/ into the window's bundle.
manual() {
  local pages="$root/bundles/org.bregman.ui/manual" library="$work/markdown"
  if [ ! "$library" -nt "$root/releng/manual/pom.xml" ]; then
    rm -rf "$library"
    maven manual -f releng/manual/pom.xml dependency:copy-dependencies -DoutputDirectory="$library"
  fi
  rm -rf "${pages:?}"/*
  "$JAVA_HOME/bin/java" -cp "$library/*" "$root/releng/manual/src/ManualPages.java" "$root/docs" "$pages"
}

build() {
  is_stale || return 0
  mkdir -p "$work"
  # Of two commands that start at once, the second waits for the first one's build.
  exec 9>"$work/lock"
  ! command -v flock >/dev/null || flock 9
  if is_stale; then
    say "Building. The first time, with its downloads, takes a few minutes."
    touch "$work/started"
    manual
    maven build clean package
    rm -rf "$product"
    assemble "$(product_folder .)" "$product"
    record_classes "$JAVA_HOME" "$product"
    mv "$work/started" "$work/built"
  fi
  exec 9>&-
}
