# Sourced by zcics and zcicsc, which set $home: builds the checkout if need be, and starts a main class.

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
  [ -f "$target/zcics-cli.jar" ] && [ -f "$target/lib/zcics-runtime.jar" ] || build
  # JAVA_OPTS holds several words.
  # shellcheck disable=SC2086
  exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" $options ${JAVA_OPTS:-} -cp "$target/zcics-cli.jar:$target/lib/*" "$@"
}
