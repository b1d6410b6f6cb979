# shellcheck shell=bash
# find_java TOOL: sets java_home to a Java 21 or later that has bin/TOOL.
find_java() {
  local on_path line version of_macos=
  on_path=$(command -v "$1" || true)
  [ -z "$on_path" ] || on_path=$(readlink -f "$on_path" 2>/dev/null || echo "$on_path")
  [ ! -x /usr/libexec/java_home ] || of_macos=$(/usr/libexec/java_home -v 21+ 2>/dev/null || true)
  for java_home in "${JAVA_HOME:-}" "${on_path%/bin/*}" "$of_macos" /usr/lib/jvm/* /usr/java/* /opt/java/* \
    {"${HOME:-}",}/Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    if [ -x "$java_home/bin/$1" ] && [ -f "$java_home/release" ]; then
      while IFS= read -r line; do
        version=${line#JAVA_VERSION=\"}
        if [ "$version" != "$line" ] && [ "${version%%[!0-9]*}" -ge 21 ]; then return 0; fi
      done <"$java_home/release"
    fi
  done
  return 1
}
