# Opens a window, so it needs a display; xvfb-run will do.
in_java window ReviewBenchmark "$work/review"
