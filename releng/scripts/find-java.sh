# shellcheck shell=bash
# try_java TOOL FOLDER: sets java_home and java_version if the folder holds a Java 21 or later that has bin/TOOL.
try_java() {
  local line
  [ -x "$2/bin/$1" ] && [ -f "$2/release" ] || return 1
  while IFS= read -r line; do
    [[ "$line" = JAVA_VERSION=\"* ]] || continue
    # shellcheck disable=SC2034
    java_home=$2 java_version=${line#JAVA_VERSION=\"}
    java_version=${java_version%%[!0-9]*}
    [ "$java_version" -lt 21 ] || return 0
  done <"$2/release"
  return 1
}

# find_java TOOL: the same for the first such folder on this machine. The likeliest come first, and start the fewest processes.
find_java() {
  local folder of_macos=
  ! try_java "$1" "${JAVA_HOME:-}" || return 0
  if hash "$1" 2>/dev/null; then
    folder=$(readlink -f "$(hash -t "$1")" 2>/dev/null || hash -t "$1")
    ! try_java "$1" "${folder%/bin/*}" || return 0
  fi
  [ ! -x /usr/libexec/java_home ] || of_macos=$(/usr/libexec/java_home -v 21+ 2>/dev/null || true)
  for folder in "$of_macos" /usr/lib/jvm/* /usr/java/* /opt/java/* \
    {"${HOME:-}",}/Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    ! try_java "$1" "$folder" || return 0
  done
  return 1
}
