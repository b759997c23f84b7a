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
