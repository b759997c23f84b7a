# The alignment error rate of Och and Ney, and how time grows with the corpus. It needs GNU time.
gold=$shared/data/alignment
for language in eng fra; do
  cat "$gold/train.$language" "$gold/gold.$language" >"$work/hansards.$language"
done
"$root/pairwright" align "$work/hansards.eng" "$work/hansards.fra" | tail -n "$(wc -l <"$gold/gold.align")" |
  paste - "$gold/gold.align" >"$work/hansards.links"

# Reads our links and the gold ones, a tab between them.
error_rate() {
  awk -F '\t' -v name="$1" '{
      split("", kind)
      for (k = split($2, links, " "); k > 0; k--) {
        isSure = !sub(/\?/, "-", links[k])
        kind[links[k]] = isSure
        sure += isSure
      }
      for (k = split($1, links, " "); k > 0; k--) {
        found++
        if (links[k] in kind) { possibleFound++; sureFound += kind[links[k]] }
      }
    } END {
      printf "  %s: error rate %.1f%%, precision %.1f%%, recall %.1f%%\n", name,
        100 * (1 - (sureFound + possibleFound) / (found + sure)), 100 * possibleFound / found, 100 * sureFound / sure }'
}
echo "align, English-French Hansards"
error_rate "all gold pairs" <"$work/hansards.links"
tail -n +38 "$work/hansards.links" | error_rate "without the first 37, on which settings were chosen"

echo "align, English-Spanish Europarl"
for copies in 1 10; do
  for language in eng spa; do
    for ((copy = 0; copy < copies; copy++)); do
      sed 's/[[:punct:]]/ & /g' "$shared/data/europarl/train.$language"
    done >"$work/europarl.$language"
  done
  /usr/bin/time -f '%e %U %S %M' -o "$work/time" "$root/pairwright" align "$work"/europarl.{eng,spa} >"$work/links"
  awk -v pairs="$(wc -l <"$work/links")" '{
    printf "  %d pairs: wall %.1f s, CPU %.1f s, %d MB\n", pairs, $1, $2 + $3, $4 / 1024 }' "$work/time"
done
