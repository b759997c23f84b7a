# The three dictionaries of the es-pt mode: direction, source and a name for the result.
each_dictionary() {
  "$1" lr "$shared/pairs/es-pt/apertium-es-pt.es.dix" analyser
  "$1" lr "$shared/pairs/es-pt/apertium-es-pt.es-pt.dix" bilingual
  "$1" rl "$shared/pairs/es-pt/apertium-es-pt.pt.dix" generator
}

by_native() { lt-comp "$1" "$2" "$work/native.$3"; }
by_us() { "$root/pairwright" compile "$1" "$2" "$work/ours.$3"; }
native() { each_dictionary by_native; }
ours() { each_dictionary by_us; }
race "compile es-pt's three dictionaries, a process each"
for side in native ours; do
  apertium-destxt "$shared/data/ntrex/text.spa" | lt-proc "$work/$side.analyser" | tee "$work/$side.analysed" |
    apertium-tagger -g "$shared/pairs/es-pt/es-pt.prob" | apertium-pretransfer | lt-proc -b "$work/$side.bilingual" |
    tee "$work/$side.translated" | sed 's|\^[^/$]*/\([^/$]*\)[^$]*|^\1|g' | lt-proc -g "$work/$side.generator" >"$work/$side.txt"
  cat "$work/$side.analysed" "$work/$side.translated" >>"$work/$side.txt"
done
same "$work/native.txt" "$work/ours.txt"

# A dictionary of that many entries: es-pt's Spanish paradigms, and each stem a different join of two of its stems.
joined_dictionary() {
  awk -v wanted="$1" '
    BEGIN { stems = 0; seed = 1 }
    /<section/ { past_paradigms = 1 }
    !past_paradigms { print; next }
    match($0, /<i>[a-z]+<\/i>/) { stem = substr($0, RSTART + 3, RLENGTH - 7) }
    stem != "" && match($0, /<par n="[^"]*__(n|adj|vblex)"\/>/) && !seen[stem]++ {
      stem_of[stems] = stem
      paradigm_of[stems++] = substr($0, RSTART, RLENGTH)
    }
    /<\/e>/ { stem = "" }
    END {
      print "<section id=\"main\" type=\"standard\">"
      while (written < wanted) {
        seed = seed * 16807 % 2147483647
        last = seed % stems
        joined = stem_of[written % stems] stem_of[last]
        if (seen[joined]++) continue
        written++
        printf "<e lm=\"%s\"><i>%s</i>%s</e>\n", joined, joined, paradigm_of[last]
      }
      print "</section></dictionary>"
    }' "$shared/pairs/es-pt/apertium-es-pt.es.dix"
}

TIMEFORMAT='%R %U %S'
for entries in 50000 500000; do
  joined_dictionary "$entries" >"$work/joined.dix"
  for ((round = 0; round < rounds; round++)); do
    { time by_us lr "$work/joined.dix" joined >"$work/log" 2>/dev/null; } 2>&1 | awk '{ print $1, $2 + $3 }'
  done >"$work/$entries.growth"
  echo "compile $entries entries ($(<"$work/log")): $(median "$work/$entries.growth" 1) s, CPU $(median "$work/$entries.growth" 2) s"
done
awk -v small="$(median "$work/50000.growth" 1)" -v large="$(median "$work/500000.growth" 1)" \
  'BEGIN { printf "  ten times the entries take %.1f times as long\n", large / small }'
