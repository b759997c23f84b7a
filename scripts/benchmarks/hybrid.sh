# Trains and tunes the default hybrid on 40,000 pairs, then translates the news test set. Also needs GNU time.
timed() {
  /usr/bin/time -o "$work/time" -f '%e %U %S %M' "$root/pairwright" hybrid "$@" 2>"$work/log" || { cat "$work/log" >&2 && exit 1; }
}

data=$shared/data
timed train spa-eng "$data"/europarl/train.{spa,eng} --dev "$data"/news/dev.{spa,eng} -o "$work/model" >&2
awk '{ printf "hybrid train, 40,000 pairs\n  wall %.0f s, CPU %.0f s, peak memory %.2f GB\n", $1, $2 + $3, $4 / 1e6 }' "$work/time"
timed translate "$work/model" <<<"Hola." >/dev/null
awk '{ printf "hybrid translate\n  one line: wall %.1f s\n", $1 }' "$work/time"
timed translate "$work/model" "$data/news/test.spa" "$work/hybrid.eng"
awk -v words="$(wc -w <"$data/news/test.spa")" '{
  printf "  %d words, start-up included: %.0f a second, %.0f a CPU second\n", words, words / $1, words / ($2 + $3) }' "$work/time"
"$root/pairwright" score "$data/news/test.eng" "$work/hybrid.eng"
