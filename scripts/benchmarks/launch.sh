# From the command to a traced sentence in the window, so it needs a display; xvfb-run will do.
export PAIRWRIGHT_HOME=$work/launch-home PAIRWRIGHT_JAVA_OPTIONS=-Dpairwright.timedStart=true
"$root/pairwright" init -d "$work/launch" eng-spa >&2
mkdir "$work/launch/texts"
sed -n 2p "$shared/data/ntrex/text.eng" >"$work/launch/texts/eng.txt"

launch() {
  local start=$EPOCHREALTIME
  "$root/pairwright" -d "$work/launch" eng-spa | {
    grep -qx traced
    awk -v from="$start" -v to="$EPOCHREALTIME" 'BEGIN { printf "%.2f\n", to - from }'
  }
}

first=$(launch)
for ((round = 0; round < rounds; round++)); do launch; done >"$work/launch.times"
echo "launch to a traced sentence, eng-spa"
echo "  first: $first s; then a median of $(median "$work/launch.times" 1) s, of $(sort -n "$work/launch.times" | xargs)"
