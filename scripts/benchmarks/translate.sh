for mode in eng-spa spa-eng; do
  text=$shared/data/europarl/train.${mode%-*}
  native() { apertium "$mode" "$text" "$work/native.txt"; }
  ours() { "$root/pairwright" translate "$mode" "$text" "$work/ours.txt"; }
  race "translate $mode, europarl/train ($(wc -w <"$text") words), whole process"
  same "$work/native.txt" "$work/ours.txt"
done
