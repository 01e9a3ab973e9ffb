# What the launchers of a checkout and of the zip share. Before calling `launch` they set
# lib (this folder), jar, cache (a folder for class-data archives) and examples (the specs folder).

fail() {
  printf 'strobe: error: %s\n' "$1" >&2
  exit 2
}

if [ -n "${JAVA_HOME-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which holds no bin/java"
else
  java=$(command -v java) || fail "Strobe needs Java 17 or later, and java is not on the PATH"
fi

# In an ASCII locale the JVM cannot open a path with an accent. Give it UTF-8, and tell Strobe
# that the terminal is still an ASCII one.
ascii=
case $(locale charmap 2>/dev/null) in
  ANSI_X3.4-1968 | *ASCII | '')
    ascii=-Dstrobe.ascii=true
    export LC_ALL=C.UTF-8
    ;;
esac

# Archives the classes that typical checks load. Where that fails, the archive is left empty,
# so that it is not tried again. Old archives, most likely of an earlier JVM or jar, make way.
make_archive() (
  mkdir -p "$cache" && work=$(mktemp -d "$cache/archive.XXXXXX") && cd "$work" || return 0
  trap 'rm -rf "$work"' EXIT
  trap 'exit 130' HUP INT TERM
  "$java" "@$lib/jvm.options" -XX:DumpLoadedClassList=classes -jar "$jar" \
    check --timeout 5 "$examples/production.strobe" "$lib/training.strobe" || true
  "$java" -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile=classes.jsa -cp "$jar" ||
    : >classes.jsa
  find "$cache" -name 'strobe-*.jsa' -mtime +30 -exec rm -f {} +
  mv -f classes.jsa "$archive"
)

launch() {
  # An archive fits one JVM and one jar, so it is named after both.
  identity=$(LC_ALL=C TZ=UTC0 ls -dilLn -- "$java" "$jar" | cksum)
  archive=$cache/strobe-${identity%% *}.jsa
  [ -e "$archive" ] || make_archive </dev/null >/dev/null 2>&1 || true

  # The serial collector takes the least time and memory here. The JVM refuses to start with two
  # collectors, so ours yields to the user's.
  case "${STROBE_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}" in
    *-XX:+Use*GC*) collector= ;;
    *) collector=-XX:+UseSerialGC ;;
  esac

  # Large tables fault less on huge pages, which Linux may give only on request.
  pages=/sys/kernel/mm/transparent_hugepage/enabled
  { read -r pages <"$pages"; } 2>/dev/null || true
  case $pages in
    *'[madvise]'*) pages=-XX:+UseTransparentHugePages ;;
    *) pages= ;;
  esac

  set -f
  set -- ${STROBE_OPTS-} -jar "$jar" "$@"
  [ ! -s "$archive" ] || set -- "-XX:SharedArchiveFile=$archive" "$@"
  exec "$java" "@$lib/jvm.options" $collector $pages $ascii "$@"
}
