# For scripts that run a main class from src/test. It gives them $work, a scratch folder, and among_tests.
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

among_tests() {
  (cd "$root" && mvn --batch-mode --quiet -Dquick test-compile dependency:build-classpath -Dmdep.outputFile="$work/classpath") >&2
  LC_ALL=C.UTF-8 PAIRWRIGHT_HOME=$work/home java -XX:+UseSerialGC \
    -cp "$root/target/classes:$root/target/test-classes:$(<"$work/classpath")" "$@"
}
