# Opens a window, so it needs a display; xvfb-run will do. The second pair needs apertium-spa-cat and cg3.
# KEYS keys are timed, after as many to warm up.
for pair in eng-spa:eng spa-cat:spa; do
  mode=${pair%:*}
  "$root/pairwright" init -d "$work/keys-$mode" "$mode" >&2
  in_java window "-Dkeys=${KEYS:-300}" KeysBenchmark "$work/keys-$mode" "$mode" "$shared/data/ntrex/text.${pair#*:}"
done
