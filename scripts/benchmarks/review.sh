# Opens a window, so it needs a display; xvfb-run will do.
in_java ReviewBenchmark "$work/review"
