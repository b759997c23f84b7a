cp -R "$shared/pairs/es-pt" "$work/es-pt"
chmod -R u+w "$work/es-pt"
in_java window ReloadBenchmark "$work/es-pt" es-pt "$shared/data/ntrex/text.spa"
