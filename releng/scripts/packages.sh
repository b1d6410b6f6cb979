# shellcheck shell=bash
# The steps of ./package. Expects toolchain.sh.
# shellcheck disable=SC2154

dist="$root/dist"
staging="$work/packages"
version=$(sed -n 's/^Bundle-Version: //p' "$root/bundles/org.bregman.functions/META-INF/MANIFEST.MF")
icons="$root/bundles/org.bregman.app/icons"

# platform OS/WS/ARCH: the name in file names.
platform() {
  case "$1" in
    win32/*) echo "windows-${1##*/}" ;;
    macosx/*) echo "macos-${1##*/}" ;;
    *) echo "linux-${1##*/}" ;;
  esac
}

this_target() {
  local arch
  arch=$(uname -m)
  case "$(uname)" in
    Linux) echo "linux/gtk/$arch" ;;
    Darwin) echo "macosx/cocoa/${arch/arm64/aarch64}" ;;
    *) echo "win32/win32/$arch" ;;
  esac
}

# pack FOLDER NAME: a zip for Windows, and elsewhere a tar, which keeps the scripts executable.
pack() {
  case "$2" in
    *windows*) "$JAVA_HOME/bin/jar" --create --no-manifest --file "$dist/$2.zip" -C "$(dirname "$1")" "$(basename "$1")" ;;
    *) tar -czf "$dist/$2.tar.gz" -C "$(dirname "$1")" "$(basename "$1")" ;;
  esac
}

