# Opens a window, so it needs a display; xvfb-run will do. The second pair needs apertium-spa-cat and cg3.
for pair in eng-spa:eng spa-cat:spa; do
  mode=${pair%:*}
  "$root/pairwright" init -d "$work/keys-$mode" "$mode" >&2
  in_java KeysBenchmark "$work/keys-$mode" "$mode" "$shared/data/ntrex/text.${pair#*:}"
done
