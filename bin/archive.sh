# Sourced by launch.sh. Java starts zcics several times faster from an archive of its classes, parsed and verified.
# An archive fits one Java and one build, and Java does not survive one that is half written.

# Sets $archive, whose name changes with Java and with any jar.
name_archive() {
  # shellcheck disable=SC2012
  key=$(LC_ALL=C TZ=UTC0 ls -lLin "$binary" "$target"/lib/*.jar 2>&1 | cksum)
  archive=$target/archives/${key%% *}.jsa
}

# The name goes by minutes, so this sees to a jar that was built again within one.
archive_fits() {
  [ -s "$archive" ] || return 1
  for jar in "$target"/lib/*.jar; do
    [ "$jar" -nt "$archive" ] && return 1
  done
  return 0
}

# Runs Java under the command in its arguments, if any.
# The work folder is the lock. After a failure it stays, with its log, and holds off the next try for an hour or so.
make_archive() (
  work=$archive.work
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  mkdir -p "$target/archives" || exit
  find "$target/archives" -maxdepth 1 -name '*.work' -mmin +60 -exec rm -rf {} +
  mkdir "$work" || exit
  trap 'rm -rf "$work"; exit 1' HUP INT TERM
  exec </dev/null >"$work/log" 2>&1
  : >"$work/begun"
  "$@" "$java" "$native" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$work/classes" -cp "$classpath" \
    org.zcics.cli.Rehearsal "$home/examples/bank" "$work" &&
    "$@" "$java" "$native" -Xshare:dump -XX:SharedClassListFile="$work/classes" -XX:SharedArchiveFile="$work/archive" \
      -cp "$classpath" &&
    touch -r "$work/begun" "$work/archive" && sync "$work/archive" || exit
  # Those of other Javas stay, unless a jar is newer.
  for jar in "$target"/lib/*.jar; do
    find "$target/archives" -maxdepth 1 -name '*.jsa' ! -newer "$jar" -exec rm -f {} +
  done
  mv -f "$work/archive" "$archive" && rm -rf "$work"
) 2>/dev/null
