# Sourced by zcics and zcicsc, which set $home: an unpacked archive, or a checkout, which is built if need be.

. "$home/bin/archive.sh"

fail() {
  printf '%s\n' "$1" >&2
  exit 1
}

# Sets $java, and $binary to the file behind it.
find_java() {
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  binary=$(command -v "$java") && [ -x "$binary" ] ||
    fail "zcics needs Java 17 or later, and there is no $java; install it, or set JAVA_HOME"
  binary=$(readlink -f "$binary")
  [ -r "${binary%/bin/*}/release" ] || return 0
  while read -r line; do
    case $line in
      'JAVA_VERSION="9'* | 'JAVA_VERSION="1.'* | 'JAVA_VERSION="1'[0-6][.\"]*)
        fail "zcics needs Java 17 or later, and $binary is ${line#*=}; set JAVA_HOME to a newer one" ;;
    esac
  done <"${binary%/bin/*}/release"
}

build() {
  command -v mvn >/dev/null || fail "zcics is not built yet, and building it needs Maven (mvn) on the PATH"
  echo "Building zcics, once..." >&2
  output=$(cd "$home" &&
    mvn --quiet --batch-mode -Dquick -Dmaven.test.skip --projects cli --also-make package 2>&1 </dev/null) ||
    fail "$output"
}

launch() {
  find_java
  built=
  target=$home
  if [ -f "$home/cli/pom.xml" ]; then
    target=$home/cli/target
    [ -f "$target/lib/zcics-cli.jar" ] && [ -f "$target/lib/zcics-runtime.jar" ] || { build && built=now; }
  fi
  classpath="$target/lib/*"
  # For SQLite's library, which Java 24 and later would warn of.
  native=--enable-native-access=ALL-UNNAMED
  if [ "${ZCICS_ARCHIVE:-}" != off ]; then
    name_archive
    [ -z "$built" ] || make_archive
    if archive_fits; then
      # Options in JAVA_OPTS can rule the archive out, which Java would report among the program's output.
      set -- -XX:SharedArchiveFile="$archive" '-Xlog:cds*=off' "$@"
    elif [ -w "$target" ]; then
      # It must hold none of our streams, or whoever reads them to their end would wait for it.
      (exec </dev/null >/dev/null 2>&1 && { make_archive nice & })
    fi
  fi
  # JAVA_OPTS holds several words.
  # shellcheck disable=SC2086
  exec "$java" $native $options ${JAVA_OPTS:-} -cp "$classpath" "$@"
}
