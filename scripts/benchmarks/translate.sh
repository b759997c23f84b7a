# Also needs apertium-es-pt and apertium-br-fr.
# A process that stays warm has the optimising compiler on any number of cores.
in_java translate -XX:TieredStopAtLevel=4 TranslateBenchmark "$root/pairwright" "$shared/data" "$work" "$rounds"
