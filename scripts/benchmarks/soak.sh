# An hour in the window (MINUTES changes that), so it needs a display; xvfb-run will do. It needs apertium-br-fr too.
cp -R "$root/pairs/spa-eng" "$work/soak-demo"
for mode in eng-spa br-fr; do
  "$root/pairwright" init -d "$work/soak-$mode" "$mode" >&2
done
in_java window SoakBenchmark "${MINUTES:-60}" \
  "$work/soak-demo" spa-eng "$root/pairs/spa-eng/corpus/sample.spa" \
  "$work/soak-eng-spa" eng-spa "$shared/data/ntrex/text.eng" \
  "$work/soak-br-fr" br-fr "$shared/data/breton/test.bre"
