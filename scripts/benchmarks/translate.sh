# Also needs apertium-es-pt, apertium-br-fr, apertium-spa-cat, apertium-nno-nob, apertium-swe-nor and apertium-eng-cat.
# ROWS chooses among: start eng-spa spa-eng spa-cat es-pt br-fr spa-grammar nob-grammar nob-process nob-nno swe-nob eng-cat.
# MOST_LINES shortens the texts of the corpus and grammar rows. Native takes minutes for the whole of spa-cat.
# A process that stays warm has the optimising compiler on any number of cores.
in_java translate -XX:TieredStopAtLevel=4 TranslateBenchmark "$root/pairwright" "$shared/data" "$work" "$rounds"
