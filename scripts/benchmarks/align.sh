# The alignment error rate of Och and Ney (2003).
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
