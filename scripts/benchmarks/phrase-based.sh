# The plain phrase-based system on 40,000 pairs: its cost, its speed and its BLEU. It needs GNU time.
europarl=$shared/data/europarl
timed() {
  /usr/bin/time -f '%e %U %S %M' -o "$work/time" "$@" 2>"$work/log" || { cat "$work/log" >&2 && exit 1; }
}
bleu() {
  "$root/pairwright" score "$@" | awk '$2 == "BLEU" { print $3 }'
}
for mode in spa-eng eng-spa; do
  from=${mode%-*}
  to=${mode#*-}
  echo "phrase-based baseline, $mode"
  PAIRWRIGHT_HOME=$work/home timed "$root/pairwright" hybrid train "$mode" "$europarl"/train.{"$from","$to"} \
    --dev "$europarl"/dev.{"$from","$to"} --strategy baseline -o "$work/baseline-$mode" >"$work/trained"
  awk '{ printf "  training and tuning: wall %.0f s, CPU %.0f s, %d MB\n", $1, $2 + $3, $4 / 1024 }' "$work/time"
  for set in europarl news; do
    text=$shared/data/$set/test
    timed "$root/pairwright" hybrid translate "$work/baseline-$mode" "$text.$from" "$work/translated"
    awk -v set="$set" -v words="$(wc -w <"$text.$from")" -v cased="$(bleu "$text.$to" "$work/translated")" \
      -v lower="$(bleu --lowercase "$text.$to" "$work/translated")" '{
      printf "  %s/test: BLEU %s (lower-cased %s); with start-up, %d words a second, %d a CPU second\n",
        set, cased, lower, words / $1, words / ($2 + $3) }' "$work/time"
  done
done
