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

# The window's classes need a display to load, so each user's first window archives them as it closes.
window_archive() {
  archive=${PAIRWRIGHT_HOME:+$PAIRWRIGHT_HOME/cache}
  archive=${archive:-${XDG_CACHE_HOME:-${HOME:-}/.cache}/pairwright}/window-$(echo "$app" | cksum | cut -d ' ' -f 1).jsa
  # A small one is from a start that failed before there was a window.
  if [ -n "$(find "$archive" -size +20000 -newer "$app/classes.jsa" 2>/dev/null)" ]; then
    classes=$app/classes.jsa:$archive
  elif [ -f "$app/classes.jsa" ] && mkdir -p "${archive%/*}" 2>/dev/null && [ -w "${archive%/*}" ]; then
    training=-XX:ArchiveClassesAtExit=$archive
  fi
}

# Sets $settings to Java's options for a command, or for "window".
choose_settings() {
  settings="-XX:MaxRAMPercentage=50 -XX:MetaspaceSize=96m -XX:-UsePerfData"
  # The optimising compiler does not pay for itself in a short command, nor where it takes one of only two cores.
  case $1-$(getconf _NPROCESSORS_ONLN) in
    compile-* | init-* | trace-* | check-* | stage-* | translate-[12] | window-[12]) settings="$settings -XX:TieredStopAtLevel=1" ;;
  esac
  # What survives in a translation is its memory of words and sentences, which is best moved once, by all cores, and into
  # room that is there already. Elsewhere the serial collector keeps the heap smaller.
  case $1 in
    translate | window)
      settings="$settings -XX:+UseParallelGC -XX:InitialTenuringThreshold=1 -XX:MaxTenuringThreshold=1 -XX:InitialRAMPercentage=4"
      ;;
    *) settings="$settings -XX:+UseSerialGC" ;;
  esac
  # With this much room the window reaches its first trace before the first collection.
  [ "$1" = window ] && settings="$settings -Xmn384m" || settings="$settings -Xmn128m"
  # Look-ups jump all over the heap, and large pages make that cheaper.
  [ "$(uname)" != Linux ] || settings="$settings -XX:+UseTransparentHugePages"
}

launch() {
  classes=$app/classes.jsa
  training=
  # Only a mode has a hyphen inside its name.
  case ${1:-} in
    '' | -d* | [!-]*-*)
      window_archive
      choose_settings window
      ;;
    *) choose_settings "$1" ;;
  esac
  # The settings are split into words on purpose.
  # shellcheck disable=SC2086
  exec "$java" $settings -XX:SharedArchiveFile="$classes" ${training:+"$training"} -Xlog:disable \
    ${PAIRWRIGHT_JAVA_OPTIONS:-} -jar "$app/pairwright.jar" "$@"
}
