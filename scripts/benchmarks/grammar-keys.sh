# Types in the largest grammar of nno-nob, with the rest of nob-nno as it is installed. It needs a display, and
# NOB_GRAMMAR to name apertium-nob.nob.rlx, which is in the source package apertium-nno-nob 1.6.0.
[[ -f ${NOB_GRAMMAR:-} ]] || { echo "grammar-keys: skipped, since NOB_GRAMMAR names no file." && exit; }
pair=$work/grammar-keys
"$root/pairwright" init -d "$pair" nob-nno >&2
cp "$NOB_GRAMMAR" "$pair/nob.rlx"
sed -i 's#base/nob-nno\.rlx\.bin#nob.rlx#' "$pair/modes.xml"
in_java window "-Dkeys=${KEYS:-100}" KeysBenchmark "$pair" nob-nno "$shared/data/ntrex/text.nob" "$pair/nob.rlx"
