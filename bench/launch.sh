# Sourced by the scripts beside it: builds the benchmarks, and starts a main class in the project's root.

launch() {
  cd "$(dirname "$0")/.." || exit 1
  mvn --quiet --batch-mode -Dquick -Dmaven.test.skip --projects bench --also-make package || exit 1
  exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Dorg.slf4j.simpleLogger.defaultLogLevel=warn \
    -cp "bench/target/zcics-bench.jar:bench/target/lib/*" "$@"
}
