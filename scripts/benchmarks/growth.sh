# Times commands on europarl/train and on a corpus ten times its size. GROWTH names some of them.
# Each new sentence joins the first half of one sentence to the second half of another, alike in both languages.
for language in eng spa; do
  cp "$shared/data/europarl/train.$language" "$work/1.$language"
  awk '{ half = int(NF / 2); first[NR] = second[NR] = ""
         for (i = 1; i <= NF; i++) if (i <= half) first[NR] = first[NR] $i " "; else second[NR] = second[NR] $i (i < NF ? " " : "") }
       END { for (round = 0; round < 10; round++) for (n = 1; n <= NR; n++) print first[n] second[(n - 1 + round * 3571) % NR + 1] }' \
    "$work/1.$language" >"$work/10.$language"
done

# Prints the seconds and the peak memory in kilobytes.
cost() {
  local corpus=("$work/$2.eng" "$work/$2.spa") dev=("$shared"/data/europarl/dev.{eng,spa}) arguments
  rm -rf "$work/pair"
  "$root/pairwright" init -d "$work/pair" eng-spa >/dev/null
  case $1 in
    translate) arguments=(translate eng-spa "${corpus[0]}") ;;
    align) arguments=(align "${corpus[@]}") ;;
    entries) arguments=(entries learn -d "$work/pair" eng-spa "${corpus[@]}" --dev "${dev[@]}") ;;
    selection) arguments=(selection learn -d "$work/pair" eng-spa "${corpus[@]}" -o "$work/rules.lrx") ;;
  esac
  command time -f '%e %M' -o "$work/cost" "$root/pairwright" "${arguments[@]}" >/dev/null 2>"$work/log" || { cat "$work/log" >&2 && return 1; }
  cat "$work/cost"
}

for command in ${GROWTH:-translate align selection entries}; do
  small=$(cost "$command" 1)
  large=$(cost "$command" 10)
  echo "$command $small $large" | awk '{
    printf "%s: 40,000 sentences %.1f s, %d MB; 400,000 %.1f s, %d MB; %.1f times as long\n", $1, $2, $3 / 1024, $4, $5 / 1024, $4 / $2 }'
done

if [[ ${GROWTH:-translate} == *translate* ]]; then
  tr '\n' ' ' <"$work/10.eng" >"$work/line"
  PAIRWRIGHT_JAVA_OPTIONS=-Xmx512m command time -f 'translate, all of it as one line in a 512 MB heap: %e s' \
    "$root/pairwright" translate --lines eng-spa "$work/line" >/dev/null
fi
