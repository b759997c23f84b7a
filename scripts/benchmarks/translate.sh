# Also needs apertium-es-pt and apertium-br-fr.
in_java TranslateBenchmark "$root/pairwright" "$shared/data" "$work" "$rounds"
