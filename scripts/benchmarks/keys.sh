# Opens a window, so it needs a display; xvfb-run will do.
"$root/pairwright" init -d "$work/eng-spa" eng-spa >&2
in_java KeysBenchmark "$work/eng-spa" eng-spa "$shared/data/ntrex/text.eng"
