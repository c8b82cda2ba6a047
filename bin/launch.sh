# Sourced by zcics and zcicsc, which set $home: builds the checkout if need be, and starts a main class.

. "$home/bin/archive.sh"

build() {
  if ! command -v mvn >/dev/null; then
    echo "zcics is not built yet, and building it needs Maven (mvn) on the PATH" >&2
    exit 1
  fi
  echo "Building zcics, once..." >&2
  (cd "$home" && mvn --quiet --batch-mode -Dquick -Dmaven.test.skip --projects cli --also-make package) >&2 </dev/null || exit 1
}

launch() {
  target=$home/cli/target
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  classpath="$target/zcics-cli.jar:$target/lib/*"
  built=
  [ -f "$target/zcics-cli.jar" ] && [ -f "$target/lib/zcics-runtime.jar" ] || { build && built=now; }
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
  exec "$java" $options ${JAVA_OPTS:-} -cp "$classpath" "$@"
}