# archive OS/WS/ARCH: the product for people who have Java.
archive() {
  local folder="$staging/$1/bregman"
  say "Packing $(platform "$1")"
  assemble "$(product_folder "$1")" "$folder"
  cp -R "$root/README.md" "$root/docs" "$root/examples" "$folder"
  cp -R "$staging/javadoc" "$folder/docs"
  rm -rf "$folder"/examples/*/{target,__pycache__}
  case "$1" in
    win32/*) rm "$folder/bregman" "$folder/find-java.sh" ;;
    *) rm "$folder/bregman.cmd" ;;
  esac
  pack "$folder" "bregman-$version-$(platform "$1")"
}

# library NAME GROUP:ARTIFACT:VERSION: a bundle as a Maven artifact with one dependency, its sources and its Javadoc.
library() {
  local id="org.bregman.$1" each group artifact wanted needed=
  local base="$dist/maven/org/bregman/$id/$version/$id-$version" plugins
  plugins="$(product_folder linux/gtk/x86_64)/plugins"
  for each in "${@:2}"; do
    IFS=: read -r group artifact wanted <<<"$each"
    needed+="<dependency><groupId>$group</groupId><artifactId>$artifact</artifactId><version>$wanted</version></dependency>"
  done
  mkdir -p "$(dirname "$base")"
  cp "$plugins/$id"_*.jar "$base.jar"
  sed "s/@ID@/$id/; s/@VERSION@/$version/; s|@NEEDED@|$needed|" \
    "$root/releng/package/library.pom" >"$base.pom"
  "$JAVA_HOME/bin/jar" --create --file "$base-sources.jar" -C "$root/bundles/$id/src" .
  "$JAVA_HOME/bin/javadoc" -quiet -Werror -Xdoclint:all,-missing -encoding UTF-8 -d "$staging/javadoc/$1" \
    -sourcepath "$root/bundles/$id/src" -cp "$plugins/*" "$id"
  "$JAVA_HOME/bin/jar" --create --file "$base-javadoc.jar" -C "$staging/javadoc/$1" .
}

# The update site, with the terms of what is in it.
site() {
  local zip="$dist/bregman-$version-site.zip"
  require_notices "$root/releng/site/target/repository/plugins"
  cp "$root"/releng/site/target/org.bregman.site-*.zip "$zip"
  "$JAVA_HOME/bin/jar" --update --no-manifest --file "$zip" -C "$root" LICENSE -C "$root" THIRD-PARTY-NOTICES -C "$root" CITATION.cff
}

# The application with its own Java, for this system.
application() {
  local target app
  target=$(this_target)
  say "Packing $(platform "$target") with Java"
  # The compiler is there for 'bregman plugin build'.
  "$JAVA_HOME/bin/jlink" --add-modules java.se,jdk.xml.dom,jdk.unsupported,jdk.charsets,jdk.compiler,jdk.zipfs --strip-debug \
    --no-header-files --no-man-pages --generate-cds-archive --output "$staging/runtime" >/dev/null
  image="$staging/bregman"
  case "$target" in
    linux/*) app="$image/lib/app" && linux_image ;;
    win32/*) app="$image/app" && native_image "$staging" --icon "$root/releng/package/bregman.ico" --win-console ;;
    *) app="$image/bregman.app/Contents/app" && native_image "$image" --icon "$root/releng/package/bregman.icns" --java-options -XstartOnFirstThread ;;
  esac
  cp -R "$staging/$target/bregman"/* "$app"
  cp "$root"/{LICENSE,THIRD-PARTY-NOTICES,CITATION.cff} "$image"
  record_classes "$staging/runtime" "$app"
  # macOS calls an application damaged if it has changed since it was signed, so this comes last. The signature is ad hoc.
  if [[ "$target" = macosx/* ]]; then
    codesign --force --deep --sign - "$image/bregman.app"
    codesign --verify --deep --strict "$image/bregman.app"
  fi
  pack "$image" "bregman-$version-$(platform "$target")-with-java"
}

# A script starts it, since a locale must be chosen before Java starts.
linux_image() {
  mkdir -p "$image/lib/app"
  cp -R "$staging/runtime" "$image/lib"
  install -D -m 755 "$root/releng/package/bregman" "$image/bin/bregman"
}

# native_image FOLDER OPTION...: jpackage's launcher. It would put every jar that it is given on the class path, so it gets only one.
native_image() {
  mkdir "$staging/input"
  cp "$staging/$(this_target)/bregman/bregman.jar" "$staging/input"
  # shellcheck disable=SC2016
  "$JAVA_HOME/bin/jpackage" --type app-image --name bregman --app-version "$version" --dest "$1" --input "$staging/input" \
    --main-jar bregman.jar --runtime-image "$staging/runtime" "${@:2}" --java-options \
    "-XX:+UseSerialGC -XX:InitialRAMPercentage=8 -XX:MaxRAMPercentage=60 -XX:+UseCompressedOops -XX:-UsePerfData -Xlog:disable --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow $(record_option '$APPDIR')"
}

debian() {
  local tree="$staging/deb" arch
  arch=$(dpkg --print-architecture)
  say "Packing the .deb"
  mkdir -p "$tree"/{DEBIAN,opt,usr/bin}
  cp -a "$image" "$tree/opt"
  ln -s /opt/bregman/bin/bregman "$tree/usr/bin/bregman"
  install -D -m 644 "$root/releng/package/bregman.desktop" "$tree/usr/share/applications/bregman.desktop"
  install -D -m 644 "$root/releng/package/mime.xml" "$tree/usr/share/mime/packages/bregman.xml"
  install -D -m 644 "$icons/bregman.svg" "$tree/usr/share/icons/hicolor/scalable/apps/bregman.svg"
  install -D -m 644 "$root/LICENSE" "$tree/usr/share/doc/bregman/copyright"
  install -m 644 "$root/THIRD-PARTY-NOTICES" "$tree/usr/share/doc/bregman"
  sed "s/@VERSION@/$version/; s/@ARCH@/$arch/; s/@SIZE@/$(du -sk "$tree" | cut -f 1)/" "$root/releng/package/control" >"$tree/DEBIAN/control"
  dpkg-deb -Zgzip --root-owner-group --build "$tree" "$dist/bregman_${version}_$arch.deb" >/dev/null
}

# The Python package, with the licence beside the module.
wheel() {
  need_python ensurepip:python3-venv
  mkdir -p "$staging/wheel"
  cp "$root"/examples/python/{bregman.py,py.typed,pyproject.toml} "$root/LICENSE" "$staging/wheel"
  "$python" -m venv "$staging/builder"
  "$staging/builder/bin/pip" wheel --quiet --disable-pip-version-check --no-deps --wheel-dir "$dist" "$staging/wheel"
  [ -f "$dist/bregman-$version-py3-none-any.whl" ] || die "examples/python/pyproject.toml does not have the version $version."
}
