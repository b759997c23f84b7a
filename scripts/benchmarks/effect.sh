"$root/pairwright" init -d "$work/effect" eng-spa >&2
head -n 2000 "$shared/data/europarl/train.eng" >"$work/effect.eng"
head -n 2000 "$shared/data/europarl/train.spa" >"$work/effect.spa"
in_java EffectBenchmark "$work/effect" eng-spa "$work/effect.eng" "$work/effect.spa"
