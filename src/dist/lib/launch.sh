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

# Archives the classes that typical checks and monitors load. Where that fails, the archive is left empty,
# so that it is not tried again. Old archives, most likely of an earlier JVM or jar, make way.
make_archive() (
  mkdir -p "$cache" && work=$(mktemp -d "$cache/archive.XXXXXX") && cd "$work" || return 0
  trap 'rm -rf "$work"' EXIT
  trap 'exit 130' HUP INT TERM
  # The archive serves every later run, so this run's options must not shape it, or spoil it.
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  train() {
    "$java" "-XX:Flags=$lib/jvm.defaults" "@$lib/jvm.options" "-XX:DumpLoadedClassList=$1.list" -jar "$jar" "$@" || true
  }
  train check --timeout 5 "$examples/production.strobe" "$lib/training.strobe" "$lib/training.mona"
  train monitor --timeout 5 "$examples/production.strobe" Spec "$examples/orders.csv" --key order --json
  # Each list numbers its classes, and the numbers would clash.
  sed 's/ id: [0-9]*$//' ./*.list | awk '!seen[$0]++' >classes
  "$java" -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile=classes.jsa -cp "$jar" ||
    : >classes.jsa
  find "$cache" -name 'strobe-*.jsa*' -mtime +30 -exec rm -f {} +
  mv -f classes.jsa "$archive"
)

# Java exits with 1 if it cannot start, and that would read as a failed check. So each JVM is first
# tried with each set of options. Options that name a file are tried every time, as it may change.
require_start() {
  tried=$archive.tried
  settings="$user_options $address_space"
  last=
  { read -r last <"$tried"; } 2>/dev/null || true
  case $settings in
    *[@/]*) ;;
    *) [ "$last" != "[$settings]" ] || return 0 ;;
  esac
  if ! complaint=$("$java" "$@" 2>&1 </dev/null); then
    printf '%s\n' "$complaint" >&2
    fail "Java did not start. Strobe needs Java 17 or later; look also at STROBE_OPTS and JAVA_TOOL_OPTIONS"
  fi
  { printf '[%s]\n' "$settings" >"$tried"; } 2>/dev/null || true
}

# Runs the given command with the JVM's arguments, and then those that are left for Strobe.
with_jvm_arguments() {
  action=$1
  shift
  set -f
  set -- ${STROBE_OPTS-} -jar "$jar" "$@"
  set +f
  [ ! -s "$archive" ] || set -- "-XX:SharedArchiveFile=$archive" "$@"
  "$action" "-XX:Flags=$lib/jvm.defaults" "@$lib/jvm.options" ${short_runs:+"$short_runs"} $tuning $ascii "$@"
}

run_java() {
  exec "$java" "$@"
}

launch() {
  # An archive fits one JVM and one jar, so it is named after both.
  identity=$(LC_ALL=C TZ=UTC0 ls -dilLn -- "$java" "$jar" | cksum)
  archive=$cache/strobe-${identity%% *}.jsa
  [ -e "$archive" ] || make_archive </dev/null >/dev/null 2>&1 || true

  # These choices clash with related ones, so each is made only if the user has made none.
  user_options="${STROBE_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}"
  tuning=
  short_runs=
  # The serial collector takes the least time and memory here.
  case $user_options in
    *-XX:+Use*GC*) ;;
    *) tuning=-XX:+UseSerialGC ;;
  esac
  case $user_options in
    *-Xms* | *-Xmx?[mM]* | *-Xmx1[0-5][mM]* | *InitialRAM* | *InitialHeap* | *MinHeapSize*) ;;
    *-Xm[xn]* | *RAM* | *HeapSize* | *NewSize*) tuning="$tuning -Xms16m" ;;
    # A check keeps most of what it builds, and a small heap would copy that again and again.
    *) if [ "${1-}" = check ]; then tuning="$tuning -Xms128m"; else tuning="$tuning -Xms16m"; fi ;;
  esac
  # MONA's files spend their time waiting for large tables, which the optimising compiler cannot mend.
  # Without it and its profiling, short runs take up to half less time, and long ones no more.
  case "$user_options" in
    *Tiered*) ;;
    *)
      case "$* " in
        *'.mona '*) tuning="$tuning -XX:TieredStopAtLevel=1" ;;
        'check '* | 'lsp '*) short_runs=@$lib/jvm.check ;;
      esac
      ;;
  esac
  # Large tables fault less on huge pages, which Linux may give only on request.
  pages=/sys/kernel/mm/transparent_hugepage/enabled
  { read -r pages <"$pages"; } 2>/dev/null || true
  case "$user_options $pages" in
    *UseTransparentHugePages*) ;;
    *'[madvise]'*) tuning="$tuning -XX:+UseTransparentHugePages" ;;
  esac

  # glibc reserves 64 MB of address space for each thread that allocates, unless told otherwise.
  address_space=$(ulimit -v 2>/dev/null) || address_space=unlimited
  [ "$address_space" = unlimited ] || export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX-1}"

  with_jvm_arguments require_start --version
  with_jvm_arguments run_java "$@"
}
