for size in 2000 40000; do
  "$root/pairwright" init -d "$work/effect$size" eng-spa >&2
  head -n $size "$shared/data/europarl/train.eng" >"$work/effect.eng"
  head -n $size "$shared/data/europarl/train.spa" >"$work/effect.spa"
  in_java window EffectBenchmark "$work/effect$size" eng-spa "$work/effect.eng" "$work/effect.spa"
done
