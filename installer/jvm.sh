# How Pairwright is started, from a checkout and from a package. The caller sets $java, and $app to the jar's folder.

# Java 17 takes its file names' encoding from the locale.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) [ "$(uname)" != Linux ] || export LC_ALL=C.UTF-8 ;;
esac

# An archive of the classes that a translation loads takes a third off the start-up. Everything works without it.
archive_classes() {
  mkdir "$app/training"
  echo "una casa" | PAIRWRIGHT_HOME=$app/training "$java" -XX:DumpLoadedClassList="$app/training/loaded" \
    -jar "$app/pairwright.jar" translate -d demo spa-eng &&
    # A lambda of picocli's interfaces would keep its classes, which are of an old version, out of the archive.
    grep -v '^@lambda.*picocli' "$app/training/loaded" >"$app/classes.list" &&
    "$java" -Xshare:dump -XX:SharedClassListFile="$app/classes.list" -XX:SharedArchiveFile="$app/training/classes.jsa" \
      -cp "$app/pairwright.jar" &&
    mv "$app/training/classes.jsa" "$app/classes.jsa"
}

launch() {
  # The optimising compiler does not pay for itself in a short command, nor where it takes one of translate's two cores.
  case ${1:-}-$(getconf _NPROCESSORS_ONLN) in
    compile-* | init-* | trace-* | check-* | stage-* | translate-[12]) compiler=-XX:TieredStopAtLevel=1 ;;
    *) compiler=-XX:+TieredCompilation ;;
  esac
  # What survives in a translation is its memory of words, which is best moved once and by all cores. Elsewhere the serial
  # collector keeps the heap smaller.
  case ${1:-} in
    translate) collector="-XX:+UseParallelGC -XX:InitialTenuringThreshold=1 -XX:MaxTenuringThreshold=1" ;;
    *) collector=-XX:+UseSerialGC ;;
  esac
  # Look-ups jump all over the heap, and large pages make that cheaper.
  [ "$(uname)" = Linux ] && pages=-XX:+UseTransparentHugePages || pages=

  # PAIRWRIGHT_JAVA_OPTIONS is split into words on purpose.
  # shellcheck disable=SC2086
  exec "$java" $collector -Xmn128m $compiler $pages -XX:MaxRAMPercentage=50 -XX:-UsePerfData \
    -XX:SharedArchiveFile="$app/classes.jsa" -Xlog:disable \
    ${PAIRWRIGHT_JAVA_OPTIONS:-} -jar "$app/pairwright.jar" "$@"
}
